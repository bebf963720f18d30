namespace LimsConformity.Model;

/// <summary>Takes a table through the same transitions as an import, in an order that exists only in memory.</summary>
internal sealed record DryRun(IReadOnlyList<Statement> Statements, Combined Combined, Changes Changes)
{
    private const string Nobody = "-";

    public OrderHistory History => OrderHistory.Of(Changes.Stream, [.. Changes.Cited])!;

    /// <summary><paramref name="limits"/> serves the rows that give none, whatever their dates.</summary>
    public static Outcome<DryRun> Of(ImportedTable table, AgreedRule rule, Specification? limits, DateTimeOffset at)
    {
        Outcome<ResultEntry[]> entries = Submissions.Tidy(table.Rows.Select(row => row.Entry));
        if (entries.IsRefused)
            return entries.Refusal;

        var changes = new Changes(Guid.Empty, storedVersion: 0, new(Nobody), at);
        Order order = Order.Open(stored: null, Nobody, Nobody, changes).Value;
        Catalogue catalogue = limits is null
            ? Catalogue.Empty
            : Catalogue.Empty.With([
                new(
                    1,
                    new SpecificationPublished
                    {
                        Specification = limits with { Version = 1, InForceFrom = DateOnly.MinValue },
                    }
                ),
            ]);

        // Nothing was agreed with anyone, so no result can have come before its rule: the agreement is older than any
        // date.
        var agreed = new DecisionRuleAgreed
        {
            Rule = rule,
            AgreedWith = Nobody,
            AgreedOn = Moment.Earliest,
            Specification = limits?.Name,
            TimeZone = TimeZoneInfo.Utc.Id,
        };
        var transitions = new Transitions(order with { Agreed = changes.Append(agreed) }, catalogue, changes);
        var lives = new Lives();
        Outcome<StoredStatement[]> recorded = new TableImport(transitions, table, reason: null).Record(
            entries.Value,
            lives
        );
        return recorded
            .Then(_ => Combining.InMemory(transitions, lives))
            .Select(combined => new DryRun([.. recorded.Value.Select(stored => stored.Statement)], combined, changes));
    }
}
