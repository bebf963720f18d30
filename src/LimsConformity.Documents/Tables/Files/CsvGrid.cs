using Sylvan.Data.Csv;

namespace LimsConformity.Documents;

/// <summary>Splits text into cells.</summary>
internal static class CsvGrid
{
    /// <summary>Stands in empty lines, which the reader would otherwise leave out of its count of rows.</summary>
    private const string Filler = "\u200B";

    private static readonly char[] Separators = [';', '\t', ',', '|'];

    /// <summary>Uses the separator under which the first rows are rated best.</summary>
    public static Outcome<Grid> Read(string text, Func<Grid, int> rate)
    {
        char[] candidates = Separators;
        if (
            text.Length > 5
            && text.StartsWith("sep=", StringComparison.OrdinalIgnoreCase)
            && text[5] == '\n'
            && Separators.Contains(text[4])
        )
            (candidates, text) = ([text[4]], text[6..]);

        text = ("\n" + text)
            .Replace("\n\n", $"\n{Filler}\n", StringComparison.Ordinal)
            .Replace("\n\n", $"\n{Filler}\n", StringComparison.Ordinal)[1..];
        char best = candidates.MaxBy(separator =>
        {
            // A wide table may have no known heading, and then only its even rows tell a separator from a decimal
            // comma.
            Grid start = Split(text, separator, TableLimits.MaxTitleRows).Grid;
            int rating = rate(start);
            int count = text.AsSpan(0, Math.Min(text.Length, 10_000)).Count(separator);
            return (rating, rating == 0 ? CountEvenRows(start) : 0, count);
        });
        var (grid, refusal) = Split(text, best, int.MaxValue);
        return refusal is null ? grid : refusal;
    }

    /// <summary>The greatest number of rows that are split into equally many cells.</summary>
    private static int CountEvenRows(Grid grid) =>
        grid
            .Rows.Where(row => row.Cells.Length > 1)
            .CountBy(row => row.Cells.Length)
            .Select(pair => pair.Value)
            .DefaultIfEmpty()
            .Max();

    /// <summary>Returns the rows that came before a fault too.</summary>
    private static (Grid Grid, Refusal? Refusal) Split(string text, char separator, int maxRows)
    {
        List<GridRow> rows = [];
        var grid = new Grid(rows, Separator: separator);

        int number = 1;
        try
        {
            long cellCount = 0;
            var texts = new Sharing();
            using var reader = CsvDataReader.Create(new StringReader(text), Options(separator));
            for (; rows.Count < maxRows && reader.Read(); number++)
            {
                string[] fields =
                [
                    .. Enumerable.Range(0, reader.RowFieldCount).Select(field => texts.Of(reader.GetString(field))),
                ];
                if (SwallowsRows(fields, separator))
                    return (grid, Unclosed(number));
                if (TableLimits.Add(rows, number, Array.ConvertAll(fields, Cell.OfText), ref cellCount) is { } tooLarge)
                    return (grid, tooLarge);
            }

            return (grid, QuotedLines.Open(rows, separator, line => SplitLine(line, separator)));
        }
        catch (Exception fault) when (fault is CsvFormatException or CsvRecordTooLargeException)
        {
            return (grid, Unclosed(number));
        }
    }

    private static Cell[]? SplitLine(string line, char separator)
    {
        if (line.Contains('\n', StringComparison.Ordinal))
            return null;
        if (!line.Contains('"', StringComparison.Ordinal))
            return Array.ConvertAll(line.Split(separator), Cell.OfText);

        try
        {
            using var reader = CsvDataReader.Create(
                new StringReader(line),
                new char[line.Length + 128],
                Options(separator)
            );
            return reader.Read()
                ? [.. Enumerable.Range(0, reader.RowFieldCount).Select(reader.GetString).Select(Cell.OfText)]
                : null;
        }
        catch (CsvFormatException)
        {
            return null;
        }
    }

    // By default the reader drops a row that starts with # as a comment. Decoded text never holds U+0000.
    private static CsvDataReaderOptions Options(char separator) =>
        new()
        {
            Delimiter = separator,
            Comment = '\0',
            HasHeaders = false,
            CsvStyle = CsvStyle.Standard,
            MaxBufferSize = 1 << 20,
        };

    /// <summary>
    /// Two stray quotation marks in one column, such as ditto marks, make one cell of all the rows between them. Its
    /// lines then have the shape of rows.
    /// </summary>
    private static bool SwallowsRows(string[] cells, char separator)
    {
        for (int column = 0; column < cells.Length; column++)
        {
            string text = cells[column];
            if (
                cells.Length > 1
                && text.Count(separator) >= cells.Length - 1
                && text.Split('\n') is [var first, .., var last]
                && first.Count(separator) == cells.Length - 1 - column
                && last.Count(separator) == column
            )
            {
                return true;
            }
        }

        return false;
    }

    private static Refusal Unclosed(int row) => Refusal.Invalid([Places.Row(row, TableMessages.QuotationNotClosed)]);
}
