using LimsConformity.Decisions.Agreements;
using LimsConformity.Decisions.Inputs;
using LimsConformity.Decisions.Numbers;
using LimsConformity.Decisions.Risk;

namespace LimsConformity.Decisions.Rules;

/// <summary>
/// Puts the acceptance limit at the result whose specific risk, with both tails counted, is the agreed maximum (JCGM
/// 106, 8.3).
/// </summary>
internal sealed class TargetRisk : IDecisionRule
{
    private const double Beside = 1e-40;

    private static readonly Memo<Question, GuardBand> Solved = new(Solve);

    public string Name => "target-risk";

    public RuleParameters Parameters => RuleParameters.MaxRisk | RuleParameters.Protects;

    public string Formula(AgreedRule rule) =>
        $"{(rule.Protects == ProtectedVerdict.Rejection ? "PFR" : "PFA")}(y = AL) = {rule.MaxRisk}";

    public GuardBand GuardBandFor(ToleranceLimit limit, Situation situation) =>
        Solved.Get(
            new(
                situation.Tolerance.ToInterval(origin: limit.Value),
                limit.Outward,
                situation.SpreadFor(limit),
                DecimalText.Known(situation.Rule.MaxRisk!).ToDouble(),
                situation.Rule.Protects == ProtectedVerdict.Rejection
            )
        );

    private static GuardBand Solve(Question question)
    {
        double step = question.Spread.DeviationAt(question.Tolerance.Origin);
        if (double.IsNaN(question.Spread.Scale))
            return new(Withheld: WithheldReason.UncertaintyTooLarge);
        if (question.Spread.Widest == 0)
            return new(0);

        // Lognormal results and true values are positive, so all lie on the same side of a limit that is not.
        if (question.Spread.Shape.Distribution == ResultDistribution.Lognormal && question.Tolerance.Origin <= 0)
            return question.Outward > 0 ? GuardBand.NoAcceptanceZone : new(0);

        // A percentage vanishes at a limit of 0, and every result on one side of it then has the same risk.
        if (step == 0)
            return question.Excess(Beside) > 0 ? GuardBand.NoAcceptanceZone
                : question.Excess(-Beside) > 0 ? new(0)
                : GuardBand.RejectsNothing;

        if (question.Excess(0) <= 0)
            return Roots.Bracket(question.Excess, 0, -step) is { } outside
                ? Between(0, outside)
                : GuardBand.RejectsNothing;

        double? inside = double.IsFinite(question.Tolerance.Width)
            ? Roots.Lowest(question.Excess, 0, question.Tolerance.Width)
            : Roots.Bracket(question.Excess, 0, step);
        return inside is { } safest && question.Excess(safest) <= 0 ? Between(0, safest) : GuardBand.NoAcceptanceZone;

        GuardBand Between(double from, double to) =>
            Roots.Find(question.Excess, from, to, step) is { } width ? GuardBand.Computed(width) : GuardBand.Unsolved;
    }

    private sealed record Question(
        Interval Tolerance,
        int Outward,
        Spread Spread,
        double MaxRisk,
        bool ProtectsRejection
    )
    {
        /// <summary>Positive where the result that lies <paramref name="width"/> inside the limit must fail.</summary>
        public double Excess(double width) =>
            ProtectsRejection
                ? 1 - (Spread.Inside(Tolerance, -Outward * width) / MaxRisk)
                : (Spread.Outside(Tolerance, -Outward * width) / MaxRisk) - 1;
    }
}
