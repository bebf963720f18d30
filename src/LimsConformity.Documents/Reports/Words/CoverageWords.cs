using System.Globalization;

namespace LimsConformity.Documents;

/// <summary>What an expanded uncertainty covers: its factor k, and the probability that follows from it.</summary>
internal static class CoverageWords
{
    /// <summary>Null for a result that has no uncertainty.</summary>
    public static string? Of(StatementView view, Language language)
    {
        if (view.K is null)
            return null;

        MeasurementResult result = view.Statement.Result;
        string k = Notation.Number(view.K, language);
        string probability = Notation.Number(Percent(ProbabilityOf(view.K, result)), language);
        if (view.Interval is not null)
            return language.Say(
                $"Square brackets hold the coverage interval for k = {k}, with a coverage probability of about {probability}.",
                $"W nawiasie kwadratowym podano przedział rozszerzenia dla k = {k}, o prawdopodobieństwie rozszerzenia ok. {probability}."
            );

        string distribution = DistributionOf(result).In(language);
        return language.Say(
            $"U is the expanded uncertainty with the coverage factor k = {k}, which for {distribution} gives a coverage probability of about {probability}.",
            $"U to niepewność rozszerzona przy współczynniku rozszerzenia k = {k}, co dla {distribution} odpowiada prawdopodobieństwu rozszerzenia ok. {probability}."
        );
    }

    public static Shape ShapeOf(MeasurementResult result) =>
        new(result.Distribution ?? ResultDistribution.Normal, Figure(result.DegreesOfFreedom) ?? 0);

    /// <summary>A stored number, exact enough to choose words by. Null for a bound or a word.</summary>
    public static double? Figure(string? digits) =>
        double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? value : null;

    private static double ProbabilityOf(string k, MeasurementResult result) =>
        1 - (2 * ShapeOf(result).Tail(Figure(k)!.Value));

    /// <summary>
    /// Whole per cent, as certificates give it, with the decimals that keep 99.7% from reading as 100%.
    /// </summary>
    private static string Percent(double probability)
    {
        string format = probability switch
        {
            < 0.9925 => "0",
            < 0.9995 => "0.#",
            _ => "0.###",
        };
        return (100 * probability).ToString(format, CultureInfo.InvariantCulture) + "%";
    }

    private static Bilingual DistributionOf(MeasurementResult result) =>
        result.Distribution switch
        {
            ResultDistribution.T => new(
                $"Student's t distribution (degrees of freedom: {result.DegreesOfFreedom})",
                $"rozkładu t-Studenta (liczba stopni swobody: {Notation.Number(result.DegreesOfFreedom!, Language.Pl)})"
            ),
            ResultDistribution.Uniform => new("a rectangular distribution", "rozkładu prostokątnego"),
            ResultDistribution.Lognormal => new(
                "a normal distribution of the logarithm",
                "rozkładu normalnego logarytmu wyniku"
            ),
            _ => new("a normal distribution", "rozkładu normalnego"),
        };
}
