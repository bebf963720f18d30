using LimsConformity.Decisions.Agreements;
using LimsConformity.Decisions.Engines;
using LimsConformity.Decisions.Inputs;
using LimsConformity.Decisions.Numbers;
using LimsConformity.Decisions.Risk;

namespace LimsConformity.Decisions.Rules;

/// <summary>What a rule looks at: the agreement, the tolerance and a result in the tolerance's unit.</summary>
internal sealed record Situation(AgreedRule Rule, Tolerance Tolerance, Measurement Measurement)
{
    public Engine Engine { get; init; } = Engine.Current;

    /// <summary>The U that is reported, and that the specific risk is computed from.</summary>
    public ExactDecimal? ReportedUncertainty => Measurement.Uncertainty is null ? null : UncertaintyFor(Deciding);

    public Spread ReportedSpread => SpreadFor(Deciding);

    /// <summary>
    /// How results spread around the true values of a whole process. A percentage taken at two unequal limits has no
    /// one amount, so it follows the value.
    /// </summary>
    public Spread ProcessSpread =>
        IsTakenAtLimit && Tolerance.Limits[0].Value.Magnitude != Tolerance.Limits[^1].Value.Magnitude
            ? (this with { Rule = Rule with { UncertaintyAt = null } }).ReportedSpread
            : ReportedSpread;

    private bool IsTakenAtLimit => Rule.UncertaintyAt == UncertaintyBasis.Limit;

    private ToleranceLimit Deciding =>
        IsTakenAtLimit ? Tolerance.Nearest(Measurement.Reported.Number) : Tolerance.Limits[0];

    /// <summary>
    /// U for the guard band on one side. Of an interval it is the distance to the end that faces this limit from inside
    /// the tolerance. Only for results that have an uncertainty.
    /// </summary>
    public ExactDecimal UncertaintyFor(ToleranceLimit limit) =>
        Measurement.Interval?.Reach(Measurement.Reported.Number, limit.IsUpper)
        ?? Measurement.Uncertainty!.Value.At(IsTakenAtLimit ? limit.Value : Measurement.Reported.Number);

    /// <summary>
    /// The same for a band that lies outside the tolerance, which the other end of an interval faces.
    /// </summary>
    public ExactDecimal UncertaintyBeyond(ToleranceLimit limit) =>
        Measurement.Interval?.Reach(Measurement.Reported.Number, !limit.IsUpper) ?? UncertaintyFor(limit);

    /// <summary>
    /// The width of the conditional-fail zone: the guard band's own, unless that is a multiple of an interval's reach.
    /// </summary>
    public ExactDecimal OuterBand(ToleranceLimit limit, ExactDecimal guardBand) =>
        Measurement.Interval is not null && Rule.Multiplier is not null ? Rule.R * UncertaintyBeyond(limit) : guardBand;

    /// <summary>
    /// How true values spread around any result near one limit. A percentage taken at the result moves with that
    /// result.
    /// </summary>
    public Spread SpreadFor(ToleranceLimit limit)
    {
        double k = Measurement.K.ToDouble();
        if (Measurement.Interval is { } interval)
            return new(new(ResultDistribution.Lognormal), LogReach(interval, isUpper: false) / k, IsRelative: true)
            {
                ScaleAbove = LogReach(interval, isUpper: true) / k,
            };

        ExpandedUncertainty given = Measurement.Uncertainty!.Value;
        bool isLognormal = Measurement.Shape.Distribution == ResultDistribution.Lognormal;

        if (given.IsRelative && (isLognormal || !IsTakenAtLimit))
            return new(Measurement.Shape, given.Amount.ToDouble() / 100 / k, IsRelative: true);

        double u = UncertaintyFor(limit).ToDouble() / k;
        return new(Measurement.Shape, isLognormal ? u / Measurement.Reported.Number.ToDouble() : u, isLognormal);
    }

    /// <summary>|ln(end/y)|, or NaN where there is no such logarithm.</summary>
    private double LogReach(IntervalEnds interval, bool isUpper)
    {
        var (value, end) = (Measurement.Reported.Number, interval.End(isUpper));
        return value > 0 && end > 0
            ? Math.Abs(Shape.LogOfOnePlus(end.DistanceFrom(value) / value.ToDouble()))
            : double.NaN;
    }
}
