using LimsConformity.Model;
using LimsConformity.Storage;

namespace LimsConformity.Orders;

internal sealed class OpenOrderHandler(Store store) : CommandHandler<OpenOrder, OrderView>(store)
{
    protected override Task<Outcome<OrderView>> HandleAsync(OpenOrder command, CancellationToken cancellation) =>
        Store.WriteAsync(
            OpenOrder.IdOf(command.Number),
            command.Person,
            async (db, changes) =>
            {
                Order? stored = await Store.LoadOrderAsync(db, changes.Stream);
                return Order.Open(stored, command.Number, command.Client, changes).Select(OrderView.Of);
            },
            cancellation
        );
}
