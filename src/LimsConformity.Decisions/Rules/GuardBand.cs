namespace LimsConformity.Decisions;

/// <summary>A guard band, exact or solved in floating point, or why there is none. The default says that no result can pass.</summary>
internal readonly record struct GuardBand(ExactDecimal? Width = null, double? Solved = null, WithheldReason? Withheld = null, Problem? Problem = null)
{
    public static GuardBand NoAcceptanceZone => default;

    public static GuardBand RejectsNothing => new(Withheld: WithheldReason.UncertaintyTooLarge);

    public static GuardBand Unsolved => new(Problem: new("agreement.maxRisk",
        "no acceptance limit with this risk was found for these limits and this uncertainty",
        "dla tych granic i tej niepewności nie znaleziono granicy akceptacji o takim ryzyku"));

    public static implicit operator GuardBand(ExactDecimal width) => new(width);

    public static GuardBand Computed(double width) => new(Solved: width);

    /// <summary>w = r·U.</summary>
    public static GuardBand Multiple(ExactDecimal multiplier, ToleranceLimit limit, Situation situation)
    {
        if (multiplier.Sign == 0)
            return new(0);

        ExactDecimal width = multiplier * situation.UncertaintyFor(limit);
        Measurement measurement = situation.Measurement;

        // A negative band of 100% grows as fast as the result. An amount may be such a percentage that was worked out beforehand,
        // unless the result is an error around zero, whose U is no share of it.
        bool followsResult = measurement.Uncertainty!.Value.IsRelative
            ? situation.Rule.UncertaintyAt != UncertaintyBasis.Limit
            : situation.Tolerance is not { Lower.Value.Sign: < 0, Upper.Value.Sign: > 0 };
        return width < 0 && followsResult && -width >= measurement.Reported.Number.Magnitude ? RejectsNothing : width;
    }
}
