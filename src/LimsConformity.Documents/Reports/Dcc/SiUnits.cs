using System.Text;
using System.Text.RegularExpressions;

namespace LimsConformity.Documents;

/// <summary>Writes a unit as D-SI does: mg/l is \milli\gram\litre\tothe{-1}.</summary>
internal static partial class SiUnits
{
    private static readonly Dictionary<string, string> Symbols = Names(
        "g gram m metre s second A ampere K kelvin mol mole V volt W watt Pa pascal Hz hertz N newton J joule S siemens F farad H henry Ω ohm Bq becquerel Sv sievert Gy gray l litre L litre"
    );

    private static readonly Dictionary<string, string> Prefixes = Names(
        "p pico n nano μ micro u micro m milli c centi d deci h hecto k kilo M mega G giga"
    );

    private static readonly Dictionary<string, string> Whole = Names(
        "kg kilogram % percent °C degreecelsius ° degree min minute h hour"
    );

    /// <summary>
    /// A unit that has no such form is kept as it was typed, behind the bar by which the dsiUnits parser knows a non-SI
    /// unit. A program then sees that it is not SI, and is not told a wrong one.
    /// </summary>
    public static string Of(string? unit)
    {
        if (string.IsNullOrWhiteSpace(unit))
            return @"\one";
        string?[] factors =
        [
            .. unit.Normalize(NormalizationForm.FormKC)
                .Split('/', StringSplitOptions.TrimEntries)
                .Select((factor, index) => Factor(factor, index == 0 ? 1 : -1)),
        ];
        return factors.Contains(null) ? "|" + UserText.OneLine(unit).Trim() : string.Concat(factors);
    }

    private static string? Factor(string factor, int sign)
    {
        Match match = Powered().Match(factor);
        string symbol = match.Groups["symbol"].Value;
        int power = sign * (match.Groups["power"].Success ? match.Groups["power"].Value[0] - '0' : 1);
        string? name = Whole.GetValueOrDefault(symbol)
            ?? Symbols.GetValueOrDefault(symbol)
            ?? (
                Units.IsKnown(symbol)
                && Prefixes.TryGetValue(symbol[..1], out string? prefix)
                && Symbols.TryGetValue(symbol[1..], out string? stem)
                    ? prefix + stem
                    : null
            );
        return name is null ? null
            : power == 1 ? name
            : $@"{name}\tothe{{{(power < 0 ? "-" : "")}{Math.Abs(power)}}}";
    }

    private static Dictionary<string, string> Names(string pairs) =>
        pairs.Split(' ').Chunk(2).ToDictionary(pair => pair[0], pair => @"\" + pair[1]);

    [GeneratedRegex(@"\A(?<symbol>[^0-9^]+)(\^?(?<power>[23]))?\z", RegexOptions.ExplicitCapture)]
    private static partial Regex Powered();
}
