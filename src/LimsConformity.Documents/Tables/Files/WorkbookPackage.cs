using System.IO.Compression;
using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace LimsConformity.Documents;

/// <summary>Looks into an xlsx package for what the reader would get wrong in silence: its true size, formulas without a value, errors, and raised digits.</summary>
internal static class WorkbookPackage
{
    private const int MaxParts = 10_000;

    /// <summary>How the usual programs end a row that holds a value. Counting these refuses a long sheet without parsing it.</summary>
    private static readonly byte[][] FilledRowEnds =
        [.. ((string[])["</v></c></row>", "</is></c></row>", "</x:v></x:c></x:row>", "</x:is></x:c></x:row>"]).Select(Encoding.UTF8.GetBytes)];

    public static Outcome<Stream> Prepare(byte[] bytes)
    {
        Dictionary<string, byte[]> rewritten = [];
        using (var zip = new ZipArchive(new MemoryStream(bytes), ZipArchiveMode.Read))
        {
            // An entry's stream ends at its declared length, so a package that understates it gains nothing.
            if (zip.Entries.Count > MaxParts || zip.Entries.Sum(entry => Math.Min(entry.Length, int.MaxValue)) > TableLimits.MaxUnpackedBytes)
                return Refusal.Invalid("", $"the workbook unpacks to more than {TableLimits.MaxUnpackedBytes >> 20} MB; split it", $"skoroszyt po rozpakowaniu ma więcej niż {TableLimits.MaxUnpackedBytes >> 20} MB; podziel go");

            // The reader would take xlsb too, but without the checks below.
            if (!zip.Entries.Any(HoldsCells))
                throw new InvalidDataException("The package has no worksheet in XML.");

            foreach (ZipArchiveEntry entry in zip.Entries.Where(HoldsCells))
            {
                byte[] xml = new byte[entry.Length];
                using (Stream part = entry.Open())
                    part.ReadExactly(xml);
                if (FilledRowEnds.Sum(end => xml.AsSpan().Count(end)) > TableLimits.MaxRows + TableLimits.MaxTitleRows)
                    return TableLimits.TooManyRows;
                if (xml.AsSpan().IndexOf("f>"u8) >= 0 && FindUncalculated(xml) is { } cell)
                {
                    return Refusal.Invalid("", $"the formula in {UserText.Quote(cell)} was never calculated; open the workbook in a spreadsheet and save it",
                        $"formuła w {UserText.Quote(cell)} nie została obliczona; otwórz skoroszyt w arkuszu kalkulacyjnym i zapisz go");
                }

                // The reader gives an error such as #REF! as an empty cell, unless it is marked as text.
                if (xml.AsSpan().IndexOf(" t=\"e\""u8) >= 0)
                    rewritten[entry.FullName] = xml = Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(xml).Replace(" t=\"e\"", " t=\"str\"", StringComparison.Ordinal));
                if (xml.AsSpan().IndexOf("\"superscript\""u8) >= 0)
                    rewritten[entry.FullName] = RaiseSuperscripts(xml);
            }
        }

        return rewritten.Count == 0 ? new MemoryStream(bytes) : Replace(bytes, rewritten);
    }

    private static bool HoldsCells(ZipArchiveEntry entry) => entry.Name.EndsWith(".xml", StringComparison.OrdinalIgnoreCase)
        && (entry.FullName.Contains("sheet", StringComparison.OrdinalIgnoreCase) || entry.Name.StartsWith("sharedStrings", StringComparison.OrdinalIgnoreCase));

    /// <summary>Programs other than spreadsheets write formulas without their values, and such a cell would read as empty.</summary>
    private static string? FindUncalculated(byte[] xml)
    {
        using var reader = XmlReader.Create(new MemoryStream(xml));
        var (cell, isText, isOpen) = ("", false, false);
        while (reader.Read())
        {
            if (reader is { NodeType: XmlNodeType.Element, LocalName: "c" })
                (cell, isText, isOpen) = (reader.GetAttribute("r") ?? "", reader.GetAttribute("t") == "str", false);
            else if (reader is { NodeType: XmlNodeType.Element, LocalName: "f" })
                isOpen = true;
            else if (reader is { NodeType: XmlNodeType.Element, LocalName: "v" or "is" } && (isText || (!reader.IsEmptyElement && reader.Read() && reader.NodeType != XmlNodeType.EndElement)))
                isOpen = false;
            else if (isOpen && reader is { NodeType: XmlNodeType.EndElement, LocalName: "c" })
                return cell;
        }

        return null;
    }

    /// <summary>10³ is kept as "10" and a raised "3". Read without its formatting it would be 103.</summary>
    private static byte[] RaiseSuperscripts(byte[] xml)
    {
        using var reader = XmlReader.Create(new MemoryStream(xml));
        var document = XDocument.Load(reader, LoadOptions.PreserveWhitespace);
        foreach (XElement run in document.Descendants().Where(element => element.Name.LocalName == "vertAlign" && (string?)element.Attribute("val") == "superscript")
            .Select(element => element.Parent?.Parent).OfType<XElement>().ToList())
        {
            if (run.Element(run.Name.Namespace + "t") is { } text)
                text.Value = CellText.Raise(text.Value);
        }

        using var saved = new MemoryStream();
        document.Save(saved, SaveOptions.DisableFormatting);
        return saved.ToArray();
    }

    private static MemoryStream Replace(byte[] bytes, Dictionary<string, byte[]> parts)
    {
        var package = new MemoryStream();
        package.Write(bytes);
        using (var zip = new ZipArchive(package, ZipArchiveMode.Update, leaveOpen: true))
        {
            foreach (var (name, content) in parts)
            {
                zip.GetEntry(name)!.Delete();
                using Stream part = zip.CreateEntry(name, CompressionLevel.Fastest).Open();
                part.Write(content);
            }
        }

        package.Position = 0;
        return package;
    }
}
