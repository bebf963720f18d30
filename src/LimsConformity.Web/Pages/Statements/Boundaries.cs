namespace LimsConformity.Web;

/// <summary>A value at which the verdict changes, with its symbol and its class in the chart.</summary>
internal sealed record NamedBoundary(string Name, string Kind, ExactDecimal Value);

internal static class Boundaries
{
    private const int GuardBandDigits = 3;

    /// <summary>From the inside outward. Under a binary rule only the acceptance limit decides.</summary>
    public static NamedBoundary[] Of(GuardedLimit side, bool hasFourOutcomes) =>
        hasFourOutcomes
            ?
            [
                Acceptance(side),
                Tolerance(side.Limit),
                new(side.Limit.IsUpper ? "TL + w" : "TL − w", "rejection", side.Rejection),
            ]
            : [Acceptance(side)];

    public static NamedBoundary Tolerance(ToleranceLimit limit) => new("TL", "tolerance", limit.Value);

    /// <summary>
    /// A boundary for a label. One that was solved to 12 digits keeps three of its distance from the tolerance limit,
    /// and says so.
    /// </summary>
    public static string Brief(ExactDecimal boundary, ExactDecimal limit, Language language)
    {
        double distance = Math.Abs(boundary.DistanceFrom(limit));
        int place = distance == 0 ? 0 : Math.Min(0, (int)Math.Floor(Math.Log10(distance)) + 1 - GuardBandDigits);
        bool isLong = distance > 0 && boundary.Trimmed().Value.Scale > 2 - place;
        return Notation.Number(
            isLong ? $"≈{boundary.RoundedTo(place, MidpointRounding.AwayFromZero)}" : $"{boundary}",
            language
        );
    }

    private static NamedBoundary Acceptance(GuardedLimit side) => new("AL", "acceptance", side.Acceptance);
}
