using PdfSharp.Drawing;

namespace LimsConformity.Documents;

/// <summary>Draws an <see cref="ErrorChart"/> into a rectangle. Shapes and not colours tell its marks apart.</summary>
internal sealed class PdfErrorPlot(ErrorChart chart, string instrument, Language language)
{
    /// <summary>The height, in points, that it reads well at.</summary>
    public const double Height = 155;

    private const double Radius = 1.8;
    private const double Cap = 4;

    private static readonly XColor Accent = XColor.FromArgb(0x1D, 0x4F, 0x91);
    private static readonly XColor Failure = XColor.FromArgb(0xB4, 0x23, 0x18);
    private static readonly XColor Ink = XColor.FromArgb(0x11, 0x18, 0x27);
    private static readonly XColor Rule = XColor.FromArgb(0xC9, 0xCF, 0xD6);
    private static readonly XColor Tint = XColor.FromArgb(0xE6, 0xF3, 0xEA);

    private static PdfStyle Letters => PdfStyle.Small;

    public void Draw(XGraphics page, XRect area)
    {
        double gutter = chart.Ticks.Max(tick => page.MeasureString(tick.Label, Letters.Font).Width) + 6;
        var field = new XRect(area.X + gutter, area.Y + 22, area.Width - gutter, area.Height - 52);

        // The chart may be all that a page has of its instrument.
        Write(
            page,
            Fitted(page, $"{instrument} · {chart.Title}", area.Width * 0.8),
            area.X,
            area.Y + 8,
            XStringFormats.TopLeft,
            PdfStyle.Column
        );
        DrawTolerances(page, field);
        DrawAxes(page, field);
        foreach (var (mark, from, to) in chart.Stretches())
        {
            double x = field.X + (field.Width * (from + to) / 2);
            DrawWhisker(
                page,
                x,
                Y(field, mark.Error - mark.Uncertainty),
                Y(field, mark.Error + mark.Uncertainty),
                mark.HasFailed
            );
            DrawDot(page, x, Y(field, mark.Error), mark.IsAsFound, mark.HasFailed);
        }

        DrawLegend(page, field.X, area.Bottom - 9);
    }

    private static void DrawWhisker(XGraphics page, double x, double low, double high, bool hasFailed)
    {
        if (low <= high)
            return;

        var pen = new XPen(hasFailed ? Failure : Accent, 0.8);
        page.DrawLine(pen, x, low, x, high);
        page.DrawLine(pen, x - Cap, low, x + Cap, low);
        page.DrawLine(pen, x - Cap, high, x + Cap, high);
    }

    /// <summary>A square has failed, and an empty shape is as found.</summary>
    private static void DrawDot(XGraphics page, double x, double y, bool isAsFound, bool hasFailed)
    {
        XColor colour = hasFailed ? Failure : Accent;
        var (pen, brush) = (new XPen(colour, 0.9), new XSolidBrush(isAsFound ? XColors.White : colour));
        var box = new XRect(x - Radius, y - Radius, 2 * Radius, 2 * Radius);
        if (hasFailed)
            page.DrawRectangle(pen, brush, box);
        else
            page.DrawEllipse(pen, brush, box);
    }

    private static void Write(
        XGraphics page,
        string text,
        double x,
        double y,
        XStringFormat format,
        PdfStyle? style = null
    ) => page.DrawString(UserText.OneLine(text), (style ?? Letters).Font, (style ?? Letters).Brush, x, y, format);

    private static string Fitted(XGraphics page, string text, double width)
    {
        int letters = Math.Min(text.Length, (int)(width / 2));
        while (letters > 2 && page.MeasureString(ErrorChart.Shortened(text, letters), Letters.Font).Width > width)
            letters--;
        return ErrorChart.Shortened(text, letters);
    }

    private double Y(XRect field, double value) => field.Y + (field.Height * chart.Depth(value));

    private void DrawTolerances(XGraphics page, XRect field)
    {
        foreach (var (mark, from, to) in chart.Stretches())
        {
            var (left, right) = (field.X + (field.Width * from), field.X + (field.Width * to));
            var (top, bottom) = (Y(field, mark.Upper), Y(field, mark.Lower));
            page.DrawRectangle(new XSolidBrush(Tint), left, top, right - left, bottom - top);
            page.DrawLine(new XPen(Ink, 0.9), left, top, right, top);
            page.DrawLine(new XPen(Ink, 0.9), left, bottom, right, bottom);
        }
    }

    private void DrawAxes(XGraphics page, XRect field)
    {
        foreach (var (value, label) in chart.Ticks)
        {
            double y = Y(field, value);
            page.DrawLine(new XPen(Rule, value == 0 ? 0.8 : 0.25), field.X, y, field.Right, y);
            Write(page, label, field.X - 4, y, XStringFormats.CenterRight);
        }

        double width = field.Width / chart.Slots.Count;
        foreach (var (index, slot) in chart.Slots.Index())
        {
            double left = field.X + (index * width);
            page.DrawLine(new XPen(Rule, 0.25), left, field.Y, left, field.Bottom);
            Write(
                page,
                Fitted(page, slot.Label, width - 2),
                left + (width / 2),
                field.Bottom + 3,
                XStringFormats.TopCenter
            );
        }

        page.DrawRectangle(new XPen(Rule, 0.5), field);
    }

    private void DrawLegend(XGraphics page, double x, double y)
    {
        page.DrawRectangle(new XPen(Ink, 0.5), new XSolidBrush(Tint), x, y - 3, 8, 6);
        Label(ErrorChartWords.Tolerance);
        Entry(chart.Marks.Any(mark => !mark.IsAsFound), ErrorChartWords.Dot(chart), isAsFound: false, hasFailed: false);
        Entry(chart.HasStages, ErrorChartWords.Ring, isAsFound: true, hasFailed: false);
        Entry(chart.Marks.Any(mark => mark.HasFailed), ErrorChartWords.Failed, isAsFound: false, hasFailed: true);

        void Entry(bool isShown, Bilingual words, bool isAsFound, bool hasFailed)
        {
            if (!isShown)
                return;
            DrawDot(page, x + 4, y, isAsFound, hasFailed);
            Label(words);
        }

        void Label(Bilingual words)
        {
            Write(page, words.In(language), x + 11, y, XStringFormats.CenterLeft);
            x += page.MeasureString(words.In(language), Letters.Font).Width + 24;
        }
    }
}
