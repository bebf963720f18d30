namespace LimsConformity.Web;

/// <summary>Puts cells that were copied from a spreadsheet into the grid.</summary>
internal static class Pasting
{
    /// <summary>
    /// Cells with headings go under those headings. Others begin at the cell <paramref name="at"/>, counted in reading
    /// order, or else below the last entry.
    /// </summary>
    public static Outcome<ResultGrid> Into(ResultGrid grid, string text, int? at) =>
        Split(text, mayBeCsv: at is null)
            .Then(block =>
            {
                if (block is [var first, ..] && IsHeader(first))
                    return WithHeadings(grid, first, block[1..], at);
                if (at is { } cell && cell >= 0)
                    return At(grid, block, cell / grid.Headings.Count, cell % grid.Headings.Count);

                ResultGrid entered = WithEntriesOnly(grid);
                return At(entered, block, entered.Rows.Count, column: 0);
            });

    /// <summary>An empty line stays a row, or a column of results would slip against its samples.</summary>
    private static Outcome<string[][]> Split(string text, bool mayBeCsv)
    {
        char separator = mayBeCsv && !text.Contains('\t', StringComparison.Ordinal) ? ';' : '\t';
        Outcome<Grid> read = CsvGrid.Read($"sep={separator}\n{text.ReplaceLineEndings("\n")}", _ => 0);
        if (read.IsRefused)
            return Refusal.Invalid("paste", read.Refusal.Problems[0].Cause);

        IReadOnlyList<GridRow> rows = read.Value.Rows;
        int width = rows.Select(row => row.Cells.Length).DefaultIfEmpty().Max();
        int height = rows is [.., var last] ? last.Number : 0;
        if (height > ResultGrid.MaxRows + 1 || width > ResultGrid.MaxColumns)
            return ResultGrid.TooLarge;

        Dictionary<int, GridRow> byNumber = rows.ToDictionary(row => row.Number);
        return Enumerable.Range(1, height).Select(CellsOf).ToArray();

        // A field of one line would drop a line break, and join the figures on its two sides.
        string[] CellsOf(int number) =>
            [
                .. Enumerable
                    .Range(0, width)
                    .Select(column =>
                        byNumber.TryGetValue(number, out GridRow? row) ? UserText.OneLine(row[column].Text) : ""
                    ),
            ];
    }

    /// <summary>K and U are elements too, and "Sample 1" is a name.</summary>
    private static bool IsHeader(string[] row) =>
        !row.Any(cell => cell is [>= '0' and <= '9' or '<' or '>', ..])
        && row.Any(cell =>
            ResultGrid.RoleOf(cell) is Column.Sample or Column.Parameter or Column.Result
            && !cell.Any(char.IsAsciiDigit)
        );

    /// <summary>Results that come without any names belong to the rows that they were pasted into.</summary>
    private static Outcome<ResultGrid> WithHeadings(ResultGrid grid, string[] headings, string[][] block, int? at)
    {
        ResultGrid entered = WithEntriesOnly(grid);
        if (!headings.All(NamesNothing))
            return UnderHeadings(entered, headings, block, entered.Rows.Count);

        int firstRow = at is { } cell && cell >= 0 ? cell / grid.Headings.Count : entered.Rows.Count;
        return UnderHeadings(grid, headings, block, firstRow);
    }

    /// <summary>Under a heading that is not known there may be names.</summary>
    private static bool NamesNothing(string heading) =>
        ResultGrid.RoleOf(heading) is { } role
        && (role.HoldsNumbers() || role is Column.Unit or Column.Method or Column.MeasuredAt);

    /// <summary>Rows that only name what is awaited would otherwise stand in front of the pasted ones.</summary>
    private static ResultGrid WithEntriesOnly(ResultGrid grid) =>
        grid with
        {
            Rows = [.. grid.Rows.Reverse().SkipWhile(row => !grid.HasEntry(row)).Reverse()],
        };

    private static Outcome<ResultGrid> At(ResultGrid grid, string[][] block, int row, int column)
    {
        if (block.Any(cells => cells.Skip(grid.Headings.Count - column).Any(cell => cell.Length > 0)))
            return Refusal.Invalid("paste", FormMessages.PastedTooWide);

        return Place(grid, block, row, [.. Enumerable.Range(column, grid.Headings.Count - column)]);
    }

    private static Outcome<ResultGrid> UnderHeadings(ResultGrid grid, string[] headings, string[][] block, int firstRow)
    {
        if (grid.Rows is [])
            grid = new([], []);

        List<int> columns = [];
        foreach (string heading in headings)
        {
            int same = Enumerable
                .Range(0, grid.Headings.Count)
                .Except(columns)
                .FirstOrDefault(column => MeanTheSame(grid.Headings[column], heading), -1);
            columns.Add(same >= 0 ? same : grid.Headings.Count);
            grid = same >= 0 ? grid : grid.WithColumn(heading);
        }

        return grid.Headings.Count > ResultGrid.MaxColumns
            ? ResultGrid.TooLarge
            : Place(grid, block, firstRow, columns);
    }

    /// <summary>
    /// "U [%]" is not "U", and the word above a limit may give its side, so only plain names are joined.
    /// </summary>
    private static bool MeanTheSame(string one, string other) =>
        one == other
        || (
            $"{one}{other}".All(letter => char.IsLetter(letter) || letter == ' ')
            && Columns.Find(one) is Column.Sample or Column.Parameter or Column.Result or Column.Unit or Column.Method
            && Columns.Find(one) == Columns.Find(other)
        );

    private static Outcome<ResultGrid> Place(ResultGrid grid, string[][] block, int firstRow, List<int> columns)
    {
        if (firstRow > ResultGrid.MaxRows - block.Length)
            return ResultGrid.TooLarge;

        ResultGrid filled = grid.Resized(Math.Max(grid.Rows.Count, firstRow + block.Length));
        foreach (var (index, cells) in block.Index())
        {
            string[] row = filled.Rows[firstRow + index];
            if (!filled.HasEntry(row))
                ClearWhatNamesBrought(filled, row, columns.Zip(cells));
            foreach (var (column, cell) in columns.Zip(cells))
                row[column] = cell;
        }

        return filled;
    }

    /// <summary>
    /// An awaited row comes with the key and unit of its names. Under other names, a result would be read in another
    /// parameter's unit, and would answer another row. The script does the same for names that are typed.
    /// </summary>
    private static void ClearWhatNamesBrought(
        ResultGrid grid,
        string[] row,
        IEnumerable<(int Column, string Cell)> pasted
    )
    {
        Column?[] roles = [.. grid.Headings.Select(Columns.Find)];
        Column?[] replaced =
        [
            .. from cell in pasted
            let before = row[cell.Column].Trim()
            where before.Length > 0 && !before.Equals(cell.Cell.Trim(), StringComparison.OrdinalIgnoreCase)
            select roles[cell.Column],
        ];
        bool isOtherParameter = replaced.Contains(Column.Parameter);
        bool isOtherRow = isOtherParameter || replaced.Contains(Column.Sample);
        foreach (var (column, role) in roles.Index())
        {
            if ((role == Column.Unit && isOtherParameter) || (role == Column.Key && isOtherRow))
                row[column] = "";
        }
    }
}
