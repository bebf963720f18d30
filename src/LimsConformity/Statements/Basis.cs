namespace LimsConformity;

/// <summary>
/// The events that a statement is decided from. Issuing, replay and the check of an evidence file all decide through
/// this.
/// </summary>
internal sealed record Basis(Order Order, Cited<ResultEvent> Result, Specification? Specification)
{
    /// <summary>
    /// Fixed, so that what is recorded for a waiting result never depends on which policies are published.
    /// </summary>
    private static readonly Vocabulary WaitingTerms = Policy.FindBuiltIn("ilac-g8", version: 1)!.Sheet.Terms;

    private ResultEntry Entry => Result.Event.Entry;

    private DecisionRuleAgreed? Agreed => Order.Agreed?.Event;

    /// <summary>With the version of the agreed specification that was in force for this result.</summary>
    public static Basis Of(Order order, Cited<ResultEvent> result, Catalogue catalogue)
    {
        var basis = new Basis(order, result, null);
        return basis.Agreed?.Specification is { } name
            ? basis with
            {
                Specification = catalogue.SpecificationInForce(name, basis.DayOfSample().Day),
            }
            : basis;
    }

    /// <summary>With the version of the specification that a statement cites.</summary>
    public static Basis Behind(Statement statement, Order order, Cited<ResultEvent> result, Catalogue catalogue) =>
        new(
            order,
            result,
            statement.Specification is { Version: { } version } use
                ? catalogue.FindSpecification(use.Name, version) ?? throw StoreFaultException.Unreadable()
                : null
        );

    /// <summary>
    /// The statement, still without its id. If the rule cannot take these inputs, the objection says why and the
    /// statement is withheld: a new result is then refused, but one that is already on record must get an answer.
    /// </summary>
    public (Statement Statement, Refusal? Objection) Decide()
    {
        var (requirement, result, use) = Agreed?.Specification is { } name
            ? SpecificationUse.Apply(name, Specification, Entry, DayOfSample())
            : (Entry.Requirement, Entry.Result, null);
        Outcome<Decision> outcome = Agreed is null
            ? Decider.Hold(WaitingTerms, requirement, result)
            : Decider.Decide(Agreed.Rule, requirement, result);
        Decision decision = outcome.IsRefused ? Withhold(outcome.Refusal) : outcome.Value;
        if (decision.Withheld == WithheldReason.NoRequirement && use is { Version: null })
            decision = decision with { Message = use.NoneInForce.In(Agreed!.Rule.Language ?? Language.Pl) };

        var statement = new Statement
        {
            StatementId = Guid.Empty,
            OrderId = Order.Id,
            OrderNumber = Order.Opened.Number,
            Client = Order.Opened.Client,
            Key = Entry.Key,
            Sample = Entry.Sample,
            Parameter = Entry.Parameter,
            Method = Entry.Method,
            Agreement = Agreed?.Rule.ToTerms(),
            PolicyVersion = Agreed?.Rule.PolicyVersion,
            Requirement = requirement,
            Result = result,
            Specification = use,
            Decision = IsAgreedAfterResult()
                ? decision with
                {
                    Findings = [.. decision.Findings, Finding.RuleAgreedAfterResult],
                }
                : decision,
            Engine = Decider.EngineVersion,
            ResultVersion = Result.Version,
            AgreementVersion = Order.Agreed?.Version,
        };
        return (statement, outcome.Refusal);
    }

    /// <summary>
    /// The statement for inputs that are not on record yet. Before a rule is agreed, a word of any policy is good
    /// enough.
    /// </summary>
    public Outcome<Statement> DecideOrRefuse(Catalogue catalogue)
    {
        var (statement, objection) = Decide();
        Refusal? refusal =
            objection is not null && Agreed is null
                ? Decider.Hold(catalogue.AllTerms, Entry.Requirement, Entry.Result).Refusal
                : objection;
        return refusal is null ? statement : refusal;
    }

    private Decision Withhold(Refusal objection)
    {
        Language language = Agreed?.Rule.Language ?? Language.Pl;
        return new()
        {
            Withheld = Agreed is null ? WithheldReason.NoAgreedRule : WithheldReason.NotComparable,
            Message = Agreed is null
                ? Explanations.Of(WithheldReason.NoAgreedRule).In(language)
                : string.Join("; ", objection.Problems.Select(problem => problem.Describe(language))),
            Reported = Entry.Result.Value,
            Unit = Entry.Result.Unit,
            Findings = Decider.Hold(WaitingTerms, Entry.Requirement, Entry.Result) is { IsRefused: false } held
                ? held.Value.Findings
                : [],
        };
    }

    private (DateOnly Day, DateSource Source) DayOfSample()
    {
        TimeZoneInfo zone = Agreed!.Zone;
        return Moment.Parse(Entry.SampledAt, zone) is { } sampled ? (sampled.Day, DateSource.Sampled)
            : Moment.Parse(Entry.MeasuredAt, zone) is { } measured ? (measured.Day, DateSource.Measured)
            : (Moment.Of(Origin.Of(Result).At, zone).Day, DateSource.Recorded);
    }

    /// <summary>
    /// Where a date without a time leaves it open, the order of recording decides, unless the laboratory gave both
    /// dates itself.
    /// </summary>
    private bool IsAgreedAfterResult()
    {
        if (Order.Agreed is not { Event: var agreed } cited)
            return false;

        Origin first = Origin.Of(Result);
        bool isRecordedLater = cited.Version > first.Version;
        if (agreed.AgreedOn is null && Entry.MeasuredAt is null)
            return isRecordedLater;

        TimeZoneInfo zone = agreed.Zone;
        Moment agreedOn = Moment.Parse(agreed.AgreedOn, zone) ?? Moment.Of(agreed.At, zone);
        Moment measuredAt = Moment.Parse(Entry.MeasuredAt, zone) ?? Moment.Of(first.At, zone);
        return agreedOn.IsAfter(measuredAt)
            ?? (isRecordedLater && (agreed.AgreedOn is null || Entry.MeasuredAt is null));
    }
}
