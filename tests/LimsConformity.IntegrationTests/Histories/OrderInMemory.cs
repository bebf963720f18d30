namespace LimsConformity.IntegrationTests;

/// <summary>
/// The model alone: each step decides on the whole history, and its events are kept unless it is refused.
/// </summary>
internal sealed class OrderInMemory : OrderUnderTest
{
    private static readonly Guid Id = OpenOrder.IdOf("LB/1/2026");

    private DateTimeOffset now = new(2026, 3, 2, 8, 0, 0, TimeSpan.Zero);
    private OrderHistory history;

    public OrderInMemory()
    {
        var changes = new Changes(Id, storedVersion: 0, new("analyst"), now);
        Order.Open(stored: null, "LB/1/2026", "Waterworks", changes);
        history = OrderHistory.Of(Id, [.. changes.Cited])!;
    }

    public Catalogue Catalogue { get; private set; } = Catalogue.Empty;

    public override Task<OrderHistory> LoadAsync() => Task.FromResult(history);

    protected override Task<Refusal?> RecordAsync(ResultEntry entry) =>
        WriteAsync(at => new Submissions(at, Lives.Of(history.Events)).Submit(entry.Tidy().Value).Refusal);

    protected override Task<Refusal?> CorrectAsync(Correction correction) =>
        WriteAsync(at => Correcting.Correct(at, history.Lives[correction.Key], correction).Refusal);

    protected override Task<Refusal?> ImportAsync(ImportedTable table, string? reason) =>
        WriteAsync(at =>
            new TableImport(at, table, reason)
                .Record(Submissions.Tidy(table.Rows.Select(row => row.Entry)).Value, Lives.Of(history.Events))
                .Refusal
        );

    protected override Task<Refusal?> WithdrawAsync(StoredStatement statement, bool enteredInError)
    {
        ResultLife life = history.Lives[statement.Statement.Key];
        return WriteAsync(at =>
            (enteredInError ? at.Void(life, statement, NextReason) : at.Withdraw(life, statement, NextReason)).Refusal
        );
    }

    protected override Task<Refusal?> AgreeAsync(OrderAgreement agreement)
    {
        var state = new AgreementState(
            [.. history.Events.Select(cited => cited.Event).OfType<DecisionRuleAgreed>()],
            new()
        );
        return WriteAsync(at => Agreeing.Agree(agreement, state, at, TimeZoneInfo.Utc).Refusal);
    }

    protected override Task<Refusal?> PublishAsync(Specification specification)
    {
        now = now.AddMinutes(1);
        int version = Catalogue.Specifications.Count + 1;
        Catalogue = Catalogue.With([
            new(
                version,
                new SpecificationPublished { Specification = specification with { Version = version }, At = now }
            ),
        ]);
        return Task.FromResult<Refusal?>(null);
    }

    protected override Task<Refusal?> ReissueAsync(WhatIf change) =>
        WriteAsync(
            at =>
            {
                ILookup<bool, ResultLife> selected = history
                    .Lives.All.Where(life =>
                        life.State == ResultState.Current && life.Entry.Parameter == change.Select.Parameter
                    )
                    .ToLookup(life => life.IsCombined);
                var reissuing = new Reissuing(change, Guid.NewGuid(), NextReason, history.Agreements);
                List<Statement> proposed = [];
                foreach (ResultLife life in selected[false])
                {
                    Statement standing = life.Latest!.Statement;
                    Order cited = history.Order with
                    {
                        Agreed = new(standing.AgreementVersion!.Value, history.AgreementAt(standing.AgreementVersion)!),
                    };
                    Proposal proposal = Proposal
                        .For(change, new(cited, life, Catalogue, now), history.Order.Agreed)
                        .Value;
                    if (!proposal.Affects(standing, change))
                        continue;

                    proposed.Add(proposal.Statement with { StatementId = standing.StatementId });
                    at.Redecide(life, proposal, reissuing.Reason, reissuing.Id);
                }

                // The sums and plans must come out as their preview showed, and the samples with them.
                HashSet<string> keys = [.. selected[true].Select(life => life.Key)];
                var preview = CombinedPreview.Of(history, proposed, keys, change, Catalogue);
                Lives lives = Lives.Of([.. history.Events, .. at.Changes.Cited]);
                var combining = new Combining(at, lives, new(at, lives, keys), reissuing);
                foreach (
                    var (old, proposal, _) in preview.Items.Where(item => item is { IsAffected: true, Old: not null })
                )
                    Assert.Equal(
                        ReissueOutcome.Reissued,
                        combining.Reissue(proposal.Value.Statement with { StatementId = old!.StatementId })
                    );

                Refusal? refusal = combining.Run().Refusal;
                Assert.Equal(preview.After.Conclusions, history.With(at.Changes).Conclusions);
                return refusal;
            },
            combines: false
        );

    protected override Task<Refusal?> RegisterAsync(SampleEntry sample)
    {
        SampleRegistered[] earlier =
        [
            .. history.Registrations.GetValueOrDefault(SampleNames.KeyOf(sample.Name), []).Select(cited => cited.Event),
        ];
        return WriteAsync(at => Registering.Register(sample, earlier, at).Refusal);
    }

    protected override Task<Refusal?> ExcludeAsync(Exclusion exclusion) =>
        WriteAsync(at => Excluding.Exclude(exclusion, history, at));

    private Task<Refusal?> WriteAsync(Func<Transitions, Refusal?> decide, bool combines = true)
    {
        now = now.AddMinutes(1);
        var changes = new Changes(Id, history.Version, new("analyst"), now);
        var transitions = new Transitions(history.Order, Catalogue, changes);
        Refusal? refusal = decide(transitions);
        if (refusal is null && combines && changes.Events is not [])
            refusal = Combining.InMemory(transitions, Lives.Of([.. history.Events, .. changes.Cited])).Refusal;
        if (refusal is null)
            history = history.With(changes);
        return Task.FromResult(refusal);
    }
}
