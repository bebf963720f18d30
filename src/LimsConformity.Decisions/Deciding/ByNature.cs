using LimsConformity.Decisions.Agreements;
using LimsConformity.Decisions.Inputs;
using LimsConformity.Decisions.Messages;
using LimsConformity.Decisions.Numbers;
using LimsConformity.Decisions.Sentences;

namespace LimsConformity.Decisions.Deciding;

/// <summary>
/// Decides results that have no uncertainty by their nature: absence of organisms, and qualities in words.
/// </summary>
internal static class ByNature
{
    public static Outcome<Decision> Decide(Comparison comparison)
    {
        bool asksForAbsence = comparison.AsksForZeroCount || comparison.Demand?.Term?.IsAboutPresence == true;
        if (asksForAbsence && IsCounted(comparison) && comparison.Measurement?.Measured.Number < 0)
            return Refusal.Invalid("result.value", ResultMessages.NegativeCount);

        var (isMet, obstacle) = Judge(comparison, asksForAbsence);
        if ((comparison.Obstacle ?? obstacle) is { } reason)
            return comparison.Withhold(reason, isOutsideTolerance: isMet == false);

        AgreedRule rule = comparison.Rule!;
        Verdict verdict = isMet == true ? Verdict.Pass : Verdict.Fail;
        Decision report = comparison.Report(uncertainty: null);
        return report with
        {
            // Counts come before the measuring range: "0" stays "0" in a method that counts from 1.
            Reported = comparison.Measurement?.Measured.ToString() ?? report.Reported,
            Verdict = verdict,
            Kind = StatementKind.Statement,
            Accredited = true,
            Label = rule.Wording.Labels[verdict],
            Text = Sentence.WithoutRule(rule, verdict, comparison.Demand!.Specification),
            Findings = comparison.IsUnitAssumed ? [Finding.UnitAssumed] : [],
        };
    }

    public static (bool? IsMet, WithheldReason? Obstacle) Judge(Comparison comparison, bool asksForAbsence)
    {
        if (comparison.Power is null)
            return (null, null);
        if (comparison is { Observation.Term: { IsCompliance: true } word, Demand.Term: not null })
            return (word.IsMet, null);
        return asksForAbsence ? JudgeAbsence(comparison) : JudgeQuality(comparison);
    }

    private static (bool? IsMet, WithheldReason? Obstacle) JudgeQuality(Comparison comparison) =>
        comparison is { Observation.Term: { } found, Demand.Term: { } required }
        && found.Qualities.Intersect(required.Qualities).Any()
            ? (found.IsMet, null)
            : (null, WithheldReason.NotComparable);

    private static (bool? IsMet, WithheldReason? Obstacle) JudgeAbsence(Comparison comparison)
    {
        Term? word = comparison.Observation.Term;
        if (word is null ? !IsCounted(comparison) : !word.IsAboutPresence)
            return (null, WithheldReason.NotComparable);

        // Nothing found in 10 g says nothing about 25 g, nor does something found in 25 g about 10 g.
        string? tested = word?.Portion ?? Portions.Of(comparison.Observation.Unit);
        string? required = comparison.Demand!.Term?.Portion ?? Portions.Of(comparison.Demand.Unit);
        if (Portions.Compare(tested, required) is not { } size)
            return (null, WithheldReason.UnitMismatch);

        bool? isAbsent = word?.IsMet ?? IsAbsent(comparison.Observation.Measurement!.Measured);
        return isAbsent is null || (isAbsent.Value ? size < 0 : size > 0)
            ? (isAbsent == false ? false : null, WithheldReason.Inconclusive)
            : (isAbsent, null);
    }

    private static bool? IsAbsent(Reading count) =>
        count switch
        {
            { Comparator: Comparator.Equal, Number.Value: 0 }
            or { Comparator: Comparator.Below, Number.Value: <= 1 }
            or { Comparator: Comparator.AtMost, Number.Value: < 1 } => true,
            { Comparator: Comparator.Equal or Comparator.AtLeast, Number.Value: >= 1 }
            or { Comparator: Comparator.Above } => false,
            _ => null,
        };

    /// <summary>"&lt;1 mg/l" is no count, whatever it is compared with.</summary>
    private static bool IsCounted(Comparison comparison) =>
        comparison.Unit is null
        || Units.IsCount(comparison.Unit, comparison.Engine)
        || Portions.IsPortion(comparison.Unit);
}
