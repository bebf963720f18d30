namespace LimsConformity.Web;

/// <summary>Every event of an order, oldest first.</summary>
internal sealed record HistoryPage(OrderView Order, Page<EventView> Events)
{
    public static void Map(PageRoutes routes) => routes.Get("/orders/{id}/history", Right.Read, async visit =>
        {
            DateTimeOffset? asOf = visit.Fields.Instant("asOf");
            return await (await OrderPage.FindAsync(visit, asOf)).ThenAsync(async order =>
                (
                    await visit.Call.Orders.HistoryAsync(
                        order.Id,
                        asOf,
                        visit.Paging(newestFirst: false),
                        visit.Call.Cancellation
                    )
                ).Select(events => Reply.Show(new HistoryPage(order, events)))
            );
        });
}
