using LimsConformity.Decisions.Inputs;

namespace LimsConformity.Decisions.Deciding;

/// <summary>One unit against its plan. A bound stands for all its values, so it has a best and a worst class.</summary>
/// <param name="Comparison">The unit's result, in the plan's unit of measurement if that converts.</param>
/// <param name="Best">The class of the least that it can be.</param>
/// <param name="Worst">The class of the most that it can be.</param>
/// <param name="Obstacle">Why it cannot be compared. It may then be in any class.</param>
internal sealed record PlanUnit(Comparison Comparison, UnitClass Best, UnitClass Worst, WithheldReason? Obstacle = null)
{
    /// <summary>The least and the most that it can be, or null for a word.</summary>
    public (Probe Lowest, Probe Highest)? Ends =>
        Obstacle is null && Comparison is { Measurement: { } measurement, Demand.Tolerance: { } tolerance }
            ? Probe.EndsOf(measurement.Reported, tolerance)
            : null;

    public static PlanUnit Of(Comparison comparison)
    {
        PlanLimits plan = comparison.Demand!.Plan!;
        if (comparison.Power is null)
            return Unknown(WithheldReason.UnitMismatch);

        if (plan.Threshold is null || (comparison.AsksForZeroCount && plan.Maximum is null))
        {
            return ByNature.Judge(comparison, asksForAbsence: true) switch
            {
                (true, null) => new(comparison, UnitClass.Within, UnitClass.Within),
                (false, null) => new(comparison, UnitClass.AboveThreshold, UnitClass.AboveThreshold),
                (_, WithheldReason.Inconclusive) => new(comparison, UnitClass.Within, UnitClass.AboveThreshold),
                (_, var obstacle) => Unknown(obstacle ?? WithheldReason.NotComparable),
            };
        }

        if (comparison.Measurement is not { } measurement)
            return Unknown(WithheldReason.NotComparable);

        var (lowest, highest) = Probe.EndsOf(measurement.Reported, comparison.Demand.Tolerance!);
        return new(comparison, ClassOf(lowest), ClassOf(highest));

        PlanUnit Unknown(WithheldReason reason) =>
            new(
                comparison,
                UnitClass.Within,
                plan.Maximum is null ? UnitClass.AboveThreshold : UnitClass.AboveMaximum,
                reason
            );

        UnitClass ClassOf(Probe value)
        {
            if (plan.Maximum is { } maximum && value.CompareTo(maximum) > 0)
                return UnitClass.AboveMaximum;
            return value.CompareTo(plan.Threshold.Value) > 0 ? UnitClass.AboveThreshold : UnitClass.Within;
        }
    }
}
