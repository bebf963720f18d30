using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace LimsConformity.Decisions.Risk;

/// <summary>A symmetric distribution in standard form. For a lognormal result it is that of the logarithm.</summary>
internal readonly record struct Shape(ResultDistribution Distribution, double DegreesOfFreedom = 0)
{
    /// <summary>Half the width of a rectangular distribution whose deviation is 1.</summary>
    public static readonly double UniformReach = Math.Sqrt(3);

    /// <summary>The mass above z, computed directly: 1 − cdf would lose the far tail.</summary>
    public double Tail(double z) =>
        double.IsInfinity(z)
            ? (z > 0 ? 0 : 1)
            : Distribution switch
            {
                ResultDistribution.T => StudentTail(z),
                ResultDistribution.Uniform => Math.Clamp((UniformReach - z) / (2 * UniformReach), 0, 1),
                _ => SpecialFunctions.Erfc(z / Constants.Sqrt2) / 2,
            };

    public double Density(double z) =>
        Distribution switch
        {
            ResultDistribution.T => StudentT.PDF(0, 1, DegreesOfFreedom, z),
            ResultDistribution.Uniform => Math.Abs(z) <= UniformReach ? 1 / (2 * UniformReach) : 0,
            _ => Normal.PDF(0, 1, z),
        };

    /// <summary>
    /// The mass between two points, whose distance is given apart because their difference may have lost its digits.
    /// </summary>
    public double Between(double low, double high, double width)
    {
        if (high <= low && !(width > 0))
            return 0;

        // Over a sliver, two tails would cancel; the density is then all but a parabola, which Simpson's rule
        // integrates.
        if (
            Distribution == ResultDistribution.Uniform
                ? low >= -UniformReach && high <= UniformReach
                : width * Steepness(Math.Max(1, Math.Abs(low))) < 1e-2
        )
            return width * (Density(low) + (4 * Density(low + (width / 2))) + Density(low + width)) / 6;

        return Math.Max(
            0,
            low + high > 0 || double.IsPositiveInfinity(high) ? Tail(low) - Tail(high) : Tail(-high) - Tail(-low)
        );
    }

    /// <summary>ln(1 + x). <see cref="double.LogP1"/> adds the 1 first, and so loses a small x.</summary>
    public static double LogOfOnePlus(double x) => Math.Abs(x) < 0.5 ? 2 * Math.Atanh(x / (2 + x)) : Math.Log(1 + x);

    /// <summary>
    /// The library's distribution function loses digits near the centre, and with very many degrees of freedom.
    /// </summary>
    private double StudentTail(double z)
    {
        double nu = DegreesOfFreedom;
        if (nu <= 1e5)
            return z * z < Math.Min(1, nu)
                ? (1 - (Math.Sign(z) * SpecialFunctions.BetaRegularized(0.5, nu / 2, z * z / (nu + (z * z))))) / 2
                : StudentT.CDF(0, 1, nu, -z);

        // The first two terms of the expansion that gives the normal deviate with the same tail.
        double w = Math.CopySign(Math.Sqrt((nu - 0.5) * LogOfOnePlus(z * z / nu)), z);
        return new Shape(ResultDistribution.Normal).Tail(w * (1 + (((w * w) + 3) / (48 * (nu - 0.5) * (nu - 0.5)))));
    }

    /// <summary>
    /// How fast the logarithm of the density falls at z. Far out, Student's t flattens where the normal steepens.
    /// </summary>
    private double Steepness(double z) =>
        Distribution == ResultDistribution.T ? (DegreesOfFreedom + 1) / ((DegreesOfFreedom / z) + z) : z;
}
