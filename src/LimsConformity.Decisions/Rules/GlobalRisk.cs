namespace LimsConformity.Decisions;

/// <summary>Chooses the guard band at which the global probability of false acceptance is the agreed maximum (JCGM 106, 9.5).</summary>
internal sealed class GlobalRisk : IDecisionRule
{
    private static readonly Memo<(Interval Tolerance, PriorDensity Prior, Spread Spread, double MaxRisk), GuardBand> Solved = new(Solve);

    public string Name => "global-risk";

    public RuleParameters Parameters => RuleParameters.MaxRisk;

    public bool NeedsPrior => true;

    public string Formula(AgreedRule rule) => $"PFA(w) = {rule.MaxRisk}";

    public GuardBand GuardBandFor(ToleranceLimit limit, Situation situation) => Solved.Get((
        Interval.Of(situation.Tolerance), situation.Tolerance.Prior!, situation.ProcessSpread, DecimalText.Known(situation.Rule.MaxRisk!).ToDouble()));

    private static GuardBand Solve((Interval Tolerance, PriorDensity Prior, Spread Spread, double MaxRisk) question)
    {
        var (tolerance, prior, spread, maxRisk) = question;
        double step = Math.Max(spread.DeviationAt(tolerance.Origin), prior.Deviation / 100);
        double Excess(double width) => (GlobalRisks.FalseAcceptOf(tolerance, prior, spread, tolerance.Inset(width)) / maxRisk) - 1;

        if (Roots.Bracket(Excess, 0, Excess(0) > 0 ? step : -step) is not { } far)
        {
            return new(Problem: new("agreement.maxRisk",
                "is never reached: under this prior, accepting every item would risk less",
                "ryzyko nieosiągalne: przy tym rozkładzie a priori nawet akceptacja wszystkiego daje mniejsze"));
        }

        return Roots.Find(Excess, 0, far, step) is { } solved ? GuardBand.Computed(solved) : GuardBand.Unsolved;
    }
}
