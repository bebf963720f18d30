namespace LimsConformity.Web;

/// <summary>The units of a sampling plan against m and M.</summary>
internal sealed record PlanCard(StatementTrace Trace) : IPart
{
    public SamplingPlan Plan => Trace.Requirement!.Plan!;

    public IReadOnlyList<Component> Units => Trace.Combination!.Components;

    public bool HasThreeClasses =>
        Plan.Maximum is { } most && DecimalText.Known(most.Trim()) != DecimalText.Known(Plan.Threshold!.Trim());

    /// <summary>A plan for absence has no axis, and nor has a unit that is no number.</summary>
    public bool CanBePlotted =>
        Plan.Threshold is not null && Units.All(unit => unit.Class is not null && !char.IsLetter(unit.Value[0]));

    public Bilingual Rule =>
        (Plan, HasThreeClasses) switch
        {
            ({ Threshold: null }, _) => new(
                $"The organism may be found in at most c = {Plan.Allowed} of n = {Plan.Units} units.",
                $"Drobnoustrój można wykryć najwyżej w c = {Plan.Allowed} z n = {Plan.Units} jednostek."
            ),
            (_, false) => new(
                $"At most c = {Plan.Allowed} of n = {Plan.Units} units may lie above m.",
                $"Najwyżej c = {Plan.Allowed} z n = {Plan.Units} jednostek może przekraczać m."
            ),
            _ => new(
                $"At most c = {Plan.Allowed} of n = {Plan.Units} units may lie above m, and none above M.",
                $"Najwyżej c = {Plan.Allowed} z n = {Plan.Units} jednostek może przekraczać m, a żadna nie może przekraczać M."
            ),
        };

    public Bilingual ClassOf(Component unit) =>
        (unit.Class, Plan.Threshold) switch
        {
            (null, _) => new("cannot be compared", "nie można porównać"),
            (UnitClass.Within, null) => new("absent", "nieobecny"),
            (_, null) => new("present, or not shown to be absent", "obecny lub nie wykazano nieobecności"),
            (UnitClass.Within, _) => new("at most m", "najwyżej m"),
            (UnitClass.AboveMaximum, _) when unit.Value is ['<' or '>', ..] => new(
                "may be above M",
                "może przekraczać M"
            ),
            (UnitClass.AboveMaximum, _) => new("above M", "powyżej M"),
            _ when unit.Value is ['<', ..] => new("may be above m", "może przekraczać m"),
            _ => HasThreeClasses ? new("above m, at most M", "powyżej m, najwyżej M") : new("above m", "powyżej m"),
        };
}
