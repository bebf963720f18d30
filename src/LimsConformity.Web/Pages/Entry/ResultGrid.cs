using System.Text;

namespace LimsConformity.Web;

/// <summary>
/// What was typed or pasted, as plain cells under headings. It gives them no meaning: it becomes a file, which the
/// table reader reads as it would an upload.
/// </summary>
internal sealed record ResultGrid(IReadOnlyList<string> Headings, IReadOnlyList<string[]> Rows)
{
    public const int MaxRows = 500;
    public const int MaxColumns = 30;

    /// <summary>The headings are row 1, as in a spreadsheet and in the reader's messages.</summary>
    public const int FirstRow = 2;

    private const int SpareRows = 5;

    public static Refusal TooLarge => Refusal.Invalid("paste", FormMessages.GridTooLarge(MaxRows, MaxColumns));

    /// <summary>Whether anything is filled in beyond names and units.</summary>
    public bool HasEntries => Rows.Any(HasEntry);

    public IEnumerable<int> UsedColumns =>
        Enumerable.Range(0, Headings.Count).Where(column => Rows.Any(row => IsFilled(row[column])));

    public static Outcome<ResultGrid> Read(Fields fields)
    {
        var (headings, cells) = (fields.All("heading"), fields.All("cell"));
        if (headings.Count is 0 or > MaxColumns || cells.Count % headings.Count != 0)
            return Refusal.Invalid("", FormMessages.FormExpired);

        return cells.Count > MaxRows * headings.Count
            ? TooLarge
            : new ResultGrid(headings, [.. cells.Chunk(headings.Count)]);
    }

    public static Column? RoleOf(string heading) => Heading.Parse(0, heading).Column;

    public bool HasEntry(string[] row) => row.Where((cell, column) => IsFilled(cell) && !HoldsName(column)).Any();

    public ResultGrid WithColumn(string heading) =>
        new([.. Headings, heading], [.. Rows.Select(row => (string[])[.. row, ""])]);

    /// <summary>With some empty rows after the last that holds anything.</summary>
    public ResultGrid WithSpareRows() => Resized(Math.Min(MaxRows, CountUsedRows() + SpareRows));

    public ResultGrid Resized(int rows) =>
        this with
        {
            Rows =
            [
                .. Enumerable
                    .Range(0, rows)
                    .Select(index => index < Rows.Count ? [.. Rows[index]] : Headings.Select(_ => "").ToArray()),
            ],
        };

    public int CountUsedRows() => Rows.Reverse().SkipWhile(row => !row.Any(IsFilled)).Count();

    /// <summary>These rows keep their names, on which the keys and samples of other rows depend.</summary>
    public ResultGrid WithoutEntriesOf(IReadOnlySet<int> numbers) =>
        this with
        {
            Rows =
            [
                .. Rows.Select(
                    (row, index) =>
                        numbers.Contains(index + FirstRow)
                            ? [.. row.Select((cell, column) => HoldsName(column) ? cell : "")]
                            : row
                ),
            ],
        };

    /// <summary>Columns that were left empty are no part of it, so that they compete with no other.</summary>
    public TableFile ToFile(Language language)
    {
        int[] used = [.. UsedColumns];
        IEnumerable<string> lines = Rows.Take(CountUsedRows())
            .Prepend([.. Headings])
            .Select(row => string.Join(';', used.Select(column => Quoted(row[column]))));
        return new(
            language.Say("typed-results.csv", "wpisane-wyniki.csv"),
            Encoding.UTF8.GetBytes($"\uFEFFsep=;\n{string.Join('\n', lines)}\n")
        );
    }

    private static bool IsFilled(string cell) => !string.IsNullOrWhiteSpace(cell);

    private static string Quoted(string cell) =>
        cell.AsSpan().ContainsAny(";\"\r\n") ? $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : cell;

    private bool HoldsName(int column) =>
        Columns.Find(Headings[column]) is Column.Key or Column.Sample or Column.Parameter or Column.Unit;
}
