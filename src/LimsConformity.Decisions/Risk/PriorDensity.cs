using LimsConformity.Decisions.Messages;
using LimsConformity.Decisions.Numbers;
using LimsConformity.Decisions.Outcomes;
using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace LimsConformity.Decisions.Risk;

/// <summary>
/// A <see cref="Prior"/> that has been checked. Its argument is a distance from the last tolerance limit.
/// </summary>
/// <param name="Mean">The distance of the mean.</param>
/// <param name="Deviation">The standard deviation.</param>
/// <param name="GammaShape">Null for a normal prior.</param>
/// <param name="Start">The distance of 0, where a gamma prior begins.</param>
internal sealed record PriorDensity(
    double Mean,
    double Deviation,
    double? GammaShape = null,
    double Start = double.NegativeInfinity
)
{
    private const string Field = "requirement.prior";
    private static readonly Shape Gauss = new(ResultDistribution.Normal);

    private double Rate => Math.Sqrt(GammaShape!.Value) / Deviation;

    public static PriorDensity? Read(InputCheck check, Prior prior, ExactDecimal? lower, ExactDecimal? upper)
    {
        ExactDecimal origin = (upper ?? lower)!.Value;
        int figures = ((string?[])[prior.Mean, prior.Sd, prior.Shape, prior.Rate, prior.InTolerance]).Count(figure =>
            figure is not null
        );
        if (figures == 2 && prior is { Distribution: PriorDistribution.Normal, Mean: not null, Sd: not null })
            return ReadNormal(check, prior, origin);
        if (figures == 2 && prior is { Distribution: PriorDistribution.Gamma, Shape: not null, Rate: not null })
            return ReadGamma(check, prior, origin);
        if (figures == 1 && prior is { Distribution: null or PriorDistribution.Normal, InTolerance: not null })
            return ReadCentred(check, prior, lower, upper);

        check.Add(Field, RequirementMessages.MalformedPrior);
        return null;
    }

    public double Density(double at) =>
        GammaShape is { } shape
            ? at <= Start
                ? 0
                : Math.Exp(Gamma.PDFLn(shape, Rate, at - Start))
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

    /// <summary>
    /// Points between which the density is smooth enough for one Gauss rule. The first and last enclose all its mass.
    /// </summary>
    public IEnumerable<double> Landmarks()
    {
        double[] steps = [0, 1, 2, 4, 6, 9, 13, 20, 38];
        IEnumerable<double> around = steps.SelectMany(step =>
            (double[])[Mean - (step * Deviation), Mean + (step * Deviation)]
        );
        if (GammaShape is null)
            return around;

        // A gamma density may be infinite at 0 and has an exponential tail, so its pieces grow geometrically.
        IEnumerable<double> geometric = Enumerable.Range(-12, 18).Select(power => Start + (Math.Pow(4, power) / Rate));
        return around.Concat(geometric).Where(point => point > Start).Append(Start);
    }

    private static PriorDensity? ReadNormal(InputCheck check, Prior prior, ExactDecimal origin)
    {
        ExactDecimal? mean = check.Number($"{Field}.mean", prior.Mean);
        ExactDecimal? deviation = check.Positive($"{Field}.sd", prior.Sd);
        return mean is null || deviation is null
            ? null
            : new(mean.Value.DistanceFrom(origin), deviation.Value.ToDouble());
    }

    private static PriorDensity? ReadGamma(InputCheck check, Prior prior, ExactDecimal origin)
    {
        ExactDecimal? givenShape = check.Positive($"{Field}.shape", prior.Shape);
        ExactDecimal? givenRate = check.Positive($"{Field}.rate", prior.Rate);
        if (givenShape?.ToDouble() is not { } shape || givenRate?.ToDouble() is not { } rate)
            return null;
        if (shape is < 0.01 or > 10_000)
            check.Add($"{Field}.shape", RequirementMessages.GammaShapeOutOfRange);
        return new((shape / rate) - origin.ToDouble(), Math.Sqrt(shape) / rate, shape, -origin.ToDouble());
    }

    private static PriorDensity? ReadCentred(InputCheck check, Prior prior, ExactDecimal? lower, ExactDecimal? upper)
    {
        double? share = check.Probability($"{Field}.inTolerance", prior.InTolerance)?.ToDouble();
        double half = lower is null || upper is null ? 0 : upper.Value.DistanceFrom(lower.Value) / 2;
        if (half <= 0 || share is < 1e-6 or > 1 - 1e-12)
        {
            check.Add($"{Field}.inTolerance", RequirementMessages.ShareInToleranceUnusable);
            return null;
        }

        return share is null ? null : new(-half, half / (Constants.Sqrt2 * SpecialFunctions.ErfInv(share.Value)));
    }
}
