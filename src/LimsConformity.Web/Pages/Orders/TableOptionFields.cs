namespace LimsConformity.Web;

/// <summary>The kinds of table that a form takes.</summary>
internal enum TableSort
{
    Results,
    Grid,
    Limits,
}

/// <summary>The options of the table reader as the fields of a form.</summary>
internal sealed record TableOptionFields(TableSort Sort) : IPart
{
    /// <summary>
    /// The field of the option <c>specification</c>, which is only the wording and not the agreed list of limits.
    /// </summary>
    public const string Wording = "requirement.specification";

    /// <summary>Each list above a column sends a whole <c>column</c> option.</summary>
    public static IReadOnlyList<string> Read(Visit visit, string option) =>
        option switch
        {
            "specification" => visit.Fields.All(Wording),
            "column" => [.. visit.Lines(option).Union(visit.Fields.All(ColumnRoles.Field))],
            _ when TableOptions.Repeatable.Contains(option) => visit.Lines(option),
            _ => visit.Fields.All(option),
        };

    public bool Offers(string option) =>
        Sort switch
        {
            TableSort.Grid => option is not ("sheet" or "header-row"),
            TableSort.Limits => option != "correct" && !TableOptions.ForResultsOnly.Contains(option),
            _ => true,
        };
}
