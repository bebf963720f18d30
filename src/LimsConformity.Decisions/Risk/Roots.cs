using MathNet.Numerics.RootFinding;

namespace LimsConformity.Decisions.Risk;

/// <summary>Solves for guard bands. Each search answers null rather than a figure that it has not confirmed.</summary>
internal static class Roots
{
    /// <summary>
    /// Walks from <paramref name="start"/> in doubling steps to a point where the function has changed its sign.
    /// </summary>
    public static double? Bracket(Func<double, double> function, double start, double step)
    {
        bool startsPositive = function(start) > 0;
        for (int doubling = 0; doubling < 48; doubling++, step *= 2)
        {
            if (function(start + step) > 0 != startsPositive)
                return start + step;
        }

        return null;
    }

    /// <summary>
    /// The root between two points of opposite sign. <paramref name="unit"/> is the distance over which the function
    /// changes.
    /// </summary>
    public static double? Find(Func<double, double> function, double from, double to, double unit)
    {
        double Scaled(double x) => Math.Asinh(function(x * unit));
        if (Math.Abs(function(from)) < 1e-14)
            return from;

        var (low, high) = (Math.Min(from, to) / unit, Math.Max(from, to) / unit);
        return
            Brent.TryFindRoot(Scaled, low, high, accuracy: 1e-15, maxIterations: 500, out double root)
            && Math.Abs(Scaled(root)) < 1e-7
            ? root * unit
            : null;
    }

    /// <summary>
    /// The lowest point of a function with one valley, or the first point found at which it is not positive.
    /// </summary>
    public static double Lowest(Func<double, double> function, double from, double to)
    {
        for (int step = 0; step < 90 && function((from + to) / 2) > 0; step++)
        {
            double third = (to - from) / 3;
            if (function(from + third) < function(to - third))
                to -= third;
            else
                from += third;
        }

        return (from + to) / 2;
    }
}
