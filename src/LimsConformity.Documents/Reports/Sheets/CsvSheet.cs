using System.Text;
using System.Text.RegularExpressions;

namespace LimsConformity.Documents;

/// <summary>CSV as a Polish Excel opens it: UTF-8 with a byte order mark, semicolons and decimal commas.</summary>
internal static partial class CsvSheet
{
    public const string MediaType = "text/csv; charset=utf-8";

    private const string ByteOrderMark = "\uFEFF";

    public static byte[] Render(IEnumerable<SheetCell[]> rows) =>
        Encoding.UTF8.GetBytes(ByteOrderMark + string.Concat(rows.Select(Line)));

    public static async Task WriteAsync(
        IAsyncEnumerable<SheetCell[]> rows,
        Stream destination,
        CancellationToken cancellation
    )
    {
        await using var writer = new StreamWriter(
            destination,
            new UTF8Encoding(false),
            bufferSize: 1 << 16,
            leaveOpen: true
        );
        await writer.WriteAsync(ByteOrderMark);
        await foreach (SheetCell[] row in rows.WithCancellation(cancellation))
            await writer.WriteAsync(Line(row));
    }

    private static string Line(SheetCell[] row) => string.Join(';', row.Select(Field)) + "\r\n";

    private static string Field(SheetCell cell) =>
        cell switch
        {
            { IsNumber: true } => cell.Value.Replace('.', ','),
            { IsDay: true } => cell.Value,
            _ => Text(cell.Value),
        };

    private static string Text(string text)
    {
        string safe = WouldChange().IsMatch(text) ? "'" + text : text;
        return safe.AsSpan().ContainsAny(";,\"\r\n")
            ? $"\"{safe.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : safe;
    }

    /// <summary>
    /// Text that a spreadsheet would run as a formula, or rewrite as a date or another number: 1-2, 12/2026, 007, 1E5.
    /// </summary>
    [GeneratedRegex(@"\A(\s*[=+\-@＝＋－＠]|[\t\r\n]|(?![1-9][0-9]{0,10}\z|0\z)[0-9][-0-9.,/:Ee %]*\z)")]
    private static partial Regex WouldChange();
}
