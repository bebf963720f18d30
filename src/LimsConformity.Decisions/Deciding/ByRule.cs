using LimsConformity.Decisions.Agreements;
using LimsConformity.Decisions.Inputs;
using LimsConformity.Decisions.Numbers;
using LimsConformity.Decisions.Requests;
using LimsConformity.Decisions.Risk;
using LimsConformity.Decisions.Rules;
using LimsConformity.Decisions.Sentences;

namespace LimsConformity.Decisions.Deciding;

/// <summary>Decides a numeric result against numeric limits under the agreed rule.</summary>
internal static class ByRule
{
    public static Outcome<Decision> Decide(Comparison comparison)
    {
        Measurement measurement = comparison.Measurement!;
        bool isOutside =
            comparison.Power is not null && comparison.Demand?.Tolerance?.Excludes(measurement.Measured) == true;
        if (comparison.Obstacle is { } early)
            return comparison.Withhold(early, isOutside);

        var situation = new Situation(comparison.Rule!, comparison.Demand!.Tolerance!, measurement)
        {
            Engine = comparison.Engine,
        };
        if (Preconditions.Obstacle(situation) is { } obstacle)
            return comparison.Withhold(obstacle, isOutside);

        var sides = new GuardedLimit[situation.Tolerance.Limits.Length];
        for (int side = 0; side < sides.Length; side++)
        {
            ToleranceLimit limit = situation.Tolerance.Limits[side];
            switch (situation.Rule.Definition.GuardBandFor(limit, situation))
            {
                case { Width: { } width }:
                    sides[side] = GuardedLimit.Of(situation, limit, width);
                    break;
                case { Solved: { } solved }:
                    sides[side] = new(limit, limit.Fit(solved));
                    break;
                case { Problem: { } problem }:
                    return Refusal.Invalid([problem]);
                case { Withheld: { } reason }:
                    return comparison.Withhold(reason, isOutside);
                default:
                    return State(comparison, situation, Verdict.Fail, zones: null, isOutside);
            }
        }

        var zones = new Zones(situation.Rule, situation.Tolerance, sides);
        return zones.Judge(measurement) is { } verdict
            ? State(comparison, situation, verdict, zones, isOutside)
            : comparison.Withhold(WithheldReason.Inconclusive, isOutside);
    }

    private static Decision State(
        Comparison comparison,
        Situation situation,
        Verdict verdict,
        Zones? zones,
        bool isOutside
    )
    {
        var (rule, tolerance, measurement) = situation;
        bool isOpinion = measurement.Reported.IsBound;
        ExactDecimal? uncertainty = situation.ReportedUncertainty;
        bool hasSpread = !isOpinion && (uncertainty > 0 || measurement.Interval?.Lower < measurement.Interval?.Upper);
        double? risk = hasSpread ? SpecificRisk.Of(verdict, situation) : null;
        RiskBound? declared = isOpinion ? null : rule.DeclaredRiskOf(verdict);
        GlobalRisks? global =
            hasSpread && tolerance.Prior is not null && measurement.Interval is null
                ? tolerance.GlobalRisksOf(situation.ProcessSpread, zones?.AcceptanceLower, zones?.AcceptanceUpper)
                : null;

        List<Finding> findings = [];
        if (risk > declared?.Probability * RiskBound.Allowance)
            findings.Add(Finding.DeclaredRiskExceeded);
        if (zones is null || zones.AcceptanceLower > zones.AcceptanceUpper)
            findings.Add(Finding.NoAcceptanceZone);
        if (!measurement.HasUncertainty && !isOpinion)
            findings.Add(Finding.UncertaintyMissing);
        if (measurement.HasUncertainty && !rule.Expects(measurement.K))
            findings.Add(Finding.UnexpectedCoverageFactor);
        if (isOutside && verdict.IsPassing())
            findings.Add(Finding.OutsideTolerance);
        if (comparison.IsUnitAssumed)
            findings.Add(Finding.UnitAssumed);

        string specification = comparison.Demand!.Specification;
        return comparison.Report(uncertainty) with
        {
            Verdict = verdict,
            Kind = isOpinion ? StatementKind.Opinion : StatementKind.Statement,
            Accredited = !isOpinion || rule.OpinionsAccredited,
            RuleCode = (tolerance.HasTwoLimits ? rule.Offer.CodeWithTwoLimits : null) ?? rule.Offer.Code,
            Label = rule.Wording.Labels[verdict],
            Text = isOpinion
                ? Sentence.Opinion(rule, verdict, specification)
                : Sentence.Statement(rule, verdict, specification, declared, risk),
            AcceptanceLower = zones?.AcceptanceLower?.ToString(),
            AcceptanceUpper = zones?.AcceptanceUpper?.ToString(),
            SpecificRisk = risk,
            DeclaredRisk = declared?.Probability,
            GlobalFalseAccept = global?.FalseAccept,
            GlobalFalseReject = global?.FalseReject,
            Findings = findings,
        };
    }
}
