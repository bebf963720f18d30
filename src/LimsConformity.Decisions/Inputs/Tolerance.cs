using LimsConformity.Decisions.Numbers;
using LimsConformity.Decisions.Risk;

namespace LimsConformity.Decisions.Inputs;

/// <summary>One side of a tolerance.</summary>
/// <param name="Value">TL.</param>
/// <param name="IsUpper">Whether it is a maximum.</param>
/// <param name="IsExclusive">Whether TL itself lies outside.</param>
/// <param name="LastPlace">The power of ten of its last typed digit.</param>
/// <param name="Acceptance">The requirement's own acceptance limit on this side.</param>
internal sealed record ToleranceLimit(
    ExactDecimal Value,
    bool IsUpper,
    bool IsExclusive,
    int LastPlace,
    ExactDecimal? Acceptance
)
{
    /// <summary>+1 if larger values are worse, otherwise −1.</summary>
    public int Outward => IsUpper ? 1 : -1;

    /// <summary>The value that lies <paramref name="distance"/> inside this limit.</summary>
    public ExactDecimal Inset(ExactDecimal distance) =>
        distance.Sign == 0 ? Value
        : IsUpper ? Value - distance
        : Value + distance;

    /// <summary>
    /// A solved guard band as it is stored: 12 significant digits, or as many as the acceptance limit has room for.
    /// Fewer move that limit inward, so a band too small to write still fails a result on TL.
    /// </summary>
    public ExactDecimal Fit(double guardBand)
    {
        double size = Math.Abs(Value.ToDouble()) + Math.Abs(guardBand);
        int wholeDigits = size < 1 ? 0 : (int)Math.Min(Math.Log10(size) + 1, ExactDecimal.MaxScale);
        return ExactDecimal.FromComputed(guardBand, wholeDigits - ExactDecimal.MaxScale);
    }

    /// <summary>Whether the probe lies on the bad side of a boundary that belongs to this limit.</summary>
    public bool IsPast(Probe probe, ExactDecimal boundary, bool boundaryIsWorse = false) =>
        (probe.CompareTo(boundary) * Outward) switch
        {
            > 0 => true,
            0 => IsExclusive || boundaryIsWorse,
            _ => false,
        };
}

/// <summary>The interval that a specification allows. It has at least one limit.</summary>
internal sealed record Tolerance(ToleranceLimit? Lower, ToleranceLimit? Upper, PriorDensity? Prior)
{
    public ToleranceLimit[] Limits { get; } =
        Lower is null ? [Upper!]
        : Upper is null ? [Lower]
        : [Lower, Upper];

    public bool HasTwoLimits => Limits.Length == 2;

    /// <summary>T, half the width.</summary>
    public ExactDecimal HalfWidth => (Upper!.Value - Lower!.Value) * new ExactDecimal(0.5m);

    /// <summary>The limits as distances from an origin, by default the last limit.</summary>
    public Interval ToInterval(ExactDecimal? origin = null) =>
        Interval.Of(Lower?.Value, Upper?.Value, origin ?? Limits[^1].Value);

    /// <summary>
    /// The global risks under this tolerance's prior. With neither acceptance limit, nothing is accepted.
    /// </summary>
    public GlobalRisks GlobalRisksOf(Spread spread, ExactDecimal? acceptanceLower, ExactDecimal? acceptanceUpper)
    {
        Interval acceptance = Interval.Of(acceptanceLower, acceptanceUpper, Limits[^1].Value);
        if (acceptanceLower is null && acceptanceUpper is null)
            acceptance = acceptance with { Width = -1 };
        return GlobalRisks.Of(ToInterval(), Prior!, spread, acceptance);
    }

    /// <summary>The limit nearest to a value; on a tie, the one of smaller magnitude.</summary>
    public ToleranceLimit Nearest(ExactDecimal value)
    {
        if (Lower is null || Upper is null)
            return Limits[0];

        // A distance such as 2500 − 1.2345678901234567e-10 has too many digits to be held, so the centre is compared
        // instead.
        ExactDecimal centre = Lower.Value + HalfWidth;
        return value < centre || (value == centre && centre >= 0) ? Lower : Upper;
    }

    /// <summary>Whether every value that the reading stands for lies outside.</summary>
    public bool Excludes(Reading reading)
    {
        var (lowest, highest) = Probe.EndsOf(reading, this);
        bool isEmpty = Lower?.Value == Upper?.Value && (Lower!.IsExclusive || Upper!.IsExclusive);
        return isEmpty || Lower?.IsPast(highest, Lower.Value) == true || Upper?.IsPast(lowest, Upper.Value) == true;
    }
}

/// <summary>A requirement that has been checked: either a <see cref="Tolerance"/> or a <see cref="Term"/>.</summary>
internal sealed record Demand(string Specification, Tolerance? Tolerance, Term? Term, string? Unit)
{
    /// <summary>Set if the result is one unit of a plan. The tolerance is then m.</summary>
    public PlanLimits? Plan { get; init; }
}
