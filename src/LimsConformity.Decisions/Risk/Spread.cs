namespace LimsConformity.Decisions.Risk;

/// <summary>How values scatter around a centre: true values around a result, or results around a true value.</summary>
/// <param name="Shape">The distribution.</param>
/// <param name="Scale">The standard uncertainty u, or u divided by the centre.</param>
/// <param name="IsRelative">Whether <paramref name="Scale"/> is a share of the centre.</param>
internal readonly record struct Spread(Shape Shape, double Scale, bool IsRelative)
{
    /// <summary>
    /// For a lognormal spread with another deviation above its centre than below. NaN is one that is not known.
    /// </summary>
    public double? ScaleAbove { get; init; }

    private bool IsLognormal => Shape.Distribution == ResultDistribution.Lognormal;

    public double Widest => ScaleAbove is { } above ? double.MaxNumber(Scale, above) : Scale;

    public double ScaleOn(double side) => side > 0 ? ScaleAbove ?? Scale : Scale;

    public double DeviationAt(double centre) => IsRelative ? Widest * Math.Abs(centre) : Scale;

    /// <summary>
    /// The mass outside the interval, both tails, for a centre that lies <paramref name="offset"/> from its origin.
    /// </summary>
    public double Outside(Interval interval, double offset) =>
        interval.Width < 0
            ? 1
            : Math.Min(
                1,
                Shape.Tail(-Standardise(interval, interval.Lower, offset))
                    + Shape.Tail(Standardise(interval, interval.Upper, offset))
            );

    public double Inside(Interval interval, double offset)
    {
        if (interval.Width <= 0)
            return 0;

        double low = Standardise(interval, interval.Lower, offset);
        double high = Standardise(interval, interval.Upper, offset);
        double width =
            !IsLognormal ? interval.Width / DeviationAt(interval.Origin + offset)
            : double.IsFinite(low) && ScaleAbove is null
                ? Shape.LogOfOnePlus(interval.Width / (interval.Origin + interval.Lower)) / Scale
            : high - low;
        return Shape.Between(low, high, width);
    }

    /// <summary>The density at <paramref name="value"/>, up to a constant factor, for drawing.</summary>
    public double Height(double centre, double value) =>
        IsLognormal
            ? value <= 0
                ? 0
                : Shape.Density(Math.Log(value / centre) / ScaleOn(value - centre))
                    / value
                    / (ScaleOn(value - centre) / Widest)
            : Shape.Density((value - centre) / DeviationAt(centre));

    private double Standardise(Interval interval, double limit, double offset)
    {
        double centre = interval.Origin + offset;
        double distance = limit - offset;
        if (distance == 0 || double.IsInfinity(distance))
            return distance;
        if (!IsLognormal)
            return distance / DeviationAt(centre);

        // A lognormal value is positive, and a centre that is not has no spread.
        return centre <= 0 ? distance * double.PositiveInfinity
            : centre + distance <= 0 ? double.NegativeInfinity
            : Shape.LogOfOnePlus(distance / centre) / ScaleOn(distance);
    }
}
