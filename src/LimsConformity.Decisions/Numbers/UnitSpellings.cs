using System.Text.RegularExpressions;

namespace LimsConformity.Decisions.Numbers;

/// <summary>
/// Brings other spellings of a unit to the one that <see cref="Units"/> knows. Letter case is changed only in symbols
/// that are listed here, because elsewhere it tells mega from milli.
/// </summary>
internal static partial class UnitSpellings
{
    private const RegexOptions Exact = RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;
    private const RegexOptions AnyCase = Exact | RegexOptions.IgnoreCase;

    /// <summary>Capitals that have no other reading.</summary>
    private static readonly Dictionary<string, string> Capitals = new(StringComparer.Ordinal)
    {
        ["UG"] = "ug",
        ["Ug"] = "ug",
        ["uG"] = "ug",
        ["NG"] = "ng",
        ["KG"] = "kg",
        ["Kg"] = "kg",
        ["DL"] = "dl",
        ["CM"] = "cm",
        ["DM3"] = "dm3",
        ["M3"] = "m3",
        ["US"] = "uS",
        ["UMOL"] = "umol",
        ["BQ"] = "Bq",
        ["PPM"] = "ppm",
        ["PPB"] = "ppb",
        ["ntu"] = "NTU",
    };

    public static string Respell(string unit)
    {
        string text = Spaces().Replace(unit, " ").Trim();
        text = text.Replace('\u00B5', 'u').Replace('\u03BC', 'u').Replace('³', '3').Replace('²', '2');
        if (Celsius().IsMatch(text))
            return "°C";
        if (Acidity().IsMatch(text))
            return "pH";

        text = Reciprocal().Replace(text, "/${symbol}");
        text = Litre().Replace(text, "l");
        text = Microgram().Replace(text, "ug");
        text = Micromho().Replace(text, "uS");
        text = Mho().Replace(text, "${prefix}S");
        text = Ohm().Replace(text, "${prefix}\u03A9");
        text = Colonies().Replace(text, "CFU");
        text = MostProbableNumber().Replace(text, "MPN");
        text = Symbol().Replace(text, symbol => Capitals.GetValueOrDefault(symbol.Value, symbol.Value));
        text = CapitalDenominator().Replace(text, symbol => symbol.Value.ToLowerInvariant());
        text = CapitalConcentration().Replace(text, symbol => symbol.Value.ToLowerInvariant());
        text = SpeciesAfterMass().Replace(text, "${amount}/${volume} ${species}");
        return SpeciesAfterAs().Replace(text, " ");
    }

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();

    [GeneratedRegex(@"\A(([°º˚o]|deg(rees?)?\.?|st\.?|grad) ?C(elsius)?|℃|Celsius)\z", AnyCase)]
    private static partial Regex Celsius();

    [GeneratedRegex(@"\A(pH([ -]?units?)?|s\.u\.|(?-i:SU)|(std\.?|standard) units?|(jedn\.|unit[ée]s?) pH)\z", AnyCase)]
    private static partial Regex Acidity();

    [GeneratedRegex(@"(?<=\A[^/]+)[ ·⋅.*](?<symbol>[mdck]?[lLgm])\^?[-−⁻][1¹]\z", Exact)]
    private static partial Regex Reciprocal();

    [GeneratedRegex(@"(?<=/ ?)lit(re|er|r)\b", AnyCase)]
    private static partial Regex Litre();

    [GeneratedRegex(@"\bmcg\b", AnyCase)]
    private static partial Regex Microgram();

    [GeneratedRegex(@"\b(u|micro)mhos?\b", AnyCase)]
    private static partial Regex Micromho();

    [GeneratedRegex(@"\b(?<prefix>m?)mhos?\b", Exact)]
    private static partial Regex Mho();

    [GeneratedRegex(@"\b(?<prefix>[umkMG]?)[Oo]hms?\b", Exact)]
    private static partial Regex Ohm();

    [GeneratedRegex(@"\b(j\.?t\.?k\b\.?|(cfu|kbe|ufc)\b)", AnyCase)]
    private static partial Regex Colonies();

    [GeneratedRegex(@"\b(mpn|npl|npp)\b", AnyCase)]
    private static partial Regex MostProbableNumber();

    [GeneratedRegex("[A-Za-z]+3?")]
    private static partial Regex Symbol();

    // Nothing in a laboratory is counted by the megalitre.
    [GeneratedRegex(@"(?<=/ ?(10* ?)?)(ML|G)\b", Exact)]
    private static partial Regex CapitalDenominator();

    // MG/D is millions of gallons a day, so the denominator must be an amount of sample.
    [GeneratedRegex(@"\A(MG|G|MMOL|MEQ|MVAL)(?=( \w+)? ?/ ?(10* ?)?([lL]|[md][lL]|k?g|d?m3)\b)", Exact)]
    private static partial Regex CapitalConcentration();

    // Only by volume: mg/kg N may be milligrams in a kilogram of nitrogen.
    [GeneratedRegex(@"\A(?<amount>[num]?g) ?(?<species>[A-Z][A-Za-z0-9₀-₉-]*) ?/ ?(?<volume>[lL]|dm3)\z", Exact)]
    private static partial Regex SpeciesAfterMass();

    [GeneratedRegex(@"(?<=/([lL]|dm3)) (as|jako|als|en) (?=[A-Z])", Exact)]
    private static partial Regex SpeciesAfterAs();
}
