using System.Text.RegularExpressions;

namespace LimsConformity.Documents;

/// <summary>What a qualifier, or a word in place of a number, says of a result.</summary>
internal enum Mark
{
    /// <summary>The number holds as it is.</summary>
    Holds,
    Below,
    Above,

    /// <summary>Below the limit of detection.</summary>
    NotDetected,

    /// <summary>Below the limit of quantification, which lies above that of detection.</summary>
    NotQuantified,

    /// <summary>The row has no valid result.</summary>
    Void,
}

/// <summary>The codes and phrases that mean the same in every laboratory.</summary>
internal static partial class Marks
{
    private const string Under =
        @"((result|value|wynik|warto[śs][ćc]|Ergebnis|Wert|r[ée]sultat|valeur) )?(<=?|below|less than|under|poni[żz]ej|pon\.|unter(halb)?( der)?|kleiner|inf[ée]rieure?( [àa])?) ?(the |(à )?la |au )?";
    private const string OfMethod = "( metody| of the method| der Methode| de la m[ée]thode)?";

    public static bool IsBelow(this Mark mark) => mark is Mark.Below or Mark.NotDetected or Mark.NotQuantified;

    public static Dictionary<string, Mark> ReadOptions(InputCheck check, IEnumerable<string> mappings)
    {
        Dictionary<string, Mark> marks = new(StringComparer.OrdinalIgnoreCase);
        foreach (string mapping in mappings)
        {
            Match match = Option().Match(mapping.Trim());
            Mark mark = match.Groups["meaning"].Value switch
            {
                "<" => Mark.Below,
                ">" => Mark.Above,
                "=" => Mark.Holds,
                _ => Mark.Void,
            };
            if (!match.Success || !marks.TryAdd(match.Groups["code"].Value, mark))
                check.Add("qualifier", TableMessages.MalformedQualifierOption(UserText.Quote(mapping)));
        }

        return marks;
    }

    /// <summary>What a cell of qualifiers says, or null if it is unknown. It may list several codes: "U, H".</summary>
    public static Mark? Find(string text, IReadOnlyDictionary<string, Mark>? own = null)
    {
        if (FindOne(text, own) is { } whole)
            return whole;
        if (
            text.Length > 20
            || text.Split([',', ';', ' '], StringSplitOptions.RemoveEmptyEntries) is not [_, _, ..] codes
        )
            return null;

        List<Mark?> marks = [.. codes.Select(code => FindOne(code, own)).Where(mark => mark != Mark.Holds).Distinct()];
        return marks switch
        {
            [] => Mark.Holds,
            [var only] => only,
            _ => null,
        };
    }

    /// <summary>What a word that stands for a bound says, such as ND or &lt;LOQ; null for any other text.</summary>
    public static Mark? FindWord(string text)
    {
        if (text.Length is 0 or > 60 || char.IsAsciiDigit(text[0]))
            return null;

        return CellText.Normalize(text).TrimEnd('*') switch
        {
            var word when NotDetected().IsMatch(word) => Mark.NotDetected,
            var word when NotQuantified().IsMatch(word) => Mark.NotQuantified,
            var word when AboveRange().IsMatch(word) => Mark.Above,
            _ => null,
        };
    }

    private static Mark? FindOne(string code, IReadOnlyDictionary<string, Mark>? own)
    {
        if (own is not null && own.TryGetValue(code, out Mark given))
            return given;

        return code.ToUpperInvariant() switch
        {
            "U" or "UJ" or "ND" => Mark.NotDetected,
            "J" or "H" or "B" or "DETECTED" or "DETECTED AND QUANTIFIED" => Mark.Holds,
            _ => FindWord(code),
        };
    }

    [GeneratedRegex(@"\A(?<code>.*?\S) ?= ?(?<meaning>[<>=]|none)\z", RegexOptions.ExplicitCapture)]
    private static partial Regex Option();

    // In small letters, "n.d." is also nie dotyczy.
    [GeneratedRegex(
        @"\A((?-i:N\.?D\.?)|BDL|not detected|none detected|non-? ?detect(ed)?|undetected|nie wykryto|nie stwierdzono|n\. ?w\.|n\. ?n\.|nicht nach(weisbar|gewiesen)|non d[ée]tect[ée]e?"
            + $@"|{Under}(LO?D|[MI]?DL|NW?G|(method )?detection( limit| level)?|limit of detection|granicy wykrywalno[śs]ci|Nachweisgrenze|(limite|seuil) de d[ée]tection){OfMethod})\z",
        CellText.Lenient
    )]
    private static partial Regex NotDetected();

    [GeneratedRegex(
        @"\A(BLO?Q|BQL|BRL|p\.? ?g\.? ?o\.?|(detected,? )?not quantified|non quantifi[ée]e?|not detected at (the )?reporting limit"
            + $@"|(present )?{Under}(L?LO?Q|M?RL|LOR|P?QL|BG|(reporting|quanti(fic|t)ation) (limit|level)|limit of quanti(fic|t)ation|granicy oznacz\w+|Bestimmungsgrenze|(limite|seuil) de quantification){OfMethod})\z",
        CellText.Lenient
    )]
    private static partial Regex NotQuantified();

    [GeneratedRegex(
        @"\A((present )?(>|above|over|powy[żz]ej) ?(U?LOQ|UQL|(upper )?(quanti(fic|t)ation|reporting|detection) limit|(operating )?range|zakresu( pomiarowego| metody)?|granicy oznacz\w+))\z",
        CellText.Lenient
    )]
    private static partial Regex AboveRange();
}
