using LimsConformity.Decisions.Numbers;

namespace LimsConformity.Decisions.Risk;

/// <summary>
/// Limits as distances from a nearby origin, so that 1499.8 to 1500.2 keeps as many digits as −0.2 to 0.2.
/// A missing limit is infinite.
/// </summary>
internal readonly record struct Interval(double Origin, double Lower, double Upper, double Width)
{
    public static Interval Of(ExactDecimal? lower, ExactDecimal? upper, ExactDecimal origin) =>
        new(
            origin.ToDouble(),
            lower?.DistanceFrom(origin) ?? double.NegativeInfinity,
            upper?.DistanceFrom(origin) ?? double.PositiveInfinity,
            lower is null || upper is null ? double.PositiveInfinity : upper.Value.DistanceFrom(lower.Value)
        );

    public Interval Inset(double distance) => new(Origin, Lower + distance, Upper - distance, Width - (2 * distance));
}
