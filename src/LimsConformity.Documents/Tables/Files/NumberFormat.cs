using System.Globalization;
using System.Text.RegularExpressions;

namespace LimsConformity.Documents;

/// <summary>
/// A spreadsheet's number as Excel shows it at most: 15 significant digits and 20 decimal places, with the zeros and
/// signs of its format, but never rounded by it.
/// </summary>
internal static partial class NumberFormat
{
    public static Cell Show(double value, string? format)
    {
        if (!double.IsFinite(value) || Math.Abs(value) >= 1e26)
            return new(value.ToString("E14", CultureInfo.InvariantCulture), CellKind.Number);

        string significant = value.ToString("E14", CultureInfo.InvariantCulture);
        ExactDecimal number = new ExactDecimal(
            decimal.Round(
                decimal.Parse(significant, NumberStyles.Float, CultureInfo.InvariantCulture),
                20,
                MidpointRounding.AwayFromZero
            )
        ).Trimmed();
        if (format is null or "" or "General")
            return new(number.ToString(), CellKind.Number);

        var (section, isConditional) = Choose(format, value);
        var (first, last) = (section.FindIndex(IsPattern), section.FindLastIndex(IsPattern));

        // Accounting formats show 0 as a dash, with ?? to align it.
        if (first < 0 || (value == 0 && section.Where(IsPattern).All(token => token == "?")))
            return Literal(section).Trim() is { Length: > 0 } words
                ? new(words)
                : new(number.ToString(), CellKind.Disguised);

        var (prefix, pattern, suffix) = (
            Literal(section[..first]),
            string.Concat(section.Where(IsPattern)),
            Literal(section[(last + 1)..])
        );

        // A comma after the digits divides by a thousand. A bound that is printed on a condition is the rounded value,
        // not the stored one.
        if (pattern.EndsWith(',') || (isConditional && prefix.Length > 0))
            return new(number.ToString(), CellKind.Disguised);

        // Under 0.00;"<"0.00, a minus only asks for the sign: -0.5 is shown as <0.50.
        if (
            value < 0
            && prefix.Length > 0
            && !section.SequenceEqual(Choose(format, 1).Section)
            && !section.Exists(token => token.AsSpan().ContainsAny("-−("))
        )
            (number, significant) = (number.Magnitude, significant[1..]);
        else if (value < 0)
            prefix = prefix.TrimEnd('-', '−');

        bool isPercentage = pattern.Contains('%', StringComparison.Ordinal);
        int zeros = DecimalZeros().Match(pattern).Groups[1].Length;
        string digits =
            pattern.Contains("E+", StringComparison.OrdinalIgnoreCase)
            || pattern.Contains("E-", StringComparison.OrdinalIgnoreCase)
                ? $"{Pad(significant[..^5].TrimEnd('0').TrimEnd('.'), zeros)}E{significant[^4..]}"
                : Pad((isPercentage ? number.Shift(2) : number).ToString(), zeros);
        return isPercentage
            ? new($"{prefix}{digits}%", CellKind.Percentage)
            : new($"{prefix}{digits}{suffix}".Trim(), CellKind.Number);
    }

    private static string Pad(string digits, int decimals)
    {
        int missing = Math.Min(decimals, 20) + DecimalText.LastPlace(digits);
        return missing <= 0
            ? digits
            : digits + (digits.Contains('.', StringComparison.Ordinal) ? "" : ".") + new string('0', missing);
    }

    /// <summary>
    /// The part of the format that shows this value, without colours and padding, and whether the format has conditions
    /// of its own.
    /// </summary>
    private static (List<string> Section, bool IsConditional) Choose(string format, double value)
    {
        List<(List<string> Tokens, bool? Applies)> sections = [([], null)];
        foreach (string token in Token().Matches(format).Select(match => match.Value))
        {
            if (token == ";")
                sections.Add(([], null));
            else if (token[0] == '[' && Condition().Match(token) is { Success: true } condition)
                sections[^1] = (sections[^1].Tokens, Holds(condition, value));
            else if (token[0] is not ('[' or '_' or '*'))
                sections[^1].Tokens.Add(token);
        }

        // A last part for text, as in 0.00;@, never shows a number.
        if (sections is [_, .., var (tokens, _)] && tokens.Contains("@"))
            sections.RemoveAt(sections.Count - 1);
        return sections.Exists(section => section.Applies is not null)
            ? (sections.Find(section => section.Applies != false).Tokens ?? ["General"], true)
            : (
                sections
                    .ElementAtOrDefault(
                        value switch
                        {
                            < 0 => 1,
                            0 => 2,
                            _ => 0,
                        }
                    )
                    .Tokens
                    ?? sections[0].Tokens,
                false
            );
    }

    private static bool Holds(Match condition, double value) =>
        condition
            .Groups["sign"]
            .Value.Contains(
                "<=>"[
                    1
                        + Math.Sign(
                            value.CompareTo(double.Parse(condition.Groups["bound"].Value, CultureInfo.InvariantCulture))
                        )
                ],
                StringComparison.Ordinal
            );

    private static bool IsPattern(string token) =>
        token[0] is '0' or '#' or '?' or '.' or ',' or '%' or '@'
        || token is "E+" or "E-" or "e+" or "e-"
        || token.Equals("General", StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// A format such as "&lt;"0.000 is how some laboratories write a bound. Minus signs and brackets only say that the
    /// number is negative.
    /// </summary>
    private static string Literal(List<string> tokens) =>
        string.Concat(tokens.Select(token => token[0] == '\\' ? token[1..] : token.Trim('"'))) is var text
        && text.Any(letter => char.IsLetter(letter) || "<>≤≥±%‰".Contains(letter, StringComparison.Ordinal))
            ? text
            : "";

    [GeneratedRegex("\"[^\"]*\"|\\[[^\\]]*\\]|[\\\\_*].|[Ee][+-]|(?i:General)|.")]
    private static partial Regex Token();

    [GeneratedRegex(@"\.(0*)")]
    private static partial Regex DecimalZeros();

    [GeneratedRegex(@"\A\[(?<sign>[<>=]{1,2}) ?(?<bound>-?[0-9]*\.?[0-9]+([Ee][+-]?[0-9]{1,3})?)\]")]
    private static partial Regex Condition();
}
