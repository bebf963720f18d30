using System.Text.RegularExpressions;

namespace LimsConformity.Documents;

/// <summary>A column's heading: its name, and what its brackets add.</summary>
/// <param name="Index">The column, from 0.</param>
/// <param name="Text">As it was typed.</param>
/// <param name="Name">Without brackets and footnote marks.</param>
/// <param name="Unit">The unit in its brackets, which may be %.</param>
/// <param name="K">The coverage factor in its brackets.</param>
/// <param name="HasUnknownRemark">
/// Whether a bracket says something else, which could change the column's meaning: "limit (min)".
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
    /// <summary>Whether a bare number under it could be a minimum as well as a maximum.</summary>
    public bool IsOpenEnded =>
        KeyOf(Name)
            is "wymaganie"
                or "wymagania"
                or "requirement"
                or "requirements"
                or "wartoscgraniczna"
                or "kryterium"
                or "kryteriumakceptacji"
                or "acceptancecriteria"
                or "speclimit"
                or "specificationlimit";

    public Column? Column =>
        Columns.Find(Name) is { } column && !(HasUnknownRemark && column.HoldsNumbers()) ? column : null;

    public string Label => Text.Length > 0 ? UserText.Quote(Text) : Places.Letter(Index);

    public static string KeyOf(string name) => string.Concat(UserText.Fold(name).Where(char.IsLetterOrDigit));

    public static Heading Parse(int index, string text)
    {
        if (text.Length > UserText.MaxName)
            return new(index, text, "", null, null, HasUnknownRemark: true);

        var (unit, k, isUnknown) = ((string?)null, (string?)null, false);
        string name = Coverage()
            .Replace(Spaces().Replace(text, " "), match =>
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
                        Units.IsKnown(remark)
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
        remark.Split(' ').Any(word => !word.Contains('/', StringComparison.Ordinal) && Side().IsMatch(KeyOf(word)))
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
    private static partial Regex Side();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
