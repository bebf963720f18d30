namespace LimsConformity.Cli;

internal static class TextTable
{
    /// <summary>
    /// Aligns columns. A row's last cell takes the room it needs, so a short row may end in a long note.
    /// </summary>
    public static IEnumerable<string> Lines(IReadOnlyList<string[]> rows)
    {
        Dictionary<int, int> widths = rows.SelectMany(row => row.SkipLast(1).Index())
            .AggregateBy(cell => cell.Index, 0, (widest, cell) => Math.Max(widest, cell.Item.Length))
            .ToDictionary();
        return rows.Select(row =>
            string.Join("  ", row.Select((cell, column) => cell.PadRight(widths.GetValueOrDefault(column)))).TrimEnd()
        );
    }

    public static string Right(long number, int width) =>
        number.ToString(System.Globalization.CultureInfo.InvariantCulture).PadLeft(width);
}
