using PdfSharp;
using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace LimsConformity.Documents;

/// <summary>
/// Lays text and tables down A4 pages. A row moves to the next page whole, unless it is very tall, and takes its
/// headings with it. Lengths are in points.
/// </summary>
internal sealed class PdfFlow : IDisposable
{
    public const double Left = 34;
    public const double Width = 527;
    public const double Top = 46;
    public const double Bottom = 796;

    /// <summary>The space on each side of a cell's text.</summary>
    public const double Inset = 3;

    private const double RuleWidth = 0.4;
    private const double MostKeptTogether = (Bottom - Top) / 2;

    private readonly PdfDocument document;
    private readonly List<(double Height, Action Draw)> headings = [];
    private XGraphics page = null!;
    private double y;
    private IReadOnlyList<PdfRow> repeated = [];

    public PdfFlow(PdfDocument document)
    {
        this.document = document;
        NewPage();
    }

    public PdfTypesetter Typesetter { get; } = new();

    public void Space(double height) => y += height;

    /// <summary>
    /// Starts a new page unless there is this much room below the headings that wait, and draws those.
    /// </summary>
    public void Keep(double height)
    {
        (double Height, Action Draw)[] waiting = [.. headings];
        headings.Clear();
        if (y + Math.Min(waiting.Sum(heading => heading.Height) + height, MostKeptTogether) > Bottom)
            NewPage();
        foreach (var (_, draw) in waiting)
            draw();
    }

    /// <summary>A row that waits for what follows it, so that it never ends a page.</summary>
    public void Heading(PdfRow row, double spaceAbove = 0)
    {
        headings.Add((spaceAbove, () => Space(y > Top ? spaceAbove : 0)));
        headings.Add((Set(row).Height, () => Row(row)));
    }

    public void Heading(string text, PdfStyle style, double spaceAbove = 0) =>
        Heading(PdfRow.Plain([Width], new PdfCell(text, style)), spaceAbove);

    public void Paragraph(string text, PdfStyle style, XStringAlignment alignment = XStringAlignment.Near) =>
        Row(PdfRow.Plain([Width], new PdfCell(text, style) { Alignment = alignment }));

    /// <summary>
    /// The headings of a table's columns. They stand again, under <paramref name="continued"/>, at the top of every
    /// page that the table goes on to.
    /// </summary>
    public void BeginTable(PdfRow columns, PdfRow? continued = null)
    {
        Heading(columns, spaceAbove: 2);
        headings.Add((0, () => repeated = continued is null ? [columns] : [continued, columns]));
    }

    public void EndTable()
    {
        Keep(0);
        repeated = [];
    }

    /// <summary>
    /// A drawing across the page, in the box that <paramref name="draw"/> is given. It is never split.
    /// </summary>
    public void Figure(double height, Action<XGraphics, XRect> draw)
    {
        Keep(height);
        if (y + height > Bottom)
            NewPage();
        draw(page, new XRect(Left, y, Width, height));
        y += height;
    }

    public void Row(PdfRow row)
    {
        var (cells, remarks, height) = Set(row);
        Keep(height);
        if (y + Math.Min(height, MostKeptTogether) > Bottom)
            NewPage();
        if (row.Fill is { } fill)
            page.DrawRectangle(new XSolidBrush(fill), Left, y + (RuleWidth / 2), Width, Math.Min(height, Bottom - y));
        foreach (SetCell cell in cells)
            DrawBox(cell, row.Padding);

        y += row.Padding;
        Pour(cells);
        y += remarks.Lines.Count > 0 ? row.Padding : 0;
        Pour([remarks]);
        y += row.Padding;
        if (row.Rule is { } rule)
            page.DrawLine(new XPen(rule, RuleWidth), Left, y, Left + Width, y);
    }

    public void Dispose()
    {
        page.Dispose();
        Typesetter.Dispose();
    }

    private (SetCell[] Cells, SetCell Remarks, double Height) Set(PdfRow row)
    {
        SetCell[] cells =
        [
            .. row.Cells.Select((cell, index) => Set(cell, Left + row.Widths.Take(index).Sum(), row.Widths[index])),
        ];
        SetCell remarks = Set(new PdfCell(row.Remarks), Left + row.Widths[0], Width - row.Widths[0]);
        double below = remarks.Lines.Count > 0 ? row.Padding + remarks.Height : 0;
        return (cells, remarks, cells.Max(cell => cell.Height) + below + (2 * row.Padding));
    }

    private SetCell Set(PdfCell cell, double left, double width) =>
        new(cell, left, width, new(cell.Texts.SelectMany(text => Typesetter.Wrap(text, width - (2 * Inset)))));

    private void DrawBox(SetCell set, double padding)
    {
        const double Gap = 0.7;
        var box = new XRect(set.Left, y + Gap, set.Width, Math.Min(set.Height + (2 * (padding - Gap)), Bottom - y));
        if (set.Cell.Fill is { } fill)
            page.DrawRectangle(new XSolidBrush(fill), box);
        if (set.Cell.Frame is { } frame)
            page.DrawRectangle(new XPen(frame, 0.9), box);
    }

    private void Pour(SetCell[] cells)
    {
        while (true)
        {
            double top = y;
            y = cells.Max(cell => Pour(cell, top));
            if (cells.All(cell => cell.Lines.Count == 0))
                return;
            NewPage();
        }
    }

    /// <summary>Draws the lines that fit on this page, and returns where they end.</summary>
    private double Pour(SetCell set, double top)
    {
        var (x, format) = set.Cell.Alignment switch
        {
            XStringAlignment.Near => (set.Left + Inset, XStringFormats.TopLeft),
            XStringAlignment.Center => (set.Left + (set.Width / 2), XStringFormats.TopCenter),
            _ => (set.Left + set.Width - Inset, XStringFormats.TopRight),
        };
        while (set.Lines.TryPeek(out PdfText? line) && top + line.Style.LineHeight <= Bottom)
        {
            page.DrawString(line.Text, line.Style.Font, line.Style.Brush, x, top, format);
            top += set.Lines.Dequeue().Style.LineHeight;
        }

        return top;
    }

    private void NewPage()
    {
        page?.Dispose();
        PdfPage sheet = document.AddPage();
        sheet.Size = PageSize.A4;
        (page, y) = (XGraphics.FromPdfPage(sheet), Top);
        foreach (PdfRow row in repeated)
            Row(row);
    }

    /// <summary>A cell in its place, with the lines that are still to be drawn.</summary>
    private sealed record SetCell(PdfCell Cell, double Left, double Width, Queue<PdfText> Lines)
    {
        public double Height => Lines.Sum(line => line.Style.LineHeight);
    }
}
