using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace LimsConformity.Documents;

/// <summary>What makes each page recognisable as a part of its report (ISO/IEC 17025, 7.8.2.1 d).</summary>
internal static class PdfMargins
{
    private const double Left = PdfFlow.Left + PdfFlow.Inset;
    private const double Right = PdfFlow.Left + PdfFlow.Width - PdfFlow.Inset;
    private const double Head = PdfFlow.Top - 20;
    private const double Foot = PdfFlow.Bottom + 12;
    private const double LongestText = PdfFlow.Width - 110;

    /// <summary>It needs the number of pages, so it comes last.</summary>
    public static void Stamp(PdfDocument document, ReportContent report)
    {
        var words = new ReportWords(report);
        using var typesetter = new PdfTypesetter();
        string laboratory = typesetter.Shorten(new(report.Letterhead.Name ?? "", PdfStyle.Small), LongestText);
        string identity = typesetter.Shorten(
            new($"{words.Title} · {words.Say("order", "zlecenie")} {report.Order.Number}", PdfStyle.Small),
            LongestText
        );
        PdfStyle banner = PdfStyle.Section.In(PdfColours.Warning);
        int count = document.PageCount;
        for (int number = 1; number <= count; number++)
        {
            using var page = XGraphics.FromPdfPage(document.Pages[number - 1], XGraphicsPdfPageOptions.Append);
            page.DrawLine(new XPen(PdfColours.Line, 0.4), Left, Foot - 4, Right, Foot - 4);
            Write(identity, PdfStyle.Small, Left, Foot);
            if (number > 1)
                Write(laboratory, PdfStyle.Small, Left, Head + 3);
            Write(words.Say($"Page {number} of {count}", $"Strona {number} z {count}"), PdfStyle.Small, Right, Foot);
            if (report.Release is null)
                Write(words.Say("DRAFT", "WERSJA ROBOCZA"), banner, Right, Head);

            void Write(string text, PdfStyle style, double x, double y) =>
                page.DrawString(
                    text,
                    style.Font,
                    style.Brush,
                    x,
                    y,
                    x == Left ? XStringFormats.TopLeft : XStringFormats.TopRight
                );
        }
    }
}
