using System.Text.RegularExpressions;

namespace LimsConformity.Documents;

/// <summary>A column of a wide table that holds results, with the columns beside it that speak only of it.</summary>
internal sealed record ValueColumn(Heading Heading, List<RoleHolder> Companions);

/// <summary>Which columns of a wide table hold results, and what the others hold.</summary>
/// <param name="Layout">What the columns of results stand for.</param>
/// <param name="Values">The columns of results.</param>
/// <param name="Shared">The columns that speak of their whole row.</param>
/// <param name="Unused">The rest.</param>
internal sealed partial record WidePlan(
    TableLayout Layout,
    List<ValueColumn> Values,
    List<RoleHolder> Shared,
    List<Heading> Unused
)
{
    /// <summary>What each row names.</summary>
    public Column RowRole => Layout == TableLayout.SamplesAcross ? Column.Parameter : Column.Sample;

    /// <summary>What each column of results names.</summary>
    public Column ColumnRole => Layout == TableLayout.SamplesAcross ? Column.Sample : Column.Parameter;

    public Heading? RowNames => Shared.Find(holder => holder.Column == RowRole)?.Heading;

    /// <summary>Null for a long table: one that the user does not call wide, and that is not plainly so.</summary>
    public static WidePlan? Of(ChosenSheet sheet, TableOptions options)
    {
        if (options.Layout is { } layout)
            return options.IsWide ? WideColumns.Sort(sheet, layout) : null;

        Header header = sheet.Header;
        if (header[Column.Result] is not null || header.Unmatched is not [])
            return null;

        WidePlan? plan = (header[Column.Sample], header[Column.Parameter]) switch
        {
            (null, not null) => WideColumns.Sort(sheet, TableLayout.SamplesAcross),
            (not null, null) => WideColumns.Sort(sheet, TableLayout.ParametersAcross),
            _ => null,
        };
        return plan?.IsPlain(sheet) == true ? plan : null;
    }

    public Column? RoleOf(Heading heading)
    {
        if (Values.Exists(value => value.Heading.Index == heading.Index))
            return Column.Result;
        return Shared
            .Concat(Values.SelectMany(value => value.Companions))
            .FirstOrDefault(holder => holder.Heading.Index == heading.Index)
            ?.Column;
    }

    /// <summary>
    /// Two columns of numbers may as well be a raw and a final reading. Samples are plain when their names differ only
    /// in their numbers, and parameters when each has a unit.
    /// </summary>
    private bool IsPlain(ChosenSheet sheet)
    {
        if (Values.Count < 2 || Values.Exists(value => Repetition().IsMatch(value.Heading.Text)))
            return false;
        if (Layout == TableLayout.SamplesAcross)
        {
            return Values.Select(value => Digits().Replace(value.Heading.Text, "0")).Distinct().ToList()
                    is [var pattern]
                && pattern.Contains('0', StringComparison.Ordinal);
        }

        return Values.TrueForAll(value =>
            value.Heading.Unit is not null
            || Heading.KeyOf(value.Heading.Name) == "ph"
            || (sheet.Rows is [var first, ..] && CellShapes.IsUnit(first[value.Heading.Index].Text))
        );
    }

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();

    [GeneratedRegex(
        @"\b(pomiar|odczyt|wynik|result|reading|value|trial|measurement|messung|messwert|mesure|essai|test|raw|x)( ?[0-9]|\b)",
        CellText.Lenient
    )]
    private static partial Regex Repetition();
}
