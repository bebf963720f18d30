using System.Globalization;
using System.Text.RegularExpressions;

namespace LimsConformity.Documents;

/// <summary>A spreadsheet's number as Excel shows it at most: 15 significant digits and 20 decimal places, with the zeros and signs of its format, but never rounded by it.</summary>
internal static partial class NumberFormat
{
    public static Cell Show(double value, string? format)
    {
        if (!double.IsFinite(value) || Math.Abs(value) >= 1e26)
            return new(value.ToString("E14", CultureInfo.InvariantCulture), CellKind.Number);

        string significant = value.ToString("E14", CultureInfo.InvariantCulture);
        ExactDecimal number = new ExactDecimal(decimal.Round(decimal.Parse(significant, NumberStyles.Float, CultureInfo.InvariantCulture), 20, MidpointRounding.AwayFromZero)).Trimmed();
        if (format is null or "General")
            return new(number.ToString(), CellKind.Number);

        var (prefix, pattern, suffix) = Split(format, number.Sign);
        bool isPercentage = pattern.Contains('%', StringComparison.Ordinal);
        int zeros = DecimalZeros().Match(pattern).Groups[1].Length;
        string digits = pattern.Contains("E+", StringComparison.OrdinalIgnoreCase) || pattern.Contains("E-", StringComparison.OrdinalIgnoreCase)
            ? $"{Pad(significant[..^5].TrimEnd('0').TrimEnd('.'), zeros)}E{significant[^4..]}"
            : Pad((isPercentage ? number.Shift(2) : number).ToString(), zeros);
        return isPercentage ? new($"{prefix}{digits}%", CellKind.Percentage) : new($"{prefix}{digits}{suffix}".Trim(), CellKind.Number);
    }

    private static string Pad(string digits, int decimals)
    {
        int missing = Math.Min(decimals, 20) + DecimalText.LastPlace(digits);
        return missing <= 0 ? digits : digits + (digits.Contains('.', StringComparison.Ordinal) ? "" : ".") + new string('0', missing);
    }

    /// <summary>A format such as "&lt;"0.000 is how some laboratories write a bound, so what it prints around the digits is part of the cell.</summary>
    private static (string Prefix, string Pattern, string Suffix) Split(string format, int sign)
    {
        List<List<string>> sections = [[]];
        foreach (string token in Token().Matches(format).Select(match => match.Value))
        {
            if (token == ";")
                sections.Add([]);
            else if (token[0] is not ('[' or '_' or '*'))
                sections[^1].Add(token);
        }

        // A format with conditions shows some values as other text; the value itself is then what was measured.
        bool hasConditions = Condition().IsMatch(format);
        List<string> section = hasConditions ? sections[^1] : sections.ElementAtOrDefault(sign switch { < 0 => 1, 0 => 2, _ => 0 }) ?? sections[0];
        var (first, last) = (section.FindIndex(IsPattern), section.FindLastIndex(IsPattern));
        string pattern = string.Concat(section.Where(IsPattern));
        return first < 0 || hasConditions ? ("", pattern, "") : (Literal(section[..first]), pattern, Literal(section[(last + 1)..]));

        static bool IsPattern(string token) => token[0] is '0' or '#' or '?' or '.' or ',' or '%' or '@' || token is "E+" or "E-" or "e+" or "e-" or "General";

        // Minus signs and brackets only say that the number is negative.
        static string Literal(List<string> tokens) => string.Concat(tokens.Select(token => token[0] == '\\' ? token[1..] : token.Trim('"'))) is var text
            && text.Any(letter => char.IsLetter(letter) || "<>≤≥±%‰".Contains(letter, StringComparison.Ordinal)) ? text : "";
    }

    [GeneratedRegex("\"[^\"]*\"|\\[[^\\]]*\\]|[\\\\_*].|[Ee][+-]|General|.")]
    private static partial Regex Token();

    [GeneratedRegex(@"\.(0*)")]
    private static partial Regex DecimalZeros();

    [GeneratedRegex(@"\[[<>=]")]
    private static partial Regex Condition();
}
