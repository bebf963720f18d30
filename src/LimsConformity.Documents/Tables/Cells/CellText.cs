using System.Diagnostics.CodeAnalysis;
using System.Text.RegularExpressions;

namespace LimsConformity.Documents;

/// <summary>
/// Brings the many spellings of signs, spaces and powers of ten to one, so that the grammars of cells stay small.
/// </summary>
internal static partial class CellText
{
    public const RegexOptions Lenient =
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    /// <summary>Signs and words that put a bound on a value.</summary>
    public const string Sign =
        "(<=|>=|<|>|=|poni[żz]ej|powy[żz]ej|po[nw]\\.|below|above|less than|more than|greater than|mniej ni[żz]|wi[ęe]cej ni[żz])";

    /// <summary>
    /// A cell's whole grammar is interpreted. As code it is thousands of lines, which start slowly and take the
    /// analyzers minutes.
    /// </summary>
    public static Regex Grammar([StringSyntax(StringSyntaxAttribute.Regex)] string pattern) => new(pattern, Lenient);

    public static string Normalize(string text)
    {
        // Exports protect a cell from a spreadsheet with an apostrophe or with ="…".
        text = text is ['=', '"', .. var quoted, '"'] ? quoted : text.TrimStart('\'');
        if (text.All(letter => char.IsAsciiDigit(letter) || letter is '.' or ','))
            return text;

        text = Spaces()
            .Replace(UserText.Translate(UserText.Tidy(text) ?? "", "−–—‒‐‑＜＞⩽⩾≦≧％", "------<>≤≥≤≥%"), " ");
        foreach (
            var (spelling, sign) in ((string, string)[])
                [
                    ("≤", "<="),
                    ("≥", ">="),
                    ("=<", "<="),
                    ("=>", ">="),
                    ("< =", "<="),
                    ("> =", ">="),
                    ("+/-", "±"),
                    ("+-", "±"),
                    ("…", "..."),
                ]
        )
            text = text.Replace(spelling, sign, StringComparison.Ordinal);
        text = RaisedFootnote().Replace(text, "*");
        text = RaisedPower().Replace(text, match => "^" + Superscripts.Lower(match.Value));
        return Power()
            .Replace(text, match => $"{(match.Groups["times"].Success ? "" : "1")}e{match.Groups["exponent"].Value}");
    }

    /// <summary>Whether the cell says that nothing applies. "n.d." is nie dotyczy, not "not detected".</summary>
    public static bool IsBlank(string normalized) =>
        normalized.AsSpan().Trim("-_ ").IsEmpty
        || (
            char.IsLetter(normalized[0])
            && normalized.Length < 30
            && UserText.Squeeze(normalized)
                is "nd"
                    or "n/d"
                    or "niedotyczy"
                    or "n/a"
                    or "notapplicable"
                    or "nienormowany"
                    or "nienormowana"
                    or "nienormowane"
                    or "null"
                    or "na"
                    or "entfallt"
                    or "entfällt"
                    or "sansobjet"
        );

    /// <summary>
    /// Whether the text is a unit wherever it stands. "A" and "W/12" start with a unit's symbol, but are a flag and a
    /// sample.
    /// </summary>
    public static bool IsUnit(string text)
    {
        bool mayBeUnit =
            text is "%" or { Length: > 1 and < 30 }
            && text.Any(letter => char.IsLetter(letter) || letter is '%' or '℃');
        if (!mayBeUnit || !UserText.IsPrintable(text) || !Units.IsSpelling(text))
            return false;

        string usual = UnitSpellings.Respell(text);
        if (usual.Length > 0 && char.IsAsciiLetterUpper(usual[0]))
            return Units.IsCount(usual) || usual.StartsWith("Bq", StringComparison.Ordinal);
        return text is not [_, ' ', ..] || text.Contains('/', StringComparison.Ordinal);
    }

    /// <summary>
    /// Without the marks that follow a number: *, ¹⁾ and 1). A digit in brackets stays, because 10,002(3) gives an
    /// uncertainty.
    /// </summary>
    public static string TrimFootnotes(string normalized) =>
        NumberedFootnotes().Replace(normalized.Trim('!', '*', '↑', '↓', ' '), "");

    /// <summary>A comparator that stands alone, or null for any other text.</summary>
    public static Comparator? ReadSign(string text) =>
        text.Length > 20
            ? null
            : UserText.Squeeze(Normalize(text)) switch
            {
                "" or "=" or "-" => Comparator.Equal,
                "<" or "pon" or "ponizej" or "below" or "lessthan" or "mniejniz" or "lt" or "kleinerals" =>
                    Comparator.Below,
                ">" or "pow" or "powyzej" or "above" or "morethan" or "greaterthan" or "wiecejniz" or "gt" =>
                    Comparator.Above,
                "inf" or "inferieur" or "inferieura" or "kleiner" => Comparator.Below,
                "sup" or "superieur" or "superieura" or "grosser" or "großer" or "grosserals" or "großerals" =>
                    Comparator.Above,
                "<=" => Comparator.AtMost,
                ">=" => Comparator.AtLeast,
                _ => null,
            };

    /// <summary>
    /// Takes the unit out of "50 mg/l" or "(24 ± 2) %". A % straight after ± stays, because it may be relative.
    /// </summary>
    public static Outcome<(string Text, string? Unit)> TakeUnit(string text, string? expected)
    {
        string? unit = null;
        bool isMixed = false;
        if (
            expected is { Length: > 0 }
            && !char.IsAsciiDigit(expected[0])
            && expected[0] != '%'
            && Normalize(expected) is var own
            && text.EndsWith($" {own}", StringComparison.Ordinal)
        )
            (text, unit) = (text[..^own.Length].TrimEnd(), expected);

        // "15 mg Pt/l" spells the row's "mg/l Pt" in another way.
        if (
            unit is null
            && expected is { Length: > 0 }
            && LongUnit().Match(text) is { Success: true } spelt
            && Units.PowerBetween(spelt.Groups["unit"].Value, expected) is not null
        )
            (text, unit) = (text[..spelt.Index], spelt.Groups["unit"].Value);

        string bare = Unit()
            .Replace(text, match =>
            {
                string found = match.Groups["unit"].Value;
                if (!Units.IsSpelling(found) || (found == "%" && AfterPlusMinus().IsMatch(text.AsSpan(0, match.Index))))
                    return match.Value;
                isMixed |= Units.PowerBetween(found, unit ??= found) != 0;
                return "";
            });
        return isMixed ? Refusal.Invalid("", CellMessages.TwoUnits) : (bare, unit);
    }

    /// <summary>Why a cell that fits no grammar is refused. The usual accidents of spreadsheets are named.</summary>
    public static Refusal Unreadable(Cell cell, Bilingual expected)
    {
        string quoted = UserText.Quote(cell.Text);
        string text = cell.Text.Length > UserText.MaxName ? "" : cell.Text;
        Message cause = cell.Kind switch
        {
            CellKind.Error => CellMessages.ErrorValue(quoted),
            CellKind.Uncalculated => CellMessages.FormulaNotCalculated(quoted),
            CellKind.Struck => CellMessages.StruckThrough(quoted),
            CellKind.Disguised => CellMessages.HiddenByFormat(quoted),
            CellKind.Date => CellMessages.LooksLikeDate(quoted),
            _ when LooksLikeDate().IsMatch(text) => CellMessages.LooksLikeDate(quoted),
            _ when LostPower().IsMatch(text) => CellMessages.LostSuperscript(quoted),
            _ when GluedFootnote().IsMatch(text) => CellMessages.LostFootnoteMark(quoted),
            _ when Interval().IsMatch(text) => CellMessages.IntervalNotSupported(quoted),
            _ when text.Length > 1 && Heading.Parse(0, text).Column?.HoldsNumbers() == true =>
                CellMessages.HeadingAmongRows(quoted),
            _ => CellMessages.CellUnreadable(quoted, expected),
        };
        return Refusal.Invalid("", cause);
    }

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();

    [GeneratedRegex("⁽?[⁰¹²³⁴-⁹]+(, ?[⁰¹²³⁴-⁹]+)*[⁾)]")]
    private static partial Regex RaisedFootnote();

    [GeneratedRegex("[⁻⁺]?[⁰¹²³⁴-⁹]+")]
    private static partial Regex RaisedPower();

    [GeneratedRegex(
        @"((?<times>(?<=[0-9]) ?[x×·⋅∙•*] ?)|(?<![0-9.,]|[0-9] ))10 ?\^ ?((?<exponent>[+-]?[0-9]{1,3})|\((?<exponent>[+-]?[0-9]{1,3})\))(?![.,]?[0-9])",
        Lenient
    )]
    private static partial Regex Power();

    [GeneratedRegex(
        @"(?<=[0-9)]) ?(?<unit>%|[°º] ?C|\p{L}+(\^?[23])?(/([0-9]+ ?)?\p{L}+(\^?[23])?)?)(?=$|[ )±;~÷-])",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Unit();

    [GeneratedRegex(@"(?<=[0-9)]) ?(?<unit>\p{L}+( \w+/\w+|/\w+( as)? \p{Lu}\w*))\z", RegexOptions.ExplicitCapture)]
    private static partial Regex LongUnit();

    [GeneratedRegex(@"±[0-9 .,e+-]+$", Lenient)]
    private static partial Regex AfterPlusMinus();

    [GeneratedRegex(
        @"^([0-9]{1,4}[-./][0-9]{1,2}[-./][0-9]{1,4}|0[0-9][-./][0-9]{1,2}$|[0-9]{1,2}[-. ](?!max|min)\p{L}{3}([-. ][0-9]{2,4})?$|\p{L}{3}[-.][0-9]{2}$)",
        Lenient
    )]
    private static partial Regex LooksLikeDate();

    [GeneratedRegex("[0-9] ?[x×·⋅∙•*] ?10 ?-?[0-9]", Lenient)]
    private static partial Regex LostPower();

    [GeneratedRegex(@"(?<!\([^)]*)(,? [0-9]{1,2}\))+\z", RegexOptions.ExplicitCapture)]
    private static partial Regex NumberedFootnotes();

    [GeneratedRegex(@"\A[^(]*[0-9]{2}\)\z")]
    private static partial Regex GluedFootnote();

    [GeneratedRegex(@"\A[0-9.,]* ?[\[(][0-9.,]+ ?[;÷–-] ?[0-9.,]+[\])]\z")]
    private static partial Regex Interval();
}
