using System.Text.RegularExpressions;

namespace LimsConformity.Documents;

/// <summary>Turns a table with a column for each unit of a sampling plan into one with a row for each.</summary>
internal static partial class UnitColumns
{
    /// <summary>The sheet as it is, unless its results stand in numbered columns that are plainly units.</summary>
    public static Outcome<ChosenSheet> MakeLong(ChosenSheet sheet, TableOptions options)
    {
        Header header = sheet.Header;
        if (options.Layout is not null || header[Column.Result] is not null || header[Column.Parameter] is null)
            return sheet;

        List<Heading> units = [.. header.Headings.Where(heading => header.IsFree(heading) && IsNumbered(heading))];
        if (!AreUnits(units, sheet, options))
            return sheet;

        int width = Math.Max(header.Headings.Count, sheet.Grid.Separator is null ? sheet.Grid.Width : 0);
        if (ShiftedRows.Find(sheet.Rows, sheet.Grid.Separator, width, units) is { Count: > 0 } shifted)
            return Refusal.Invalid(shifted.Values);
        if (sheet.Rows.Sum(row => (long)Filled(units, row).Count()) * width > TableLimits.MaxCells)
            return TableLimits.TooManyCells;

        // All results go into the first of these columns, and the others are left empty and unnamed.
        Heading first = units[0];
        return sheet with
        {
            Header = header with
            {
                Headings = [.. header.Headings.Select(Merged)],
                Holders = [.. header.Holders, new(Column.Result, Merged(first), IsChosen: true)],
            },
            Rows = [.. sheet.Rows.SelectMany(row => Filled(units, row).DefaultIfEmpty(first), RowAt)],
            Notes = [.. sheet.Notes, TableMessages.ColumnsReadAsUnits(Places.List(units))],
        };

        Heading Merged(Heading heading) =>
            units.Contains(heading) ? heading with { Text = heading == first ? Column.Result.Name() : "" } : heading;

        GridRow RowAt(GridRow row, Heading unit)
        {
            Cell[] cells = [.. Enumerable.Range(0, width).Select(index => row[index])];
            foreach (Heading other in units)
                cells[other.Index] = default;
            cells[first.Index] = row[unit.Index];
            return new(row.Number, cells) { Origin = [new(Column.Result, unit)] };
        }
    }

    /// <summary>
    /// They count from 1 under one name. Each row with several results must have a plan, unless a specification gives
    /// the limits and the name is that of a unit. Without a column of samples, "Sample 1" may be a batch of its own.
    /// </summary>
    private static bool AreUnits(List<Heading> units, ChosenSheet sheet, TableOptions options)
    {
        string name = units is [var first, _, ..] ? Heading.KeyOf(first.Name).TrimEnd('1') : "";
        if (units.Count < 2 || units.Index().Any(pair => Heading.KeyOf(pair.Item.Name) != $"{name}{pair.Index + 1}"))
            return false;
        if (sheet.Header[Column.Limit] is not { } limits)
            return options.LimitsComeFromSpecification
                && !sheet.Header.HasLimits
                && name is "n" or "unit" or "jednostka";
        if (name is "sample" or "probka" && sheet.Header[Column.Sample] is null)
            return false;

        return sheet.Rows.Any(HasPlan) && sheet.Rows.All(row => HasPlan(row) || !Filled(units, row).Skip(1).Any());

        bool HasPlan(GridRow row) => PlanCell.IsMeant(row[limits.Index].Text);
    }

    private static IEnumerable<Heading> Filled(List<Heading> units, GridRow row) =>
        units.Where(unit => !row[unit.Index].IsEmpty);

    private static bool IsNumbered(Heading heading) => !heading.HasUnknownRemark && Numbered().IsMatch(heading.Name);

    [GeneratedRegex(@"\A(n|x|unit|jednostka|result|wynik|sample|pr[óo]bka)? ?[0-9]{1,3}\z", CellText.Lenient)]
    private static partial Regex Numbered();
}
