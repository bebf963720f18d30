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

    /// <summary>U for the guard band on one side. Only for results that have an uncertainty.</summary>
    public ExactDecimal UncertaintyFor(ToleranceLimit limit) =>
        Measurement.Uncertainty!.Value.At(IsTakenAtLimit ? limit.Value : Measurement.Reported.Number);

    /// <summary>
    /// How true values spread around any result near one limit. A percentage taken at the result moves with that
    /// result.
    /// </summary>
    public Spread SpreadFor(ToleranceLimit limit)
    {
        ExpandedUncertainty given = Measurement.Uncertainty!.Value;
        double k = Measurement.K.ToDouble();
        bool isLognormal = Measurement.Shape.Distribution == ResultDistribution.Lognormal;

        if (given.IsRelative && (isLognormal || !IsTakenAtLimit))
            return new(Measurement.Shape, given.Amount.ToDouble() / 100 / k, IsRelative: true);

        double u = UncertaintyFor(limit).ToDouble() / k;
        return new(Measurement.Shape, isLognormal ? u / Measurement.Reported.Number.ToDouble() : u, isLognormal);
    }
}
