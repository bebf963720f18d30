using System.Text.RegularExpressions;

namespace LimsConformity.Documents;

/// <summary>A column's heading: its name, and what its brackets add.</summary>
/// <param name="Index">The column, from 0.</param>
/// <param name="Text">As it was typed.</param>
/// <param name="Name">Without brackets and footnote marks.</param>
/// <param name="Unit">The unit in its brackets, which may be %.</param>
/// <param name="K">The coverage factor in its brackets.</param>
/// <param name="HasUnknownRemark">
/// Whether a bracket says something else, which could change the column's meaning: "limit (summer)".
/// </param>
internal sealed partial record Heading(
    int Index,
    string Text,
    string Name,
    string? Unit,
    string? K,
    bool HasUnknownRemark
)
{
    /// <summary>
    /// The column's letter in the file. In a wide table that is not the letter of <see cref="Index"/>.
    /// </summary>
    public string Letter { get; init; } = Places.Letter(Index);

    /// <summary>The side that any of its words or signs gives a bare limit.</summary>
    public LimitSide Side { get; } = HeadingWords.SideOf(Text);

    /// <summary>Whether a bare number under it could be a minimum as well as a maximum.</summary>
    public bool IsOpenEnded => HeadingWords.IsOpenEnded(Name);

    /// <summary>Whether its unit makes its figures shares of something else, as in "Error [%]".</summary>
    public bool IsRelative => Unit is "%" or "ppm";

    /// <summary>The role that its words give it.</summary>
    public Column? Column { get; } = RoleOf(Text, Name, HasUnknownRemark);

    public string Label => Text.Length > 0 ? UserText.Quote(Text) : Letter;

    /// <summary>Whether a heading, a unit or a cell speaks of decimal logarithms.</summary>
    public static bool NamesLogarithm(string? text) =>
        text is { Length: <= UserText.MaxName } && Logarithm().IsMatch(text);

    public static string WithoutLogarithm(string text) => Logarithm().Replace(text, "");

    public static string KeyOf(string name) => string.Concat(UserText.Fold(name).Where(char.IsLetterOrDigit));

    public static Heading Parse(int index, string text)
    {
        if (text.Length > UserText.MaxName)
            return new(index, text, "", null, null, HasUnknownRemark: true);

        var (unit, k, isUnknown) = ((string?)null, (string?)null, false);
        string name = Coverage()
            .Replace(Spaces().Replace(text, " ").Replace("(+/-", "(±", StringComparison.Ordinal), match =>
            {
                k = match.Groups["k"].Success ? match.Groups["k"].Value.Replace(',', '.') : k;
                return "";
            });
        name = Remark()
            .Replace(name, match =>
            {
                string remark = match.Groups["remark"].Value.Trim(' ', ',', ';', '±');
                bool isSide = NamesSide(remark);
                if (
                    !isSide
                    && (
                        Units.IsSpelling(remark)
                        || (match.Value[0] == '[' && remark.Any(char.IsLetter) && !IsSource(remark))
                    )
                )
                    unit = remark;
                else if (isSide || !IsSource(remark))
                    isUnknown |= remark.Any(letter =>
                        !(char.IsAsciiDigit(letter) || letter is '*' or '±' or '-' or 'U')
                    );
                return "";
            });

        name = Marks().Replace(TakeUnbracketed(name, ref unit), "").Trim();

        // Signs are dropped when names are compared, and these would change what the column means.
        return new(index, text, name, unit, k, isUnknown || name.AsSpan().ContainsAny("<>≤≥%"));
    }

    private static Column? RoleOf(string text, string name, bool hasUnknownRemark)
    {
        // k′ is a retention factor, and K+ an ion.
        if (name is ['k' or 'K', '\'' or '′' or '’' or '+' or '⁺'])
            return null;

        if (
            Logarithm().Match(text) is { Success: true, Index: > 0 } mark
            && Parse(0, text.Remove(mark.Index, mark.Length)).Column == Documents.Column.Uncertainty
        )
            return Documents.Column.LogUncertainty;

        Column? named = Columns.Find(name);
        if (named?.IsOfCalibration() == true)
            return null;
        if (
            named is Documents.Column.Limit
            && HeadingWords.SideOf(text) is var side and (LimitSide.Lower or LimitSide.Upper)
        )
        {
            if (HeadingWords.RemarksOnlyOnSide(text))
                return side == LimitSide.Lower ? Documents.Column.Lower : Documents.Column.Upper;
        }

        return hasUnknownRemark && named?.HoldsNumbers() == true ? null : named;
    }

    /// <summary>Takes the source from "NDS wg rozporządzenia" and the unit from "Wynik mg/kg s.m.".</summary>
    private static string TakeUnbracketed(string name, ref string? unit)
    {
        if (
            Source().Match(name) is { Success: true, Index: > 0 } source
            && Columns.Find(Marks().Replace(name[..source.Index], ""))?.HoldsLimits() == true
            && IsSource(source.Value)
        )
            name = name[..source.Index];

        if (
            unit is not null
            || TrailingUnit().Match(name.TrimEnd()) is not { Success: true } match
            || !CellText.IsUnit(match.Groups["unit"].Value)
            || NamesSide(match.Groups["unit"].Value)
        )
            return name;

        unit = match.Groups["unit"].Value;
        return name[..match.Index];
    }

    /// <summary>Whether it only cites a document.</summary>
    private static bool IsSource(string remark) =>
        Source().Match(remark) is { Success: true, Index: 0 }
        && !NamesSide(remark)
        && !remark.Split(' ').Any(CellText.IsUnit);

    private static bool NamesSide(string remark) =>
        remark.Split(' ').Any(word => !word.Contains('/', StringComparison.Ordinal) && SideWord().IsMatch(KeyOf(word)))
        || remark.AsSpan().ContainsAny("<>≤≥");

    [GeneratedRegex(@"\b(wg|wed[łl]ug|zgodnie z|according to|acc\. to)\b.*", CellText.Lenient)]
    private static partial Regex Source();

    [GeneratedRegex(@",? ((w|in) )?(?<unit>[^ /]+/[^ ]+( s\. ?m\.?)?)\z", RegexOptions.ExplicitCapture)]
    private static partial Regex TrailingUnit();

    [GeneratedRegex(
        @"\bk ?= ?(?<k>[0-9]+([.,][0-9]+)?)|(\bp ?[=≈] ?)?95 ?%",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Coverage();

    [GeneratedRegex(
        @"\[(?<remark>[^\]]*)\]|\((?<remark>[^)]*)\)|(\b(w|in) )?(?<remark>%)|, (?<remark>\S+/\S+)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Remark();

    [GeneratedRegex(@"[*¹²³⁰⁴-⁹⁽⁾]+|[0-9]{1,2}\)")]
    private static partial Regex Marks();

    [GeneratedRegex(
        @"\A(min|ma(x|ks)|(minim|maxim|maksym|doln|gorn).+|lower|upper|od|do)\z",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex SideWord();

    [GeneratedRegex(@"(\b(w|in) )?(?<![a-tv-z])(log|lg)[ _]?(10|₁₀)?(?!\p{L})", CellText.Lenient)]
    private static partial Regex Logarithm();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
