using LimsConformity.Decisions.Numbers;
using LimsConformity.Decisions.Risk;

namespace LimsConformity.Decisions.Inputs;

/// <summary>A numeric result that has been checked, with its measuring range applied.</summary>
/// <param name="Measured">The value or bound as it was given.</param>
/// <param name="Reported">The same, or the end of the measuring range that it lies beyond.</param>
/// <param name="Uncertainty">The uncertainty of <paramref name="Reported"/>.</param>
/// <param name="K">Its coverage factor.</param>
/// <param name="Shape">The distribution of the true value.</param>
internal sealed record Measurement(
    Reading Measured,
    Reading Reported,
    ExpandedUncertainty? Uncertainty,
    ExactDecimal K,
    Shape Shape
)
{
    /// <summary>In place of <see cref="Uncertainty"/>.</summary>
    public IntervalEnds? Interval { get; init; }

    public bool HasUncertainty => Uncertainty is not null || Interval is not null;

    /// <summary>Whether its uncertainty is one amount that holds on both sides, in a normal distribution.</summary>
    public bool IsNormal =>
        Shape.Distribution == ResultDistribution.Normal
        && (
            Interval is null
            || Interval.Reach(Reported.Number, isUpper: true) == Interval.Reach(Reported.Number, isUpper: false)
        );

    public Measurement Shift(int power) =>
        power == 0
            ? this
            : this with
            {
                Measured = Measured.Shift(power),
                Reported = Reported.Shift(power),
                Uncertainty = Uncertainty?.Shift(power),
                Interval = Interval?.Shift(power),
            };
}

/// <summary>A result that has been checked: either a <see cref="Measurement"/> or a <see cref="Term"/>.</summary>
internal sealed record Observation(Measurement? Measurement, Term? Term, string? Unit);
