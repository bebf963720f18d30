using System.Text;
using System.Text.RegularExpressions;

namespace LimsConformity.Documents;

/// <summary>
/// Rewrites the valid forms of xlsx that the reader gets wrong into the form that Excel saves by default.
/// </summary>
internal static partial class WorkbookDialects
{
    private static readonly (string Strict, string Usual)[] Namespaces =
    [
        ("http://purl.oclc.org/ooxml/spreadsheetml/main", "http://schemas.openxmlformats.org/spreadsheetml/2006/main"),
        (
            "http://purl.oclc.org/ooxml/officeDocument/relationships",
            "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
        ),
    ];

    /// <summary>Returns the same bytes if the part needs no mending.</summary>
    public static byte[] Mend(byte[] xml)
    {
        // The reader finds no sheet in strict OOXML, takes date1904="true" for false, and gives an error such as #REF!
        // as an empty cell unless it is marked as text.
        if (!Holds(xml, "purl.oclc.org/ooxml"u8) && !Holds(xml, "date1904"u8) && !Holds(xml, " t=\"e\""u8))
            return xml;

        string text = Encoding.UTF8.GetString(xml).Replace(" t=\"e\"", " t=\"str\"", StringComparison.Ordinal);
        foreach (var (strict, usual) in Namespaces)
            text = text.Replace(strict, usual, StringComparison.Ordinal);
        return Encoding.UTF8.GetBytes(Epoch1904().Replace(text, "date1904=\"1\""));
    }

    private static bool Holds(byte[] xml, ReadOnlySpan<byte> mark) => xml.AsSpan().IndexOf(mark) >= 0;

    [GeneratedRegex("""date1904\s*=\s*["']true["']""")]
    private static partial Regex Epoch1904();
}
