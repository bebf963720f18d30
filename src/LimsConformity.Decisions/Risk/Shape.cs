using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace LimsConformity.Decisions;

/// <summary>A symmetric distribution in standard form. For a lognormal result it is that of the logarithm.</summary>
internal readonly record struct Shape(ResultDistribution Distribution, double DegreesOfFreedom = 0)
{
    /// <summary>Half the width of a rectangular distribution whose deviation is 1.</summary>
    public static readonly double UniformReach = Math.Sqrt(3);

    /// <summary>The mass above z, computed directly: 1 − cdf would lose the far tail.</summary>
    public double Tail(double z) => double.IsInfinity(z) ? (z > 0 ? 0 : 1) : Distribution switch
    {
        ResultDistribution.T => StudentT.CDF(0, 1, DegreesOfFreedom, -z),
        ResultDistribution.Uniform => Math.Clamp((UniformReach - z) / (2 * UniformReach), 0, 1),
        _ => SpecialFunctions.Erfc(z / Constants.Sqrt2) / 2,
    };

    public double Density(double z) => Distribution switch
    {
        ResultDistribution.T => StudentT.PDF(0, 1, DegreesOfFreedom, z),
        ResultDistribution.Uniform => Math.Abs(z) <= UniformReach ? 1 / (2 * UniformReach) : 0,
        _ => Normal.PDF(0, 1, z),
    };

    /// <summary>The mass between two points, whose distance is given apart because their difference may have lost its digits.</summary>
    public double Between(double low, double high, double width)
    {
        if (high <= low && !(width > 0))
            return 0;

        // Over a sliver, two tails would cancel; the density is then all but a parabola, which Simpson's rule integrates.
        if (Distribution != ResultDistribution.Uniform && width * Math.Max(1, Math.Abs(low)) < 1e-2)
            return width * (Density(low) + (4 * Density(low + (width / 2))) + Density(low + width)) / 6;

        return Math.Max(0, low + high > 0 || double.IsPositiveInfinity(high) ? Tail(low) - Tail(high) : Tail(-high) - Tail(-low));
    }
}
