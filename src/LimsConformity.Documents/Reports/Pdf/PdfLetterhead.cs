using PdfSharp.Drawing;

namespace LimsConformity.Documents;

/// <summary>The top of the first page: the logo and the laboratory, with the right corner left free.</summary>
internal static class PdfLetterhead
{
    private const double LogoWidth = 130;
    private const double LogoHeight = 50;
    private const double Gap = 12;

    /// <summary>
    /// The free corner of the first page, from the page's top left. It holds a QR code with a short caption on its
    /// left.
    /// </summary>
    public static XRect Corner { get; } = new(PdfFlow.Left + PdfFlow.Width - 140, PdfFlow.Top - 4, 140, 60);

    public static void Write(ReportContent report, PdfFlow flow)
    {
        using XImage? logo = report.Logo is { } file ? LogoFile.Open(file.Content) : null;
        XSize logoSize = logo is null ? new(0, 0) : SizeOf(logo);
        double left = PdfFlow.Left + PdfFlow.Inset;
        double textLeft = logo is null ? left : left + logoSize.Width + Gap;
        PdfText[] lines =
        [
            .. TextsOf(report).SelectMany(text => flow.Typesetter.Wrap(text, Corner.Left - Gap - textLeft)),
        ];
        double textHeight = lines.Sum(line => line.Style.LineHeight);
        double height = Math.Max(textHeight, Corner.Bottom - PdfFlow.Top);

        flow.Figure(height + 6, (page, box) =>
        {
            if (logo is not null)
                page.DrawImage(logo, new XRect(new XPoint(left, box.Top + ((height - logoSize.Height) / 2)), logoSize));
            double top = box.Top + ((height - textHeight) / 2);
            foreach (PdfText line in lines)
            {
                page.DrawString(line.Text, line.Style.Font, line.Style.Brush, textLeft, top, XStringFormats.TopLeft);
                top += line.Style.LineHeight;
            }

            page.DrawLine(new XPen(PdfColours.Accent, 1), box.BottomLeft, box.BottomRight);
        });
    }

    private static XSize SizeOf(XImage logo)
    {
        double scale = Math.Min(LogoWidth / logo.PixelWidth, LogoHeight / logo.PixelHeight);
        return new(logo.PixelWidth * scale, logo.PixelHeight * scale);
    }

    private static IEnumerable<PdfText> TextsOf(ReportContent report)
    {
        var (laboratory, language) = (report.Letterhead, report.Language);
        yield return new(
            laboratory.Name ?? language.Say("(the laboratory's name is not set)", "(nie ustawiono nazwy laboratorium)"),
            PdfStyle.Section
        );
        yield return new(laboratory.Address ?? "", PdfStyle.Label);
        yield return new(laboratory.Contact ?? "", PdfStyle.Label);
        if (laboratory.Accreditation is { } number)
            yield return new(language.Say($"Accreditation no. {number}", $"Akredytacja nr {number}"), PdfStyle.Strong);
    }
}
