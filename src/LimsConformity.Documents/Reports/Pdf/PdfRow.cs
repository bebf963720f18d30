using PdfSharp.Drawing;

namespace LimsConformity.Documents;

internal sealed record PdfText(string Text, PdfStyle Style);

/// <summary>Paragraphs, one under another, in a column of a table.</summary>
internal sealed record PdfCell(IReadOnlyList<PdfText> Texts)
{
    public PdfCell(string? text, PdfStyle style)
        : this(string.IsNullOrEmpty(text) ? [] : [new PdfText(text, style)]) { }

    public XStringAlignment Alignment { get; init; }

    /// <summary>The colour of a box behind the text.</summary>
    public XColor? Fill { get; init; }

    /// <summary>The colour of a frame around the text.</summary>
    public XColor? Frame { get; init; }
}

/// <summary>Cells side by side, each as wide as <paramref name="Widths"/> says.</summary>
internal sealed record PdfRow(IReadOnlyList<double> Widths, IReadOnlyList<PdfCell> Cells)
{
    /// <summary>Lines under the cells that span all but the first column.</summary>
    public IReadOnlyList<PdfText> Remarks { get; init; } = [];

    public XColor? Fill { get; init; }

    /// <summary>The colour of the line under it; null for none.</summary>
    public XColor? Rule { get; init; } = PdfColours.Line;

    /// <summary>The space above and below its text.</summary>
    public double Padding { get; init; } = 1.8;

    /// <summary>A row of running text, with no line under it.</summary>
    public static PdfRow Plain(IReadOnlyList<double> widths, params IReadOnlyList<PdfCell> cells) =>
        new(widths, cells) { Rule = null, Padding = 0.8 };

    public static PdfRow Headings(IReadOnlyList<double> widths, IEnumerable<PdfCell> cells) =>
        new(widths, [.. cells]) { Rule = PdfColours.Soft };
}
