using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace LimsConformity.Documents;

/// <summary>Finds a text file's encoding from its bytes.</summary>
internal static partial class TextDecoding
{
    private static readonly Encoding[] Marked =
    [
        new UTF32Encoding(false, true, true),
        new UTF32Encoding(true, true, true),
        new UTF8Encoding(true, true),
        new UnicodeEncoding(false, true, true),
        new UnicodeEncoding(true, true, true),
    ];

    /// <summary>Windows-1250, ISO 8859-2 and Windows-1252; the earlier wins a tie.</summary>
    private static readonly Encoding[] Legacy =
    [
        .. ((int[])[1250, 28592, 1252]).Select(page => CodePagesEncodingProvider.Instance.GetEncoding(page)!),
    ];

    private static Refusal Damaged => Refusal.Invalid("", TableMessages.DamagedText);

    /// <summary>The text, with every line end as \n.</summary>
    public static Outcome<string> Decode(byte[] bytes)
    {
        try
        {
            return (Find(bytes)?.GetString(bytes) is { } text ? text : (Outcome<string>)Damaged).Then<string>(text =>
                text.TrimEnd('\0').Contains('\0', StringComparison.Ordinal)
                    ? Refusal.Invalid("", TableMessages.NotATable)
                    : text.TrimStart('\uFEFF')
                        .TrimEnd('\u001A', '\0')
                        .Replace("\r\r\n", "\n", StringComparison.Ordinal)
                        .Replace("\r\n", "\n", StringComparison.Ordinal)
                        .Replace('\r', '\n')
            );
        }
        catch (DecoderFallbackException)
        {
            return Damaged;
        }
    }

    private static Encoding? Find(byte[] bytes)
    {
        if (Array.Find(Marked, encoding => bytes.AsSpan().StartsWith(encoding.Preamble)) is { } marked)
            return marked;

        // Latin text in UTF-16 has a zero in every second byte.
        int sample = Math.Min(bytes.Length, 2000);
        var (even, odd) = (Zeros(0), Zeros(1));
        if (Math.Max(even, odd) > sample / 4 && Math.Min(even, odd) <= sample / 40)
            return odd > even ? Marked[3] : Marked[4];
        if (Utf8.IsValid(bytes))
            return Encoding.UTF8;

        string asUtf8 = Encoding.UTF8.GetString(bytes);
        return PolishOrSign().Count(asUtf8) >= asUtf8.Count('\uFFFD')
            ? null
            : Legacy.MinBy(encoding => Unlikely().Count(encoding.GetString(bytes)));

        int Zeros(int from) => Enumerable.Range(0, sample / 2).Count(pair => bytes[(2 * pair) + from] == 0);
    }

    [GeneratedRegex("[ąćęłńóśźżĄĆĘŁŃÓŚŹŻµμ±≤≥–°]")]
    private static partial Regex PolishOrSign();

    /// <summary>
    /// What a wrong code page makes of a laboratory's text: a character that it would not use, a sign inside a word,
    /// an ą that no letter comes before, or an ł where a cube belongs.
    /// </summary>
    [GeneratedRegex(
        @"[^\x00-\x7FąćęłńóśźżĄĆĘŁŃÓŚŹŻäöüÄÖÜßéÉèêàâçîôµ±°×÷·–—„”“‰…§²³\u00A0]|(?<=\p{L})±(?!(?i:niep|unc|u\b))|(?<!\p{L})ą|(?<=[0-9m])ł(?!\p{L})|(?<![0-9m])³|³(?=\p{L})"
    )]
    private static partial Regex Unlikely();
}
