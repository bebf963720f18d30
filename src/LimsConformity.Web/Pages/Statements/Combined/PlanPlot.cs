namespace LimsConformity.Web;

/// <summary>
/// A plan's units laid out in pixels, one to a line. The scale is asinh, which shows both 0 and counts a thousand times
/// m.
/// </summary>
internal sealed record PlanPlot(PlanCard Card, bool IsCompact) : IPart
{
    public const double Top = 36;
    public const double Left = 28;

    private const double LineHeight = 22;

    public double Width => IsCompact ? 324 : 780;

    public double Bottom => Top + (Card.Units.Count * LineHeight) + 6;

    public double Threshold => X(Card.Plan.Threshold!);

    public double? Maximum => Card.HasThreeClasses ? X(Card.Plan.Maximum!) : null;

    private double Step =>
        Math.Max(Size(Card.Plan.Threshold!), Size(Card.Plan.Maximum ?? "0") / 100) is > 0 and var size ? size / 4 : 1;

    private double Extent =>
        1.15
        * Math.Asinh(
            Card.Units.Select(unit => Size(unit.Value)).Append(Size(Card.Plan.Maximum ?? "0")).Append(4 * Step).Max()
                / Step
        );

    public static double Y(int index) => Top + ((index + 0.65) * LineHeight);

    /// <summary>Where a number, or the end of a bound, lies.</summary>
    public double X(string value) => Left + 8 + (Math.Asinh(Size(value) / Step) / Extent * (Width - Left - 16));

    private static double Size(string value) => DecimalText.Known(Reading.Split(value.Trim()).Number).ToDouble();
}
