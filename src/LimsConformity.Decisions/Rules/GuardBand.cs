using LimsConformity.Decisions.Engines;
using LimsConformity.Decisions.Inputs;
using LimsConformity.Decisions.Messages;
using LimsConformity.Decisions.Numbers;

namespace LimsConformity.Decisions.Rules;

/// <summary>
/// A guard band, exact or solved in floating point, or why there is none. The default says that no result can pass.
/// </summary>
internal readonly record struct GuardBand(
    ExactDecimal? Width = null,
    double? Solved = null,
    WithheldReason? Withheld = null,
    Problem? Problem = null
)
{
    public static GuardBand NoAcceptanceZone => default;

    public static GuardBand RejectsNothing => new(Withheld: WithheldReason.UncertaintyTooLarge);

    public static GuardBand Unsolved => new(Problem: new("agreement.maxRisk", AgreementMessages.RiskUnsolved));

    public static implicit operator GuardBand(ExactDecimal width) => new(width);

    public static GuardBand Computed(double width) => new(Solved: width);

    /// <summary>w = r·U.</summary>
    public static GuardBand Multiple(ExactDecimal multiplier, ToleranceLimit limit, Situation situation)
    {
        if (multiplier.Sign == 0)
            return new(0);

        ExactDecimal width =
            multiplier * (multiplier > 0 ? situation.UncertaintyFor(limit) : situation.UncertaintyBeyond(limit));
        bool isAsLargeAsResult = width < 0 && -width >= situation.Measurement.Reported.Number.Magnitude;
        return isAsLargeAsResult && GrowsWithResult(situation) ? RejectsNothing : width;
    }

    /// <summary>
    /// A negative band of 100% that is taken at the result moves the limit away as fast as the result nears it.
    /// </summary>
    private static bool GrowsWithResult(Situation situation)
    {
        if (situation.Measurement.Interval is { } interval)
            return interval.FollowsResult && situation.Measurement.Reported.Number > 0;
        if (situation.Measurement.Uncertainty!.Value.IsRelative)
            return situation.Rule.UncertaintyAt != UncertaintyBasis.Limit;

        bool straddlesZero = situation.Tolerance is { Lower.Value.Sign: < 0, Upper.Value.Sign: > 0 };
        return situation.Engine.Has(Erratum.AmountTakenAsGrowingBand) && !straddlesZero;
    }
}
