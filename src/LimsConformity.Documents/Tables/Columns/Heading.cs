using System.Text.RegularExpressions;

namespace LimsConformity.Documents;

/// <summary>A column's heading: its name, and what its brackets add.</summary>
/// <param name="Index">The column, from 0.</param>
/// <param name="Text">As it was typed.</param>
/// <param name="Name">Without brackets and footnote marks.</param>
/// <param name="Unit">The unit in its brackets, which may be %.</param>
/// <param name="K">The coverage factor in its brackets.</param>
/// <param name="HasUnknownRemark">Whether a bracket says something else, which could change the column's meaning: "limit (min)".</param>
internal sealed partial record Heading(int Index, string Text, string Name, string? Unit, string? K, bool HasUnknownRemark)
{
    /// <summary>Whether a bare number under it could be a minimum as well as a maximum.</summary>
    public bool IsOpenEnded => KeyOf(Name) is "wymaganie" or "wymagania" or "requirement";

    /// <summary>Whether its unit is a percentage, however that is qualified: [%], [% wyniku].</summary>
    public bool IsInPercent => Unit?.Contains('%', StringComparison.Ordinal) == true;

    public Column? Column => Columns.Find(Name) is { } column && !(HasUnknownRemark && column.HoldsNumbers()) ? column : null;

    public string Label => Text.Length > 0 ? UserText.Quote(Text) : Places.Letter(Index);

    public static string KeyOf(string name) => string.Concat(UserText.Fold(name).Where(char.IsLetterOrDigit));

    public static Heading Parse(int index, string text)
    {
        if (text.Length > UserText.MaxName)
            return new(index, text, "", null, null, HasUnknownRemark: true);

        var (unit, k, isUnknown) = ((string?)null, (string?)null, false);
        string name = Coverage().Replace(Spaces().Replace(text, " "), match =>
        {
            k = match.Groups["k"].Success ? match.Groups["k"].Value.Replace(',', '.') : k;
            return "";
        });
        name = Remark().Replace(name, match =>
        {
            string remark = match.Groups["remark"].Value.Trim(' ', ',', ';', '±');
            bool isSide = remark.Split(' ').Any(word => !word.Contains('/', StringComparison.Ordinal) && Side().IsMatch(KeyOf(word))) || remark.AsSpan().ContainsAny("<>≤≥");
            if (!isSide && (Units.IsKnown(remark) || (match.Value[0] == '[' && remark.Any(char.IsLetter))))
                unit = remark;
            else
                isUnknown |= remark.Any(letter => !(char.IsAsciiDigit(letter) || letter is '*' or '±' or '-' or 'U'));
            return "";
        });

        // Signs are dropped when names are compared, and these would change what the column means.
        return new(index, text, Marks().Replace(name, "").Trim(), unit, k, isUnknown || name.AsSpan().ContainsAny("<>≤≥%"));
    }

    [GeneratedRegex(@"\bk ?= ?(?<k>[0-9]+([.,][0-9]+)?)|(\bp ?[=≈] ?)?95 ?%", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Coverage();

    [GeneratedRegex(@"\[(?<remark>[^\]]*)\]|\((?<remark>[^)]*)\)|(\b(w|in) )?(?<remark>%)|, (?<remark>\S+/\S+)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Remark();

    [GeneratedRegex(@"[*¹²³⁰⁴-⁹⁽⁾]+|[0-9]{1,2}\)")]
    private static partial Regex Marks();

    [GeneratedRegex(@"\A(min|ma(x|ks)|(minim|maxim|maksym|doln|gorn).+|lower|upper|od|do)\z", RegexOptions.ExplicitCapture)]
    private static partial Regex Side();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
