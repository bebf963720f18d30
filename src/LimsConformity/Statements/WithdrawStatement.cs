using Wolverine.Attributes;

namespace LimsConformity;

/// <summary>Takes a statement back without putting another in its place. It stays readable.</summary>
[MessageIdentity("lims-conformity.withdraw-statement")]
public sealed record WithdrawStatement : ConformityCommand<StatementView>
{
    /// <summary>The statement.</summary>
    public required Guid StatementId { get; init; }

    /// <summary>Why it is withdrawn.</summary>
    public required string Reason { get; init; }

    private protected override void Check(InputCheck check) => check.RequiredText("reason", Reason, UserText.MaxProse);

    private protected override async Task<Outcome<StatementView>> HandleAsync(
        Store store,
        CancellationToken cancellation
    )
    {
        Guid? order;
        await using (Db db = await store.ConnectAsync(cancellation))
            order = await db.ScalarAsync<Guid?>(
                "SELECT order_id FROM conformity.statements WHERE id = $1",
                StatementId
            );

        return order is null
            ? StoredStatement.NotFound
            : await store.WriteAsync(
                order.Value,
                By,
                async (db, changes) => Decide((await StoredStatement.FindAsync(db, StatementId))!, changes),
                cancellation
            );
    }

    private Outcome<StatementView> Decide(StoredStatement stored, Changes changes)
    {
        if (stored.Status == StatementStatus.Superseded)
            return Refusal.Conflict("statementId", RecordingMessages.StatementIsSuperseded);
        if (stored.Status == StatementStatus.Current)
            changes.Append(
                new ConformityStatementWithdrawn
                {
                    StatementId = StatementId,
                    OrderId = changes.Stream,
                    Key = stored.Statement.Key,
                    Reason = UserText.Tidy(Reason)!,
                }
            );
        return (stored with { Status = StatementStatus.Withdrawn }).ToView();
    }
}
