using ClosedXML.Excel;

namespace LimsConformity.Documents;

/// <summary>Fits a sheet to the width of a printed page. Widths are in characters, as a workbook keeps them.</summary>
internal static class XlsxLayout
{
    private const int LinesOfLongText = 6;
    private const double LineHeight = 15;
    private const double TallestRow = 409;

    // Excel allows a page's header 255 characters with its codes, and an ampersand takes two.
    private const int MaxMarginText = 100;

    /// <summary>
    /// A column for this text breaks none of its words. It is narrow, because that keeps the print large.
    /// </summary>
    public static int WidthOf(string text)
    {
        int longestWord = text.Split(' ').Max(word => word.Length);
        return Math.Clamp(Math.Max(longestWord, text.Length / LinesOfLongText) + 1, 5, 45);
    }

    /// <summary>Call it once the columns have their widths.</summary>
    public static void Apply(IXLWorksheet sheet, ReportContent report)
    {
        sheet.RangeUsed()!.Style.Alignment.SetWrapText().Alignment.SetVertical(XLAlignmentVerticalValues.Top);
        FitRows(sheet);

        IXLPageSetup pages = sheet.PageSetup;
        (pages.PaperSize, pages.PageOrientation) = (XLPaperSize.A4Paper, XLPageOrientation.Landscape);
        pages.FitToPages(pagesWide: 1, pagesTall: 0);
        pages.Margins.SetLeft(0.3).SetRight(0.3).SetFooter(0.25);
        pages.Header.Right.AddText(InMargin(new ReportWords(report).Title));
        pages.Footer.Left.AddText(InMargin($"{report.Language.Say("Order", "Zlecenie")} {report.Order.Number}"));
        pages.Footer.Right.AddText(XLHFPredefinedText.PageNumber);
        pages.Footer.Right.AddText(" / ");
        pages.Footer.Right.AddText(XLHFPredefinedText.NumberOfPages);
    }

    /// <summary>Not every program fits a row to its text, and a sentence must never print cut off.</summary>
    private static void FitRows(IXLWorksheet sheet)
    {
        IXLColumn[] shown = [.. sheet.ColumnsUsed().Where(column => !column.IsHidden)];
        foreach (IXLRow row in sheet.RowsUsed())
        {
            int lines = shown.Max(column =>
                row.Cell(column.ColumnNumber()).Value.TryGetText(out string text) ? LinesOf(text, (int)column.Width) : 1
            );
            row.Height = Math.Min(lines * LineHeight, TallestRow);
        }
    }

    private static int LinesOf(string text, int width)
    {
        int lines = 0;
        foreach (string paragraph in text.Split('\n'))
        {
            int filled = width;
            foreach (string word in paragraph.Split(' '))
            {
                filled += word.Length + 1;
                if (filled > width)
                    (lines, filled) = (lines + 1 + (word.Length / width), (word.Length % width) + 1);
            }
        }

        return lines;
    }

    /// <summary>In a header or footer an ampersand begins a code, unless it is doubled.</summary>
    private static string InMargin(string text) =>
        UserText
            .OneLine(text.Length > MaxMarginText ? $"{text[..MaxMarginText]}…" : text)
            .Replace("&", "&&", StringComparison.Ordinal);
}
