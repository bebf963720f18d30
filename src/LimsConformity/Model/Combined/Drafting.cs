namespace LimsConformity.Model;

/// <summary>Gathers the results of a sum or a plan, and works out its <see cref="Draft"/>.</summary>
internal sealed class Drafting(Transitions transitions, Lives lives, Subjects subjects, Reissuing? reissuing)
{
    private readonly ILookup<(string Sample, string Parameter), ResultLife> byNames = lives
        .All.Where(life => life is { IsCombined: false, State: ResultState.Current or ResultState.Withdrawn })
        .ToLookup(life => Compared(Scopes.NamesOf(life)));

    /// <summary>As it follows from its results. A reissue of those leaves it under its own agreement.</summary>
    public Draft Follow(Subject subject) => Make(subject, CitedBy(lives[subject.Key]), whatIf: null).Value;

    /// <summary>The same with the reissue's change applied to its own standing statement too.</summary>
    public Outcome<Draft> Try(Subject subject)
    {
        Cited<DecisionRuleAgreed>? cited = CitedBy(lives[subject.Key]);
        return Proposal
            .ChooseAgreement(reissuing!.WhatIf, cited, transitions.Order.Agreed, transitions.Catalogue)
            .Then(chosen =>
                Make(subject, chosen, reissuing.WhatIf, isAgreed: chosen == cited || chosen == transitions.Order.Agreed)
            );
    }

    private static (string Sample, string Parameter) Compared((string Sample, string Parameter) names) =>
        (SampleNames.KeyOf(names.Sample), SpecificationLimit.KeyOf(names.Parameter));

    private static bool IsCurrent(ResultLife life) => life.State == ResultState.Current;

    private Cited<DecisionRuleAgreed>? CitedBy(ResultLife life) =>
        reissuing is not null && IsCurrent(life)
            ? reissuing.Agreements.First(agreed => agreed.Version == life.Latest!.Statement.AgreementVersion)
            : transitions.Order.Agreed;

    private Outcome<Draft> Make(
        Subject subject,
        Cited<DecisionRuleAgreed>? agreed,
        WhatIf? whatIf,
        bool isAgreed = true
    )
    {
        ResultLife life = lives[subject.Key];
        var basis = new Basis(
            transitions.Order with
            {
                Agreed = agreed,
            },
            life,
            transitions.Catalogue,
            transitions.Changes.At
        )
        {
            IsReissue = reissuing is not null,
        };
        ResultLife[] results =
        [
            .. subjects
                .NamesIn(subject)
                .SelectMany(name => byNames[Compared((subject.Sample, name))])
                .OrderBy(result => result.Entries[0].Version),
        ];
        if (agreed is null || !results.Any(IsCurrent))
            return new Draft(life, results);

        if (subject.Kind == CombinationKind.Sum)
        {
            basis = basis with { Specification = VersionFor(basis, results, whatIf) };
            results = TermsAmong(results, subject, basis.Specification);
        }
        else
        {
            results = UnitsAmong(results, subject);
        }

        ResultLife[] current = [.. results.Where(IsCurrent)];
        if (current is [])
            return new Draft(life, results);

        ResultCombined? definition = Define(subject, basis, current);
        basis = basis with
        {
            Life = definition is null
                ? life
                : life.Evolve(new Cited<ResultEvent>(transitions.Changes.Version + 1, definition)),
            Components = [.. current.Select(result => result.Latest!)],
        };
        Outcome<Proposal> worked = whatIf is null
            ? new Proposal(basis.Decide().Statement, Revision: null, isAgreed)
            : Proposal.On(whatIf, basis, isAgreed);
        return worked.Select(proposal => new Draft(life, results) { Definition = definition, Worked = proposal });
    }

    /// <summary>None if this version has no such sum, or if a result was recorded under the sum's own name.</summary>
    private static ResultLife[] TermsAmong(ResultLife[] results, Subject subject, Specification? version)
    {
        if (
            version?.Find(subject.Parameter) is not { Formula: not null } sum
            || subject.Key != new Subject(subject.Kind, subject.Sample, sum.Parameter).Key
        )
            return [];

        HashSet<string?> rows = [.. Sums.Of(version).Reach(sum).Select(row => row.Parameter)];
        return results.Any(result => RowOf(result) == sum.Parameter)
            ? []
            : [.. results.Where(result => rows.Contains(RowOf(result)))];

        string? RowOf(ResultLife result) => version.Find(Scopes.NamesOf(result).Parameter)?.Parameter;
    }

    /// <summary>
    /// A result with a limit of its own is no unit. One with none cannot complete a plan, but is one too many for it.
    /// </summary>
    private static ResultLife[] UnitsAmong(ResultLife[] results, Subject subject)
    {
        ResultLife[] named = [.. results.Where(result => Subject.PlanOf(result.Latest!.Statement).Key == subject.Key)];
        ResultLife[] units = [.. named.Where(IsUnit)];
        bool isComplete = units
            .Where(IsCurrent)
            .Any(unit => units.Count(IsCurrent) >= unit.Latest!.Statement.Requirement!.Plan!.Units);
        return isComplete
            ? [.. named.Where(result => IsUnit(result) || result.Latest!.Statement.Requirement is null)]
            : units;

        static bool IsUnit(ResultLife result) => PlanStatement.HasPlan(result.Latest!.Statement);
    }

    /// <summary>
    /// The result that dates the others: a date of sampling comes before any other, and then the latest.
    /// </summary>
    private static ResultLife LeadOf(IEnumerable<ResultLife> current, Basis basis) =>
        current.MaxBy(result =>
        {
            var (day, source) = (basis with { Life = result }).DayOfSample();
            return (-(int)source, day, result.Entries[0].Version);
        })!;

    /// <summary>
    /// A reissue changes the version only if it names one. Otherwise it is chosen as for a corrected result.
    /// </summary>
    private Specification? VersionFor(Basis basis, ResultLife[] results, WhatIf? own)
    {
        if (basis.Agreed!.Specification is not { } name)
            return null;

        bool isReached = own is not null || results.Any(result => subjects.Changed.Contains(result.Key));
        if (
            reissuing?.WhatIf.SpecificationVersion is { } named
            && isReached
            && basis.Catalogue.FindSpecification(name, named) is { } asked
        )
            return asked;
        if (
            reissuing is not null
            && IsCurrent(basis.Life)
            && basis.Life.Latest!.Statement.Specification is { } use
            && use.Name == name
        )
            return basis.Catalogue.FindSpecification(name, use.Version);
        if (VersionChoice.Standing(basis.Life, basis.Catalogue) is { } choice && choice.Name == name)
            return basis.Catalogue.FindSpecification(name, choice.Version);

        Basis lead = basis with { Life = LeadOf(results.Where(IsCurrent), basis) };
        return
            reissuing is not null
            && lead.Life.Latest!.Statement.Specification is { Version: { } version } used
            && used.Name == name
            ? basis.Catalogue.FindSpecification(name, version)
            : lead.WithDueVersion().Specification;
    }

    /// <summary>It is accredited only if all its results are, and names every external provider among them.</summary>
    private static ResultCombined? Define(Subject subject, Basis basis, ResultLife[] current)
    {
        ResultLife lead = LeadOf(current, basis);
        ResultEvent? before = basis.Life.Entries is [] ? null : basis.Life.Result.Event;
        string[] providers = [.. current.Select(result => result.Entry.Provider).OfType<string>().Distinct()];
        string?[] methods = [.. current.Select(result => result.Entry.Method).Distinct()];
        var entry = new ResultEntry
        {
            Key = subject.Key,
            Sample = current[0].Entry.Sample,
            Parameter = subject.Parameter,
            Method = subject.Kind == CombinationKind.Plan && methods is [var method] ? method : null,
            SampledAt = lead.Entry.SampledAt,
            MeasuredAt = lead.Entry.MeasuredAt,
            Requirement = before?.Entry.Requirement,
            Result = before?.Entry.Result ?? new() { Value = ResultCombined.NoValue },
            Accredited = current.Any(IsUnaccredited) ? false : null,
            Provider = providers is [] ? null : string.Join("; ", providers),
        };
        var definition = new ResultCombined
        {
            Entry = entry,
            Kind = subject.Kind,
            Dated = Origin.Of(lead.Result),
            SampleDate = lead.Result.Event.SampleDate,
        };

        bool isKnown =
            before is not null
            && ConformityJson.Same(before.Entry, entry)
            && (Origin.Of(basis.Life.Result), before.SampleDate) == (definition.Dated, definition.SampleDate);
        return isKnown ? null : definition;

        static bool IsUnaccredited(ResultLife result) =>
            (result.Entry.Accredited ?? result.Latest!.Statement.Specification?.Accredited) == false;
    }
}

/// <summary>
/// The reissue in which sums and plans are brought up to date, with the agreements that their statements may cite.
/// </summary>
internal sealed record Reissuing(
    WhatIf WhatIf,
    Guid Id,
    string Reason,
    IReadOnlyList<Cited<DecisionRuleAgreed>> Agreements
);
