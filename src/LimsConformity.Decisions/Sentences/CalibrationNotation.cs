using LimsConformity.Decisions.Inputs;
using LimsConformity.Decisions.Numbers;
using LimsConformity.Decisions.Text;

namespace LimsConformity.Decisions.Sentences;

/// <summary>Stages, formulas and deviations as people read them.</summary>
internal static class CalibrationNotation
{
    public static Bilingual Of(CalibrationStage stage) =>
        stage == CalibrationStage.AsFound ? new("as found", "przed adiustacją") : new("as left", "po adiustacji");

    /// <summary>
    /// What the limits follow from, and the limits if they were worked out: "±(1% + 2 digits) = ±1.2". Null for limits
    /// that were given as such.
    /// </summary>
    public static string? Limits(Requirement requirement, Language language)
    {
        if (requirement.MaximumPermissibleError is { } formula)
        {
            string signed = formula.TrimStart() is ['±' or '+', ..] ? formula.Trim() : $"±({formula.Trim()})";
            return requirement.Upper is { } size ? $"{signed} = ±{Notation.Number(size, language)}" : signed;
        }

        if (requirement.Nominal is not { } nominal)
            return null;

        string stated = Notation.Number($"{nominal.Trim()} {Deviations(requirement)}", language);
        return (requirement.Lower ?? requirement.Upper) is null
            ? stated
            : $"{stated} = {Notation.Limits(requirement.Lower, requirement.Upper, language, requirement.LowerExclusive == true, requirement.UpperExclusive == true)}";
    }

    /// <summary>The unit to write after <see cref="Limits"/>. A formula alone may need none.</summary>
    public static string? UnitOf(Requirement requirement) =>
        requirement is { MaximumPermissibleError: { } text, Upper: null }
        && ErrorFormula.Parse(text) is { IsRefused: false, Value.NeedsUnit: false }
            ? null
            : requirement.Unit;

    private static string Deviations(Requirement requirement)
    {
        ExactDecimal? lower = DecimalText.Parse(requirement.LowerDeviation.AsSpan().Trim(' '));
        ExactDecimal? upper = DecimalText.Parse(requirement.UpperDeviation.AsSpan().Trim(' '));
        if (upper > 0 && lower == -upper)
            return $"± {upper}";
        return string.Join('/', ((ExactDecimal?[])[upper, lower]).OfType<ExactDecimal>().Select(Signed));

        static string Signed(ExactDecimal deviation) => deviation > 0 ? $"+{deviation}" : $"{deviation}";
    }
}
