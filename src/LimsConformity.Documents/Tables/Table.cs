using System.Security.Cryptography;

namespace LimsConformity.Documents;

/// <summary>A file as it was received.</summary>
internal sealed record TableFile(string Name, byte[] Bytes);

/// <summary>A header and the rows below it, whatever file they came from. A wide table has been made long.</summary>
internal sealed class Table
{
    private Table(
        TableFile file,
        ChosenSheet sheet,
        Header header,
        IReadOnlyList<GridRow> rows,
        IReadOnlyList<Bilingual> remarks
    )
    {
        (Header, Rows, Separator) = (header, rows, sheet.Grid.Separator);
        Titles = [.. sheet.Grid.Rows.TakeWhile(row => row.Number < header.Row.Number)];
        Headings = HeadingsOver(header, rows);
        Source = new()
        {
            FileName = UserText.OneLine(file.Name[(file.Name.LastIndexOfAny(['/', '\\']) + 1)..]),
            Sha256 = Convert.ToHexStringLower(SHA256.HashData(file.Bytes)),
            Sheet = sheet.Grid.Sheet is null ? null : UserText.OneLine(sheet.Grid.Sheet),
            Headings = [.. Headings.Select(heading => Storable(heading.Text))],
        };
        Unused =
        [
            .. Headings.Where(heading =>
                header.RoleOf(heading) is null
                && (heading.Text.Length > 0 || rows.Any(row => !row[heading.Index].IsEmpty))
            ),
        ];
        string unused = string.Join(", ", Unused.Select(heading => heading.Label));
        Notes = unused.Length > 0 ? [TableMessages.ColumnsUnused(unused), .. remarks] : remarks;
    }

    public Header Header { get; }

    /// <summary>One for each column that holds anything, with or without a heading.</summary>
    public IReadOnlyList<Heading> Headings { get; }

    /// <summary>The rows above the header.</summary>
    public IReadOnlyList<GridRow> Titles { get; }

    public IReadOnlyList<GridRow> Rows { get; }

    public TableImported Source { get; }

    /// <summary>Null for a workbook.</summary>
    public char? Separator { get; }

    public IReadOnlyList<Heading> Unused { get; }

    /// <summary>What the reader of the output should know about how the file was read.</summary>
    public IReadOnlyList<Bilingual> Notes { get; }

    /// <summary>Finds the table in a file, and checks its columns. No cell is read yet.</summary>
    public static Outcome<Table> Open(
        TableFile file,
        TableOptions options,
        Vocabulary vocabulary,
        Column[] wanted,
        Column required
    ) =>
        ChosenSheet
            .In(file, options, vocabulary, wanted, required)
            .Then(StageColumns.MakeLong)
            .Then(sheet => required == Column.Result ? UnitColumns.MakeLong(sheet, options) : sheet)
            .Then(sheet => Lay(file, sheet, options, required))
            .Then<Table>(table =>
            {
                List<Problem> problems = [.. HeaderCheck.Run(table, required), .. NoteDoubts.FindLimitUnits(table)];
                if (table.Header[required] is not null)
                    problems.AddRange(UnusedColumns.Check(table, options, new(vocabulary)));
                if (table.Header[Column.Result] is not null)
                    problems.AddRange(UnusedColumns.CheckDetails(table, options));
                return problems is [] ? table : Refusal.Invalid(problems);
            });

    /// <summary>One heading for each column that holds anything.</summary>
    public static List<Heading> HeadingsOver(Header header, IReadOnlyList<GridRow> rows)
    {
        int headed = header.Headings.LastOrDefault(heading => heading.Text.Length > 0)?.Index + 1 ?? 0;
        int width = rows.Select(row => Array.FindLastIndex(row.Cells, cell => !cell.IsEmpty) + 1).Append(headed).Max();
        return
        [
            .. Enumerable
                .Range(0, width)
                .Select(index => header.Headings.ElementAtOrDefault(index) ?? Heading.Parse(index, "")),
        ];
    }

    /// <summary>
    /// Cells that nothing is decided from are only kept, so they are made storable rather than refused.
    /// </summary>
    public static string Storable(string text)
    {
        if (text.Length > UserText.MaxProse)
            return UserText.OneLine(text[..UserText.MaxProse]) + "…";
        return UserText.IsPrintable(text) ? text : UserText.OneLine(text);
    }

    /// <summary>A row's cells for the record.</summary>
    public string[] CellsOf(GridRow row) => [.. Headings.Select(heading => Storable(row[heading.Index].Text))];

    private static Outcome<Table> Lay(TableFile file, ChosenSheet sheet, TableOptions options, Column required)
    {
        if (sheet.Rows.Count > TableLimits.MaxRows)
            return TableLimits.TooManyRows;
        if (sheet.EarlierTable is { } first)
            return Refusal.Invalid([Places.Row(sheet.Header.Row.Number, ColumnMessages.SecondTable(first))]);
        if (required != Column.Result || WidePlan.Of(sheet, options) is not { } plan)
            return new Table(file, sheet, sheet.Header, sheet.Rows, sheet.Notes);

        return WideTable
            .MakeLong(sheet, plan, options)
            .Select(made => new Table(file, sheet, made.Header, made.Rows, [.. made.Notes, .. sheet.Notes]));
    }
}
