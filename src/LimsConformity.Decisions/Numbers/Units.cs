using System.Text;
using System.Text.RegularExpressions;
using LimsConformity.Decisions.Engines;
using LimsConformity.Decisions.Text;

namespace LimsConformity.Decisions.Numbers;

/// <summary>
/// Converts between units that differ by a power of ten. Every other difference is a mismatch, never a guess.
/// </summary>
internal static partial class Units
{
    private static readonly Dictionary<string, (string Dimension, int Power)> Symbols = ListSymbols();

    /// <summary>
    /// The power of ten that takes a number in <paramref name="from"/> to <paramref name="to"/>, or null.
    /// </summary>
    public static int? PowerBetween(string from, string to, Engine? engine = null)
    {
        int? asSpelt = PowerAsSpelt(from, to);
        if (asSpelt is not null || !KnowsSpellings(engine))
            return asSpelt;

        (from, to) = (UnitSpellings.Respell(from), UnitSpellings.Respell(to));
        return (from, to) switch
        {
            ("ppm", "ppb") => 3,
            ("ppb", "ppm") => -3,
            _ => PowerAsSpelt(from, to),
        };
    }

    /// <summary>Whether the unit counts organisms, such as jtk/100 ml or MPN/g.</summary>
    public static bool IsCount(string unit, Engine? engine = null) =>
        CountUnit().IsMatch(unit) || (KnowsSpellings(engine) && ForeignCountUnit().IsMatch(unit));

    /// <summary>Whether the text starts with a symbol that is known as a unit.</summary>
    public static bool IsKnown(string unit) =>
        IsCount(unit)
        || unit is "%" or "‰" or "ppm" or "ppb" or "°C" or "NTU"
        || Symbols.ContainsKey(Normalise(unit).Split('/', ' ')[0]);

    /// <summary>Whether the text starts with any spelling of a known unit.</summary>
    public static bool IsSpelling(string unit) => IsKnown(unit) || IsKnown(UnitSpellings.Respell(unit));

    private static bool KnowsSpellings(Engine? engine) => engine?.Has(Erratum.UnitSpellingUnknown) != true;

    private static int? PowerAsSpelt(string from, string to)
    {
        if (from == to)
            return 0;

        (from, to) = (Normalise(from), Normalise(to));
        if (Compact(from) == Compact(to))
            return 0;

        var (source, target) = (Analyse(from), Analyse(to));
        return source.Dimension == target.Dimension ? source.Power - target.Power : null;
    }

    private static string Compact(string unit) => unit.Replace(" ", "", StringComparison.Ordinal);

    /// <summary>
    /// NFKC makes one letter of both mus and both omegas, and plain digits of superscripts. Micro is then spelt u.
    /// </summary>
    private static string Normalise(string unit) =>
        Spaces()
            .Replace((UserText.IsPrintable(unit) ? unit : UserText.OneLine(unit)).InForm(NormalizationForm.FormKC), " ")
            .Replace('μ', 'u')
            .Replace("^", "", StringComparison.Ordinal)
            .Trim();

    private static (string Dimension, int Power) Analyse(string unit)
    {
        var factors = unit.Split('/', StringSplitOptions.TrimEntries).Select(AnalyseFactor).ToList();
        return (
            string.Join('/', factors.Select(factor => factor.Dimension)),
            factors[0].Power - factors.Skip(1).Sum(factor => factor.Power)
        );
    }

    /// <summary>
    /// A factor is an optional 10, 100…, a symbol, and a remark such as "NO3" or "s.m." that must match.
    /// </summary>
    private static (string Dimension, int Power) AnalyseFactor(string factor)
    {
        Match match = Factor().Match(factor);
        return match.Success && Symbols.TryGetValue(match.Groups["symbol"].Value, out var known)
            ? (
                $"[{known.Dimension}]{Compact(match.Groups["remark"].Value)}",
                known.Power + match.Groups["zeros"].Length
            )
            : (Compact(factor), 0);
    }

    private static Dictionary<string, (string Dimension, int Power)> ListSymbols()
    {
        (string Symbol, int Power)[] prefixes =
        [
            ("p", -12),
            ("n", -9),
            ("u", -6),
            ("m", -3),
            ("c", -2),
            ("d", -1),
            ("", 0),
            ("h", 2),
            ("k", 3),
            ("M", 6),
            ("G", 9),
        ];
        string[] plain =
        [
            "g",
            "m",
            "s",
            "A",
            "K",
            "mol",
            "V",
            "W",
            "Pa",
            "Hz",
            "N",
            "Nm",
            "J",
            "S",
            "F",
            "H",
            "Ω",
            "Bq",
            "Sv",
            "Gy",
            "val",
            "eq",
        ];

        var symbols = new Dictionary<string, (string, int)>(StringComparer.Ordinal);
        foreach (var (prefix, power) in prefixes)
        {
            foreach (string symbol in plain)
                symbols[prefix + symbol] = (symbol, power);
            symbols[prefix + "l"] = symbols[prefix + "L"] = ("m3", power - 3);
            symbols[prefix + "m2"] = ("m2", 2 * power);
            symbols[prefix + "m3"] = ("m3", 3 * power);
            symbols[prefix + "bar"] = ("Pa", power + 5);
        }

        // In a laboratory's table these are "mg", "ml", "mm" and "mmol" capitalised by accident, not mega-units.
        foreach (
            string slip in (string[])["Mg", "Ml", "ML", "Mm", "Mm2", "Mm3", "Mmol", "Mval", "Meq", "Mbar", "Ms", "MS"]
        )
            symbols.Remove(slip);

        symbols["jtk"] = symbols["JTK"] = symbols["CFU"] = symbols["cfu"] = ("CFU", 0);
        symbols["NPL"] = symbols["MPN"] = ("MPN", 0);
        return symbols;
    }

    [GeneratedRegex(@"\A(1(?<zeros>0*) ?)?(?<symbol>[^ ]+)(?<remark> .+)?\z", RegexOptions.ExplicitCapture)]
    private static partial Regex Factor();

    [GeneratedRegex(@"\b(j\.?t\.?k|cfu|npl|mpn)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex CountUnit();

    [GeneratedRegex(@"\b(kbe|ufc|npp)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ForeignCountUnit();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
