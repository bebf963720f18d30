using LimsConformity.Model;
using LimsConformity.Storage;

namespace LimsConformity.Orders;

internal sealed class DescribeOrderHandler(Store store) : CommandHandler<DescribeOrder, OrderView>(store)
{
    protected override Task<Outcome<OrderView>> HandleAsync(DescribeOrder command, CancellationToken cancellation) =>
        Store.WriteOrderAsync(
            command.OrderId,
            command.Person,
            async (db, order, changes) =>
            {
                ILookup<Guid, Cited<ConformityEvent>> records = await EventAddresses.LoadAsync(
                    db,
                    EventAddresses.OfType<OrderDetailsRecorded>(order.Id)
                );
                IEnumerable<OrderDetailsRecorded> earlier = records[order.Id]
                    .Select(cited => cited.Event)
                    .OfType<OrderDetailsRecorded>();
                return order
                    .Describe(command.Description, UserText.Tidy(command.Description.Reason), earlier, changes)
                    .Select(OrderView.Of);
            },
            cancellation
        );
}
