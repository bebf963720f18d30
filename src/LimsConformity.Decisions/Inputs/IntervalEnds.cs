using LimsConformity.Decisions.Messages;
using LimsConformity.Decisions.Numbers;
using LimsConformity.Decisions.Outcomes;

namespace LimsConformity.Decisions.Inputs;

/// <summary>A coverage interval that has been checked. The result lies within it.</summary>
/// <param name="Lower">Its lower end.</param>
/// <param name="Upper">Its upper end.</param>
/// <param name="FollowsResult">Whether the ends are multiples of the result, as a U in logarithms makes them.</param>
internal sealed record IntervalEnds(ExactDecimal Lower, ExactDecimal Upper, bool FollowsResult)
{
    /// <summary>
    /// The interval of what is reported, or null. A U in logarithms is taken at a bound as a percentage is; typed ends
    /// belong to the measured value alone.
    /// </summary>
    public static IntervalEnds? Read(InputCheck check, MeasurementResult result, Measurement measurement)
    {
        if (result is { Interval: null, LogUncertainty: null })
            return null;
        if (result.Distribution is not (null or ResultDistribution.Lognormal))
            check.Add("result.distribution", ResultMessages.IntervalHasOwnDistribution);

        if (result.Interval is { } typed)
        {
            IntervalEnds? ends = ReadTyped(check, typed, measurement.Measured);
            return measurement.Reported.IsBound ? null : ends;
        }

        if (check.NotNegative("result.logUncertainty", result.LogUncertainty) is not { } logarithm)
            return null;
        if (measurement.Reported.Number < 0)
        {
            check.Add("result.logUncertainty", ResultMessages.LogarithmOfNegative);
            return null;
        }

        // The uncertainty that a measuring range gives its end comes first.
        return measurement.Uncertainty is null ? Around(measurement.Reported.Number, logarithm) : null;
    }

    public ExactDecimal End(bool isUpper) => isUpper ? Upper : Lower;

    /// <summary>How far one end lies from the result.</summary>
    public ExactDecimal Reach(ExactDecimal value, bool isUpper) => isUpper ? Upper - value : value - Lower;

    public IntervalEnds Shift(int power) => this with { Lower = Lower.Shift(power), Upper = Upper.Shift(power) };

    public CoverageInterval ToText() => new() { Lower = Lower.ToString(), Upper = Upper.ToString() };

    private static IntervalEnds? ReadTyped(InputCheck check, CoverageInterval typed, Reading measured)
    {
        ExactDecimal? lower = check.Number("result.interval.lower", typed.Lower ?? "");
        ExactDecimal? upper = check.Number("result.interval.upper", typed.Upper ?? "");
        if (measured.IsBound)
            check.Add("result.interval", ResultMessages.IntervalOfBound);
        else if (lower > measured.Number || upper < measured.Number)
            check.Add("result.interval", ResultMessages.ResultOutsideInterval(measured.ToString()));
        return lower is { } from && upper is { } to ? new(from, to, FollowsResult: false) : null;
    }

    private static IntervalEnds Around(ExactDecimal value, ExactDecimal logarithm)
    {
        double factor = Math.Pow(10, logarithm.ToDouble());
        ExactDecimal lower = ExactDecimal.FromComputed(value.ToDouble() / factor);
        ExactDecimal upper = ExactDecimal.FromComputed(value.ToDouble() * factor);

        // Rounding a result of more than 12 digits must not leave it outside its own interval.
        return new(lower > value ? value : lower, upper < value ? value : upper, FollowsResult: true);
    }
}
