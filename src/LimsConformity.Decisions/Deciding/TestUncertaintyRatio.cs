using System.Globalization;
using LimsConformity.Decisions.Numbers;

namespace LimsConformity.Decisions.Deciding;

/// <summary>TUR = T/U, where T is half the width of the tolerance.</summary>
internal static class TestUncertaintyRatio
{
    /// <summary>The decision with its ratio, if it has two limits and a U above 0 in their unit.</summary>
    public static Decision WithTur(this Decision decision, Requirement? limits) =>
        Of(decision, limits) is { } tur ? decision with { Tur = tur } : decision;

    public static double? Of(Decision decision, Requirement? limits)
    {
        if (limits is not { Lower: not null, Upper: not null } || decision.Withheld == WithheldReason.UnitMismatch)
            return null;
        if (
            DecimalText.Parse(decision.Uncertainty) is not { Sign: > 0 } uncertainty
            || DecimalText.Parse(limits.Lower.AsSpan().Trim(' ')) is not { } lower
            || DecimalText.Parse(limits.Upper.AsSpan().Trim(' ')) is not { } upper
        )
            return null;

        // Through 12 digits, so that 0.3/0.1 is 3, as the condition minimumTur finds it, and not 2.9999999999999996.
        double ratio = upper.DistanceFrom(lower) / 2 / uncertainty.ToDouble();
        return double.Parse(ratio.ToString("E11", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
    }
}
