using System.Security.Cryptography;

namespace LimsConformity.Documents;

/// <summary>A file as it was received.</summary>
internal sealed record TableFile(string Name, byte[] Bytes);

/// <summary>The rows below a table's header, whatever file they came from.</summary>
internal sealed class Table
{
    private Table(TableFile file, Grid grid, Header header)
    {
        Header = header;
        Rows =
        [
            .. grid
                .Rows.Skip(header.DataStart)
                .Where((row, index) => !IsRepeatedHeader(row) && !(index == 0 && IsColumnNumbering(row))),
        ];
        int width = Rows.Select(row => Array.FindLastIndex(row.Cells, cell => !cell.IsEmpty) + 1)
            .Append(header.Headings.LastOrDefault(heading => heading.Text.Length > 0)?.Index + 1 ?? 0)
            .Max();
        Headings =
        [
            .. Enumerable
                .Range(0, width)
                .Select(index => header.Headings.ElementAtOrDefault(index) ?? Heading.Parse(index, "")),
        ];
        Source = new()
        {
            FileName = UserText.OneLine(file.Name[(file.Name.LastIndexOfAny(['/', '\\']) + 1)..]),
            Sha256 = Convert.ToHexStringLower(SHA256.HashData(file.Bytes)),
            Sheet = grid.Sheet is null ? null : UserText.OneLine(grid.Sheet),
            Headings = [.. Headings.Select(heading => Storable(heading.Text))],
        };
        Separator = grid.Separator;
    }

    public Header Header { get; }

    /// <summary>One for each column that holds anything, with or without a heading.</summary>
    public IReadOnlyList<Heading> Headings { get; }

    public IReadOnlyList<GridRow> Rows { get; }

    public TableImported Source { get; }

    /// <summary>Null for a workbook.</summary>
    public char? Separator { get; }

    public IEnumerable<Heading> Unused =>
        Headings.Where(heading =>
            !Header.IsUsed(heading.Index) && (heading.Text.Length > 0 || Rows.Any(row => !row[heading.Index].IsEmpty))
        );

    /// <summary>What the reader of the output should know about how the file was read.</summary>
    public IEnumerable<Bilingual> Notes
    {
        get
        {
            if (string.Join(", ", Unused.Select(heading => heading.Label)) is { Length: > 0 } unused)
                yield return TableMessages.ColumnsUnused(unused);
            if (OtherSheets.Length > 0)
                yield return TableMessages.SheetsUnread(OtherSheets);
        }
    }

    private string OtherSheets { get; init; } = "";

    public static Outcome<Table> Open(TableFile file, TableOptions options, Column[] wanted, Column required) =>
        ReadGrids(file, options, wanted, required)
            .Then<Table>(grids =>
            {
                var candidates = grids
                    .Select(grid => (Grid: grid, Header: Header.Find(grid, options, wanted, required)))
                    .ToList();

                // A legend that explains "Wynik" names one column and has no number under it.
                if (
                    candidates.FindAll(sheet =>
                        sheet.Header?[required] is { } heading
                        && (
                            sheet.Header.Rating > 1
                            || sheet
                                .Grid.Rows.Skip(sheet.Header.DataStart)
                                .Any(row => row[heading.Index].Text.Any(char.IsAsciiDigit))
                        )
                    )
                    is [_, _, ..] several
                )
                {
                    string names = string.Join(", ", several.Select(sheet => UserText.Quote(sheet.Grid.Sheet!)));
                    return Refusal.Invalid("sheet", TableMessages.SeveralSheets(names));
                }

                var (grid, header) = candidates.MaxBy(sheet =>
                    (sheet.Header?[required] is not null, sheet.Header?.Rating, sheet.Grid.Rows.Count)
                );
                if (grid.Rows is [])
                    return Refusal.Invalid("", TableMessages.EmptyFile);
                if (header is null)
                    return Refusal.Invalid([
                        Places.NoColumn(
                            required,
                            string.Join(", ", grid.Rows[0].Cells.Take(20).Select(cell => UserText.Quote(cell.Text))),
                            grid.Rows[0].Number
                        ),
                    ]);

                var table = new Table(file, grid, header)
                {
                    OtherSheets = string.Join(
                        ", ",
                        grids
                            .Where(other => other != grid && other.Rows is not [])
                            .Select(other => UserText.Quote(other.Sheet!))
                    ),
                };
                return table.Rows.Count > TableLimits.MaxRows ? TableLimits.TooManyRows
                    : header
                        .Check(required)
                        .Concat(table.FindLostHeadings())
                        .Concat(table.FindDoubtfulSigns())
                        .Concat(UnusedColumns.Check(table))
                        .ToList()
                        is [_, ..] problems
                        ? Refusal.Invalid(problems)
                    : table;
            });

    /// <summary>A row's cells for the record.</summary>
    public string[] CellsOf(GridRow row) => [.. Headings.Select(heading => Storable(row[heading.Index].Text))];

    /// <summary>
    /// Rows with more cells than the header. A separator inside a cell has moved every later value into the wrong
    /// column.
    /// </summary>
    public IReadOnlyDictionary<int, Problem> FindShiftedRows()
    {
        // Some exports end every row but the header with a comma. So would a decimal comma in each row, unless the
        // numbers show their sign.
        int width = Header.Headings.Count;
        bool showsDecimalSign = Header.Used.Any(pair =>
            pair.Column.HoldsNumbers() && Rows.Any(row => row[pair.Heading.Index].Text.AsSpan().ContainsAny('.', ','))
        );
        int narrowest = showsDecimalSign
            ? Rows.Where(row => row.Cells.Length >= width).Select(row => row.Cells.Length).DefaultIfEmpty().Min()
            : width;
        return Separator is null
            ? []
            : Rows.Where(row =>
                    row.Cells.Skip(width).Any(cell => !cell.IsEmpty)
                    || (Separator == ',' && row.Cells.Length > narrowest)
                )
                .ToDictionary(
                    row => row.Number,
                    row => Places.Row(row.Number, TableMessages.RowShifted(row.Cells.Length, width))
                );
    }

    private static Outcome<List<Grid>> ReadGrids(
        TableFile file,
        TableOptions options,
        Column[] wanted,
        Column required
    ) =>
        file.Bytes switch
        {
            { Length: > TableLimits.MaxFileBytes } => TableLimits.FileTooLarge,
            [(byte)'P', (byte)'K', 3 or 5, ..] => WorkbookGrid.Read(file.Bytes, options.Sheet),
            [0xD0, 0xCF, 0x11, 0xE0, ..] => Refusal.Invalid("", TableMessages.OldWorkbook),
            _ => TextDecoding
                .Decode(file.Bytes)
                .Then(text => CsvGrid.Read(text, start => Header.Find(start, options, wanted, required)?.Rating ?? 0))
                .Select<List<Grid>>(grid => [grid]),
        };

    /// <summary>
    /// Cells that nothing is decided from are only kept, so they are made storable rather than refused.
    /// </summary>
    private static string Storable(string text) =>
        text.Length > UserText.MaxProse ? UserText.OneLine(text[..UserText.MaxProse]) + "…"
        : UserText.IsPrintable(text) ? text
        : UserText.OneLine(text);

    private static bool IsColumnNumbering(GridRow row) =>
        row.Cells.Where(cell => !cell.IsEmpty).ToList() is { Count: > 3 } cells
        && cells.Index().All(pair => pair.Item.Text.TrimEnd('.') == $"{pair.Index + 1}");

    private bool IsRepeatedHeader(GridRow row) =>
        Repeats(row, Header.Row) || (Header.SecondLine is { } second && Repeats(row, second));

    private bool Repeats(GridRow row, GridRow line) =>
        Header.Used.All(pair => row[pair.Heading.Index].Text == line[pair.Heading.Index].Text);

    /// <summary>
    /// Words under the headings of numbers, in a row that names nothing. Skipped as a row without a result, they could
    /// hide that a limit is a minimum.
    /// </summary>
    private IEnumerable<Problem> FindLostHeadings() =>
        from row in Rows.Take(1)
        where
            Header.Used.All(pair =>
                pair.Column is not (Column.Parameter or Column.Result or Column.Key) || row[pair.Heading.Index].IsEmpty
            )
        from pair in Header.Used
        let text = row[pair.Heading.Index].Text
        where pair.Column.HoldsNumbers() && text.Any(char.IsLetter) && !text.Any(char.IsAsciiDigit)
        select Places.Cell(row.Number, pair.Heading, new("", ColumnMessages.SecondHeadingLine(text)));

    /// <summary>In "9;≤;12" the sign may be the limit's, and is then no qualifier of the result.</summary>
    private IEnumerable<Problem> FindDoubtfulSigns()
    {
        if (
            Header[Column.Qualifier] is not { } sign
            || Header.Chosen.ContainsKey(Column.Qualifier)
            || Heading.KeyOf(sign.Name) != "znak"
            || sign.Index + 1 != Header[Column.Limit]?.Index
            || Header[Column.Result] is not { } result
            || result.Index > sign.Index
        )
        {
            yield break;
        }

        List<Comparator?> signs =
        [
            .. Rows.Where(row => !ResultCell.IsEmpty(row[result.Index]) && !row[sign.Index + 1].IsEmpty)
                .Select(row => CellText.ReadSign(row[sign.Index].Text)),
        ];
        if (
            signs.Exists(found => found is Comparator.AtMost or Comparator.AtLeast)
            || (signs is [_, _, ..] && !signs.Contains(Comparator.Equal))
        )
        {
            yield return Places.Row(Header.Row.Number, ColumnMessages.SignsOfResultOrLimit(sign.Label, sign.Name));
        }
    }
}
