using LimsConformity.Messages;

namespace LimsConformity.Model;

/// <summary>The statement that a what-if would put in another's place.</summary>
/// <param name="Statement">The new statement, without its id.</param>
/// <param name="Revision">The correction that would record a new limit or uncertainty, if there is one.</param>
/// <param name="IsAgreed">Whether an agreement on record carries its rule.</param>
internal sealed record Proposal(Statement Statement, MeasurementResultCorrected? Revision, bool IsAgreed)
{
    /// <summary>A refusal says why the change does not apply to this result.</summary>
    /// <param name="whatIf">The change.</param>
    /// <param name="standing">A current result, in its order with the agreement that its statement cites.</param>
    /// <param name="latest">The order's latest agreement.</param>
    public static Outcome<Proposal> For(WhatIf whatIf, Basis standing, Cited<DecisionRuleAgreed>? latest)
    {
        if (Transitions.Doubled(standing.Life) is { } doubled)
            return doubled;

        Cited<DecisionRuleAgreed>? cited = standing.Order.Agreed;
        Outcome<Cited<DecisionRuleAgreed>?> agreement = ChooseAgreement(whatIf, cited, latest, standing.Catalogue);
        if (agreement.IsRefused)
            return agreement.Refusal;

        Outcome<Basis> chosen = ChooseSpecification(
            whatIf,
            standing with
            {
                Order = standing.Order with { Agreed = agreement.Value },
                IsReissue = true,
            }
        );
        if (chosen.IsRefused)
            return chosen.Refusal;

        return On(whatIf, chosen.Value, isAgreed: agreement.Value == cited || agreement.Value == latest);
    }

    /// <summary>On a basis whose agreement and specification are chosen already.</summary>
    public static Outcome<Proposal> On(WhatIf whatIf, Basis basis, bool isAgreed)
    {
        Outcome<ResultEntry> entry = EntryRevision.Apply(whatIf, basis);
        if (entry.IsRefused)
            return entry.Refusal;

        MeasurementResultCorrected? revision =
            entry.Value == basis.Life.Entry ? null : Revise(basis.Result, entry.Value);
        if (revision is not null)
            basis = basis with { Life = basis.Life.Evolve(new Cited<ResultEvent>(basis.Result.Version, revision)) };

        return basis.DecideOrRefuse().Select(statement => new Proposal(statement, revision, isAgreed));
    }

    /// <summary>
    /// Agreeing the new rule adds its own finding, which a preview made before the agreement could not show.
    /// </summary>
    public bool IsAsShownIn(Statement shown) => !Differs(WithoutLateness(shown), WithoutLateness(Statement));

    /// <summary>
    /// Whether a reissue would change anything. A finding on the agreement counts only where today's engine is what is
    /// tried.
    /// </summary>
    public bool Affects(Statement standing, WhatIf whatIf) =>
        whatIf.CurrentEngine ? Differs(standing, Statement) : !IsAsShownIn(standing);

    /// <summary>
    /// A corrected name of the client is no cause for a reissue, and a preview cannot know the ids that a sum will
    /// cite.
    /// </summary>
    private static bool Differs(Statement left, Statement right) =>
        StatementComparison.Differences(
            left with
            {
                Combination = left.Combination?.WithoutCitations(),
            },
            right with
            {
                Combination = right.Combination?.WithoutCitations(),
                Client = left.Client,
            }
        )
            is not [];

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
            SampleDate = result.Event.SampleDate,
            First = Origin.Of(result),
            Reason = "",
            Recalculation = Guid.Empty,
        };

    public static Outcome<Cited<DecisionRuleAgreed>?> ChooseAgreement(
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

        Outcome<AgreedRule> tried = RuleToTry(whatIf, cited.Event.Rule, catalogue);
        if (tried.IsRefused)
            return tried.Refusal;

        AgreedRule rule = tried.Value;
        if (rule.IsSameAs(cited.Event.Rule))
            return cited;
        if (
            latest?.Event.Rule is { } agreed
            && (whatIf.PolicyVersion is null ? rule.ToTerms() == agreed.ToTerms() : rule.IsSameAs(agreed))
        )
            return latest;
        return cited with { Event = cited.Event with { Rule = rule } };
    }

    private static Outcome<AgreedRule> RuleToTry(WhatIf whatIf, AgreedRule old, Catalogue catalogue)
    {
        Agreement terms = old.ToTerms();
        if (whatIf.Rule is { } name && name != old.Rule)
            terms = new()
            {
                Policy = old.Policy,
                Rule = name,
                Language = old.Language,
                UncertaintyAt = old.UncertaintyAt,
                MinimumTur = old.MinimumTur,
                Rounding = old.Rounding,
            };

        terms = whatIf.Agreement
            ?? terms with
            {
                Policy = whatIf.Policy ?? terms.Policy,
                Multiplier = whatIf.Multiplier ?? terms.Multiplier,
            };
        return catalogue.Resolve(
            terms,
            whatIf.PolicyVersion ?? (terms.Policy == old.Policy ? old.PolicyVersion : null)
        );
    }

    private static Outcome<Basis> ChooseSpecification(WhatIf whatIf, Basis basis)
    {
        string? name = basis.Agreed?.Specification;
        if (whatIf.SpecificationVersion is not { } version)
        {
            Statement standing = basis.Life.Latest!.Statement;
            if (name != standing.Specification?.Name)
                return basis.WithDueVersion();
            return basis.WithVersionOf(standing)
                ?? (Outcome<Basis>)Catalogue.UnknownSpecification("specification", name!);
        }

        if (name is null)
            return Refusal.Invalid("specificationVersion", ReplayMessages.NoSpecificationAgreed);
        if (basis.Catalogue.FindSpecification(name, version) is not { } chosen)
            return Refusal.Invalid("specificationVersion", ReplayMessages.NoSuchSpecificationVersion(name, version));
        return basis with { Specification = chosen };
    }
}
