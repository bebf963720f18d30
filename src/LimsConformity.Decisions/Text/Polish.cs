using System.Text.RegularExpressions;

namespace LimsConformity.Decisions.Text;

internal static partial class Polish
{
    /// <summary>
    /// Whether "z" becomes "ze": before s, ś, z, ź, ż, sz or rz followed by a consonant, and before ws and wz.
    /// An acronym such as SWZ is spelt aloud, so it keeps "z".
    /// </summary>
    public static bool NeedsZe(string next) => Cluster().IsMatch(next) && !Acronym().IsMatch(next);

    [GeneratedRegex(
        @"\A[„""']?((sz|rz|s(?!z)|[śzźż])[bcćdfghjklłmnńprsśtwzźż]|w[sz][bcćdfghjklłmnńprsśtwzźż]|wz[oó]r)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Cluster();

    [GeneratedRegex(@"\A\p{Lu}{2,4}(?!\p{L})")]
    private static partial Regex Acronym();
}
