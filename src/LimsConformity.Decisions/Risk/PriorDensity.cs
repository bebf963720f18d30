using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace LimsConformity.Decisions;

/// <summary>A <see cref="Prior"/> that has been checked. Its argument is a distance from the origin of <see cref="Interval.Of(Tolerance, ExactDecimal?)"/>.</summary>
/// <param name="Mean">The distance of the mean.</param>
/// <param name="Deviation">The standard deviation.</param>
/// <param name="GammaShape">Null for a normal prior.</param>
/// <param name="Start">The distance of 0, where a gamma prior begins.</param>
internal sealed record PriorDensity(double Mean, double Deviation, double? GammaShape = null, double Start = double.NegativeInfinity)
{
    private const string Field = "requirement.prior";
    private static readonly Shape Gauss = new(ResultDistribution.Normal);

    private double Rate => Math.Sqrt(GammaShape!.Value) / Deviation;

    public static PriorDensity? Read(InputCheck check, Prior prior, ToleranceLimit? lower, ToleranceLimit? upper)
    {
        ExactDecimal origin = (upper ?? lower)!.Value;
        switch (prior)
        {
            case { Distribution: PriorDistribution.Normal, Mean: not null, Sd: not null, Shape: null, Rate: null, InTolerance: null }:
                return (check.Number($"{Field}.mean", prior.Mean), check.Positive($"{Field}.sd", prior.Sd)) is ({ } mean, { } sd)
                    ? new(mean.DistanceFrom(origin), sd.ToDouble())
                    : null;

            case { Distribution: PriorDistribution.Gamma, Shape: not null, Rate: not null, Mean: null, Sd: null, InTolerance: null }:
                if ((check.Positive($"{Field}.shape", prior.Shape)?.ToDouble(), check.Positive($"{Field}.rate", prior.Rate)?.ToDouble()) is not ({ } shape, { } rate))
                    return null;
                if (shape is < 0.01 or > 10_000)
                    check.Add($"{Field}.shape", "must lie between 0.01 and 10000; above that, give a normal prior");
                return new((shape / rate) - origin.ToDouble(), Math.Sqrt(shape) / rate, shape, -origin.ToDouble());

            case { Distribution: null or PriorDistribution.Normal, InTolerance: not null, Mean: null, Sd: null, Shape: null, Rate: null }:
                double? share = check.Probability($"{Field}.inTolerance", prior.InTolerance)?.ToDouble();
                double half = lower is null || upper is null ? 0 : upper.Value.DistanceFrom(lower.Value) / 2;
                if (half > 0 && share is null or (>= 1e-6 and <= 1 - 1e-12))
                    return share is null ? null : new(-half, half / (Constants.Sqrt2 * SpecialFunctions.ErfInv(share.Value)));
                check.Add($"{Field}.inTolerance", "needs two different limits, and a share that is not all but 0 or 1",
                    "udział w tolerancji wymaga dwóch różnych granic i nie może być niemal równy 0 ani 1");
                return null;

            default:
                check.Add(Field, "must be {distribution: normal, mean, sd}, {distribution: gamma, shape, rate} or {inTolerance}");
                return null;
        }
    }

    public double Density(double at) => GammaShape is { } shape
        ? at <= Start ? 0 : Math.Exp(Gamma.PDFLn(shape, Rate, at - Start))
        : Normal.PDF(Mean, Deviation, at);

    public double Mass(double from, double to)
    {
        if (GammaShape is not { } shape)
            return Gauss.Between((from - Mean) / Deviation, (to - Mean) / Deviation, (to - from) / Deviation);

        var (low, high) = (Rate * Math.Max(0, from - Start), Rate * Math.Max(0, to - Start));
        return from > Mean
            ? SpecialFunctions.GammaUpperRegularized(shape, low) - SpecialFunctions.GammaUpperRegularized(shape, high)
            : SpecialFunctions.GammaLowerRegularized(shape, high) - SpecialFunctions.GammaLowerRegularized(shape, low);
    }

    /// <summary>Points between which the density is smooth enough for one Gauss rule. The first and last enclose all its mass.</summary>
    public IEnumerable<double> Landmarks()
    {
        double[] steps = [0, 1, 2, 4, 6, 9, 13, 20, 38];
        IEnumerable<double> around = steps.SelectMany(step => (double[])[Mean - (step * Deviation), Mean + (step * Deviation)]);
        if (GammaShape is null)
            return around;

        // A gamma density may be infinite at 0 and has an exponential tail, so its pieces grow geometrically.
        IEnumerable<double> geometric = Enumerable.Range(-12, 18).Select(power => Start + (Math.Pow(4, power) / Rate));
        return around.Concat(geometric).Where(point => point > Start).Append(Start);
    }
}
