using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Xml;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace LimsConformity.Documents;

/// <summary>Reads the worksheets of a workbook.</summary>
internal static class WorkbookGrid
{
    static WorkbookGrid() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>The named sheet of an xlsx or ods file, or else every visible one.</summary>
    public static Outcome<List<Grid>> ReadPackage(byte[] bytes, string? sheet) =>
        UnlessDamaged(() =>
        {
            using var zip = new ZipArchive(new MemoryStream(bytes), ZipArchiveMode.Read);
            if (WorkbookPackage.Check(zip) is { } refusal)
                return refusal;
            if (WorkbookPackage.IsOpenDocument(zip))
                return OpenDocumentGrid.Read(zip, sheet);
            return WorkbookPackage
                .Prepare(bytes, zip)
                .Then(package => ReadSheets(ExcelReaderFactory.CreateOpenXmlReader(package), sheet, errors: []));
        });

    /// <summary>The named sheet of an xls file, or else every visible one.</summary>
    public static Outcome<List<Grid>> ReadBinary(byte[] bytes, string? sheet) =>
        UnlessDamaged(() =>
            BinaryWorkbook
                .FindErrors(bytes)
                .Then(errors =>
                    ReadSheets(ExcelReaderFactory.CreateBinaryReader(new MemoryStream(bytes)), sheet, errors)
                )
        );

    /// <summary>A cell from text that may bear the marks of <see cref="WorkbookMarkup"/>.</summary>
    public static Cell OfMarkedText(string text)
    {
        if (text.StartsWith(WorkbookMarkup.Uncalculated))
            return new(text[1..], CellKind.Uncalculated);
        if (text.Contains(WorkbookMarkup.Struck, StringComparison.Ordinal))
            return new(string.Concat(text.Split(WorkbookMarkup.Struck)).Trim(), CellKind.Struck);
        return Cell.OfText(text.Replace("\r\n", "\n", StringComparison.Ordinal));
    }

    private static Outcome<List<Grid>> UnlessDamaged(Func<Outcome<List<Grid>>> read)
    {
        try
        {
            return read();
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
                        or IndexOutOfRangeException
            )
        {
            return Refusal.Invalid("", TableMessages.DamagedWorkbook);
        }
    }

    private static Outcome<List<Grid>> ReadSheets(
        IExcelDataReader opened,
        string? sheet,
        Dictionary<CellAddress, Cell> errors
    )
    {
        using IExcelDataReader reader = opened;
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
                {
                    bool isError = errors.TryGetValue(new(names.Count - 1, number - 1, column), out Cell error);
                    cells[column] = isError ? error : CellAt(reader, column);
                }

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

            grids.Add(new(MergedCells.Fill(rows, (reader.MergeCells ?? []).Select(BlockOf)), reader.Name));
        } while (reader.NextResult());

        string known = string.Join(", ", names);
        return grids.Count > 0 ? grids : Refusal.Invalid("sheet", TableMessages.SheetNotFound(known));
    }

    private static Cell CellAt(IExcelDataReader reader, int column) =>
        reader.GetValue(column) switch
        {
            null => default,
            string text => OfMarkedText(text),
            DateTime time => new(DateCell.Print(time), CellKind.Date),
            TimeSpan span => new(span.ToString("c", CultureInfo.InvariantCulture), CellKind.Date),
            bool flag => new(flag ? "TRUE" : "FALSE"),
            var number => NumberFormat.Show(
                Convert.ToDouble(number, CultureInfo.InvariantCulture),
                reader.GetNumberFormatString(column)
            ),
        };

    private static MergedCells BlockOf(CellRange range) =>
        new(range.FromRow + 1, range.ToRow + 1, range.FromColumn, range.ToColumn);
}
