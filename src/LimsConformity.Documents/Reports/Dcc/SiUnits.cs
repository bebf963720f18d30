using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace LimsConformity.Documents;

/// <summary>Writes and reads a unit as D-SI spells it: mg/l is \milli\gram\litre\tothe{-1}.</summary>
internal static partial class SiUnits
{
    /// <summary>The unit of a pure number.</summary>
    public const string One = "1";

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
            .. unit.InForm(NormalizationForm.FormKC)
                .Split('/', StringSplitOptions.TrimEntries)
                .Select((factor, index) => Factor(factor, index == 0 ? 1 : -1)),
        ];
        return factors.Contains(null) ? "|" + UserText.OneLine(unit).Trim() : string.Concat(factors);
    }

    /// <summary>
    /// The usual symbols of a D-SI unit. One that has none here is kept as it is, and so matches only itself.
    /// </summary>
    public static string Read(string unit)
    {
        if (unit is ['|', .. var other])
            return other;

        MatchCollection factors = Spelt().Matches(unit.Length > UserText.MaxName ? "" : unit);
        List<(string? Symbol, int Power)> read =
        [
            .. factors.Select(factor =>
                (
                    SymbolOf(factor.Groups["prefix"].Value, factor.Groups["name"].Value),
                    (factor.Groups["per"].Success ? -1 : 1)
                        * (
                            factor.Groups["power"].Success
                                ? int.Parse(factor.Groups["power"].ValueSpan, CultureInfo.InvariantCulture)
                                : 1
                        )
                )
            ),
        ];
        if (
            read is []
            || factors.Sum(factor => factor.Length) != unit.Length
            || read.Exists(factor => factor.Symbol is null)
        )
            return unit;

        string above = string.Join('·', read.Where(factor => factor.Power > 0).Select(Raised).DefaultIfEmpty(One));
        return string.Join('/', read.Where(factor => factor.Power <= 0).Select(Raised).Prepend(above));

        static string Raised((string? Symbol, int Power) factor) =>
            factor.Symbol + (Math.Abs(factor.Power) == 1 ? "" : Superscripts.Raise($"{Math.Abs(factor.Power)}"));
    }

    private static string? SymbolOf(string prefix, string name)
    {
        string? symbol = name switch
        {
            @"\one" => One,
            @"\bar" or @"\ppm" => name[1..],
            _ => Whole.Concat(Symbols).FirstOrDefault(pair => pair.Value == name).Key,
        };

        // The micro sign is the one that laboratories type.
        string sign =
            prefix.Length == 0 ? "" : Prefixes.First(pair => pair.Value == prefix).Key.Replace('\u03BC', '\u00B5');
        return symbol is null ? null : sign + symbol;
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

    [GeneratedRegex(
        @"\G(?<per>\\per(?=\\))?(?<prefix>\\(pico|nano|micro|milli|centi|deci|hecto|kilo|mega|giga)(?=\\))?(?<name>\\[a-z]+)(\\tothe\{(?<power>-?[1-9])\})?",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Spelt();
}
