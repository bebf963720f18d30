using LimsConformity.Decisions.Messages;
using LimsConformity.Decisions.Numbers;
using LimsConformity.Decisions.Outcomes;
using LimsConformity.Decisions.Text;

namespace LimsConformity.Decisions.Inputs;

/// <summary>A sampling plan that has been checked.</summary>
/// <param name="Units">n.</param>
/// <param name="Allowed">c.</param>
/// <param name="Threshold">m; null in a plan for absence.</param>
/// <param name="Maximum">M; null in a plan of two classes.</param>
/// <param name="NeedsMean">Whether the mean must be at most m.</param>
internal sealed record PlanLimits(
    int Units,
    int Allowed,
    ExactDecimal? Threshold,
    ExactDecimal? Maximum,
    bool NeedsMean
)
{
    public const int MaxUnits = 200;

    private const string Field = "requirement.plan";

    /// <summary>The demand on one unit: at most m, or absence. Null only if a problem was added.</summary>
    public static Demand? Read(InputCheck check, Requirement requirement, Vocabulary vocabulary)
    {
        SamplingPlan plan = requirement.Plan!;
        if (requirement is not { Lower: null, Upper: null, Prior: null })
            check.Add(Field, RequirementMessages.PlanBesideLimits);
        if (plan.Units is < 1 or > MaxUnits)
            check.Add($"{Field}.units", RequirementMessages.PlanSize(MaxUnits));
        else if (plan.Allowed < 0 || plan.Allowed >= plan.Units)
            check.Add($"{Field}.allowed", RequirementMessages.PlanAllowsAll);

        ExactDecimal? threshold = check.NotNegative($"{Field}.threshold", plan.Threshold);
        ExactDecimal? maximum = check.NotNegative($"{Field}.maximum", plan.Maximum);
        if (threshold > maximum)
            check.Add($"{Field}.maximum", RequirementMessages.PlanReversed);

        Term? absence = ReadAbsence(check, requirement, vocabulary);
        if (absence is null && threshold is null)
            return null;

        Tolerance? tolerance = threshold is { } most
            ? new(null, new(most, IsUpper: true, IsExclusive: false, LastPlace: 0, null), null)
            : null;
        return new(requirement.Specification, tolerance, absence, UserText.Tidy(requirement.Unit))
        {
            Plan = new(plan.Units, plan.Allowed, threshold, maximum == threshold ? null : maximum, plan.Mean),
        };
    }

    private static Term? ReadAbsence(InputCheck check, Requirement requirement, Vocabulary vocabulary)
    {
        bool isInFigures = requirement.Plan is not { Threshold: null, Maximum: null, Mean: false };
        if (requirement.Expected is null ? requirement.Plan!.Threshold is null : isInFigures)
            check.Add(Field, RequirementMessages.PlanNeedsThreshold);
        if (requirement.Expected is not { } words || !check.Text("requirement.expected", words, UserText.MaxName))
            return null;

        Term? term = vocabulary.ReadRequirement(check, "requirement.expected", words);
        if (term is { IsAboutPresence: false })
            check.Add(Field, RequirementMessages.PlanNeedsThreshold);
        return term;
    }
}
