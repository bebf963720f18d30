namespace LimsConformity.Model;

/// <summary>Tells whether two results of one parameter are at the same calibration point.</summary>
internal static class Points
{
    /// <summary>A bath or a pressure is never set to the very same value twice.</summary>
    private const double Drift = 0.01;

    /// <summary>Whether a result is the one that a row without a value named.</summary>
    public static bool Answers(MeasurementResult result, AwaitedPoint? point)
    {
        if (point is null)
            return true;

        var (awaited, measured) = (Number(point.ReferenceValue), Number(result.ReferenceValue));
        bool isElsewhere = awaited is { } one && measured is { } other && Math.Abs(one - other) > Drift * Math.Abs(one);
        return (point.Stage is null || point.Stage == result.Stage) && !isElsewhere;
    }

    /// <summary>
    /// How far apart the two reference values are, or null if they are not the same point. They are if they have the
    /// same nominal value and span, and reference values within 1% or within the width of the first one's tolerance.
    /// </summary>
    public static double? Distance(Statement found, Statement left)
    {
        string? unit = Values.UnitOf(found);
        var (one, other) = (
            Number(found.Result.ReferenceValue),
            In(unit, left.Result.ReferenceValue, Values.UnitOf(left))
        );
        bool isSameSetting =
            AreEqual(Number(found.Result.Span), In(unit, left.Result.Span, Values.UnitOf(left)))
            && AreEqual(
                In(unit, found.Requirement?.Nominal, found.Requirement?.Unit),
                In(unit, left.Requirement?.Nominal, left.Requirement?.Unit)
            );
        if (!isSameSetting)
            return null;
        if (one is not { } reference || other is null)
            return (found.Result.ReferenceValue ?? left.Result.ReferenceValue) is null ? 0 : null;

        Requirement? limits = found.Requirement;
        double width = In(unit, limits?.Upper, limits?.Unit) - In(unit, limits?.Lower, limits?.Unit) ?? 0;
        double distance = Math.Abs(reference - other.Value);
        return distance <= Math.Max(Drift * Math.Abs(reference), width) ? distance : null;
    }

    private static bool AreEqual(double? one, double? other) =>
        one is { } a && other is { } b ? Math.Abs(a - b) <= 1e-12 * Math.Abs(a) : one is null && other is null;

    private static double? In(string? unit, string? figure, string? itsUnit) =>
        Number(figure)
        * Math.Pow(10, unit is null || itsUnit is null ? 0 : Units.PowerBetween(itsUnit, unit) ?? double.NaN);

    private static double? Number(string? figure) => DecimalText.Parse(figure.AsSpan().Trim(' '))?.ToDouble();
}
