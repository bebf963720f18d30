using System.Globalization;
using LimsConformity.Decisions.Inputs;
using LimsConformity.Decisions.Numbers;
using LimsConformity.Decisions.Text;

namespace LimsConformity.Decisions.Sentences;

/// <summary>Figures as people read them.</summary>
internal static class Notation
{
    /// <summary>A stored number or bound with the language's decimal sign. Words are left alone.</summary>
    public static string Number(string text, Language language)
    {
        if (text.Length == 0 || char.IsLetter(text[0]))
            return text;
        string signed = text.Replace("<=", "≤", StringComparison.Ordinal).Replace(">=", "≥", StringComparison.Ordinal);
        return language == Language.Pl ? signed.Replace('.', ',') : signed;
    }

    /// <summary>
    /// A probability to three significant digits. It never reads 0% or 100%, which no measurement can claim.
    /// </summary>
    public static string Risk(double probability, Language language) =>
        Number(
            probability switch
            {
                < 1e-6 => "<1 ppm",
                < 1e-4 => ThreeDigits(probability * 1e6) + " ppm",
                > 0.999 => ">99.9%",
                _ => ThreeDigits(probability * 100) + "%",
            },
            language
        );

    /// <summary>A requirement's limits or words, without its unit: "6,5 – 9,5", "≤ 50", "nieobecne".</summary>
    public static string Limits(Requirement requirement, Language language) =>
        requirement.Plan is { } plan
            ? Plan(plan, requirement.Expected, language)
            : requirement.Expected
                ?? CalibrationNotation.Limits(requirement, language)
                ?? Limits(
                    requirement.Lower,
                    requirement.Upper,
                    language,
                    requirement.LowerExclusive == true,
                    requirement.UpperExclusive == true
                );

    /// <summary>Expected words take no unit, and neither does a formula that names its own.</summary>
    public static string LimitsWithUnit(Requirement requirement, Language language) =>
        requirement.Expected is null && CalibrationNotation.UnitOf(requirement) is { } unit
            ? $"{Limits(requirement, language)} {unit}"
            : Limits(requirement, language);

    /// <summary>An uncertainty by level, as in "0,02 – 0,1: 25%". Any other text is left alone.</summary>
    public static string Level(string text, Language language) =>
        LevelUncertainty.IsMeant(text) && !LevelUncertainty.Parse(text).IsRefused
            ? Number(text.Replace("..", " – ", StringComparison.Ordinal), language)
            : text;

    /// <summary>"[85; 930]".</summary>
    public static string Interval(CoverageInterval interval, Language language) =>
        $"[{Number(interval.Lower, language)}; {Number(interval.Upper, language)}]";

    public static string Limits(
        string? lower,
        string? upper,
        Language language,
        bool lowerExclusive = false,
        bool upperExclusive = false
    )
    {
        string? from = lower is null ? null : Plain(lower);
        string? to = upper is null ? null : Plain(upper);
        if (from is not null && to is not null && !lowerExclusive && !upperExclusive)
            return $"{from} – {to}";

        string?[] sides =
        [
            from is null ? null : $"{(lowerExclusive ? '>' : '≥')} {from}",
            to is null ? null : $"{(upperExclusive ? '<' : '≤')} {to}",
        ];
        return string.Join("; ", sides.OfType<string>());

        string Plain(string number) => Number(DecimalText.Parse(number.Trim())?.ToString() ?? number, language);
    }

    private static string Plan(SamplingPlan plan, string? expected, Language language)
    {
        string limits = (plan.Threshold?.Trim(), plan.Maximum?.Trim()) switch
        {
            (null, _) => expected ?? "",
            (var m, null) => $"m={Number(m, language)}",
            var (m, most) when m == most => $"m=M={Number(m, language)}",
            var (m, most) => $"m={Number(m, language)}, M={Number(most, language)}",
        };
        string mean = plan.Mean ? language.Say("mean ≤ m, ", "średnia ≤ m, ") : "";
        return $"n={plan.Units}, c={plan.Allowed}, {mean}{limits}";
    }

    private static string ThreeDigits(double value) => value.ToString("G3", CultureInfo.InvariantCulture);
}
