using LimsConformity.Decisions.Requests;
using LimsConformity.Decisions.Risk;

namespace LimsConformity.Decisions.Rules;

/// <summary>The probability that the verdict on one result is wrong (JCGM 106, 9.3).</summary>
internal static class SpecificRisk
{
    /// <summary>
    /// Null for a result with an interval whose value, or whose end that the risk needs, has no logarithm.
    /// </summary>
    public static double? Of(Verdict verdict, Situation situation)
    {
        if (situation.Measurement is { Interval: not null, Reported.Number.Sign: <= 0 })
            return null;

        Interval tolerance = situation.Tolerance.ToInterval(origin: situation.Measurement.Reported.Number);
        Spread spread = situation.ReportedSpread;
        double risk = verdict.IsPassing() ? spread.Outside(tolerance, 0) : spread.Inside(tolerance, 0);
        return double.IsNaN(risk) ? null : risk;
    }
}
