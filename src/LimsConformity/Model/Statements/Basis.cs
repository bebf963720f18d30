using LimsConformity.Messages;

namespace LimsConformity.Model;

/// <summary>
/// All that a statement is decided from. Recording, what-if, replay and the check of an evidence file decide through
/// this alone.
/// </summary>
/// <param name="Order">The order, with the agreement that applies.</param>
/// <param name="Life">The result's life up to this statement.</param>
/// <param name="Catalogue">The published specifications.</param>
/// <param name="At">When the statement is made.</param>
internal sealed record Basis(Order Order, ResultLife Life, Catalogue Catalogue, DateTimeOffset At)
{
    /// <summary>
    /// Fixed, so that what is recorded for a waiting result never depends on which policies are published.
    /// </summary>
    private static readonly Vocabulary WaitingTerms = Policy.FindBuiltIn("ilac-g8", version: 1)!.Sheet.Terms;

    /// <summary>The version of the agreed specification that applies, if any does.</summary>
    public Specification? Specification { get; init; }

    /// <summary>For a sum or a plan: the current statements of the results that it may rest on.</summary>
    public IReadOnlyList<StoredStatement> Components { get; init; } = [];

    public bool IsReissue { get; init; }

    public Engine Engine { get; init; } = Engine.Current;

    /// <summary>
    /// For a check that is not shown the result's past: the findings that the statement says it had. Those that only
    /// the past could show are taken at its word.
    /// </summary>
    public IReadOnlyList<Finding> Claimed { get; init; } = [];

    public Cited<ResultEvent> Result => Life.Result;

    public DecisionRuleAgreed? Agreed => Order.Agreed?.Event;

    private ResultEntry Entry => Life.Entry;

    /// <summary>With the version that is in force for the sample, unless a reissue chose another on purpose.</summary>
    public Basis WithDueVersion()
    {
        if (Agreed?.Specification is not { } name)
            return this;
        if (VersionChoice.Standing(Life, Catalogue) is { } choice && choice.Name == name)
            return this with { Specification = Catalogue.FindSpecification(name, choice.Version) };
        return this with { Specification = Catalogue.SpecificationInForce(name, DayOfSample().Day) };
    }

    /// <summary>With the version that a statement cites. Null if the catalogue lacks it.</summary>
    public Basis? WithVersionOf(Statement statement)
    {
        if (statement.Specification is not { Version: { } version } use)
            return this;
        return Catalogue.FindSpecification(use.Name, version) is { } cited ? this with { Specification = cited } : null;
    }

    /// <summary>
    /// The statement, still without its id. If the rule cannot take these inputs, the objection says why and the
    /// statement is withheld: a new result is then refused, but one that is already on record must get an answer.
    /// </summary>
    public (Statement Statement, Refusal? Objection) Decide()
    {
        if (Life.CombinedAs is { } kind)
            return (kind == CombinationKind.Sum ? SumStatement.Of(this) : PlanStatement.Of(this), null);

        var (requirement, result, use) = Agreed?.Specification is { } name
            ? SpecificationUse.Apply(name, Specification, Entry, DayOfSample(), Engine, Agreed.Rule.UncertaintyAt)
            : (Entry.Requirement, Entry.Result, null);
        Outcome<Decision> outcome = Agreed is null
            ? Decider.Hold(WaitingTerms, requirement, result, Engine)
            : Decider.Decide(Agreed.Rule, Named(requirement, Entry.Requirement is null ? use : null), result, Engine);
        Decision decision = outcome.IsRefused
            ? Withhold(outcome.Refusal, Entry.Requirement, Entry.Result)
            : outcome.Value;
        return (Compose(requirement, result, use, decision), outcome.Refusal);
    }

    /// <summary>The statement around a decision, with what only the order and the result's past can add.</summary>
    public Statement Compose(
        Requirement? requirement,
        MeasurementResult result,
        SpecificationUse? use,
        Decision decision
    )
    {
        decision = Qualify(decision, use);
        Finding[] ofLife = LifeFindings.Of(this, use);
        return new Statement
        {
            StatementId = Guid.Empty,
            OrderId = Order.Id,
            OrderNumber = Order.Opened.Number,
            Client = Order.Client,
            Key = Entry.Key,
            Sample = Entry.Sample,
            Parameter = Entry.Parameter,
            Method = Entry.Method,
            Agreement = Agreed?.Rule.ToTerms(),
            PolicyVersion = Agreed?.Rule.PolicyVersion,
            Requirement = WorkedLimits.OrAsStated(requirement, result),
            Result = result,
            Specification = use,
            Decision = ofLife is [] ? decision : decision with { Findings = [.. decision.Findings, .. ofLife] },
            Engine = Engine.Version,
            ResultVersion = Result.Version,
            AgreementVersion = Order.Agreed?.Version,
        };
    }

    /// <summary>
    /// The statement for inputs that are not on record yet. Before a rule is agreed, a word of any policy is good
    /// enough.
    /// </summary>
    public Outcome<Statement> DecideOrRefuse()
    {
        var (statement, objection) = Decide();
        if (objection is not null && Agreed is null)
            objection = Decider.Hold(Catalogue.AllTerms, Entry.Requirement, Entry.Result).Refusal;
        return objection is null ? statement : objection;
    }

    /// <summary>
    /// The requirement under the name that the sentence gives it. <paramref name="source"/> is set if a specification
    /// gave it.
    /// </summary>
    public Requirement? Named(Requirement? requirement, SpecificationUse? source)
    {
        if (requirement is null)
            return null;
        if (
            !Engine.Has(Erratum.RevisedLimitUnmarked)
            && (Revisions.Of(Life).HasLimit || Claimed.Contains(Finding.LimitRevised))
        )
            return requirement with { Specification = RequirementNames.Own(requirement, Order.Language) };
        if (Engine.Has(Erratum.SpecificationUnnamed))
            return requirement;
        if (source is not null)
            return requirement with
            {
                Specification = RequirementNames.Published(
                    requirement,
                    source.Name,
                    source.Version!.Value,
                    Order.Language
                ),
            };
        return RequirementNames.IsOwn(requirement)
            ? requirement with
            {
                Specification = RequirementNames.Own(requirement, Order.Language),
            }
            : requirement;
    }

    /// <summary>
    /// Adds what the engine cannot know: why a specification gave no limit, and whether the result is accredited.
    /// </summary>
    private Decision Qualify(Decision decision, SpecificationUse? use)
    {
        if (decision.Withheld == WithheldReason.NoRequirement && use is { IsUnmatched: true })
            return decision with { Message = ExplainUnmatched(use) };

        bool? isAccredited = Entry.Accredited ?? use?.Accredited;
        return decision.Verdict is not null && isAccredited == false ? decision with { Accredited = false } : decision;
    }

    private string ExplainUnmatched(SpecificationUse use)
    {
        if (Specification is null)
            return use.NoneInForce.In(Order.Language);

        string nearest = string.Join(", ", NearestNames.In(Specification, Entry.Parameter).Select(UserText.Quote));
        return $"{CatalogueMessages.ParameterUnmatched(Entry.Parameter, use.Name).In(Order.Language)} {CatalogueMessages.NearestNames(nearest).In(Order.Language)}";
    }

    /// <summary>For inputs that are on record, and that the rule cannot take.</summary>
    public Decision Withhold(Refusal objection, Requirement? requirement, MeasurementResult result)
    {
        Outcome<Decision> held = Decider.Hold(WaitingTerms, requirement, result, Engine);
        return new()
        {
            Withheld = Agreed is null ? WithheldReason.NoAgreedRule : WithheldReason.NotComparable,
            Message = Agreed is null
                ? Explanations.Of(WithheldReason.NoAgreedRule).In(Order.Language)
                : string.Join("; ", objection.Problems.Select(problem => problem.Describe(Order.Language))),
            Reported = result.Value,
            Unit = result.Unit,
            Findings = held.IsRefused ? [] : held.Value.Findings,
        };
    }

    public (DateOnly Day, DateSource Source) DayOfSample()
    {
        TimeZoneInfo zone = Agreed!.Zone;
        if (Moment.Parse(Entry.SampledAt ?? Result.Event.SampleDate, zone) is { } sampled)
            return (sampled.Day, DateSource.Sampled);
        if (Moment.Parse(Entry.MeasuredAt, zone) is { } measured)
            return (measured.Day, DateSource.Measured);
        return (Moment.Of(Origin.Of(Result).At, zone).Day, DateSource.Recorded);
    }
}
