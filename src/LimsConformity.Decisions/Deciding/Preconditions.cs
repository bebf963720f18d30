using LimsConformity.Decisions.Agreements;
using LimsConformity.Decisions.Inputs;
using LimsConformity.Decisions.Messages;
using LimsConformity.Decisions.Numbers;
using LimsConformity.Decisions.Outcomes;
using LimsConformity.Decisions.Rules;

namespace LimsConformity.Decisions.Deciding;

/// <summary>What must hold before a rule may be applied to a result.</summary>
internal static class Preconditions
{
    /// <summary>Checks that the requirement gives what the rule needs, and nothing that it would ignore.</summary>
    public static void CheckFit(InputCheck check, AgreedRule rule, Tolerance tolerance, Measurement measurement)
    {
        if (measurement.Interval is not null && !rule.Definition.TakesIntervals)
            check.Add("result.interval", ResultMessages.IntervalNotForRule(rule.Rule));

        bool usesOwnLimits = rule is { Rule: ClientRule.Id, Multiplier: null, GuardBand: null };
        foreach (ToleranceLimit limit in tolerance.Limits)
        {
            string field = limit.IsUpper ? "requirement.acceptanceUpper" : "requirement.acceptanceLower";
            if (usesOwnLimits && limit.Acceptance is null)
            {
                check.Add(field, RequirementMessages.AcceptanceLimitRequired);
            }
            else if (!usesOwnLimits && limit.Acceptance is not null)
            {
                check.Add(field, RequirementMessages.AcceptanceLimitNotUsed);
            }
            else if (
                limit.Acceptance is { } own
                && rule.HasFourOutcomes
                && new Probe(own).CompareTo(limit.Value) == limit.Outward
            )
            {
                check.Add(field, RequirementMessages.AcceptanceLimitOutsideTolerance);
            }
        }

        if (rule.Definition.NeedsPrior && tolerance.Prior is null)
            check.Add("requirement.prior", RequirementMessages.PriorRequired(rule.Rule));
    }

    /// <summary>The first reason why the rule cannot be applied, or null.</summary>
    public static WithheldReason? Obstacle(Situation situation)
    {
        var (rule, tolerance, measurement) = situation;
        if ((rule.Definition.NeedsTwoLimits || rule.MinimumTur is not null) && !tolerance.HasTwoLimits)
            return WithheldReason.TwoLimitsNeeded;

        bool hasCondition =
            rule is { Offer.LimitToUncertaintyAbove: not null, PrescribedBy: Prescriber.Laboratory }
            && !measurement.Reported.IsBound;
        ToleranceLimit? conditioned = hasCondition ? NearestNonZero(tolerance, measurement.Reported.Number) : null;
        if (!measurement.HasUncertainty)
            return rule.Definition.NeedsUncertainty(rule) || rule.MinimumTur is not null || conditioned is not null
                ? WithheldReason.UncertaintyMissing
                : null;

        bool breaksCondition =
            (hasCondition && !measurement.IsNormal)
            || (
                conditioned is not null
                && situation.UncertaintyFor(conditioned) * DecimalText.Known(rule.Offer.LimitToUncertaintyAbove!)
                    >= conditioned.Value.Magnitude
            );
        bool breaksTur =
            rule.MinimumTur is not null
            && tolerance.Limits.Any(limit =>
                situation.UncertaintyFor(limit) * DecimalText.Known(rule.MinimumTur) > tolerance.HalfWidth
            );
        return breaksCondition || breaksTur ? WithheldReason.UncertaintyTooLarge : null;
    }

    /// <summary>The limit that a policy's condition compares U with.</summary>
    private static ToleranceLimit? NearestNonZero(Tolerance tolerance, ExactDecimal value) =>
        tolerance.Limits.Prepend(tolerance.Nearest(value)).FirstOrDefault(limit => limit.Value.Sign != 0);
}
