using System.Globalization;
using System.Text.RegularExpressions;

namespace LimsConformity.Documents;

/// <summary>Turns a number as people type it into the one spelling that requests use.</summary>
/// <param name="sign">The file's decimal sign, if it is known. It is needed only for 1,250 and 1.250.</param>
internal sealed partial class NumberReader(DecimalSign? sign)
{
    public const string Unsigned = "([0-9]+([ .,][0-9]+)*|[.,][0-9]+)(e[+-]?[0-9]{1,3})?";
    public const string Signed = "([+-] ?)?" + Unsigned;

    /// <summary>For the numbers of a spreadsheet's own cells.</summary>
    public static NumberReader Invariant { get; } = new(DecimalSign.Point);

    /// <summary>The decimal sign that these cells show beyond doubt, or null if they show none or both.</summary>
    public static DecimalSign? Settle(IEnumerable<string> cells)
    {
        HashSet<DecimalSign> shown = [];
        foreach (
            string cell in cells.Where(cell => cell.Length <= UserText.MaxName && cell.AsSpan().ContainsAny('.', ','))
        )
        {
            foreach (string token in Token().Matches(CellText.Normalize(cell)).Select(match => match.Value))
            {
                var (asComma, asPoint) = (Digits(token, DecimalSign.Comma), Digits(token, DecimalSign.Point));
                if ((asComma is null) != (asPoint is null))
                    shown.Add(asComma is null ? DecimalSign.Point : DecimalSign.Comma);
            }
        }

        return shown.Count == 1 ? shown.Single() : null;
    }

    /// <summary>Reads text that matches <see cref="Signed"/>. Null if its separators make no number.</summary>
    public Outcome<string?> Read(string token)
    {
        string unsigned = token.TrimStart('+', '-', ' ');
        var (asComma, asPoint) = (Digits(unsigned, DecimalSign.Comma), Digits(unsigned, DecimalSign.Point));
        bool isOpen = asComma is not null && asPoint is not null && asComma != asPoint;
        if (isOpen && sign is null)
        {
            return Refusal.Invalid("", CellMessages.DecimalOrThousands(token));
        }

        string? digits = isOpen
            ? sign == DecimalSign.Comma
                ? asComma
                : asPoint
            : asComma ?? asPoint;
        return digits is not null && DecimalText.Parse(digits) is null
                ? Refusal.Invalid("", CellMessages.CellHasTooManyDigits(token))
            : digits is not null && token[0] == '-' ? "-" + digits
            : digits;
    }

    private static string? Digits(string token, DecimalSign sign)
    {
        if (!token.AsSpan().ContainsAnyExceptInRange('0', '9') && token is not ['0', _, ..])
            return token;
        if ((sign == DecimalSign.Comma ? WithComma() : WithPoint()).Match(token) is not { Success: true } match)
            return null;

        string whole = string.Concat(match.Groups["whole"].Value.Where(char.IsAsciiDigit));
        return (whole.Length == 0 ? "0" : whole)
            + (match.Groups["fraction"].Success ? "." + match.Groups["fraction"].Value : "")
            + (
                match.Groups["exponent"].Success
                    ? "e"
                        + int.Parse(match.Groups["exponent"].Value, CultureInfo.InvariantCulture)
                            .ToString(CultureInfo.InvariantCulture)
                    : ""
            );
    }

    [GeneratedRegex(Unsigned, CellText.Lenient)]
    private static partial Regex Token();

    // A leading zero, as in 07.12, is the mark of a date. Thousands are never followed by an exponent.
    [GeneratedRegex(
        @"\A(?<whole>0|[1-9][0-9]*|[1-9][0-9]{0,2}(( [0-9]{3})+|(\.[0-9]{3})+)(?!e))?(,(?<fraction>[0-9]+))?(e(?<exponent>[+-]?[0-9]+))?\z",
        CellText.Lenient
    )]
    private static partial Regex WithComma();

    [GeneratedRegex(
        @"\A(?<whole>0|[1-9][0-9]*|[1-9][0-9]{0,2}(( [0-9]{3})+|(,[0-9]{3})+)(?!e))?(\.(?<fraction>[0-9]+))?(e(?<exponent>[+-]?[0-9]+))?\z",
        CellText.Lenient
    )]
    private static partial Regex WithPoint();
}
