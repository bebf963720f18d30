using LimsConformity.Decisions.Agreements;
using LimsConformity.Decisions.Inputs;

namespace LimsConformity.Decisions.Rules;

/// <summary>Accepts within centre ± √(T² − U²).</summary>
internal sealed class RootSumSquare : IDecisionRule
{
    public string Name => "rss";

    public bool NeedsTwoLimits => true;

    public string Formula(AgreedRule rule) => "w = T − √(T² − U²)";

    public GuardBand GuardBandFor(ToleranceLimit limit, Situation situation)
    {
        var (half, uncertainty) = (situation.Tolerance.HalfWidth, situation.UncertaintyFor(limit));
        if (uncertainty >= half)
            return uncertainty == half ? half : GuardBand.NoAcceptanceZone;

        // The same as T − √(T² − U²), without subtracting two nearly equal numbers.
        var (t, u) = (half.ToDouble(), uncertainty.ToDouble());
        return GuardBand.Computed(u * u / (t + Math.Sqrt(half.DistanceFrom(uncertainty) * (t + u))));
    }
}
