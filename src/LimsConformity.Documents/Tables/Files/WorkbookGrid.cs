using System.Globalization;
using System.Text;
using System.Xml;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace LimsConformity.Documents;

/// <summary>Reads the worksheets of an xlsx workbook.</summary>
internal static class WorkbookGrid
{
    static WorkbookGrid() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>The named sheet, or else every visible one.</summary>
    public static Outcome<List<Grid>> Read(byte[] bytes, string? sheet)
    {
        try
        {
            return WorkbookPackage.Prepare(bytes).Then(package => ReadSheets(package, sheet));
        }
        catch (Exception fault)
            when (fault
                    is ExcelReaderException
                        or InvalidDataException
                        or XmlException
                        or IOException
                        or FormatException
                        or ArgumentException
                        or InvalidOperationException
                        or NotSupportedException
                        or OverflowException
                        or KeyNotFoundException
            )
        {
            return Refusal.Invalid("", TableMessages.DamagedWorkbook);
        }
    }

    private static Outcome<List<Grid>> ReadSheets(Stream package, string? sheet)
    {
        using IExcelDataReader reader = ExcelReaderFactory.CreateOpenXmlReader(package);
        List<Grid> grids = [];
        List<string> names = [];
        long cellCount = 0;
        do
        {
            names.Add(UserText.Quote(reader.Name ?? ""));
            if (
                sheet is null
                    ? reader.VisibleState is "hidden" or "veryhidden"
                    : !string.Equals(reader.Name, sheet, StringComparison.OrdinalIgnoreCase)
            )
                continue;
            if (
                reader.FieldCount > TableLimits.MaxColumns
                && (long)reader.FieldCount * reader.RowCount > 4L * TableLimits.MaxCells
            )
                return TableLimits.TooManyCells;

            List<GridRow> rows = [];
            var cells = new Cell[reader.FieldCount];
            for (int number = 1; reader.Read(); number++)
            {
                for (int column = 0; column < cells.Length; column++)
                    cells[column] = CellAt(reader, column);
                if (
                    TableLimits.Add(
                        rows,
                        number,
                        cells[..(Array.FindLastIndex(cells, cell => !cell.IsEmpty) + 1)],
                        ref cellCount
                    ) is
                    { } tooLarge
                )
                    return tooLarge;
            }

            grids.Add(new(FillMerged(rows, reader.MergeCells ?? []), reader.Name));
        } while (reader.NextResult());

        string known = string.Join(", ", names);
        return grids.Count > 0 ? grids : Refusal.Invalid("sheet", TableMessages.SheetNotFound(known));
    }

    private static Cell CellAt(IExcelDataReader reader, int column) =>
        reader.GetValue(column) switch
        {
            null => default,
            string text when text.StartsWith(WorkbookMarkup.Uncalculated) => new(text[1..], CellKind.Uncalculated),
            string text when text.Contains(WorkbookMarkup.Struck, StringComparison.Ordinal) => new(
                string.Concat(text.Split(WorkbookMarkup.Struck)).Trim(),
                CellKind.Struck
            ),
            string text => Cell.OfText(text.Replace("\r\n", "\n", StringComparison.Ordinal)),
            DateTime time => new(DateCell.Print(time), CellKind.Date),
            TimeSpan span => new(span.ToString("c", CultureInfo.InvariantCulture), CellKind.Date),
            bool flag => new(flag ? "TRUE" : "FALSE"),
            var number => NumberFormat.Show(
                Convert.ToDouble(number, CultureInfo.InvariantCulture),
                reader.GetNumberFormatString(column)
            ),
        };

    /// <summary>A cell that is merged downward shows its value in every row that it spans.</summary>
    private static List<GridRow> FillMerged(List<GridRow> rows, CellRange[] merged)
    {
        int[] numbers = [.. rows.Select(row => row.Number)];
        foreach (CellRange range in merged.Where(range => range.FromColumn < TableLimits.MaxColumns))
        {
            int top = Array.BinarySearch(numbers, range.FromRow + 1);
            if (top < 0 || rows[top][range.FromColumn].IsEmpty)
                continue;

            rows[top].Cells[range.FromColumn] = rows[top][range.FromColumn] with
            {
                Reach = range.ToColumn - range.FromColumn,
            };
            for (
                int at = top + 1;
                at < rows.Count && rows[at].Number <= range.ToRow + 1 && rows[at][range.FromColumn].IsEmpty;
                at++
            )
            {
                Cell[] cells = rows[at].Cells;
                Array.Resize(ref cells, Math.Max(cells.Length, range.FromColumn + 1));
                cells[range.FromColumn] = rows[top][range.FromColumn];
                rows[at] = rows[at] with { Cells = cells };
            }
        }

        return rows;
    }
}
