using System.Collections;
using PdfSharp.Drawing;
using PdfSharp.Pdf;
using QRCoder;

namespace LimsConformity.Documents;

/// <summary>
/// The QR code that opens a report's public page, in the corner of the first page. It is also a link.
/// </summary>
internal static class PdfQrCode
{
    /// <summary>The empty modules on each side, which QRCoder counts in its matrix.</summary>
    private const int QuietZone = 4;

    private const double Side = 58;
    private const double Gap = 8;

    public static void Stamp(PdfDocument document, ReportContent report)
    {
        if (report.Link is not { Url: var url })
            return;

        XRect corner = PdfLetterhead.Corner;
        var square = new XRect(corner.Right - Side, corner.Top, Side, Side);
        using var page = XGraphics.FromPdfPage(document.Pages[0], XGraphicsPdfPageOptions.Append);
        page.DrawPath(XBrushes.Black, ModulesOf(url, square));

        using var typesetter = new PdfTypesetter();
        string caption = report.Language.Say(
            "Scan to see whether this document still stands",
            "Zeskanuj i sprawdź, czy ten dokument obowiązuje"
        );
        List<PdfText> lines = typesetter.Wrap(new(caption, PdfStyle.Small), corner.Width - Side - Gap);
        double top = square.Center.Y - (lines.Sum(line => line.Style.LineHeight) / 2);
        foreach (PdfText line in lines)
        {
            page.DrawString(
                line.Text,
                line.Style.Font,
                line.Style.Brush,
                square.Left - Gap,
                top,
                XStringFormats.TopRight
            );
            top += line.Style.LineHeight;
        }

        document.Pages[0].AddWebLink(new PdfRectangle(page.Transformer.WorldToDefaultPage(corner)), url);
    }

    /// <summary>One path, because a reader may leave hairlines between squares that are filled apart.</summary>
    private static XGraphicsPath ModulesOf(string url, XRect square)
    {
        using QRCodeData code = QRCodeGenerator.GenerateQrCode(url, QRCodeGenerator.ECCLevel.M);
        List<BitArray> rows = code.ModuleMatrix;
        int count = rows.Count - (2 * QuietZone);
        double size = square.Width / count;
        var path = new XGraphicsPath { FillMode = XFillMode.Winding };
        for (int row = 0; row < count; row++)
        {
            for (int column = 0; column < count; column++)
            {
                if (rows[row + QuietZone][column + QuietZone])
                    path.AddRectangle(square.Left + (column * size), square.Top + (row * size), size, size);
            }
        }

        return path;
    }
}
