using LimsConformity.Decisions.Messages;
using LimsConformity.Decisions.Numbers;
using LimsConformity.Decisions.Outcomes;
using LimsConformity.Decisions.Risk;
using LimsConformity.Decisions.Text;

namespace LimsConformity.Decisions.Inputs;

/// <summary>Checks a <see cref="Requirement"/> and reads its numbers.</summary>
internal static class RequirementReader
{
    /// <summary>Null only if a problem was added.</summary>
    public static Demand? Read(
        InputCheck check,
        Requirement requirement,
        Vocabulary vocabulary,
        MeasurementResult? result = null
    )
    {
        check.RequiredText("requirement.specification", requirement.Specification, UserText.MaxProse);
        check.Text("requirement.unit", requirement.Unit, UserText.MaxName);
        string? unit = UserText.Tidy(requirement.Unit);
        ToleranceLimit? lower = ReadLimit(
            check,
            isUpper: false,
            requirement.Lower,
            requirement.LowerExclusive,
            requirement.AcceptanceLower
        );
        ToleranceLimit? upper = ReadLimit(
            check,
            isUpper: true,
            requirement.Upper,
            requirement.UpperExclusive,
            requirement.AcceptanceUpper
        );
        if (requirement.Plan is not null)
            return PlanLimits.Read(check, requirement, vocabulary);

        bool hasLimit = requirement.Lower is not null || requirement.Upper is not null;

        if (requirement.Expected is { } expected)
        {
            if (hasLimit || requirement.Prior is not null)
                check.Add("requirement.expected", RequirementMessages.WordsBesideLimits);
            if (!check.Text("requirement.expected", expected, UserText.MaxName))
                return null;

            // "Complies" answers any requirement in words, so those words need not be on a list.
            bool isAttested = !string.IsNullOrWhiteSpace(expected) && vocabulary.IsCompliance(result?.Value);
            Term? term = isAttested
                ? new(expected.Trim(), [CommonTerms.Compliance], IsMet: true)
                : vocabulary.ReadRequirement(check, "requirement.expected", expected);
            return term is null ? null : new(requirement.Specification, null, term, unit);
        }

        if (!hasLimit)
            check.Add("requirement", RequirementMessages.LimitRequired);
        if (lower is null && upper is null)
            return null;

        if (lower?.Value > upper?.Value)
            check.Add(
                "requirement.lower",
                RequirementMessages.LimitsReversed(lower.Value.ToString(), upper.Value.ToString())
            );

        PriorDensity? prior = requirement.Prior is null
            ? null
            : PriorDensity.Read(check, requirement.Prior, lower?.Value, upper?.Value);
        return new(requirement.Specification, new(lower, upper, prior), null, unit);
    }

    private static ToleranceLimit? ReadLimit(
        InputCheck check,
        bool isUpper,
        string? limit,
        bool? isExclusive,
        string? acceptance
    )
    {
        string field = isUpper ? "requirement.upper" : "requirement.lower";
        string acceptanceField = isUpper ? "requirement.acceptanceUpper" : "requirement.acceptanceLower";
        if (limit is null && (acceptance is not null || isExclusive == true))
            check.Add(
                acceptance is null ? field + "Exclusive" : acceptanceField,
                RequirementMessages.ToleranceLimitRequired(field)
            );

        ExactDecimal? own = check.Number(acceptanceField, acceptance);
        return check.Number(field, limit) is { } value
            ? new(value, isUpper, isExclusive == true, DecimalText.LastPlace(limit.AsSpan().Trim(' ')), own)
            : null;
    }
}
