using ClosedXML.Excel;

namespace LimsConformity.Documents;

/// <summary>
/// A workbook for people to fill in. Its columns are formatted as text, so that a spreadsheet keeps the zero of 0,50
/// and makes no date of the limit 6-9.
/// </summary>
internal static class TableTemplate
{
    public const string MediaType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    public static byte[] Render(IReadOnlyList<string> headings, IReadOnlyList<string[]> rows)
    {
        using var workbook = new XLWorkbook();
        IXLWorksheet sheet = workbook.AddWorksheet("1");
        IXLColumns columns = sheet.Columns(1, headings.Count);
        columns.Style.NumberFormat.Format = "@";
        columns.Width = 22;

        foreach (var (row, cells) in rows.Prepend([.. headings]).Index())
        {
            // ClosedXML takes a leading apostrophe as the mark of text and drops it.
            foreach (var (column, text) in cells.Index().Where(cell => cell.Item.Length > 0))
                sheet.Cell(row + 1, column + 1).Value = text[0] == '\'' ? $"'{text}" : text;
        }

        sheet.Range(1, 1, 1, headings.Count).Style.Font.Bold = true;
        sheet.SheetView.FreezeRows(1);
        using var file = new MemoryStream();
        workbook.SaveAs(file);
        return file.ToArray();
    }
}
