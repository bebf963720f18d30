namespace LimsConformity.Documents;

/// <summary>The grid of a file that holds the table, with its header and its rows as the file lays them out.</summary>
internal sealed record ChosenSheet(Grid Grid, Header Header, IReadOnlyList<GridRow> Rows, CellShapes Shapes)
{
    public IReadOnlyList<Bilingual> Notes { get; init; } = [];

    /// <summary>The row of another table's header above this one.</summary>
    public int? EarlierTable { get; private init; }

    public static Outcome<ChosenSheet> In(
        TableFile file,
        TableOptions options,
        Vocabulary vocabulary,
        Column[] wanted,
        Column required
    ) =>
        required == Column.Result && DccFile.Is(file.Bytes)
            ? DccTable.Read(file.Bytes, options, new(vocabulary))
            : TableFormats
                .Read(file.Bytes, options.Sheet, start =>
                    HeaderSearch.Find(start, options, wanted, required)?.Rating ?? 0
                )
                .Then(grids => Among(grids, options, new(vocabulary), wanted, required));

    private static Outcome<ChosenSheet> Among(
        List<Grid> grids,
        TableOptions options,
        CellShapes shapes,
        Column[] wanted,
        Column required
    )
    {
        grids = grids.FindAll(grid => grid.Rows is not []);
        if (grids is [])
            return Refusal.Invalid("", TableMessages.EmptyFile);

        List<ChosenSheet> sheets =
        [
            .. from grid in grids
            let header = HeaderSearch.Find(grid, options, wanted, required)
            where header is not null
            select new ChosenSheet(grid, header, RowsUnder(header, grid), shapes),
        ];
        if (sheets is [])
            return Refusal.Invalid("header-row", TableMessages.NoSuchHeaderRow(options.HeaderRow ?? 1));

        List<ChosenSheet> tables = options.IsWide ? [] : sheets.FindAll(sheet => sheet.HoldsTable(required));
        if (tables is [] && sheets.Count > 1 && required == Column.Result)
            tables = sheets.FindAll(sheet => WidePlan.Of(sheet, options) is { Values: not [] });
        if (tables is [_, _, ..])
            return Refusal.Invalid("sheet", TableMessages.SeveralSheets(Names(tables.Select(sheet => sheet.Grid))));

        ChosenSheet chosen = tables.FirstOrDefault()
            ?? sheets.MaxBy(sheet => (sheet.Header[required] is not null, sheet.Header.Rating, sheet.Grid.Rows.Count))!;
        List<Header> earlier = [.. HeaderSearch.FindEarlier(chosen.Grid, chosen.Header, options, wanted, required)];
        List<Bilingual> notes = [.. earlier.Select(settings => TableMessages.SettingsSkipped(settings.Row.Number))];
        if (grids.Count > 1)
            notes.Add(TableMessages.SheetsUnread(Names(grids.Where(grid => !ReferenceEquals(grid, chosen.Grid)))));
        return chosen with
        {
            Header = new RolesByContent(chosen.Rows, shapes).Correct(chosen.Header),
            Notes = notes,
            EarlierTable = earlier.Find(header => !HeaderSearch.IsSettings(header))?.Row.Number,
        };
    }

    private static string Names(IEnumerable<Grid> grids) =>
        string.Join(", ", grids.Select(grid => UserText.Quote(grid.Sheet!)));

    private static List<GridRow> RowsUnder(Header header, Grid grid)
    {
        // A long table's header is told again by the columns that are read, and a wide one's by all of them.
        int[] compared = header[Column.Result] is null
            ? [.. header.Headings.Select(heading => heading.Index)]
            : [.. header.Used.Where(pair => !pair.Column.IsAuxiliary()).Select(pair => pair.Heading.Index)];
        return
        [
            .. grid
                .Rows.Skip(header.DataStart)
                .Where(row => !Repeats(row, header.Row) && !Repeats(row, header.SecondLine))
                .Where((row, position) => position > 0 || !IsColumnNumbering(row)),
        ];

        bool Repeats(GridRow row, GridRow? line) =>
            line is not null && Array.TrueForAll(compared, index => row[index].Text == line[index].Text);
    }

    private static bool IsColumnNumbering(GridRow row) =>
        row.Filled.ToList() is { Count: > 3 } cells
        && cells.Index().All(pair => pair.Item.Text.TrimEnd('.') == $"{pair.Index + 1}");

    /// <summary>A legend that explains "Wynik" names one column and has no number under it.</summary>
    private bool HoldsTable(Column required) =>
        Header[required] is { } heading
        && (Header.Rating > 1 || Rows.Any(row => row[heading.Index].Text.Any(char.IsAsciiDigit)));
}
