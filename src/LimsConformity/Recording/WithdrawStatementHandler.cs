using LimsConformity.Model;
using LimsConformity.ReadModels;
using LimsConformity.Storage;

namespace LimsConformity.Recording;

internal sealed class WithdrawStatementHandler(Store store) : CommandHandler<WithdrawStatement, StatementView>(store)
{
    protected override async Task<Outcome<StatementView>> HandleAsync(
        WithdrawStatement command,
        CancellationToken cancellation
    )
    {
        StoredStatement? listed;
        await using (Db db = await Store.ConnectAsync(cancellation))
            listed = await StatementRows.FindAsync(db, command.StatementId);
        if (listed is not { Statement: var statement })
            return StoredStatement.NotFound;

        return await Store.WriteOrderAsync(
            statement.OrderId,
            command.Person,
            async (db, order, changes) =>
            {
                Lives lives = await db.LoadLivesAsync(order.Id, [statement.Key]);
                ResultLife life = lives[statement.Key];
                Transitions transitions = await Store.TransitionsOfAsync(db, order, changes);
                string reason = UserText.Tidy(command.Reason)!;
                Outcome<ResultLife> ended = command.EnteredInError
                    ? transitions.Void(life, In(life), reason)
                    : transitions.Withdraw(life, In(life), reason);
                if (ended.IsRefused)
                    return ended.Refusal;

                lives.Keep(ended.Value);
                return (await db.CombineAsync(transitions, lives)).Select(_ => In(ended.Value).ToView());
            },
            cancellation
        );

        StoredStatement In(ResultLife life) =>
            life.Statements.FirstOrDefault(stored => stored.Id == command.StatementId)
            ?? throw StoreFaultException.Unreadable();
    }
}
