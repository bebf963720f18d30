using LimsConformity.Decisions.Agreements;
using LimsConformity.Decisions.Engines;
using LimsConformity.Decisions.Inputs;
using LimsConformity.Decisions.Numbers;
using LimsConformity.Decisions.Outcomes;
using LimsConformity.Decisions.Rules;
using LimsConformity.Decisions.Sentences;

namespace LimsConformity.Decisions.Deciding;

/// <summary>A result beside its requirement, converted to the requirement's unit where that is possible.</summary>
internal sealed class Comparison
{
    public Comparison(AgreedRule? rule, Demand? demand, Observation observation, Engine? engine = null)
    {
        (Rule, Demand, Observation, Engine) = (rule, demand, observation, engine ?? Engine.Current);
        Power =
            demand?.Unit is null || observation.Unit is null
                ? 0
                : Units.PowerBetween(observation.Unit, demand.Unit, Engine);
        Measurement = observation.Measurement?.Shift(Power ?? 0);
        Unit = Power is null ? observation.Unit : demand?.Unit ?? observation.Unit;
    }

    public Engine Engine { get; }

    public AgreedRule? Rule { get; }

    public Demand? Demand { get; }

    public Observation Observation { get; }

    /// <summary>The power of ten between the units, or null if they do not convert.</summary>
    public int? Power { get; }

    /// <summary>The numeric result in <see cref="Unit"/>.</summary>
    public Measurement? Measurement { get; }

    public string? Unit { get; }

    /// <summary>A limit of 0 on a count asks for absence.</summary>
    public bool AsksForZeroCount =>
        Demand?.Tolerance
            is { Upper: { Value.Sign: 0, IsExclusive: false }, Lower: null or { Value.Sign: 0, IsExclusive: false } }
        && (Demand.Unit ?? Observation.Unit) is { } unit
        && Units.IsCount(unit, Engine);

    /// <summary>Whether the result has no uncertainty by its nature, so that no rule applies.</summary>
    public bool IsByNature => Observation.Term is not null || Demand?.Term is not null || AsksForZeroCount;

    public bool IsUnitAssumed => (Demand?.Unit is null) != (Observation.Unit is null);

    /// <summary>The reasons for withholding that come before any look at the value.</summary>
    public WithheldReason? Obstacle =>
        Rule is null ? WithheldReason.NoAgreedRule
        : Demand is null ? WithheldReason.NoRequirement
        : Power is null ? WithheldReason.UnitMismatch
        : null;

    private IntervalEnds? Interval => IsByNature ? null : Measurement?.Interval;

    /// <summary>What a rule would look at. Null unless a valid number meets valid limits in a unit that converts.
    /// </summary>
    public static Situation? SituationOf(
        AgreedRule rule,
        Requirement? requirement,
        MeasurementResult result,
        Engine? engine = null
    )
    {
        var check = new InputCheck();
        Demand? demand = requirement is null ? null : RequirementReader.Read(check, requirement, rule.Terms);
        Observation? observation = ResultReader.Read(check, result, rule.Terms);
        if (observation is null || check.Failed)
            return null;

        var comparison = new Comparison(rule, demand, observation, engine);
        return comparison is { IsByNature: false, Obstacle: null, Demand.Plan: null, Measurement: { } measurement }
            ? new(rule, demand!.Tolerance!, measurement) { Engine = comparison.Engine }
            : null;
    }

    /// <summary>The answer so far: what is reported, with no verdict.</summary>
    public Decision Report(ExactDecimal? uncertainty) =>
        new()
        {
            Reported = Measurement?.Reported.ToString() ?? Observation.Term!.Text,
            Unit = Unit,
            Uncertainty = uncertainty?.ToString(),
            Interval = Interval?.ToText(),
            K = uncertainty is null && Interval is null ? null : Measurement!.K.ToString(),
        };

    public Decision Withhold(WithheldReason reason, bool isOutsideTolerance) =>
        Report(Measurement?.Uncertainty?.At(Measurement.Reported.Number)) with
        {
            Withheld = reason,
            Message = Explanations.Of(reason, Measurement?.Reported.IsBound == true).In(Rule?.Language ?? Language.Pl),
            Findings = isOutsideTolerance ? [Finding.OutsideTolerance] : [],
        };
}
