namespace LimsConformity.Model;

/// <summary>Decides a sampling plan from the statements of its units.</summary>
internal static class PlanStatement
{
    public static Statement Of(Basis basis)
    {
        // The plan is named as by the unit that was decided under the latest version of the specification.
        Statement lead = basis
            .Components.Select(unit => unit.Statement)
            .Where(HasPlan)
            .OrderBy(unit => unit.Specification?.Version)
            .Last();
        Requirement requirement = lead.Requirement!;
        SpecificationUse? use = lead.Specification is { } used
            ? used with
            {
                GaveRange = false,
                GaveUncertainty = false,
                UncertaintyByLevel = null,
                Method = null,
            }
            : null;
        bool isOnePlan = basis.Components.All(unit =>
            !HasPlan(unit.Statement) || Revisions.SameLimits(unit.Statement.Requirement, requirement)
        );

        var plan = new ByPlan(
            basis.Agreed!.Rule,
            basis.Named(requirement, use is { RequirementOverridden: false } ? use : null)!,
            basis.Components.Select(unit => unit.Statement.Result),
            basis.Engine
        );
        Decision decision = plan.Decide(isOnePlan);
        var combination = new Combination
        {
            Kind = CombinationKind.Plan,
            Components = [.. basis.Components.Zip(plan.Units, (stored, unit) => Cite(stored, unit, isOnePlan))],
            Mean = plan.Mean?.ToString(),
        };
        Statement statement = basis.Compose(requirement, new() { Value = decision.Reported! }, use, decision);
        return CombinedWords.Explained(statement with { Combination = combination }, basis.Order.Language);
    }

    public static bool HasPlan(Statement statement) => statement is { Requirement.Plan: not null, Combination: null };

    private static Component Cite(StoredStatement stored, PlanUnit unit, bool isOnePlan) =>
        Component.Citing(
            stored,
            unit.Comparison.Measurement?.Reported.ToString() ?? stored.Statement.Result.Value,
            unit.Comparison.Unit
        ) with
        {
            Class = isOnePlan && unit.Obstacle is null ? unit.Worst : null,
        };
}
