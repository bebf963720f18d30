using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace LimsConformity.Documents;

/// <summary>
/// A size, weight and colour of text. The fonts are given to PDFsharp directly, so a host's own font resolver is left
/// alone.
/// </summary>
internal sealed record PdfStyle(XFont Font, XBrush Brush)
{
    private static readonly XGlyphTypeface Regular = Load("Inter-Regular.ttf");
    private static readonly XGlyphTypeface Bold = Load("Inter-SemiBold.ttf");

    public static PdfStyle Title { get; } = Of(Bold, 16, 0x111827);

    public static PdfStyle Section { get; } = Of(Bold, 11, 0x111827);

    public static PdfStyle Strong { get; } = Of(Bold, 8.5, 0x111827);

    public static PdfStyle Body { get; } = Of(Regular, 8.5, 0x111827);

    public static PdfStyle Small { get; } = Of(Regular, 7.5, 0x374151);

    public static PdfStyle Tiny { get; } = Of(Regular, 5.5, 0x111827);

    public static PdfStyle Label { get; } = Of(Regular, 8.5, 0x4B5563);

    public static PdfStyle Column { get; } = Of(Bold, 7, 0x374151);

    public static PdfStyle Warning { get; } = Of(Bold, 7.5, 0x8A3A00);

    public double LineHeight => Font.Size * 1.35;

    private static PdfStyle Of(XGlyphTypeface face, double size, int colour) =>
        new(
            new XFont(face, size, new XPdfFontOptions(PdfFontEncoding.Unicode)),
            new XSolidBrush(XColor.FromArgb(colour >> 16, (colour >> 8) & 0xFF, colour & 0xFF))
        );

    private static XGlyphTypeface Load(string name)
    {
        using Stream resource = typeof(PdfStyle).Assembly.GetManifestResourceStream(name)!;
        byte[] bytes = new byte[resource.Length];
        resource.ReadExactly(bytes);
        return new XGlyphTypeface(XFontSource.GetOrCreateFrom(bytes));
    }
}

internal sealed record PdfText(string Text, PdfStyle Style);
