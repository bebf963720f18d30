using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace LimsConformity.Documents;

/// <summary>Reads the sheets of an ods workbook, holding the markup of one row at a time.</summary>
internal sealed class OpenDocumentGrid(string? wantedSheet)
{
    private readonly OpenDocumentStyles styles = new();
    private readonly List<Grid> grids = [];
    private readonly List<string> names = [];
    private long cellCount;

    public static Outcome<List<Grid>> Read(ZipArchive package, string? sheet)
    {
        var workbook = new OpenDocumentGrid(sheet);
        foreach (
            ZipArchiveEntry part in ((string[])["styles.xml", "content.xml"])
                .Select(package.GetEntry)
                .OfType<ZipArchiveEntry>()
        )
        {
            using Stream xml = part.Open();
            using var reader = XmlReader.Create(xml);
            if (workbook.ReadPart(reader) is { } refusal)
                return refusal;
        }

        return workbook.grids.Count > 0
            ? workbook.grids
            : Refusal.Invalid("sheet", TableMessages.SheetNotFound(string.Join(", ", workbook.names)));
    }

    private Refusal? ReadPart(XmlReader reader)
    {
        while (reader.Read())
        {
            if (reader is not { NodeType: XmlNodeType.Element, LocalName: "style" or "table" })
                continue;

            using XmlReader element = reader.ReadSubtree();
            element.Read();
            if (element.LocalName == "style")
                styles.Add(XElement.Load(element));
            else if (ReadSheet(element) is { } refusal)
                return refusal;
        }

        return null;
    }

    private Refusal? ReadSheet(XmlReader sheet)
    {
        string name = sheet.GetAttribute("name", OpenDocumentCell.Table.NamespaceName) ?? "";
        bool isHidden = styles.Hides(sheet.GetAttribute("style-name", OpenDocumentCell.Table.NamespaceName));
        names.Add(UserText.Quote(name));
        if (wantedSheet is null ? isHidden : !name.Equals(wantedSheet, StringComparison.OrdinalIgnoreCase))
            return null;

        List<GridRow> rows = [];
        List<MergedCells> merged = [];
        List<string?> columnStyles = [];
        int number = 1;
        while (!sheet.EOF)
        {
            if (sheet is not { NodeType: XmlNodeType.Element, LocalName: "table-row" or "table-column" })
            {
                sheet.Read();
                continue;
            }

            var line = (XElement)XNode.ReadFrom(sheet);
            if (line.Name.LocalName == "table-column")
            {
                int count = Math.Min(
                    Count(line, "number-columns-repeated"),
                    TableLimits.MaxColumns - columnStyles.Count
                );
                columnStyles.AddRange(Enumerable.Repeat(DefaultStyle(line), count));
                continue;
            }

            if (ReadCells(line, number, columnStyles, merged) is not { } cells)
                return TableLimits.TooManyCells;

            // A sheet ends with one empty row that is repeated a million times.
            int repeats = Count(line, "number-rows-repeated");
            for (int copy = 0; copy < repeats && cells.Count > 0; copy++)
            {
                if (TableLimits.Add(rows, number + copy, [.. cells], ref cellCount) is { } tooLarge)
                    return tooLarge;
            }

            number = checked(number + repeats);
        }

        grids.Add(new(MergedCells.Fill(rows, merged), name));
        return null;
    }

    /// <summary>The cells up to the last that is filled, or null if that lies past the last column allowed.</summary>
    private List<Cell>? ReadCells(XElement row, int number, List<string?> columnStyles, List<MergedCells> merged)
    {
        List<Cell> cells = [];
        int column = 0;
        foreach (XElement element in row.Elements())
        {
            int repeats = Count(element, "number-columns-repeated");
            string? style = (string?)element.Attribute(OpenDocumentCell.Table + "style-name")
                ?? DefaultStyle(row)
                ?? columnStyles.ElementAtOrDefault(column);
            Cell cell =
                element.Name.LocalName == "table-cell" ? OpenDocumentCell.Read(element, styles, style) : default;
            if (!cell.IsEmpty)
            {
                if (repeats > TableLimits.MaxColumns - column)
                    return null;

                var (down, across) = (Count(element, "number-rows-spanned"), Count(element, "number-columns-spanned"));
                if (down > 1 || across > 1)
                    merged.Add(new(number, number + down - 1, column, column + across - 1));
                cells.AddRange(Enumerable.Repeat(default(Cell), column - cells.Count));
                cells.AddRange(Enumerable.Repeat(cell, repeats));
            }

            column = checked(column + repeats);
        }

        return cells;
    }

    private static string? DefaultStyle(XElement line) =>
        (string?)line.Attribute(OpenDocumentCell.Table + "default-cell-style-name");

    private static int Count(XElement element, string attribute) =>
        Math.Max(1, (int?)element.Attribute(OpenDocumentCell.Table + attribute) ?? 1);
}
