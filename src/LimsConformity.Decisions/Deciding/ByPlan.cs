using LimsConformity.Decisions.Agreements;
using LimsConformity.Decisions.Engines;
using LimsConformity.Decisions.Inputs;
using LimsConformity.Decisions.Messages;
using LimsConformity.Decisions.Numbers;
using LimsConformity.Decisions.Sentences;
using LimsConformity.Decisions.Text;

namespace LimsConformity.Decisions.Deciding;

/// <summary>Judges the units of a sample together, by a plan of Regulation 2073/2005. No uncertainty applies.</summary>
internal sealed class ByPlan
{
    private readonly AgreedRule rule;
    private readonly Demand demand;
    private readonly PlanLimits plan;

    /// <summary>The requirement and the results have been checked before.</summary>
    public ByPlan(AgreedRule rule, Requirement requirement, IEnumerable<MeasurementResult> results, Engine engine)
    {
        this.rule = rule;
        demand = RequirementReader.Read(new(), requirement, rule.Terms) ?? Unworded(requirement);
        plan = demand.Plan!;
        Units = [.. results.Select(result => PlanUnit.Of(new(rule, demand, Observe(result), engine)))];

        // A later agreement's policy may not know a word that the unit's own did. Such a word compares with nothing.
        Observation Observe(MeasurementResult result) =>
            ResultReader.Read(new(), result, rule.Terms)
            ?? new(null, new(result.Value, ["(unknown)"], IsMet: false), result.Unit);

        static Demand Unworded(Requirement requirement) =>
            RequirementReader.Read(new(), requirement, Policy.FindBuiltIn("ilac-g8", version: 1)!.Sheet.Terms)
            ?? new(requirement.Specification, null, new(requirement.Expected!, [], IsMet: true), requirement.Unit)
            {
                Plan = new(requirement.Plan!.Units, requirement.Plan.Allowed, null, null, NeedsMean: false),
            };
    }

    public IReadOnlyList<PlanUnit> Units { get; }

    /// <summary>Whether units are still to come.</summary>
    public bool IsShort => Units.Count < plan.Units;

    /// <summary>The mean of the units, where the plan asks for it and each is a number.</summary>
    public ExactDecimal? Mean =>
        plan.NeedsMean && !IsShort && Units.All(unit => unit.Ends is var (lowest, highest) && lowest == highest)
            ? (Total(isBest: true).Sum / (ExactDecimal)Units.Count).Rounded()
            : null;

    /// <summary>The answer for one unit, which is never a verdict.</summary>
    public static Outcome<Decision> DecideUnit(Comparison comparison) =>
        comparison.Measurement?.Measured.Number < 0
            ? Refusal.Invalid("result.value", ResultMessages.NegativeCount)
            : comparison.Withhold(comparison.Obstacle ?? WithheldReason.PartOfPlan, isOutsideTolerance: false);

    /// <param name="isOnePlan">False if the units came with different plans, so that none can be applied.</param>
    public Decision Decide(bool isOnePlan)
    {
        var (best, worst) = (GradeAt(isBest: true), GradeAt(isBest: false));
        if (!isOnePlan || Units.Count > plan.Units)
            return Withhold(WithheldReason.Inconclusive, isOutsideTolerance: best == Grade.Unsatisfactory);
        if (best == Grade.Unsatisfactory)
            return State(best);
        if (Units.Min(unit => unit.Obstacle) is { } obstacle)
            return Withhold(obstacle, isOutsideTolerance: false);
        return IsShort || worst == Grade.Unsatisfactory
            ? Withhold(WithheldReason.Inconclusive, isOutsideTolerance: false)
            : State(worst);
    }

    /// <summary>
    /// The grade with every unit at its least, or at its most. A larger unit never gives a better one.
    /// </summary>
    private Grade GradeAt(bool isBest)
    {
        UnitClass[] classes = [.. Units.Select(unit => isBest ? unit.Best : unit.Worst)];
        int marginal = classes.Count(found => found == UnitClass.AboveThreshold);
        if (classes.Contains(UnitClass.AboveMaximum) || marginal > plan.Allowed || IsMeanAbove(isBest))
            return Grade.Unsatisfactory;
        return marginal > 0 && plan is { Maximum: not null, NeedsMean: false } ? Grade.Acceptable : Grade.Satisfactory;
    }

    /// <summary>
    /// The mean is at most m where the total is at most n·m. A unit that is still to come adds nothing.
    /// </summary>
    private bool IsMeanAbove(bool isBest)
    {
        if (!plan.NeedsMean)
            return false;

        var (sum, isJustAbove) = Total(isBest);
        int side = sum.CompareTo((Fraction)plan.Threshold!.Value * (ExactDecimal)Math.Max(plan.Units, Units.Count));
        return side > 0 || (side == 0 && isJustAbove);
    }

    private (Fraction Sum, bool IsJustAbove) Total(bool isBest)
    {
        Probe[] values =
        [
            .. Units
                .Select(unit => unit.Ends)
                .OfType<(Probe Lowest, Probe Highest)>()
                .Select(ends => isBest ? ends.Lowest : ends.Highest),
        ];
        return (Fraction.Sum(values.Select(value => (Fraction)value.Value)), values.Any(value => value.Nudge > 0));
    }

    private Decision State(Grade grade)
    {
        Verdict verdict = grade == Grade.Unsatisfactory ? Verdict.Fail : Verdict.Pass;
        Language language = rule.Language!.Value;
        string word = Explanations.Of(grade).In(language);
        string graded = language.Say(
            $"Under the sampling plan, the quality is {word}",
            $"Według planu pobierania próbek jakość jest {word}"
        );
        return Report() with
        {
            Verdict = verdict,
            Grade = grade,
            Kind = StatementKind.Statement,
            Accredited = true,
            Label = rule.Wording.Labels[verdict],
            Text = Sentence.Join(Sentence.WithoutRule(rule, verdict, demand.Specification), graded),
            Findings = Units.Any(IsUnitAssumed) ? [Finding.UnitAssumed] : [],
        };

        static bool IsUnitAssumed(PlanUnit unit) => unit.Comparison is { IsUnitAssumed: true, Measurement: not null };
    }

    private Decision Withhold(WithheldReason reason, bool isOutsideTolerance) =>
        Report() with
        {
            Withheld = reason,
            Message = Explanations.Of(reason).In(rule.Language!.Value),
            Findings = isOutsideTolerance ? [Finding.OutsideTolerance] : [],
        };

    /// <summary>
    /// What was found, in no language: the number of units, and how many of them are surely above m and M.
    /// </summary>
    private Decision Report()
    {
        int above = Units.Count(unit => unit.Best != UnitClass.Within);
        int beyond = Units.Count(unit => unit.Best == UnitClass.AboveMaximum);
        string tally = plan switch
        {
            { Threshold: null } => $"(+): {above}",
            { Maximum: null } => $">m: {above}",
            _ => $">m: {above}, >M: {beyond}",
        };
        return new() { Reported = $"n={Units.Count}, {tally}" };
    }
}
