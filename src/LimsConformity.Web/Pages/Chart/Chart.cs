namespace LimsConformity.Web;

/// <summary>A stretch of values with one verdict's code, or "outside" and "inside" where there is no verdict.</summary>
internal sealed record Band(double From, double To, string Kind);

/// <summary>A labelled value.</summary>
internal sealed record Mark(double At, string Kind, string Name, string Value);

/// <summary>
/// What the chart of a statement shows. Every position is a distance from the result, so a narrow tolerance far from
/// zero keeps its digits. The zones come from the stored acceptance limits through the engine's own comparison,
/// whatever the rule.
/// </summary>
internal sealed class Chart : IPart
{
    public const string Inside = "inside";
    public const string Outside = "outside";

    private const int Samples = 120;
    private const double Deviations = 3.5;

    private readonly Situation situation;
    private readonly GuardedLimit[] sides;

    public Chart(Situation situation, Decision decision, Language language)
    {
        (this.situation, Decision) = (situation, decision);
        sides = [.. GuardedLimit.Of(situation, decision)];
        double uncertainty = decision.Uncertainty is null ? 0 : DecimalText.Known(decision.Uncertainty).ToDouble();
        Whisker = situation.Measurement.Interval is { } ends
            ? (Offset(ends.Lower), Offset(ends.Upper))
            : (-uncertainty, uncertainty);
        Marks = [.. FindMarks(language).OrderBy(mark => mark.At)];
        ExactDecimal least = Reported.Floor ?? 0;
        Floor =
            Reported.IsBelow && Probe.EndsOf(Reported, situation.Tolerance).Lowest == new Probe(least)
                ? Offset(least)
                : null;
        FloorLabel = Boundaries.Brief(least, Reported.Number, language);

        var (low, high) = HasCurve ? Reach(Deviations) : (0, 0);
        double[] shown = [.. Marks.Select(mark => mark.At), low, high, Whisker.From, Whisker.To, Floor ?? 0];
        double span = shown.Max() - shown.Min() is > 0 and var width
            ? width
            : Math.Max(1, Math.Abs(Reported.Number.ToDouble()));
        From = shown.Min() - (span * (Reported.IsBelow && Floor is null ? 0.4 : 0.1));
        To = shown.Max() + (span * (Reported.IsAbove ? 0.4 : 0.1));
        Bands = FindBands();
        Curve = HasCurve ? SampleCurve() : [];
    }

    public Decision Decision { get; }

    public Reading Reported => situation.Measurement.Reported;

    /// <summary>The ends of ± U, or of the interval.</summary>
    public (double From, double To) Whisker { get; }

    public bool HasWhisker => Whisker.To > Whisker.From;

    public string FloorLabel { get; }

    public double From { get; }

    public double To { get; }

    /// <summary>
    /// Where the values end that a "below" result stands for, if they stop at zero or at the least of a sum.
    /// </summary>
    public double? Floor { get; }

    public IReadOnlyList<Mark> Marks { get; }

    public IReadOnlyList<Band> Bands { get; }

    /// <summary>
    /// The density of the true value, with a peak of 1. Empty without an uncertainty, and for a bound.
    /// </summary>
    public IReadOnlyList<(double At, double Height)> Curve { get; }

    /// <summary>The stretches in which the true value would make the verdict wrong.</summary>
    public IEnumerable<(double From, double To)> RiskStretches
    {
        get
        {
            double lower = situation.Tolerance.Lower is { } low ? Offset(low.Value) : From;
            double upper = situation.Tolerance.Upper is { } high ? Offset(high.Value) : To;
            return Decision is not { Verdict: { } verdict, SpecificRisk: not null } ? []
                : verdict.IsPassing() ? [(From, lower), (upper, To)]
                : [(lower, upper)];
        }
    }

    private bool HasCurve =>
        HasWhisker
        && !Reported.IsBound
        && situation.ReportedSpread is var spread
        && spread.ScaleOn(-1) > 0
        && spread.ScaleOn(1) > 0;

    private double Offset(ExactDecimal value) => value.DistanceFrom(Reported.Number);

    private IEnumerable<Mark> FindMarks(Language language)
    {
        yield return new(
            0,
            "value",
            Reported.IsBound ? language.Say("result", "rezultat") : language.Say("result", "wynik"),
            Notation.Number($"{Reported}", language)
        );
        foreach (ToleranceLimit limit in situation.Tolerance.Limits)
        {
            GuardedLimit? side = Array.Find(sides, guarded => guarded.Limit == limit);
            NamedBoundary tolerance = Boundaries.Tolerance(limit);
            NamedBoundary[] boundaries =
                side is null ? [tolerance]
                : side.GuardBand.Sign == 0 ? [tolerance with { Name = "TL = AL" }]
                : [.. Boundaries.Of(side, situation.Rule.HasFourOutcomes).Union([tolerance])];
            foreach (NamedBoundary boundary in boundaries)
                yield return new(
                    Offset(boundary.Value),
                    boundary.Kind,
                    boundary.Name,
                    Boundaries.Brief(boundary.Value, limit.Value, language)
                );
        }
    }

    /// <summary>
    /// The verdict changes only at a cut, so the values just past each cut give the kind of the band that starts there.
    /// </summary>
    private List<Band> FindBands()
    {
        ExactDecimal[] cuts =
        [
            .. situation
                .Tolerance.Limits.Select(limit => limit.Value)
                .Concat(sides.SelectMany(Cuts))
                .Distinct()
                .OrderBy(cut => cut.Value),
        ];
        List<Band> bands = [new(From, To, KindAt(new(cuts[0], -1)))];
        foreach (ExactDecimal cut in cuts)
        {
            if (KindAt(new(cut, 1)) is var kind && kind == bands[^1].Kind)
                continue;
            double at = Math.Clamp(Offset(cut), From, To);
            bands[^1] = bands[^1] with { To = at };
            bands.Add(new(at, To, kind));
        }

        return bands.FindAll(band => band.To > band.From);
    }

    /// <summary>Rounding before the comparison moves each boundary to the half step next to it.</summary>
    private IEnumerable<ExactDecimal> Cuts(GuardedLimit side)
    {
        IEnumerable<ExactDecimal> exact = Boundaries
            .Of(side, situation.Rule.HasFourOutcomes)
            .Select(boundary => boundary.Value);
        if (situation.Rule.Rounding is null or Rounding.None)
            return exact;
        ExactDecimal half = new ExactDecimal(5).Shift(side.Limit.LastPlace - 1);
        return exact
            .Select(value => value.RoundedTo(side.Limit.LastPlace, MidpointRounding.ToEven))
            .SelectMany(step => (ExactDecimal[])[step - half, step + half]);
    }

    private string KindAt(Probe probe) =>
        sides is not []
            ? new Zones(situation.Rule, situation.Tolerance, sides).Judge(probe).Code()
            : Decision.Verdict?.Code()
                ?? (situation.Tolerance.Limits.Any(limit => limit.IsPast(probe, limit.Value)) ? Outside : Inside);

    private (double Low, double High) Reach(double deviations)
    {
        var (spread, centre) = (situation.ReportedSpread, Reported.Number.ToDouble());
        double logarithm = deviations * Math.Min(spread.Widest, 0.5);
        return spread.Shape.Distribution == ResultDistribution.Lognormal
            ? (centre * (Math.Exp(-logarithm) - 1), centre * (Math.Exp(logarithm) - 1))
            : (-deviations * spread.DeviationAt(centre), deviations * spread.DeviationAt(centre));
    }

    /// <summary>
    /// Finely around the result, which may be a sliver of the chart, and on both sides of a rectangular distribution's
    /// edges.
    /// </summary>
    private (double At, double Height)[] SampleCurve()
    {
        var (spread, centre) = (situation.ReportedSpread, Reported.Number.ToDouble());
        var (low, high) = Reach(Deviations + 1);
        double edge = Shape.UniformReach * spread.DeviationAt(centre);
        double[] points =
        [
            .. Grid(From, To),
            .. Grid(low, high),
            .. Marks.Select(mark => mark.At),
            .. ((double[])[-1.0001, -0.9999, 0.9999, 1.0001]).Select(near => near * edge),
            To,
        ];
        (double At, double Height)[] curve =
        [
            .. points
                .Where(at => at >= From && at <= To)
                .Distinct()
                .Order()
                .Select(at => (at, spread.Height(centre, centre + at))),
        ];
        double peak = curve.Max(point => point.Height);
        return peak > 0 && double.IsFinite(peak) ? [.. curve.Select(point => (point.At, point.Height / peak))] : [];

        static IEnumerable<double> Grid(double from, double to) =>
            Enumerable.Range(0, Samples).Select(index => from + ((to - from) * index / Samples));
    }
}
