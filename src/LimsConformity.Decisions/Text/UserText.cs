using System.Buffers;
using System.Globalization;
using System.Text;

namespace LimsConformity.Decisions.Text;

/// <summary>Limits on, and handling of, text that users type.</summary>
internal static class UserText
{
    /// <summary>Names, numbers of orders and units. Short enough for a PostgreSQL index in any script.</summary>
    public const int MaxName = 300;

    /// <summary>Descriptions, reasons and references.</summary>
    public const int MaxProse = 4000;

    /// <summary>
    /// Tabs and line ends are allowed. jsonb cannot hold U+0000, and other controls would drive a terminal.
    /// </summary>
    public static bool IsPrintable(ReadOnlySpan<char> text)
    {
        if (!text.ContainsAnyExceptInRange(' ', '~'))
            return true;

        for (int length; !text.IsEmpty; text = text[length..])
        {
            if (
                Rune.DecodeFromUtf16(text, out Rune rune, out length) != OperationStatus.Done
                || rune.Value is 0xFFFE or 0xFFFF
                || (Rune.IsControl(rune) && rune.Value is not ('\t' or '\n' or '\r'))
            )
                return false;
        }

        return true;
    }

    /// <summary>The text on one line, with nothing in it that a terminal would obey.</summary>
    public static string OneLine(string text) =>
        !text.AsSpan().ContainsAny('\t', '\n', '\r') && IsPrintable(text)
            ? text
            : string.Concat(
                text.EnumerateRunes()
                    .Select(rune =>
                        rune.Value is '\t' or '\n' or '\r' ? " "
                        : Rune.IsControl(rune) || rune.Value is 0xFFFE or 0xFFFF ? "\uFFFD"
                        : rune.ToString()
                    )
            );

    /// <summary>A short, safe excerpt for a message.</summary>
    public static string Quote(string text) => $"'{OneLine(text.Length > 80 ? text[..80] + "…" : text)}'";

    /// <summary>
    /// The form in which names are stored, so that a stray space or a decomposed ó makes no second order or key.
    /// </summary>
    public static string? Tidy(string? text) =>
        string.IsNullOrWhiteSpace(text) ? null
        : IsPrintable(text) ? text.Trim().InForm(NormalizationForm.FormC)
        : text;

    /// <summary>Lower case without diacritics, for matching words however they were typed.</summary>
    public static string Fold(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~'))
            return text.ToLowerInvariant();

        var folded = new StringBuilder(text.Length);
        foreach (char letter in OneLine(text).InForm(NormalizationForm.FormKD).ToLowerInvariant())
        {
            if (char.GetUnicodeCategory(letter) is not (UnicodeCategory.NonSpacingMark or UnicodeCategory.Format))
                folded.Append(letter == 'ł' ? 'l' : letter);
        }

        return folded.ToString();
    }

    /// <summary>Replaces each letter of <paramref name="from"/> with the one at its place in <paramref name="to"/>.</summary>
    public static string Translate(string text, string from, string to) =>
        text.AsSpan().ContainsAny(from)
            ? string.Concat(
                text.Select(letter =>
                    from.IndexOf(letter, StringComparison.Ordinal) is var at and >= 0 ? to[at] : letter
                )
            )
            : text;

    /// <summary><see cref="Fold"/> without spaces and full stops: "B. n. z." is "bnz".</summary>
    public static string Squeeze(string text) =>
        string.Concat(Fold(text).Where(letter => letter != '.' && !char.IsWhiteSpace(letter)));
}
