namespace LimsConformity.Documents;

/// <summary>
/// Finds rows with more cells than the header. A separator inside a cell has moved every later value into the wrong
/// column.
/// </summary>
internal static class ShiftedRows
{
    /// <summary>The problem of each such row, by its number.</summary>
    public static Dictionary<int, Problem> Find(
        IReadOnlyList<GridRow> rows,
        char? separator,
        int width,
        IEnumerable<Heading> numeric
    )
    {
        if (separator is null)
            return [];

        // Some exports end every row but the header with a comma. So would a decimal comma in each row, unless the
        // numbers show their sign.
        bool showsDecimalSign = numeric.Any(heading =>
            rows.Any(row => row[heading.Index].Text.AsSpan().ContainsAny('.', ','))
        );
        int narrowest = showsDecimalSign
            ? rows.Where(row => row.Cells.Length >= width).Select(row => row.Cells.Length).DefaultIfEmpty().Min()
            : width;
        return rows.Where(row =>
                row.Cells.Skip(width).Any(cell => !cell.IsEmpty) || (separator == ',' && row.Cells.Length > narrowest)
            )
            .ToDictionary(
                row => row.Number,
                row => Places.Row(row.Number, TableMessages.RowShifted(row.Cells.Length, width))
            );
    }
}
