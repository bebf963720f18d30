using LimsConformity.Decisions.Agreements;
using LimsConformity.Decisions.Inputs;
using LimsConformity.Decisions.Numbers;
using LimsConformity.Decisions.Requests;
using LimsConformity.Decisions.Rules;

namespace LimsConformity.Decisions.Deciding;

/// <summary>
/// A tolerance limit with its guard band w: the boundaries AL = TL − w, TL and TL + w (mirrored for a lower limit).
/// </summary>
internal sealed record GuardedLimit(ToleranceLimit Limit, ExactDecimal GuardBand)
{
    public ExactDecimal Acceptance { get; } = Limit.Inset(GuardBand);

    /// <summary>The w of TL + w. It differs from the guard band only for a result with an interval.</summary>
    public ExactDecimal OuterBand { get; init; } = GuardBand;

    public ExactDecimal Rejection => Limit.Inset(-OuterBand);

    public static GuardedLimit Of(Situation situation, ToleranceLimit limit, ExactDecimal guardBand) =>
        new(limit, guardBand) { OuterBand = situation.OuterBand(limit, guardBand) };

    /// <summary>The guard bands that a decision's acceptance limits imply.</summary>
    public static IEnumerable<GuardedLimit> Of(Situation situation, Decision decision) =>
        from limit in situation.Tolerance.Limits
        let acceptance = limit.IsUpper ? decision.AcceptanceUpper : decision.AcceptanceLower
        where acceptance is not null
        select Of(situation, limit, (limit.Value - DecimalText.Known(acceptance)) * limit.Outward);
}

/// <summary>The zones into which a rule divides the values, and the verdict of each (ILAC-G8, 4.2).</summary>
internal sealed class Zones(AgreedRule rule, Tolerance tolerance, GuardedLimit[] sides)
{
    private readonly bool hasFourOutcomes = rule.HasFourOutcomes;

    public ExactDecimal? AcceptanceLower => sides[0].Limit.IsUpper ? null : sides[0].Acceptance;

    public ExactDecimal? AcceptanceUpper => sides[^1].Limit.IsUpper ? sides[^1].Acceptance : null;

    /// <summary>
    /// The verdict on a result and on all that it stands for, or null if those values fall on both sides.
    /// </summary>
    public Verdict? Judge(Measurement measurement)
    {
        if (!measurement.Reported.IsBound)
            return Judge(new Probe(measurement.Reported.Number));

        List<Verdict> verdicts = [.. Samples(measurement.Reported).Concat(Samples(measurement.Measured)).Select(Judge)];
        if (verdicts.All(verdict => verdict.IsPassing()))
            return verdicts.Max();
        return verdicts.Any(verdict => verdict.IsPassing()) ? null : verdicts.Min();
    }

    /// <summary>With two limits the worse side decides.</summary>
    public Verdict Judge(Probe probe) => (Verdict)Math.Max((int)Judge(probe, sides[0]), (int)Judge(probe, sides[^1]));

    private Verdict Judge(Probe probe, GuardedLimit side)
    {
        ToleranceLimit limit = side.Limit;
        probe = probe.RoundedTo(limit.LastPlace, rule.Rounding ?? Rounding.None);
        bool worseOnTolerance = rule.Offer.IsWorseOn(Boundary.ToleranceLimit);

        if (
            !limit.IsPast(
                probe,
                side.Acceptance,
                rule.Offer.IsWorseOn(Boundary.AcceptanceLimit) || (worseOnTolerance && side.GuardBand.Sign == 0)
            )
        )
            return Verdict.Pass;
        if (!hasFourOutcomes)
            return Verdict.Fail;
        if (!limit.IsPast(probe, limit.Value, worseOnTolerance))
            return Verdict.ConditionalPass;
        return limit.IsPast(probe, side.Rejection, rule.Offer.IsWorseOn(Boundary.RejectionLimit))
            ? Verdict.Fail
            : Verdict.ConditionalFail;
    }

    /// <summary>
    /// The verdict changes only at a boundary, so the ends and the boundaries between them show every verdict that
    /// occurs.
    /// </summary>
    private IEnumerable<Probe> Samples(Reading reading)
    {
        var (lowest, highest) = Probe.EndsOf(reading, tolerance);
        return sides
            .SelectMany(Boundaries)
            .SelectMany(boundary => (Probe[])[new(boundary, -1), new(boundary), new(boundary, 1)])
            .Where(probe => probe.IsWithin(lowest, highest))
            .Concat([lowest, highest]);
    }

    private IEnumerable<ExactDecimal> Boundaries(GuardedLimit side)
    {
        ExactDecimal[] boundaries = hasFourOutcomes
            ? [side.Acceptance, side.Limit.Value, side.Rejection]
            : [side.Acceptance];
        if (rule.Rounding is null or Rounding.None)
            return boundaries;

        // Rounding moves a boundary by less than one step of the limit's last digit.
        ExactDecimal step = new ExactDecimal(1).Shift(side.Limit.LastPlace);
        return boundaries.SelectMany(boundary => (ExactDecimal[])[boundary - step, boundary, boundary + step]);
    }
}
