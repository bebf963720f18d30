using LimsConformity.Decisions.Agreements;
using LimsConformity.Decisions.Inputs;
using LimsConformity.Decisions.Messages;
using LimsConformity.Decisions.Numbers;
using LimsConformity.Decisions.Risk;

namespace LimsConformity.Decisions.Rules;

/// <summary>
/// Chooses the guard band at which the global probability of false acceptance is the agreed maximum (JCGM 106, 9.5).
/// </summary>
internal sealed class GlobalRisk : IDecisionRule
{
    private static readonly Memo<
        (Interval Tolerance, PriorDensity Prior, Spread Spread, double MaxRisk),
        GuardBand
    > Solved = new(Solve);

    public string Name => "global-risk";

    public RuleParameters Parameters => RuleParameters.MaxRisk;

    public bool NeedsPrior => true;

    public string Formula(AgreedRule rule) => $"PFA(w) = {rule.MaxRisk}";

    public GuardBand GuardBandFor(ToleranceLimit limit, Situation situation) =>
        Solved.Get(
            (
                situation.Tolerance.ToInterval(),
                situation.Tolerance.Prior!,
                situation.ProcessSpread,
                DecimalText.Known(situation.Rule.MaxRisk!).ToDouble()
            )
        );

    private static GuardBand Solve((Interval Tolerance, PriorDensity Prior, Spread Spread, double MaxRisk) question)
    {
        var (tolerance, prior, spread, maxRisk) = question;
        double step = Math.Max(spread.DeviationAt(tolerance.Origin), prior.Deviation / 100);
        double Excess(double width) =>
            (GlobalRisks.FalseAcceptOf(tolerance, prior, spread, tolerance.Inset(width)) / maxRisk) - 1;

        if (Roots.Bracket(Excess, 0, Excess(0) > 0 ? step : -step) is not { } far)
        {
            return new(Problem: new("agreement.maxRisk", AgreementMessages.RiskNeverReached));
        }

        return Roots.Find(Excess, 0, far, step) is { } solved ? GuardBand.Computed(solved) : GuardBand.Unsolved;
    }
}
