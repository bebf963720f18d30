using System.Globalization;
using ClosedXML.Excel;

namespace LimsConformity.Documents;

/// <summary>
/// A report as a workbook, with a sheet for its results, one for what it says about itself, and one for what it amends.
/// </summary>
internal static class XlsxSheet
{
    private const int ExcelDigits = 15;

    public static byte[] Render(ReportContent report)
    {
        using var workbook = new XLWorkbook();
        var words = new ReportWords(report);
        IXLWorksheet results = AddTable(workbook, words.Say("Results", "Wyniki"), ReportSheet.Rows(report));
        foreach (int column in ReportSheet.FoldedColumns(report))
        {
            results.Column(column + 1).Group();
            results.Column(column + 1).Hide();
        }

        IXLWorksheet about = Add(workbook, words.Say("Report", "Sprawozdanie"), About(report));
        about.Column(1).Width = 120;
        about.Cell(1, 1).Style.Font.Bold = true;
        if (report.Amendment is not null)
            AddTable(workbook, words.Say("Changes", "Zmiany"), ReportSheet.Changes(report));
        foreach (IXLWorksheet sheet in workbook.Worksheets)
            XlsxLayout.Apply(sheet, report);

        using var file = new MemoryStream();
        workbook.SaveAs(file);
        return file.ToArray();
    }

    private static IEnumerable<SheetCell[]> About(ReportContent report)
    {
        var words = new ReportWords(report);
        string?[] lines =
        [
            words.Title,
            words.Amendment,
            new AmendmentWords(report).OwnReason,
            .. DetailWords.Of(report.Letterhead, report.Language).Select(fact => fact.ToString()),
            .. words.HeadFacts.Concat(words.Specifications).Select(fact => fact.ToString()),
            .. words.Agreements.Select(words.Rule),
            .. words.Notes,
            report.Release is { } release
                ? $"{words.Say("Released by", "Zwolnił(a)")}: {release.Signatory}, {words.ReleasedFrom(release)}"
                : null,
        ];
        return lines.OfType<string>().Select(text => (SheetCell[])[text]);
    }

    /// <summary>The first row holds the headings. It stays in view, filters its columns and heads each page.</summary>
    private static IXLWorksheet AddTable(XLWorkbook workbook, string name, IEnumerable<SheetCell[]> rows)
    {
        IXLWorksheet sheet = Add(workbook, name, rows);
        IXLRange table = sheet.RangeUsed()!;
        table.SetAutoFilter();
        table.FirstRow().Style.Font.SetBold().Fill.SetBackgroundColor(XLColor.FromArgb(233, 238, 245));
        sheet.SheetView.FreezeRows(1);
        sheet.PageSetup.SetRowsToRepeatAtTop(1, 1);
        sheet.PageSetup.ShowGridlines = true;
        return sheet;
    }

    private static IXLWorksheet Add(XLWorkbook workbook, string name, IEnumerable<SheetCell[]> rows)
    {
        IXLWorksheet sheet = workbook.AddWorksheet(name);
        Dictionary<int, int> widths = [];
        foreach (var (row, cells) in rows.Index())
        {
            foreach (var (column, cell) in cells.Index().Where(pair => pair.Item.Value.Length > 0))
            {
                Fill(sheet.Cell(row + 1, column + 1), cell);
                widths[column] = Math.Max(widths.GetValueOrDefault(column), XlsxLayout.WidthOf(cell.Value));
            }
        }

        foreach (var (column, width) in widths)
            sheet.Column(column + 1).Width = width;

        return sheet;
    }

    private static void Fill(IXLCell target, SheetCell cell)
    {
        if (cell.IsDay)
        {
            target.Value = DateTime.Parse(cell.Value, CultureInfo.InvariantCulture);
            target.Style.NumberFormat.Format = "yyyy-mm-dd";
            return;
        }

        if (
            cell.IsNumber
            && cell.Value.Where(char.IsAsciiDigit).SkipWhile(digit => digit == '0').Count() <= ExcelDigits
        )
        {
            int decimals = -DecimalText.LastPlace(cell.Value);
            target.Value = double.Parse(cell.Value, CultureInfo.InvariantCulture);
            target.Style.NumberFormat.Format =
                cell.Value.Contains('E', StringComparison.Ordinal) ? "0.000E+00"
                : decimals > 0 ? "0." + new string('0', decimals)
                : "0";
            return;
        }

        // ClosedXML takes a leading apostrophe as the mark of text and drops it. The text format keeps the cell text
        // when it is edited.
        target.Value = cell.Value[0] == '\'' ? "'" + cell.Value : cell.Value;
        target.Style.NumberFormat.Format = "@";
    }
}
