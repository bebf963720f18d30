namespace LimsConformity.Web;

/// <summary>An instrument's errors between their limits, with a legend.</summary>
internal sealed record ErrorFigure(ErrorChart Chart) : IPart;

/// <summary>
/// An <see cref="ErrorChart"/> laid out in pixels, at one of the two widths that <see cref="Plot"/> has.
/// </summary>
internal sealed record ErrorPlot(ErrorChart Chart, bool IsCompact) : IPart
{
    public const double Top = 8;
    public const double Bottom = 228;

    private const double LetterWidth = 6.6;

    public double Width => IsCompact ? 324 : 780;

    public double Left { get; } = (Chart.Ticks.Max(tick => tick.Label.Length) * LetterWidth) + 10;

    public double Height => Bottom + (AreLabelsTurned ? 84 : 24);

    /// <summary>Labels that would not fit side by side run downward.</summary>
    public bool AreLabelsTurned => LettersInSlot < Math.Min(Chart.Slots.Max(slot => slot.Label.Length), 12);

    private int LettersInSlot => (int)((Width - Left) / Chart.Slots.Count / LetterWidth);

    public double X(double share) => Left + (share * (Width - Left - 1));

    public double Y(double value) => Top + (Chart.Depth(value) * (Bottom - Top));

    public string Label(ErrorSlot slot) => ErrorChart.Shortened(slot.Label, AreLabelsTurned ? 11 : LettersInSlot);
}

/// <summary>A result's shape: a square has failed, and an empty one is as found.</summary>
internal sealed record ErrorDot(double X, double Y, bool IsAsFound, bool HasFailed) : IPart;
