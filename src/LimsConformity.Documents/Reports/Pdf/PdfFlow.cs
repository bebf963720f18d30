using System.Globalization;
using PdfSharp;
using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace LimsConformity.Documents;

/// <summary>
/// Lays text and tables down A4 pages. A row moves to the next page whole, unless it is very tall, and takes its
/// headings with it.
/// </summary>
internal sealed class PdfFlow : IDisposable
{
    public const double Width = 527;

    private const double Left = 34;
    private const double Top = 52;
    private const double Bottom = 792;
    private const double Padding = 3;

    private static readonly XPen Rule = new(XColor.FromArgb(209, 213, 219), 0.5);
    private static readonly XBrush Shade = new XSolidBrush(XColor.FromArgb(238, 240, 243));

    private readonly PdfDocument document;
    private readonly List<(double Height, Action Draw)> headings = [];
    private XGraphics page = null!;
    private double y;
    private Action? repeatHeadings;

    public PdfFlow(PdfDocument document)
    {
        this.document = document;
        NewPage();
    }

    /// <summary>Adds what needs the number of pages.</summary>
    public static void Stamp(PdfDocument document, string footer, string? banner, Func<int, int, string> numbering)
    {
        for (int index = 0; index < document.PageCount; index++)
        {
            using var page = XGraphics.FromPdfPage(document.Pages[index], XGraphicsPdfPageOptions.Append);
            page.DrawLine(Rule, Left, Bottom + 10, Left + Width, Bottom + 10);
            List<PdfText> lines = Wrap(page, new(footer, PdfStyle.Small), Width - 90);
            page.DrawString(
                lines[0].Text + (lines.Count > 1 ? "…" : ""),
                PdfStyle.Small.Font,
                PdfStyle.Small.Brush,
                Left,
                Bottom + 14,
                XStringFormats.TopLeft
            );
            page.DrawString(
                numbering(index + 1, document.PageCount),
                PdfStyle.Small.Font,
                PdfStyle.Small.Brush,
                Left + Width,
                Bottom + 14,
                XStringFormats.TopRight
            );
            if (banner is not null)
                page.DrawString(
                    banner,
                    PdfStyle.Section.Font,
                    PdfStyle.Warning.Brush,
                    Left + Width,
                    Top - 26,
                    XStringFormats.TopRight
                );
        }
    }

    public void Space(double height) => y += height;

    /// <summary>
    /// Starts a new page unless there is this much room below the headings that wait, and draws those.
    /// </summary>
    public void Keep(double height)
    {
        (double Height, Action Draw)[] waiting = [.. headings];
        headings.Clear();
        if (y + waiting.Sum(heading => heading.Height) + height > Bottom)
            NewPage();
        foreach (var (_, draw) in waiting)
            draw();
    }

    /// <summary>Text that waits for what follows it, so that it never ends a page.</summary>
    public void Heading(string text, PdfStyle style, double spaceAbove = 0)
    {
        headings.Add((spaceAbove, () => Space(y > Top ? spaceAbove : 0)));
        headings.Add(
            ((Wrap(page, new(text, style), Width).Count * style.LineHeight) + Padding, () => Paragraph(text, style))
        );
    }

    public void Paragraph(string text, PdfStyle style, bool isCentred = false)
    {
        foreach (PdfText line in Wrap(page, new(text, style), Width))
        {
            Keep(style.LineHeight);
            page.DrawString(
                line.Text,
                style.Font,
                style.Brush,
                isCentred ? Left + (Width / 2) : Left,
                y,
                isCentred ? XStringFormats.TopCenter : XStringFormats.TopLeft
            );
            y += style.LineHeight;
        }

        y += Padding;
    }

    /// <summary>The title and the headings stand again at the top of every page that the table goes on to.</summary>
    public void BeginTable(string? title, double[] widths, string[] names)
    {
        PdfText[][] cells = [.. names.Select(name => (PdfText[])[new(name, PdfStyle.Column)])];
        if (title is not null)
            Heading(title, PdfStyle.Strong, spaceAbove: 9);
        headings.Add(
            (cells.Zip(widths, Lines).Max(HeightOf) + (2 * Padding), () => Row(widths, cells, isShaded: true))
        );
        headings.Add((0, () => repeatHeadings = Repeat));

        void Repeat()
        {
            if (title is not null)
                Paragraph(title, PdfStyle.Strong);
            Row(widths, cells, isShaded: true);
        }
    }

    public void EndTable() => repeatHeadings = null;

    /// <summary>A row of cells, and under it remarks that span all but the first column.</summary>
    public void Row(double[] widths, PdfText[][] cells, PdfText[]? remarks = null, bool isShaded = false)
    {
        Queue<PdfText>[] columns = [.. cells.Zip(widths, Lines)];
        Queue<PdfText> below = Lines(remarks ?? [], Width - widths[0]);
        double height = columns.Max(HeightOf) + HeightOf(below) + (2 * Padding);
        Keep(Math.Min(height, (Bottom - Top) / 2));
        if (isShaded)
            page.DrawRectangle(Shade, Left, y, Width, height);

        y += Padding;
        Pour(columns, widths, Left);
        Pour([below], [Width - widths[0]], Left + widths[0]);
        y += Padding;
        page.DrawLine(Rule, Left, y, Left + Width, y);
    }

    public void Dispose() => page.Dispose();

    private static double HeightOf(Queue<PdfText> lines) => lines.Sum(line => line.Style.LineHeight);

    /// <summary>
    /// Breaks at spaces, and inside a word that is wider than its column. A number could then be misread, so it shrinks
    /// first.
    /// </summary>
    private static List<PdfText> Wrap(XGraphics page, PdfText text, double width)
    {
        List<PdfText> lines = [];
        string line = "";
        foreach (string word in UserText.OneLine(text.Text).Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (line.Length > 0 && Fits($"{line} {word}"))
            {
                line = $"{line} {word}";
                continue;
            }

            Break();
            if (Fits(word))
                line = word;
            else if (!word.Any(char.IsLetter) && page.MeasureString(word, PdfStyle.Tiny.Font).Width <= width)
                lines.Add(new(word, PdfStyle.Tiny));
            else
                Split(word);
        }

        Break();
        return lines;

        void Split(string word)
        {
            for (
                TextElementEnumerator letters = StringInfo.GetTextElementEnumerator(word);
                letters.MoveNext();
                line += letters.GetTextElement()
            )
            {
                if (!Fits(line + letters.GetTextElement()))
                    Break();
            }
        }

        bool Fits(string part) => page.MeasureString(part, text.Style.Font).Width <= width;

        void Break()
        {
            if (line.Length > 0)
                lines.Add(text with { Text = line });
            line = "";
        }
    }

    private Queue<PdfText> Lines(PdfText[] texts, double width) =>
        new(texts.SelectMany(text => Wrap(page, text, width - (2 * Padding))));

    private void Pour(Queue<PdfText>[] columns, double[] widths, double left)
    {
        while (true)
        {
            var (top, x) = (y, left);
            foreach (var (lines, width) in columns.Zip(widths))
            {
                double at = top;
                for (
                    ;
                    lines.TryPeek(out PdfText? line) && at + line.Style.LineHeight <= Bottom;
                    lines.Dequeue(), at += line.Style.LineHeight
                )
                    page.DrawString(
                        line.Text,
                        line.Style.Font,
                        line.Style.Brush,
                        x + Padding,
                        at,
                        XStringFormats.TopLeft
                    );
                (y, x) = (Math.Max(y, at), x + width);
            }

            if (columns.All(lines => lines.Count == 0))
                return;
            NewPage();
        }
    }

    private void NewPage()
    {
        page?.Dispose();
        PdfPage sheet = document.AddPage();
        sheet.Size = PageSize.A4;
        (page, y) = (XGraphics.FromPdfPage(sheet), Top);
        repeatHeadings?.Invoke();
    }
}
