using System.Text.RegularExpressions;

namespace LimsConformity.Documents;

/// <summary>Titles and footnotes that change what the table's cells mean.</summary>
internal static partial class NoteDoubts
{
    /// <summary>A bare limit takes its result's unit, which "Limits in µg/l" above or below the table denies.</summary>
    public static IEnumerable<Problem> FindLimitUnits(Table table)
    {
        Header header = table.Header;
        if (header[Column.Result] is not { } result || header[Column.LimitUnit] is not null)
            return [];

        var notes =
            from row in table.Titles.Concat(table.Rows.Where(RowKinds.IsLone))
            from cell in row.Filled
            where cell.Text.Length <= UserText.MaxName
            let unit = LimitsIn().Match(cell.Text).Groups["unit"].Value
            where unit.Length > 0 && CellShapes.IsUnit(unit) && !HeadingWords.SpeaksOfDetection(cell.Text)
            select (row.Number, Unit: unit);

        IEnumerable<Problem> doubts =
            from note in notes.DistinctBy(note => note.Unit).Take(10)
            from limits in header.Used.Where(pair => pair.Column.HoldsLimits()).Select(pair => pair.Heading)
            where limits.Unit is null
            where UnitsBeside(limits).Any(unit => Units.PowerBetween(unit, note.Unit) is not (0 or null))
            select Places.Row(note.Number, ColumnMessages.LimitUnitInNote(note.Unit, limits.Label));
        return doubts;

        IEnumerable<string> UnitsBeside(Heading limits) =>
            table
                .Rows.Where(row => CellShapes.IsFigure(row[limits.Index].Text))
                .Select(row =>
                    header[Column.Unit] is { } units
                        ? row[units.Index].Text
                        : (row.Origin?[0].Heading ?? result).Unit ?? ""
                )
                .Distinct()
                .Where(CellShapes.IsUnit);
    }

    [GeneratedRegex(
        @"\b(limits?|limites?|limity|grenzwerte?|NDS|NDP|granice|warto[śs]ci (dopuszczalne|parametryczne))( (are|sind|sont|given|expressed|angegeben|exprim[ée]es?|podano|wyra[żz]ono))*"
            + @" (in|w|en) (?<unit>[^\s,;.)]+)",
        CellText.Lenient
    )]
    private static partial Regex LimitsIn();
}
