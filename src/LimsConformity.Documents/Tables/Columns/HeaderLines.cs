namespace LimsConformity.Documents;

/// <summary>A header of two lines: units under the headings, or "min" and "max" under one heading of limits.</summary>
internal static class HeaderLines
{
    /// <summary>
    /// Whether the next row continues the header. Taken for a row without a result, its [%] or its "min" would be lost.
    /// </summary>
    public static bool BelongTogether(GridRow first, GridRow next) =>
        next.Cells.Index().Where(pair => !pair.Item.IsEmpty && pair.Item != first[pair.Index]).ToList() is [_, ..] own
        && own.TrueForAll(pair =>
            pair.Item.Text is ['[', .., ']'] or ['(', .., ')'] or "-"
            || (IsSide(pair.Item.Text) && Above(first, pair.Index).Column?.HoldsLimits() == true)
            || (Units.IsSpelling(pair.Item.Text) && HoldsNumbers(Heading.Parse(0, first[pair.Index].Text)))
        );

    /// <summary>The whole text of each heading.</summary>
    public static IEnumerable<string> Join(GridRow first, GridRow? second) =>
        Enumerable
            .Range(0, Math.Max(first.Cells.Length, second?.Cells.Length ?? 0))
            .Select(index =>
            {
                var (upper, lower) = (first[index].Text, second?[index].Text ?? "");
                return lower switch
                {
                    _ when lower is "" or "-" || lower == upper => upper,
                    _ when IsSide(lower) => WithUnit(SideName(lower), Above(first, index).Unit ?? ""),
                    _ when upper.Length == 0 => "",
                    _ => WithUnit(upper, lower),
                };
            });

    private static bool HoldsNumbers(Heading heading) =>
        (heading.Column ?? CalibrationHeadings.RoleOf(heading))?.HoldsNumbers() == true;

    private static bool IsSide(string text) =>
        text.Length < 30 && Heading.Parse(0, SideName(text)).Column is Column.Lower or Column.Upper;

    /// <summary>These name a side only under a heading of limits.</summary>
    private static string SideName(string text) =>
        UserText.Squeeze(text) switch
        {
            "od" or "from" or "von" or "dolna" => "min",
            "do" or "to" or "bis" or "gorna" => "max",
            _ => text,
        };

    /// <summary>A heading that spans two columns stands in the first of them.</summary>
    private static Heading Above(GridRow first, int index) =>
        Heading.Parse(index, first[first[index].IsEmpty && index > 0 ? index - 1 : index].Text);

    private static string WithUnit(string name, string unit) =>
        unit switch
        {
            "" => name,
            ['[' or '(', ..] => $"{name} {unit}",
            _ => $"{name} [{unit}]",
        };
}
