namespace LimsConformity.Documents;

/// <summary>
/// Shares the page's width among the columns of a table, so that few cells wrap and no word is broken.
/// </summary>
internal static class PdfColumns
{
    /// <summary>A word that is wider than this may be broken, so that it cannot squeeze every other column.</summary>
    private const double WidestWord = 80;

    /// <summary>
    /// All columns grow to hold their longest word, then three in four of their cells, then all of them, for as long as
    /// there is room. What is left after that is shared evenly.
    /// </summary>
    public static double[] Fit(
        IEnumerable<(PdfCell Heading, IReadOnlyList<PdfCell> Cells)> columns,
        PdfTypesetter typesetter
    )
    {
        Needs[] needs = [.. columns.Select(column => NeedsOf(column.Heading, column.Cells, typesetter))];
        double[] widths = new double[needs.Length];
        Grow(widths, index => needs[index].Word);
        Grow(widths, index => needs[index].Usual);
        Grow(widths, index => needs[index].Widest);
        Grow(widths, _ => double.PositiveInfinity);
        return widths;
    }

    /// <summary>Those that lack least are served first, and the others share the rest equally.</summary>
    private static void Grow(double[] widths, Func<int, double> wanted)
    {
        double room = PdfFlow.Width - widths.Sum();
        double[] lacks = [.. widths.Select((width, index) => Math.Max(0, wanted(index) - width))];
        int waiting = widths.Length;
        foreach (var (index, lack) in lacks.Index().OrderBy(pair => pair.Item))
        {
            double share = Math.Min(lack, room / waiting--);
            widths[index] += share;
            room -= share;
        }
    }

    private static Needs NeedsOf(PdfCell heading, IReadOnlyList<PdfCell> cells, PdfTypesetter typesetter)
    {
        PdfText[] texts = [.. cells.SelectMany(cell => cell.Texts)];
        IEnumerable<PdfText> words = texts
            .Concat(heading.Texts)
            .SelectMany(text => text.Text.Split(' ').Select(word => text with { Text = word }));
        double[] sorted = [.. texts.Select(WidthOf).Order()];
        return new(
            Math.Min(words.Distinct().Max(WidthOf), WidestWord),
            sorted[(sorted.Length - 1) * 3 / 4],
            heading.Texts.Select(WidthOf).Append(sorted[^1]).Max()
        );

        double WidthOf(PdfText text) => Math.Ceiling(typesetter.WidthOf(text)) + (2 * PdfFlow.Inset);
    }

    private sealed record Needs(double Word, double Usual, double Widest);
}
