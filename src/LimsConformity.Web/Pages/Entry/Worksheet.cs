namespace LimsConformity.Web;

/// <summary>
/// The table that an order's results start from, in the grid and in the template: a row for each that is awaited.
/// </summary>
internal static class Worksheet
{
    /// <summary>Headings that the table reader knows without being told.</summary>
    private static readonly Dictionary<Column, Bilingual> Known = new()
    {
        [Column.Key] = new("Key", "Klucz"),
        [Column.Sample] = new("Sample", "Próbka"),
        [Column.Parameter] = new("Parameter", "Parametr"),
        [Column.Result] = new("Result", "Wynik"),
        [Column.Uncertainty] = new("Uncertainty", "Niepewność"),
        [Column.Unit] = new("Unit", "Jednostka"),
        [Column.Limit] = new("Limit", "Wartość dopuszczalna"),
        [Column.Method] = new("Method", "Metoda"),
        [Column.MeasuredAt] = new("Measured at", "Data badania"),
    };

    public static string HeadingOf(Column role, Language language) =>
        Known.GetValueOrDefault(role, TableOptionWords.RoleOf(role)).In(language);

    /// <summary>
    /// The <c>column</c> options for the headings of added columns that the reader would take otherwise.
    /// </summary>
    public static IEnumerable<string> OptionsFor(IEnumerable<string> headings) =>
        from heading in headings
        from role in ResultTable.Wanted
        where heading == HeadingOf(role, Language.En) || heading == HeadingOf(role, Language.Pl)
        where ResultGrid.RoleOf(heading) != role
        select $"{role.Name()}={heading}";

    public static async Task<ResultGrid> LoadAsync(Visit visit, OrderView order, Catalogue catalogue, int maxRows)
    {
        await using Db db = await visit.Call.Store.SnapshotAsync(visit.Call.Cancellation);
        OrderHistory history = await db.LoadHistoryAsync(order.Id) ?? throw StoreFaultException.Unreadable();
        Specification? specification = order.Agreement?.Specification is { } name
            ? catalogue.FindSpecification(name)
            : null;
        Awaited[] awaited =
        [
            .. history
                .Samples.SelectMany(sample =>
                    sample
                        .Items.Where(item => item is { Open: OpenCause.Pending, ExcludedBecause: null })
                        .Select(item => new Awaited(sample.Name, item, specification))
                )
                .Take(maxRows),
        ];

        List<Column> roles = [.. Known.Keys];
        if (specification is not null)
            roles.Remove(Column.Limit);
        if (awaited.All(row => row.Key == row.KeyByNames))
            roles.Remove(Column.Key);

        return new(
            [.. roles.Select(role => HeadingOf(role, visit.Language))],
            [.. awaited.Select(row => roles.Select(row.CellOf).ToArray())]
        );
    }

    private sealed record Awaited(string Sample, ScopeItem Item, Specification? Specification)
    {
        public string KeyByNames => $"{Sample}/{Item.Parameter}";

        public string Key => Item.Key ?? KeyByNames;

        public string CellOf(Column role) =>
            role switch
            {
                Column.Key => Key,
                Column.Sample => Sample,
                Column.Parameter => Item.Parameter,
                Column.Unit when Specification?.Find(Item.Parameter) is { } row => row.Unit
                    ?? row.Requirement?.Unit
                    ?? "",
                _ => "",
            };
    }
}
