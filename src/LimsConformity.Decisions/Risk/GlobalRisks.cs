using MathNet.Numerics.Integration;

namespace LimsConformity.Decisions.Risk;

/// <summary>
/// The joint probabilities that an item drawn from the process is wrongly accepted or wrongly rejected (JCGM 106, 9.5).
/// </summary>
internal sealed record GlobalRisks(double FalseAccept, double FalseReject)
{
    private static readonly GaussLegendreRule Rule = new(0, 1, 24);
    private static readonly double[] Steps =
    [
        0,
        0.5,
        1,
        Shape.UniformReach,
        3,
        5,
        8,
        13,
        22,
        40,
        120,
        400,
        2_000,
        10_000,
    ];

    private static readonly Memo<
        (Interval Tolerance, PriorDensity Prior, Spread Spread, Interval Acceptance),
        GlobalRisks
    > Computed = new(key =>
        new(
            FalseAcceptOf(key.Tolerance, key.Prior, key.Spread, key.Acceptance),
            Integrate(key.Tolerance, key.Prior, key.Spread, key.Acceptance, inTolerance: true)
        )
    );

    public static GlobalRisks Of(Interval tolerance, PriorDensity prior, Spread spread, Interval acceptance) =>
        Computed.Get((tolerance, prior, spread, acceptance));

    public static double FalseAcceptOf(Interval tolerance, PriorDensity prior, Spread spread, Interval acceptance) =>
        Integrate(tolerance, prior, spread, acceptance, inTolerance: false);

    /// <summary>
    /// Sums, over the true values in or out of tolerance, the chance of the wrong verdict, piece by smooth piece.
    /// </summary>
    private static double Integrate(
        Interval tolerance,
        PriorDensity prior,
        Spread spread,
        Interval acceptance,
        bool inTolerance
    )
    {
        double[] landmarks = [.. prior.Landmarks()];
        var (first, last) = (landmarks.Min(), landmarks.Max());
        double[] cuts =
        [
            .. landmarks
                .Concat([tolerance.Lower, tolerance.Upper])
                .Concat(Around(acceptance.Lower, tolerance.Origin, spread))
                .Concat(Around(acceptance.Upper, tolerance.Origin, spread))
                .Where(cut => cut >= first && cut <= last)
                .Distinct()
                .Order(),
        ];

        Func<double, double> wrong = inTolerance
            ? value => spread.Outside(acceptance, value)
            : value => spread.Inside(acceptance, value);
        return cuts.Zip(cuts.Skip(1))
            .Where(piece => (piece.First >= tolerance.Lower && piece.Second <= tolerance.Upper) == inTolerance)
            .Sum(piece => prior.Mass(piece.First, piece.Second) * Average(wrong, prior, piece.First, piece.Second));
    }

    private static IEnumerable<double> Around(double limit, double origin, Spread spread)
    {
        double deviation = spread.DeviationAt(origin + limit);
        IEnumerable<double> steps = Steps.SelectMany(step => (double[])[-step, step]);

        // Where u is a share of the true value, the value whose reach just touches the limit is not simply that many u
        // away.
        return spread.IsRelative
            ? steps
                .SelectMany(step =>
                    (double[])[limit + (step * deviation), ((origin + limit) / (1 + (step * spread.Scale))) - origin]
                )
                .Append(-origin)
            : steps.Select(step => limit + (step * deviation));
    }

    /// <summary>
    /// The mean of a function under the prior. The mass comes from the distribution function, so a pole in the density
    /// does no harm.
    /// </summary>
    private static double Average(Func<double, double> function, PriorDensity prior, double from, double to)
    {
        double sum = 0,
            weights = 0;
        for (int node = 0; node < Rule.Order; node++)
        {
            double value = from + ((to - from) * Rule.GetAbscissa(node));
            double weight = Rule.GetWeight(node) * prior.Density(value);
            sum += weight * function(value);
            weights += weight;
        }

        return weights > 0 ? sum / weights : 0;
    }
}
