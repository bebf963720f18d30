using System.Globalization;
using LimsConformity.Model;
using LimsConformity.Storage;

namespace LimsConformity;

/// <summary>Finds orders and their histories.</summary>
public sealed class OrderReader
{
    private readonly Store store;

    internal OrderReader(Store store) => this.store = store;

    /// <summary>
    /// An order, as it is or as it was known at an instant. <see cref="OpenOrder.IdOf"/> gives the id for a number.
    /// </summary>
    public async Task<Outcome<OrderView>> GetAsync(
        Guid orderId,
        DateTimeOffset? asOf = null,
        CancellationToken cancellation = default
    )
    {
        await using Db db = await store.ConnectAsync(cancellation);
        return await store.LoadOrderAsync(db, orderId, asOf) is { } order ? OrderView.Of(order) : Order.NotFound;
    }

    /// <summary>
    /// The orders whose number or client holds every word of <paramref name="search"/>, in the order of opening.
    /// </summary>
    public Task<Outcome<Page<OrderView>>> ListAsync(
        string? search = null,
        Paging? paging = null,
        CancellationToken cancellation = default
    )
    {
        Paging page = paging ?? new();
        var check = new InputCheck();
        Outcome<Guid?> key = check.Text("search", search, UserText.MaxName) ? page.ReadKey<Guid>() : check.Refusal;
        return key.ThenAsync<Page<OrderView>>(async after =>
        {
            Conditions where = new Conditions()
                .AndWords(
                    "search || coalesce((SELECT string_agg(' ' || n.search, '') FROM conformity.client_names n WHERE n.order_id = id), '')",
                    search
                )
                .And(
                    $"(opened_at, id) {page.Beyond} (SELECT opened_at, id FROM conformity.orders WHERE id = ?)",
                    after
                );
            await using Db db = await store.SnapshotAsync(cancellation);
            List<OrderView> orders = [];
            foreach (
                Guid id in await db.ListAsync(
                    $"SELECT id FROM conformity.orders WHERE {where} ORDER BY opened_at {page.Direction}, id {page.Direction} LIMIT {page.Limit + 1}",
                    row => row.GetGuid(0),
                    where.Values
                )
            )
            {
                orders.Add(OrderView.Of(await store.LoadOrderAsync(db, id) ?? throw StoreFaultException.Unreadable()));
            }

            return new Page<OrderView>(orders, page.Limit, order => order.Id.ToString());
        });
    }

    /// <summary>The events of an order, each with its place in the ledger.</summary>
    public Task<Outcome<Page<EventView>>> HistoryAsync(
        Guid orderId,
        DateTimeOffset? asOf = null,
        Paging? paging = null,
        CancellationToken cancellation = default
    ) => HistoryAsync(orderId, asOf, paging ?? new(), types: null, cancellation);

    internal Task<Outcome<Page<EventView>>> HistoryAsync(
        Guid orderId,
        DateTimeOffset? asOf,
        Paging page,
        string[]? types,
        CancellationToken cancellation
    ) =>
        page.ReadKey<long>()
            .ThenAsync<Page<EventView>>(async after =>
            {
                await using Db db = await store.SnapshotAsync(cancellation);
                if (await store.LoadOrderAsync(db, orderId, asOf) is null)
                    return Order.NotFound;

                Conditions where = new Conditions()
                    .AndParent("e.stream_id", orderId)
                    .And("e.timestamp <= ?", asOf)
                    .And($"e.version {page.Beyond} ?", after)
                    .And("e.type = ANY (?)", types);
                List<EventView> events = await EventView.LoadAsync(
                    db,
                    where,
                    $"e.version {page.Direction}",
                    page.Limit + 1
                );
                return new Page<EventView>(events, page.Limit, happened =>
                    happened.Version.ToString(CultureInfo.InvariantCulture)
                );
            });
}
