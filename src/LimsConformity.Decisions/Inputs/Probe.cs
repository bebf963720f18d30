using LimsConformity.Decisions.Numbers;

namespace LimsConformity.Decisions.Inputs;

/// <summary>
/// A value, or the values just below (−1) or just above (+1) it. This is how an open end such as &lt;20 is compared
/// exactly.
/// </summary>
internal readonly record struct Probe(ExactDecimal Value, int Nudge = 0)
{
    private static readonly Probe Lowest = new(new(decimal.MinValue), -1);
    private static readonly Probe Highest = new(new(decimal.MaxValue), 1);

    /// <summary>
    /// The ends of what a reading stands for. A positive "below" stops at 0 unless a limit shows that values can be
    /// negative.
    /// </summary>
    public static (Probe Lowest, Probe Highest) EndsOf(Reading reading, Tolerance tolerance)
    {
        var end = new Probe(
            reading.Number,
            reading.Comparator switch
            {
                Comparator.Below => -1,
                Comparator.Above => 1,
                _ => 0,
            }
        );
        if (!reading.IsBelow)
            return (end, reading.IsAbove ? Highest : end);
        if (reading.Floor is { } floor)
            return (new(floor), end);
        return (reading.Number > 0 && tolerance.Limits[0].Value >= 0 ? new Probe(0) : Lowest, end);
    }

    public int CompareTo(ExactDecimal boundary) =>
        Value == boundary ? Nudge
        : Value > boundary ? 1
        : -1;

    public bool IsWithin(Probe lowest, Probe highest) => !IsBefore(lowest) && !highest.IsBefore(this);

    public Probe RoundedTo(int place, Rounding rounding)
    {
        if (rounding == Rounding.None || this == Lowest || this == Highest)
            return this;

        // A value just beside a half is no half: it rounds to the side that it is on.
        MidpointRounding mode = rounding == Rounding.HalfEven ? MidpointRounding.ToEven : MidpointRounding.AwayFromZero;
        if (Nudge != 0 && (Value - Value.RoundedTo(place, mode)).Magnitude == new ExactDecimal(5).Shift(place - 1))
            mode = Nudge < 0 ? MidpointRounding.ToNegativeInfinity : MidpointRounding.ToPositiveInfinity;
        return new(Value.RoundedTo(place, mode));
    }

    private bool IsBefore(Probe other) => Value == other.Value ? Nudge < other.Nudge : Value < other.Value;
}
