using System.Globalization;
using System.Text.RegularExpressions;

namespace LimsConformity.Documents;

/// <summary>Turns a number as people type it into the one spelling that requests use.</summary>
/// <param name="sign">The file's decimal sign, if it is known. It is needed only for 1,250 and 1.250.</param>
/// <param name="shown">The signs that the file's fractions show. Such a sign sets off no thousands.</param>
internal sealed partial class NumberReader(DecimalSign? sign, IReadOnlySet<DecimalSign>? shown = null)
{
    public const string Unsigned = "([0-9]+([ .,][0-9]+)*|[.,][0-9]+)(e[+-]?[0-9]{1,3})?";
    public const string Signed = "([+-] ?)?" + Unsigned;

    /// <summary>For the numbers of a spreadsheet's own cells.</summary>
    public static NumberReader Invariant { get; } = new(DecimalSign.Point);

    /// <summary>
    /// A reader for a file with these cells. They settle the decimal sign if they show one beyond doubt.
    /// </summary>
    /// <param name="given">The sign that the user gave.</param>
    /// <param name="cells">The cells that are always read.</param>
    /// <param name="further">Cells that count only if those show no sign.</param>
    public static NumberReader For(DecimalSign? given, IEnumerable<string> cells, IEnumerable<string> further)
    {
        if (given is { } sign)
            return new(sign, new HashSet<DecimalSign> { sign });

        HashSet<(DecimalSign Sign, bool IsFraction)> evidence = [.. Evidence(cells)];
        if (evidence.Count == 0)
            evidence = [.. Evidence(further)];
        DecimalSign[] signs = [.. evidence.Select(found => found.Sign).Distinct()];
        return new(
            signs is [var only] ? only : null,
            evidence.Where(found => found.IsFraction).Select(found => found.Sign).ToHashSet()
        );
    }

    /// <summary>Reads text that matches <see cref="Signed"/>. Null if its separators make no number.</summary>
    public Outcome<string?> Read(string token)
    {
        string unsigned = token.TrimStart('+', '-', ' ');
        var (asComma, asPoint) = (Digits(unsigned, DecimalSign.Comma), Digits(unsigned, DecimalSign.Point));
        bool isOpen = asComma is not null && asPoint is not null && asComma != asPoint;
        if (isOpen && sign is null)
            return Refusal.Invalid("", CellMessages.DecimalOrThousands(token));

        string? digits = isOpen && sign == DecimalSign.Point ? asPoint : asComma ?? asPoint;
        if (digits is null || RepeatsDecimalSign(unsigned))
            return (string?)null;
        if (DecimalText.Parse(digits) is null)
            return Refusal.Invalid("", CellMessages.CellHasTooManyDigits(token));
        return token[0] == '-' ? "-" + digits : digits;
    }

    private static IEnumerable<(DecimalSign Sign, bool IsFraction)> Evidence(IEnumerable<string> cells) =>
        from cell in cells
        where cell.Length <= UserText.MaxName && cell.AsSpan().ContainsAny('.', ',')
        from match in Token().Matches(CellText.Normalize(cell))
        let asComma = Digits(match.Value, DecimalSign.Comma)
        let asPoint = Digits(match.Value, DecimalSign.Point)
        where (asComma is null) != (asPoint is null)
        select (
            asComma is null ? DecimalSign.Point : DecimalSign.Comma,
            (asComma ?? asPoint)!.Contains('.', StringComparison.Ordinal)
        );

    /// <summary>Beside 1.5, 1.234.567 is a slip and no million.</summary>
    private bool RepeatsDecimalSign(string token) =>
        (token.AsSpan().Count('.') > 1 && shown?.Contains(DecimalSign.Point) == true)
        || (token.AsSpan().Count(',') > 1 && shown?.Contains(DecimalSign.Comma) == true);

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
