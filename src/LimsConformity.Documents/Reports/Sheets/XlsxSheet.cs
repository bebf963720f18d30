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
        var words = new ReportWords(report);
        using var workbook = new XLWorkbook();
        IXLWorksheet results = Add(workbook, words.Say("Results", "Wyniki"), words, ReportSheet.Rows(report));
        results.Row(1).Style.Font.Bold = true;
        results.SheetView.FreezeRows(1);
        results.PageSetup.SetRowsToRepeatAtTop(1, 1);

        Laboratory laboratory = report.Laboratory;
        string?[] about =
        [
            words.Title,
            words.Amendment,
            new AmendmentWords(report).OwnReason,
            laboratory.Name,
            laboratory.Address,
            laboratory.Contact,
            laboratory.Accreditation,
            .. words.OrderFacts.Select(fact => fact.ToString()),
            $"{words.Say("Date", "Data")}: {words.Day(report.MadeAt)}",
            .. words.Specifications.Select(fact => fact.ToString()),
            .. words.Agreements.Select(words.Rule),
            .. words.Notes,
            report.Release is { } release ? $"{words.Say("Released by", "Zwolnił(a)")}: {release.By}" : null,
        ];
        Add(
            workbook,
            words.Say("Report", "Sprawozdanie"),
            words,
            about.OfType<string>().Select(text => (SheetCell[])[text])
        );

        if (report.Amendment is not null)
            Add(workbook, words.Say("Changes", "Zmiany"), words, ReportSheet.Changes(report)).Row(1).Style.Font.Bold =
                true;

        using var file = new MemoryStream();
        workbook.SaveAs(file);
        return file.ToArray();
    }

    private static IXLWorksheet Add(XLWorkbook workbook, string name, ReportWords words, IEnumerable<SheetCell[]> rows)
    {
        IXLWorksheet sheet = workbook.AddWorksheet(name);
        Dictionary<int, int> widths = [];
        foreach (var (row, cells) in rows.Index())
        {
            foreach (var (column, cell) in cells.Index().Where(pair => pair.Item.Value.Length > 0))
            {
                Fill(sheet.Cell(row + 1, column + 1), cell);
                widths[column] = Math.Max(widths.GetValueOrDefault(column), cell.Value.Length);
            }
        }

        foreach (var (column, width) in widths)
            sheet.Column(column + 1).Width = Math.Clamp(width + 2, 6, 60);
        sheet.PageSetup.PageOrientation = XLPageOrientation.Landscape;
        sheet.PageSetup.Header.Right.AddText(words.Title);
        return sheet;
    }

    private static void Fill(IXLCell target, SheetCell cell)
    {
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
