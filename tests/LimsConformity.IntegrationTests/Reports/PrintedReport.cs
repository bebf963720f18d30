using System.Text.RegularExpressions;
using UglyToad.PdfPig;
using UglyToad.PdfPig.DocumentLayoutAnalysis.TextExtractor;

namespace LimsConformity.IntegrationTests;

/// <summary>
/// A PDF's text, read back by another library than the one that wrote it. Runs of white space are one space.
/// </summary>
internal sealed record PrintedReport(IReadOnlyList<string> Pages)
{
    public string Text => string.Join(' ', Pages);

    public static PrintedReport Read(byte[] pdf)
    {
        using var document = PdfDocument.Open(pdf);
        return new([
            .. document.GetPages().Select(page => Regex.Replace(ContentOrderTextExtractor.GetText(page), @"\s+", " ")),
        ]);
    }

    /// <summary>Asserts that the texts are there, in this order.</summary>
    public void Says(params string[] texts)
    {
        string rest = Text;
        foreach (string text in texts)
        {
            int at = rest.IndexOf(text, StringComparison.Ordinal);
            Assert.True(at >= 0, $"'{text}' is not in: {rest}");
            rest = rest[(at + text.Length)..];
        }
    }
}
