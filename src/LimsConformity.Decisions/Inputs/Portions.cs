using System.Text.RegularExpressions;
using LimsConformity.Decisions.Numbers;

namespace LimsConformity.Decisions.Inputs;

/// <summary>
/// The amount of sample in which absence is tested or required: the "25 g" of "nie wykryto w 25 g" or of "jtk/25 g".
/// </summary>
internal static partial class Portions
{
    /// <summary>Splits "nie wykryto w 25 g" into its word and its portion.</summary>
    public static (string Word, string? Portion) Split(string text) =>
        Trailing().Match(text) is { Success: true } match
            ? (text[..match.Index], match.Groups["portion"].Value)
            : (text, null);

    /// <summary>Whether a unit is a portion and nothing else, such as "w 25 g", "/25 g" or "25 g".</summary>
    public static bool IsPortion(string unit) =>
        SplitUnit(unit) is { Portion: not null } split && string.IsNullOrWhiteSpace(split.Word);

    public static string? Of(string? unit) => unit is null ? null : SplitUnit(unit).Portion;

    /// <summary>
    /// The sign of tested minus required; 0 if either is not stated; null if their units do not convert.
    /// </summary>
    public static int? Compare(string? tested, string? required)
    {
        if (tested is null || required is null)
            return 0;

        var ((testedAmount, testedUnit), (requiredAmount, requiredUnit)) = (Read(tested), Read(required));
        return Units.PowerBetween(testedUnit, requiredUnit) is { } power
            ? (testedAmount.Shift(power) - requiredAmount).Sign
            : null;
    }

    private static (string Word, string? Portion) SplitUnit(string unit) =>
        Split((char.IsAsciiDigit(unit[0]) ? "/" : " ") + unit);

    private static (ExactDecimal Amount, string Unit) Read(string portion)
    {
        string unit = portion.TrimStart("0123456789.,".ToCharArray());
        return (DecimalText.Parse(portion[..^unit.Length].Replace(',', '.')) ?? 1, unit.Trim().ToLowerInvariant());
    }

    [GeneratedRegex(
        @"(\s(w|in)\s+|\s*/\s*)(?<portion>([0-9]{1,6}([.,][0-9]{1,3})?\s*)?([mk]?g|m?l|[cd]?m[23²³]))\s*\z",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Trailing();
}
