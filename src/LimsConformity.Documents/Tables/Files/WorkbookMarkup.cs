using System.Globalization;
using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace LimsConformity.Documents;

/// <summary>
/// Writes into the cells' text what the reader would drop: fonts that change its meaning, and that a formula has no
/// value.
/// </summary>
/// <param name="styles">The typeface of each cell style.</param>
/// <param name="awaitsCalculation">
/// Whether the workbook asks to be calculated when it is opened. Programs that cannot calculate then store 0 for each
/// formula.
/// </param>
internal sealed class WorkbookMarkup(Typeface[] styles, bool awaitsCalculation)
{
    /// <summary>Noncharacters, which Unicode sets aside for a program's own marks.</summary>
    public const char Struck = '\uFDD0',
        Uncalculated = '\uFDD1';

    private static readonly byte[][] RunMarks = [.. ((string[])["<rPr", ":rPr"]).Select(Encoding.UTF8.GetBytes)];

    private XElement[] sharedStrings = [];

    /// <summary>
    /// Raising or underlining a whole cell is ornament. It counts only for the first run of rich text, which has no
    /// font but the cell's.
    /// </summary>
    private bool stylesMatter = Array.Exists(styles, style => style.IsStruck || style.IsSymbol);

    public static WorkbookMarkup Read(byte[]? styles, byte[]? workbook)
    {
        XElement? sheet = styles is null ? null : Load(styles);
        Typeface[] fonts = [.. Children(sheet, "fonts").Elements().Select(Typeface.Of)];
        return new(
            [
                .. Children(sheet, "cellXfs")
                    .Elements()
                    .Select(style => fonts.ElementAtOrDefault(Index((string?)style.Attribute("fontId")))),
            ],
            workbook is not null
                && Children(Load(workbook), "calcPr")
                    .Any(settings => (string?)settings.Attribute("fullCalcOnLoad") is "1" or "true")
        );
    }

    /// <summary>Comes before the sheets. Returns the same bytes if nothing needs marking.</summary>
    public byte[] MarkStrings(byte[] xml)
    {
        if (!HasRuns(xml) && !stylesMatter)
            return xml;

        XElement root = Load(xml);
        stylesMatter = Array.Exists(styles, style => style != default);
        sharedStrings = [.. Children(root, "si")];
        ShowRuns(root);
        return Save(root);
    }

    /// <summary>Returns the same bytes if nothing needs marking.</summary>
    public byte[] MarkSheet(byte[] xml)
    {
        HashSet<int> uncalculated = xml.AsSpan().IndexOf("f>"u8) >= 0 ? FindUncalculated(xml) : [];
        if (uncalculated.Count == 0 && !HasRuns(xml) && !stylesMatter)
            return xml;

        XElement root = Load(xml);
        ShowRuns(root);
        foreach (
            var (position, cell) in root.Descendants().Where(element => element.Name.LocalName == "c").ToList().Index()
        )
        {
            if (
                (
                    uncalculated.Contains(position)
                        ? $"{Uncalculated}={Children(cell, "f").First().Value}"
                        : ShowStyle(cell)
                ) is
                { } text
            )
            {
                cell.SetAttributeValue("t", "str");
                cell.ReplaceNodes(new XElement(cell.Name.Namespace + "v", text));
            }
        }

        return Save(root);
    }

    private static bool HasRuns(byte[] xml) => Array.Exists(RunMarks, mark => xml.AsSpan().IndexOf(mark) >= 0);

    private static void ShowRuns(XElement root)
    {
        foreach (XElement font in root.Descendants().Where(element => element.Name.LocalName == "rPr").ToList())
        {
            foreach (XElement text in Children(font.Parent, "t"))
                text.Value = Typeface.Of(font).Show(text.Value);
        }
    }

    private static IEnumerable<XElement> Children(XElement? parent, string name) =>
        parent?.Elements(parent.Name.Namespace + name) ?? [];

    private static int Index(string? text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int index) ? index : 0;

    private static XElement Load(byte[] xml)
    {
        using var reader = XmlReader.Create(new MemoryStream(xml));
        return XDocument.Load(reader, LoadOptions.PreserveWhitespace).Root!;
    }

    private static byte[] Save(XElement root)
    {
        using var saved = new MemoryStream();
        root.Save(saved, SaveOptions.DisableFormatting);
        return saved.ToArray();
    }

    /// <summary>The cell's text under its own font, or null if that changes nothing.</summary>
    private string? ShowStyle(XElement cell)
    {
        Typeface face = styles.ElementAtOrDefault(Index((string?)cell.Attribute("s")));
        if (face == default)
            return null;

        string? value = Children(cell, "v").FirstOrDefault()?.Value;
        XElement? item =
            (string?)cell.Attribute("t") == "s" && value is not null
                ? sharedStrings.ElementAtOrDefault(Index(value))
                : Children(cell, "is").FirstOrDefault();
        if (item is null)
            return face.IsStruck && !string.IsNullOrWhiteSpace(value) ? Struck + value : null;

        return string.Concat(
            Children(item, "t")
                .Select(text => (face with { IsRaised = false }).Show(text.Value))
                .Concat(
                    Children(item, "r")
                        .SelectMany(run =>
                            Children(run, "t")
                                .Select(text => Children(run, "rPr").Any() ? text.Value : face.Show(text.Value))
                        )
                )
        );
    }

    /// <summary>
    /// The positions, among the sheet's cells, of formulas that would read as empty or as 0 because nothing ever
    /// calculated them.
    /// </summary>
    private HashSet<int> FindUncalculated(byte[] xml)
    {
        using var reader = XmlReader.Create(new MemoryStream(xml));
        HashSet<int> found = [];
        var (position, isText, isOpen) = (-1, false, false);
        while (reader.Read())
        {
            if (reader is { NodeType: XmlNodeType.Element, LocalName: "c" })
                (position, isText, isOpen) = (position + 1, reader.GetAttribute("t") == "str", false);
            else if (reader is { NodeType: XmlNodeType.Element, LocalName: "f" })
                isOpen = true;
            else if (
                reader is { NodeType: XmlNodeType.Element, LocalName: "v" or "is" }
                && (isText || (!reader.IsEmptyElement && reader.Read() && reader.NodeType != XmlNodeType.EndElement))
            )
                isOpen &= awaitsCalculation && reader.Value == "0";
            else if (isOpen && reader is { NodeType: XmlNodeType.EndElement, LocalName: "c" })
                found.Add(position);
        }

        return found;
    }
}
