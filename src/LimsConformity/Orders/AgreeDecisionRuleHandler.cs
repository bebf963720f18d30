using LimsConformity.Model;
using LimsConformity.Storage;

namespace LimsConformity.Orders;

internal sealed class AgreeDecisionRuleHandler(Store store) : CommandHandler<AgreeDecisionRule, AgreementView>(store)
{
    protected override Task<Outcome<AgreementView>> HandleAsync(
        AgreeDecisionRule command,
        CancellationToken cancellation
    ) =>
        Store.WriteOrderAsync(
            command.OrderId,
            command.Person,
            async (db, order, changes) =>
            {
                Catalogue catalogue = await Store.Catalogue.LoadAsync(db);
                AgreementState state = await db.LoadAgreementStateAsync(order, changes);
                Outcome<Order> agreed = Agreeing.Agree(
                    command.Agreement,
                    state,
                    new(order, catalogue, changes),
                    Store.Zone
                );
                return agreed
                    .Then(after => Combining.InMemory(new(after, catalogue, changes), state.Waiting))
                    .Select(_ => AgreementView.Of(agreed.Value.Agreed!.Event));
            },
            cancellation
        );
}
