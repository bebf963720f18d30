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

    public static PdfStyle Title { get; } = Of(Bold, 16, PdfColours.Accent);

    public static PdfStyle Section { get; } = Of(Bold, 10.5, PdfColours.Accent);

    public static PdfStyle Name { get; } = Of(Bold, 8.5, PdfColours.Ink);

    public static PdfStyle Strong { get; } = Of(Bold, 7.5, PdfColours.Ink);

    public static PdfStyle Body { get; } = Of(Regular, 7.5, PdfColours.Ink);

    public static PdfStyle Label { get; } = Of(Regular, 7.5, PdfColours.Soft);

    public static PdfStyle Note { get; } = Of(Regular, 7, PdfColours.Ink);

    public static PdfStyle Small { get; } = Of(Regular, 6.5, PdfColours.Soft);

    public static PdfStyle Tiny { get; } = Of(Regular, 5.5, PdfColours.Ink);

    public static PdfStyle Column { get; } = Of(Bold, 6.5, PdfColours.Soft);

    public static PdfStyle Warning { get; } = Of(Bold, 7, PdfColours.Warning);

    public static PdfStyle Caution { get; } = Of(Regular, 7, PdfColours.Warning);

    public double LineHeight => Font.Size * 1.3;

    public PdfStyle In(XColor colour) => this with { Brush = new XSolidBrush(colour) };

    private static PdfStyle Of(XGlyphTypeface face, double size, XColor colour) =>
        new(new XFont(face, size, new XPdfFontOptions(PdfFontEncoding.Unicode)), new XSolidBrush(colour));

    private static XGlyphTypeface Load(string name)
    {
        using Stream resource = typeof(PdfStyle).Assembly.GetManifestResourceStream(name)!;
        byte[] bytes = new byte[resource.Length];
        resource.ReadExactly(bytes);
        return new XGlyphTypeface(XFontSource.GetOrCreateFrom(bytes));
    }
}

/// <summary>No meaning rests on a colour alone, because reports are copied in black and white.</summary>
internal static class PdfColours
{
    public static readonly XColor Ink = XColor.FromArgb(17, 24, 39);
    public static readonly XColor Soft = XColor.FromArgb(75, 85, 99);
    public static readonly XColor Accent = XColor.FromArgb(23, 58, 107);
    public static readonly XColor Line = XColor.FromArgb(203, 208, 216);
    public static readonly XColor Shade = XColor.FromArgb(233, 238, 245);
    public static readonly XColor Warning = XColor.FromArgb(138, 58, 0);
    public static readonly XColor Failure = XColor.FromArgb(143, 20, 20);
    public static readonly XColor FailureTint = XColor.FromArgb(251, 232, 230);
}
