namespace LimsConformity;

/// <summary>The statement that a what-if would put in another's place.</summary>
/// <param name="Statement">The new statement, without its id.</param>
/// <param name="Basis">What it is decided from.</param>
/// <param name="IsAgreed">Whether an agreement on record carries its rule.</param>
internal sealed record Proposal(Statement Statement, Basis Basis, bool IsAgreed)
{
    /// <summary>A refusal says why the change does not apply to this statement.</summary>
    public static Outcome<Proposal> For(
        WhatIf whatIf,
        StandingResult standing,
        Order cited,
        Cited<DecisionRuleAgreed>? latest,
        Catalogue catalogue
    ) =>
        ChooseAgreement(whatIf, cited.Agreed, latest, catalogue)
            .Then(chosen =>
                ChooseSpecification(whatIf, standing, cited with { Agreed = chosen }, catalogue)
                    .Then(basis =>
                        EntryRevision
                            .Apply(whatIf, basis)
                            .Then<Proposal>(entry =>
                            {
                                Basis revised =
                                    entry == basis.Result.Event.Entry
                                        ? basis
                                        : basis with
                                        {
                                            Result = basis.Result with { Event = Revise(basis.Result, entry) },
                                        };
                                return revised
                                    .DecideOrRefuse(catalogue)
                                    .Select(statement => new Proposal(
                                        statement,
                                        revised,
                                        IsAgreed: chosen == cited.Agreed || chosen == latest
                                    ));
                            })
                    )
            );

    /// <summary>
    /// Agreeing the new rule adds its own finding, which a preview made before the agreement could not show.
    /// </summary>
    public bool IsAsShownIn(Statement shown) =>
        StatementComparison.Differences(WithoutLateness(shown), WithoutLateness(Statement)) is [];

    private static Statement WithoutLateness(Statement statement) =>
        statement with
        {
            Decision = statement.Decision with
            {
                Findings = [.. statement.Decision.Findings.Except([Finding.RuleAgreedAfterResult])],
            },
        };

    private static MeasurementResultCorrected Revise(Cited<ResultEvent> result, ResultEntry entry) =>
        new()
        {
            Entry = entry,
            Source = result.Event.Source,
            First = Origin.Of(result),
            Reason = "",
        };

    private static Outcome<Cited<DecisionRuleAgreed>?> ChooseAgreement(
        WhatIf whatIf,
        Cited<DecisionRuleAgreed>? cited,
        Cited<DecisionRuleAgreed>? latest,
        Catalogue catalogue
    )
    {
        if (!whatIf.ChangesTerms)
            return whatIf.CurrentAgreement ? latest : cited;
        if (cited is null)
            return Refusal.Invalid("agreement", ReplayMessages.NoRuleToChange);

        AgreedRule old = cited.Event.Rule;
        Agreement terms =
            whatIf.Rule is { } name && name != old.Rule
                ? new()
                {
                    Policy = old.Policy,
                    Rule = name,
                    Language = old.Language,
                    UncertaintyAt = old.UncertaintyAt,
                    MinimumTur = old.MinimumTur,
                    Rounding = old.Rounding,
                }
                : old.ToTerms();
        terms = whatIf.Agreement
            ?? terms with
            {
                Policy = whatIf.Policy ?? terms.Policy,
                Multiplier = whatIf.Multiplier ?? terms.Multiplier,
            };
        return catalogue
            .Resolve(terms, whatIf.PolicyVersion ?? (terms.Policy == old.Policy ? old.PolicyVersion : null))
            .Select(rule =>
                rule.IsSameAs(old) ? cited
                : latest is { Event.Rule: var agreed }
                && (whatIf.PolicyVersion is null ? rule.ToTerms() == agreed.ToTerms() : rule.IsSameAs(agreed))
                    ? latest
                : (Cited<DecisionRuleAgreed>?)(cited with { Event = cited.Event with { Rule = rule } })
            );
    }

    private static Outcome<Basis> ChooseSpecification(
        WhatIf whatIf,
        StandingResult standing,
        Order order,
        Catalogue catalogue
    )
    {
        string? name = order.Agreed?.Event.Specification;
        if (whatIf.SpecificationVersion is { } version)
        {
            if (name is null)
                return Refusal.Invalid("specificationVersion", ReplayMessages.NoSpecificationAgreed);
            return catalogue.FindSpecification(name, version) is { } chosen
                ? new Basis(order, standing.Result, chosen)
                : Refusal.Invalid("specificationVersion", ReplayMessages.NoSuchSpecificationVersion(name, version));
        }

        return name == standing.Statement.Specification?.Name
            ? Basis.Behind(standing.Statement, order, standing.Result, catalogue)
            : Basis.Of(order, standing.Result, catalogue);
    }
}
