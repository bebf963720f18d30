namespace LimsConformity.Documents;

/// <summary>
/// Splits lines that are quoted whole. A spreadsheet saves them so after opening a file with the wrong separator.
/// </summary>
internal static class QuotedLines
{
    /// <param name="rows">The rows, which are changed in place.</param>
    /// <param name="separator">The file's separator.</param>
    /// <param name="split">Splits one line, or gives null if it is no row.</param>
    public static Refusal? Open(List<GridRow> rows, char separator, Func<string, Cell[]?> split)
    {
        int width = rows.Where(row => !IsOneCell(row)).Select(row => row.Cells.Length).DefaultIfEmpty().Max();
        long cellCount = 0;
        for (int at = 0; at < rows.Count; at++)
        {
            string line = rows[at][0].Text;
            if (
                !IsOneCell(rows[at])
                || !line.Contains(separator, StringComparison.Ordinal)
                || split(line) is not { } cells
            )
                continue;

            // Among rows that are split already, a quoted line may be a remark that happens to hold the separator.
            if (width > 0 && !(cells.Length == width && Array.Exists(cells, cell => CellShapes.IsFigure(cell.Text))))
                continue;

            cellCount += cells.Length;
            if (cells.Length > TableLimits.MaxColumns || cellCount > TableLimits.MaxCells)
                return TableLimits.TooManyCells;
            rows[at] = rows[at] with { Cells = cells };
        }

        rows.RemoveAll(row => Array.TrueForAll(row.Cells, cell => cell.IsEmpty));
        return null;
    }

    private static bool IsOneCell(GridRow row) => Array.FindLastIndex(row.Cells, cell => !cell.IsEmpty) == 0;
}
