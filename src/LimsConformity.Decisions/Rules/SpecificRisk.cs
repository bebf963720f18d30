using LimsConformity.Decisions.Requests;
using LimsConformity.Decisions.Risk;

namespace LimsConformity.Decisions.Rules;

/// <summary>The probability that the verdict on one result is wrong (JCGM 106, 9.3).</summary>
internal static class SpecificRisk
{
    public static double Of(Verdict verdict, Situation situation)
    {
        Interval tolerance = situation.Tolerance.ToInterval(origin: situation.Measurement.Reported.Number);
        Spread spread = situation.ReportedSpread;
        return verdict.IsPassing() ? spread.Outside(tolerance, 0) : spread.Inside(tolerance, 0);
    }
}
