using System.IO.Compression;
using System.Text;

namespace LimsConformity.Documents;

/// <summary>
/// Looks into an xlsx package for what the reader would get wrong in silence: its true size, formulas without a value,
/// errors, and fonts.
/// </summary>
internal static class WorkbookPackage
{
    private const int MaxParts = 10_000;

    /// <summary>
    /// How the usual programs end a row that holds a value. Counting these refuses a long sheet without parsing it.
    /// </summary>
    private static readonly byte[][] FilledRowEnds =
    [
        .. ((string[])["</v></c></row>", "</is></c></row>", "</x:v></x:c></x:row>", "</x:is></x:c></x:row>"]).Select(
            Encoding.UTF8.GetBytes
        ),
    ];

    /// <summary>Refuses a package that is too large, locked, or another kind of document.</summary>
    public static Refusal? Check(ZipArchive zip)
    {
        // An entry's stream ends at its declared length, so a package that understates it gains nothing.
        long unpacked = zip.Entries.Sum(entry => Math.Min(entry.Length, int.MaxValue));
        if (zip.Entries.Count > MaxParts || unpacked > TableLimits.MaxUnpackedBytes)
            return Refusal.Invalid("", TableMessages.WorkbookTooLarge(TableLimits.MaxUnpackedBytes >> 20));
        if (Holds(zip, "META-INF/manifest.xml", "encryption-data"u8))
            return Refusal.Invalid("", TableMessages.WorkbookHasPassword);
        if (Holds(zip, "mimetype", "opendocument.text"u8))
            return TableFormats.Other("OpenDocument Text");
        if (zip.GetEntry("word/document.xml") is not null)
            return TableFormats.Other("Word");

        // The reader would take xlsb too, but without the checks of its markup.
        return zip.GetEntry("xl/workbook.bin") is null ? null : TableFormats.Other("xlsb");
    }

    public static bool IsOpenDocument(ZipArchive zip) => Holds(zip, "mimetype", "opendocument.spreadsheet"u8);

    /// <summary>The xlsx package as the reader should see it.</summary>
    public static Outcome<Stream> Prepare(byte[] bytes, ZipArchive zip)
    {
        if (!zip.Entries.Any(HoldsCells))
            throw new InvalidDataException("The package has no worksheet in XML.");

        Dictionary<string, byte[]> rewritten = [];
        var markup = WorkbookMarkup.Read(Part(zip, "xl/styles.xml"), Part(zip, "xl/workbook.xml"));
        foreach (ZipArchiveEntry entry in zip.Entries.Where(IsRead).OrderByDescending(HoldsStrings))
        {
            byte[] original = Unpack(entry);
            if (FilledRowEnds.Sum(end => original.AsSpan().Count(end)) > TableLimits.MaxRows + TableLimits.MaxTitleRows)
                return TableLimits.TooManyRows;

            byte[] xml = WorkbookDialects.Mend(original);
            if (HoldsCells(entry))
                xml = HoldsStrings(entry) ? markup.MarkStrings(xml) : markup.MarkSheet(xml);
            if (xml != original)
                rewritten[entry.FullName] = xml;
        }

        return rewritten.Count == 0 ? new MemoryStream(bytes) : Replace(bytes, rewritten);
    }

    private static byte[]? Part(ZipArchive zip, string name) =>
        zip.Entries.FirstOrDefault(entry => entry.FullName.Equals(name, StringComparison.OrdinalIgnoreCase))
            is { } entry
            ? Unpack(entry)
            : null;

    private static bool Holds(ZipArchive zip, string part, ReadOnlySpan<byte> mark) =>
        Part(zip, part).AsSpan().IndexOf(mark) >= 0;

    private static bool IsRead(ZipArchiveEntry entry) =>
        HoldsCells(entry)
        || entry.Name.ToLowerInvariant() is "workbook.xml" or "workbook.xml.rels" or "styles.xml" or ".rels";

    private static bool HoldsCells(ZipArchiveEntry entry) =>
        entry.Name.EndsWith(".xml", StringComparison.OrdinalIgnoreCase)
        && (entry.FullName.Contains("sheet", StringComparison.OrdinalIgnoreCase) || HoldsStrings(entry));

    private static bool HoldsStrings(ZipArchiveEntry entry) =>
        entry.Name.StartsWith("sharedStrings", StringComparison.OrdinalIgnoreCase);

    private static byte[] Unpack(ZipArchiveEntry entry)
    {
        byte[] xml = new byte[entry.Length];
        using Stream part = entry.Open();
        part.ReadExactly(xml);
        return xml;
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
