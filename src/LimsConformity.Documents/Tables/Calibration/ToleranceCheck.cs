namespace LimsConformity.Documents;

/// <summary>
/// Refuses limits whose size belies the way that they would be read: whole limits as deviations, or the reverse. Sizes
/// are compared roughly here, since no verdict follows from them.
/// </summary>
/// <remarks>The origin is what deviations count from: the nominal value or the reference value.</remarks>
internal static class ToleranceCheck
{
    /// <summary>Taken as deviations from 10, the limits 9.8 and 10.2 would pass anything from 0.2 to 20.2.</summary>
    public static void OfDeviations(RowReader row, Column column, string? lower, string? upper, string? origin)
    {
        var (least, most, centre) = (Size(lower), Size(upper), Size(origin));
        bool haveItsSign = least < most && least * centre > 0 && most * centre > 0;
        bool holdIt = least <= centre && centre <= most;
        if (haveItsSign && (holdIt || (CellShapes.IsNear(least, centre) && CellShapes.IsNear(most, centre))))
            Refuse(row, column, origin!);
    }

    /// <summary>A size without a sign that is just above its nominal value is more likely its maximum.</summary>
    public static void OfBareDeviation(RowReader row, string? size, string? nominal)
    {
        if (Size(size) > Size(nominal) && CellShapes.IsNear(Size(size), Size(nominal)))
            Refuse(row, Column.Limit, nominal!);
    }

    /// <summary>A whole limit beside a nominal value holds that value or, as a fit does, lies close to it.</summary>
    public static void OfWholeLimit(RowReader row, Requirement limits, string? nominal)
    {
        var (least, most, centre) = (Size(limits.Lower), Size(limits.Upper), Size(nominal));
        double?[] ends = [.. ((double?[])[least, most]).Where(end => end is not null)];
        if (centre is null || ends is [] || ends.All(end => CellShapes.IsNear(end, centre)))
            return;

        string text = CellText.Normalize(row[Column.Limit].Text);
        bool isLoneNegative = text is ['-', ..] && CellShapes.IsFigure(text);
        bool missesIt = least > centre || most < centre;
        bool isAroundZero = least < 0 && most > 0 && (least == -most || text.Contains('+', StringComparison.Ordinal));
        bool isBeyondZero = ends is [var only] && only * centre < 0;
        if (isLoneNegative || (centre != 0 && (missesIt || isAroundZero || isBeyondZero)))
            Refuse(row, Column.Limit, nominal!);
    }

    /// <summary>Among limits of indications, a row whose limits lie far from its reference value has others.</summary>
    public static void OfIndicationLimits(RowReader row, Column column, Requirement limits, string? reference)
    {
        var (least, most, centre) = (Size(limits.Lower), Size(limits.Upper), Size(reference));
        double? width = most - least;
        if ((centre < least - width || centre > most + width) && !CellShapes.IsNear(least, centre))
            Refuse(row, column, reference!);
    }

    public static void Refuse(RowReader row, Column column, string origin) =>
        row.Fail(column, PointMessages.WholeLimitOrDeviation(origin));

    private static double? Size(string? figure) => figure is null ? null : DecimalText.Parse(figure)?.ToDouble();
}
