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

    public static Outcome<Stream> Prepare(byte[] bytes)
    {
        Dictionary<string, byte[]> rewritten = [];
        using (var zip = new ZipArchive(new MemoryStream(bytes), ZipArchiveMode.Read))
        {
            // An entry's stream ends at its declared length, so a package that understates it gains nothing.
            if (
                zip.Entries.Count > MaxParts
                || zip.Entries.Sum(entry => Math.Min(entry.Length, int.MaxValue)) > TableLimits.MaxUnpackedBytes
            )
                return Refusal.Invalid("", TableMessages.WorkbookTooLarge(TableLimits.MaxUnpackedBytes >> 20));

            // The reader would take xlsb too, but without the checks below.
            if (!zip.Entries.Any(HoldsCells))
                throw new InvalidDataException("The package has no worksheet in XML.");

            var markup = WorkbookMarkup.Read(Part("xl/styles.xml"), Part("xl/workbook.xml"));
            foreach (ZipArchiveEntry entry in zip.Entries.Where(HoldsCells).OrderByDescending(HoldsStrings))
            {
                byte[] original = Unpack(entry);
                if (
                    FilledRowEnds.Sum(end => original.AsSpan().Count(end))
                    > TableLimits.MaxRows + TableLimits.MaxTitleRows
                )
                    return TableLimits.TooManyRows;

                // The reader gives an error such as #REF! as an empty cell, unless it is marked as text.
                byte[] xml = HoldsStrings(entry) ? markup.MarkStrings(original) : markup.MarkSheet(original);
                if (xml.AsSpan().IndexOf(" t=\"e\""u8) >= 0)
                    xml = Encoding.UTF8.GetBytes(
                        Encoding.UTF8.GetString(xml).Replace(" t=\"e\"", " t=\"str\"", StringComparison.Ordinal)
                    );
                if (xml != original)
                    rewritten[entry.FullName] = xml;
            }

            byte[]? Part(string name) =>
                zip.Entries.FirstOrDefault(entry => entry.FullName.Equals(name, StringComparison.OrdinalIgnoreCase))
                    is { } entry
                    ? Unpack(entry)
                    : null;
        }

        return rewritten.Count == 0 ? new MemoryStream(bytes) : Replace(bytes, rewritten);
    }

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
