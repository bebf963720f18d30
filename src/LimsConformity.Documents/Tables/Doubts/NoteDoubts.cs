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

        Heading? origins = header[Column.ReferenceValue] ?? header[Column.Nominal];
        var notes =
            from row in table.Titles.Concat(table.Rows.Where(RowKinds.IsLone))
            from cell in row.Filled
            where cell.Text.Length <= UserText.MaxName
            let match = LimitsIn().Match(cell.Text)
            where header.IsCalibration || !match.Groups["tolerances"].Success
            let unit = match.Groups["unit"].Value
            where unit.Length > 0 && CellShapes.IsUnit(unit) && !HeadingWords.SpeaksOfDetection(cell.Text)
            select (row.Number, Unit: unit, IsOfAll: match.Groups["and"].Success);

        IEnumerable<Problem> doubts =
            from note in notes.DistinctBy(note => note.Unit).Take(10)
            from limits in header.Used.Where(pair => pair.Column.HoldsLimits()).Select(pair => pair.Heading)
            where limits.Unit is null && !(header.IsCalibration && RowFormula.BasisIn(limits) is not null)
            where UnitsBeside(limits).Any(unit => Denies(note.Unit, unit, note.IsOfAll))
            select Places.Row(note.Number, ColumnMessages.LimitUnitInNote(note.Unit, limits.Label));
        return doubts;

        // Points without a unit are in that of their limits only where the note says so of both.
        bool Denies(string noted, string unit, bool isOfAll)
        {
            if (!header.IsCalibration)
                return CellShapes.IsUnit(unit) && StatedUnits.AreMultiples(unit, noted);
            if (StatedUnits.HasNoMultiples(noted))
                return false;
            return unit.Length == 0 ? !isOfAll : !StatedUnits.AreSame(UserText.OneLine(unit), noted);
        }

        IEnumerable<string> UnitsBeside(Heading limits) =>
            table
                .Rows.Where(row => CellShapes.IsFigure(row[limits.Index].Text))
                .Select(row =>
                    header[Column.Unit] is { } units
                        ? row[units.Index].Text
                        : (row.Origin?[0].Heading ?? result).Unit ?? origins?.Unit ?? ""
                )
                .Distinct();
    }

    [GeneratedRegex(
        @"\b(?<and>(and|i|oraz|und|et) )?(limits?|limites?|limity|grenzwerte?|NDS|NDP|granice|warto[śs]ci (dopuszczalne|parametryczne)"
            + @"|(?<tolerances>MPEs?|tol[ée]ran\w+|permissible errors?|accuracy|deviations|odchy[łl]ki|b[łl][ąę]dy? (dopuszczaln|graniczn)\w+|Fehlergrenzen?|Abma(ß|ss)e))"
            + @"( (is|are|sind|sont|given|expressed|angegeben|exprim[ée]es?|podano|wyra[żz]ono))*"
            + @" (in|w|en) (?<unit>[^\s,;.)]+)",
        CellText.Lenient
    )]
    private static partial Regex LimitsIn();
}
