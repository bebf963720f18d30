namespace LimsConformity.Documents;

/// <summary>A block of merged cells. Rows count from 1 and columns from 0.</summary>
internal readonly record struct MergedCells(int Top, int Bottom, int Left, int Right)
{
    /// <summary>A cell that is merged downward shows its value in every row that it spans.</summary>
    public static List<GridRow> Fill(List<GridRow> rows, IEnumerable<MergedCells> blocks)
    {
        int[] numbers = [.. rows.Select(row => row.Number)];
        foreach (MergedCells block in blocks.Where(block => block.Left < TableLimits.MaxColumns))
        {
            int top = Array.BinarySearch(numbers, block.Top);
            if (top < 0 || rows[top][block.Left].IsEmpty)
                continue;

            Cell shown = rows[top][block.Left] with { Reach = block.Right - block.Left };
            rows[top].Cells[block.Left] = shown;
            for (int at = top + 1; at < rows.Count && block.Covers(rows[at]); at++)
            {
                Cell[] cells = rows[at].Cells;
                Array.Resize(ref cells, Math.Max(cells.Length, block.Left + 1));
                cells[block.Left] = shown;
                rows[at] = rows[at] with { Cells = cells };
            }
        }

        return rows;
    }

    private bool Covers(GridRow row) => row.Number <= Bottom && row[Left].IsEmpty;
}
