namespace LimsConformity.Documents;

/// <summary>
/// Shares the page's width among the columns of a table, so that few cells wrap and no word is broken.
/// </summary>
internal static class PdfColumns
{
    /// <summary>A word that is wider than this may be broken, so that it cannot squeeze every other column.</summary>
    private const double WidestWord = 80;

    /// <summary>The share of its length that a text needs to take two lines, which seldom break evenly.</summary>
    private const double TwoLines = 0.6;

    /// <summary>
    /// The columns grow for as long as there is room: to hold their longest word, then three in four of their cells on
    /// one line, then every cell on about two lines, then on one, and then their heading. The rest is shared evenly.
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
        Grow(widths, index => needs[index].Widest * TwoLines);
        Complete(widths, index => needs[index].Widest);
        Complete(widths, index => needs[index].Heading);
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

    /// <summary>Only a column that can get all it lacks grows, since a part of that would spare it no line.</summary>
    private static void Complete(double[] widths, Func<int, double> wanted)
    {
        foreach (int index in Enumerable.Range(0, widths.Length).OrderBy(index => wanted(index) - widths[index]))
        {
            double lack = wanted(index) - widths[index];
            if (lack > 0 && widths.Sum() + lack <= PdfFlow.Width)
                widths[index] = wanted(index);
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
            sorted[^1],
            heading.Texts.Sum(WidthOf)
        );

        double WidthOf(PdfText text) => Math.Ceiling(typesetter.WidthOf(text)) + (2 * PdfFlow.Inset);
    }

    private sealed record Needs(double Word, double Usual, double Widest, double Heading);
}
