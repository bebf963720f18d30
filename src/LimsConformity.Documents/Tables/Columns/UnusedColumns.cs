using System.Globalization;
using System.Text.RegularExpressions;

namespace LimsConformity.Documents;

/// <summary>Finds the columns that nothing reads although they change what the others mean.</summary>
internal static partial class UnusedColumns
{
    /// <summary>What a column holds is told from this many of its different cells.</summary>
    private const int Sample = 200;

    public static IEnumerable<Problem> Check(Table table) =>
        from heading in table.Unused
        where !table.Header.IsDismissed(heading)
        let values = table
            .Rows.Select(row => row[heading.Index].Text)
            .Where(text => text.Length > UserText.MaxName || !CellText.IsBlank(CellText.Normalize(text)))
            .Distinct()
            .Take(Sample)
            .ToList()
        let doubt = values is [] ? null : Doubt(table, heading, values)
        where doubt is not null
        select Places.Row(
            table.Header.Row.Number,
            ColumnMessages.AboutUnused(heading.Label, doubt, hasHeading: heading.Text.Length > 0)
        );

    private static Message? Doubt(Table table, Heading heading, List<string> values)
    {
        Header header = table.Header;
        if (HoldsSigns(header, heading, values))
        {
            return ColumnMessages.UnusedSigns;
        }

        if (header[Column.Limit] is not null && values.TrueForAll(LimitCell.IsSide))
        {
            return ColumnMessages.UnusedLimitSides;
        }

        if (FindFlag(table, heading) is { } flagged)
        {
            string flag = UserText.Quote(flagged[heading.Index].Text);
            return ColumnMessages.UnusedFlags(flagged.Number, flag);
        }

        if (values.Exists(CellText.IsUnit) && HoldsOtherUnits(table, heading))
        {
            return ColumnMessages.UnusedUnits;
        }

        if (NominalHeading().IsMatch(heading.Name) && LimitsAreDeviations(table, heading))
        {
            return ColumnMessages.UnusedNominalValues;
        }

        return ContinuesNumbers(table, heading, values) ? ColumnMessages.UnusedNumbers : null;
    }

    /// <summary>
    /// A word such as "poniżej" counts only where the column is one of signs; among remarks it may be a verdict.
    /// </summary>
    private static bool HoldsSigns(Header header, Heading heading, List<string> values) =>
        values.FindAll(text => CellText.ReadSign(text) is not (null or Comparator.Equal)) is [_, ..] signs
        && (
            signs.Exists(text => text.Length <= 2)
            || values.TrueForAll(text => text.Length <= 2 || signs.Contains(text))
            || heading.Index + 1 == header[Column.Result]?.Index
        );

    /// <summary>
    /// Exports give the detection limit as the result, and say so in a column of flags. There U is "undetected".
    /// </summary>
    private static GridRow? FindFlag(Table table, Heading heading)
    {
        bool holdsFlags = FlagHeading().IsMatch(heading.Name);
        return table.Header[Column.Result] is not { } result
            ? null
            : table.Rows.FirstOrDefault(row =>
                row[heading.Index].Text is { Length: > 0 and < 40 } flag
                && (BelowLimit().IsMatch(flag) || (holdsFlags && flag is "U" or "UJ" or "ND"))
                && row[result.Index].Text is [>= '1' and <= '9', ..] or ['0', _, ..]
                && (
                    table.Header[Column.Qualifier] is not { } sign
                    || CellText.ReadSign(row[sign.Index].Text) == Comparator.Equal
                )
            );
    }

    /// <summary>Matters only where the limit would take the result's unit.</summary>
    private static bool HoldsOtherUnits(Table table, Heading heading) =>
        table.Header[Column.LimitUnit] is null
        && table.Header.Used.Any(pair => pair.Column.HoldsLimits() && pair.Heading.Unit is null)
        && table.Rows.Any(row =>
            row[heading.Index].Text is var other
            && CellText.IsUnit(other)
            && (table.Header[Column.Unit] is { } units ? row[units.Index].Text : table.Header[Column.Result]?.Unit)
                is { } own
            && CellText.IsUnit(own)
            && Units.PowerBetween(other, own) is not (null or 0)
        );

    /// <summary>
    /// Whether every result lies near its nominal value, and every limit near zero. Sizes are enough for that.
    /// </summary>
    private static bool LimitsAreDeviations(Table table, Heading heading)
    {
        int[] limits =
        [
            .. table.Header.Used.Where(pair => pair.Column.HoldsLimits()).Select(pair => pair.Heading.Index),
        ];
        return table.Header[Column.Result] is { } result
            && (
                from row in table.Rows
                let nominal = Sizes(row[heading.Index]).FirstOrDefault()
                let bounds = limits.SelectMany(index => Sizes(row[index])).ToList()
                where nominal > 0 && bounds.Count > 0
                from value in Sizes(row[result.Index]).Take(1)
                select Math.Abs(value - nominal) <= nominal / 10
                    && (bounds.Max() < nominal / 2 || limits.Any(index => row[index].Text.StartsWith('±')))
            )
                .DefaultIfEmpty()
                .All(isSo => isSo);

        static IEnumerable<double> Sizes(Cell cell) =>
            Size()
                .Matches(cell.Text)
                .Select(match => double.Parse(match.Value.Replace(',', '.'), CultureInfo.InvariantCulture));
    }

    /// <summary>
    /// A heading that is merged over two columns stands in the first. Text with more cells than headings is refused by
    /// its rows.
    /// </summary>
    private static bool ContinuesNumbers(Table table, Heading heading, List<string> values) =>
        heading is { Text: "", Index: > 0 }
        && (table.Separator is null || heading.Index < table.Header.Headings.Count)
        && values.Exists(text => text.Length < 30 && Number().IsMatch(CellText.Normalize(text)))
        && (
            heading.Index - 1 == table.Header[Column.Result]?.Index
            || heading.Index - 1 == table.Header[Column.Limit]?.Index
            || table.Rows.Any(row =>
                row[heading.Index - 1].Text is "±" or "+/-"
                || (
                    heading.Index - 2 == table.Header[Column.Limit]?.Index
                    && row[heading.Index - 1].Text is "-" or "–" or "÷"
                )
            )
        );

    [GeneratedRegex("nomina|zadan|odniesienia|wzorc|reference|target|set ?point", CellText.Lenient)]
    private static partial Regex NominalHeading();

    [GeneratedRegex("[0-9]+([.,][0-9]+)?")]
    private static partial Regex Size();

    [GeneratedRegex("flag|qual|kwalif", CellText.Lenient)]
    private static partial Regex FlagHeading();

    [GeneratedRegex(
        @"\A((<|>|poni[żz]ej|below) ?(LO[QD]|MDL|RL|DL|granicy (oznacz|wykryw)\w+)|BDL|BLQ|BQL)\z",
        CellText.Lenient
    )]
    private static partial Regex BelowLimit();

    [GeneratedRegex($@"\A([<>]=?|±)? ?{NumberReader.Signed} ?%?\z", CellText.Lenient)]
    private static partial Regex Number();
}
