using System.Text;
using System.Xml;
using System.Xml.Linq;
using static LimsConformity.Documents.DccElements;

namespace LimsConformity.Documents;

/// <summary>Opens a Digital Calibration Certificate. Nothing outside the file is ever read.</summary>
internal static class DccFile
{
    public const int MaxDepth = 64;

    private const string Root = "digitalCalibrationCertificate";

    /// <summary>The root element is looked for in this many bytes.</summary>
    private const int Opening = 1 << 16;

    public static bool Is(byte[] bytes) =>
        OpeningOf(bytes) is var start
        && start.AsSpan().TrimStart("\u00EF\u00BB\u00BF\u00FE\u00FF \t\r\n") is ['<', ..]
        && start.Contains(Root, StringComparison.Ordinal);

    public static Outcome<XElement> Open(byte[] bytes)
    {
        if (bytes.Length > TableLimits.MaxFileBytes)
            return TableLimits.FileTooLarge;

        try
        {
            using (XmlReader scan = ReaderOf(bytes))
            {
                while (scan.Read())
                {
                    if (scan.Depth > MaxDepth)
                        return Refusal.Invalid("", DccMessages.DccTooDeep(MaxDepth));
                }
            }

            using XmlReader reader = ReaderOf(bytes);
            XElement root = XElement.Load(reader, LoadOptions.SetLineInfo);
            string version = root.Attribute("schemaVersion")?.Value ?? "";
            return root.Name == Dcc + Root && version.StartsWith("3.", StringComparison.Ordinal)
                ? root
                : Refusal.Invalid("", DccMessages.DccVersionUnknown(UserText.Quote($"{root.Name} {version}".Trim())));
        }
        catch (XmlException fault)
        {
            bool hasDtd = OpeningOf(bytes).Contains("<!DOCTYPE", StringComparison.Ordinal);
            return Refusal.Invalid(
                "",
                hasDtd ? DccMessages.DccHasDtd : DccMessages.DccMalformed(fault.LineNumber, fault.LinePosition)
            );
        }
    }

    /// <summary>A problem at an element's line in the file.</summary>
    public static Problem At(XElement element, Message message) =>
        new($"line {LineOf(element)}", message) { PolishField = $"linia {LineOf(element)}" };

    /// <summary>The words of an attribute or an element that holds a list.</summary>
    public static string[] Words(string? list) =>
        (list ?? "").Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    public static bool IsOfKind(this XElement element, string refType) =>
        Words(element.Attribute("refType")?.Value).Contains(refType);

    /// <summary>
    /// An element's name in English, else in Polish, else as first given. The agreed language is not asked, since names
    /// make keys.
    /// </summary>
    public static string? NameOf(XElement? element)
    {
        XElement[] texts = [.. element?.Element(Dcc + "name")?.Elements(Dcc + "content") ?? []];
        XElement? chosen = In("en") ?? In("pl") ?? texts.FirstOrDefault();
        return UserText.Tidy(string.Join(' ', Words(chosen?.Value)));

        XElement? In(string language) => Array.Find(texts, text => text.Attribute("lang")?.Value == language);
    }

    private static int LineOf(IXmlLineInfo element) => element.LineNumber;

    private static XmlReader ReaderOf(byte[] bytes) =>
        XmlReader.Create(
            new MemoryStream(bytes, writable: false),
            new()
            {
                DtdProcessing = DtdProcessing.Prohibit,
                XmlResolver = null,
                CloseInput = true,
            }
        );

    /// <summary>Without its zero bytes, the markup of UTF-16 reads like that of any other encoding.</summary>
    private static string OpeningOf(byte[] bytes) =>
        Encoding
            .Latin1.GetString(bytes, 0, Math.Min(bytes.Length, Opening))
            .Replace("\0", "", StringComparison.Ordinal);
}
