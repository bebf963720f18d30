using System.Text;
using System.Text.RegularExpressions;

namespace LimsConformity.Documents;

/// <summary>Tells a file's format from its bytes, whatever its name says, and reads its grids.</summary>
internal static partial class TableFormats
{
    /// <param name="bytes">The file.</param>
    /// <param name="sheet">The one sheet to read, or null for every visible one.</param>
    /// <param name="rate">Says how well a separator splits the first rows of a text.</param>
    public static Outcome<List<Grid>> Read(byte[] bytes, string? sheet, Func<Grid, int> rate) =>
        bytes switch
        {
            { Length: > TableLimits.MaxFileBytes } => TableLimits.FileTooLarge,
            [(byte)'P', (byte)'K', 3 or 5, ..] => WorkbookGrid.ReadPackage(bytes, sheet),
            [0xD0, 0xCF, 0x11, 0xE0, ..] or [0x09, 0x00 or 0x02 or 0x04 or 0x08, _, 0x00, 0x00, ..] =>
                WorkbookGrid.ReadBinary(bytes, sheet),
            _ when BinaryFormatOf(bytes) is { } format => Other(format),
            _ => TextDecoding.Decode(bytes).Then(text => ReadText(text, rate)),
        };

    public static Refusal Other(string format) => Refusal.Invalid("", TableMessages.OtherFormat(format));

    private static Outcome<List<Grid>> ReadText(string text, Func<Grid, int> rate) =>
        TextFormatOf(text[..Math.Min(text.Length, 2000)].TrimStart()) is { } format
            ? Other(format)
            : CsvGrid.Read(text, rate).Select<List<Grid>>(grid => [grid]);

    private static string? BinaryFormatOf(byte[] bytes) =>
        bytes switch
        {
            [0x89, (byte)'P', (byte)'N', (byte)'G', ..] => "PNG",
            [0xFF, 0xD8, 0xFF, ..] => "JPEG",
            [0x1F, 0x8B, ..] => "gzip",
            _ when Encoding.Latin1.GetString(bytes, 0, Math.Min(bytes.Length, 5)) == "%PDF-" => "PDF",
            _ => null,
        };

    private static string? TextFormatOf(string start) =>
        start switch
        {
            _ when Html().IsMatch(start) => "HTML",
            _ when Xml().IsMatch(start) => "XML",
            _ when start.StartsWith(@"{\rtf", StringComparison.Ordinal) => "RTF",
            _ when Json().IsMatch(start) => "JSON",
            _ => null,
        };

    [GeneratedRegex(
        @"\A(MIME-Version:|(?=<)[\s\S]*<(!DOCTYPE html|html|body|meta)\b|<(table|div|style)\b)",
        CellText.Lenient
    )]
    private static partial Regex Html();

    [GeneratedRegex(@"\A<(\?xml|!--|!DOCTYPE|[a-z][\w:.-]*(\s+[\w:]+=|>\s*<))", CellText.Lenient)]
    private static partial Regex Xml();

    [GeneratedRegex(@"\A(\[\s*)?\{\s*""[^""]*""\s*:", CellText.Lenient)]
    private static partial Regex Json();
}
