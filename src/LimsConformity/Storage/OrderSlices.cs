using LimsConformity.Model;

namespace LimsConformity.Storage;

/// <summary>Loads as much of an order as a use case needs, and hands it to the model as state.</summary>
internal static class OrderSlices
{
    private const string OrderSql = $"""
        SELECT type, data,
            (SELECT max(version) FROM (SELECT version FROM conformity.mt_events WHERE {EventAddresses.Address} = ANY ($3) AND timestamp <= $2 OFFSET 0) agreed),
            (SELECT data FROM (SELECT version, data FROM conformity.mt_events WHERE {EventAddresses.Address} = ANY ($4) AND timestamp <= $2 OFFSET 0) described
                ORDER BY version DESC LIMIT 1)
        FROM conformity.mt_events WHERE stream_id = $1 AND version = 1 AND timestamp <= $2
        """;

    /// <summary>Null if there is no such order, or was none at that instant.</summary>
    public static async Task<Order?> LoadOrderAsync(this Store store, Db db, Guid id, DateTimeOffset? asOf = null) =>
        await CompleteAsync(store, db, await db.ListAsync(SelectOrder(id, asOf)));

    /// <summary>
    /// Runs a command against an order that must exist. The <paramref name="reads"/> have their rows by the time it
    /// decides.
    /// </summary>
    public static Task<Outcome<T>> WriteOrderAsync<T>(
        this Store store,
        Guid id,
        Person by,
        Func<Db, Order, Changes, Task<Outcome<T>>> decide,
        CancellationToken cancellation,
        params IQuery[] reads
    )
    {
        Query<OrderRow> stored = SelectOrder(id, asOf: null);
        return store.WriteAsync(id, by, DecideAsync, cancellation, reads: [stored, .. reads]);

        async Task<Outcome<T>> DecideAsync(Db db, Changes changes) =>
            await CompleteAsync(store, db, stored.Rows) is { } order
                ? await decide(db, order, changes)
                : Order.NotFound;
    }

    /// <summary>Runs a command that needs all of an order, such as one about a conclusion.</summary>
    public static Task<Outcome<T>> WriteHistoryAsync<T>(
        this Store store,
        Guid id,
        Person by,
        Func<Db, OrderHistory, Changes, Task<Outcome<T>>> decide,
        CancellationToken cancellation
    )
    {
        return store.WriteAsync(id, by, DecideAsync, cancellation);

        async Task<Outcome<T>> DecideAsync(Db db, Changes changes) =>
            await db.LoadHistoryAsync(id) is { } history ? await decide(db, history, changes) : Order.NotFound;
    }

    /// <summary>What an order's results may do next, under the catalogue if its agreement needs that.</summary>
    public static async ValueTask<Transitions> TransitionsOfAsync(
        this Store store,
        Db db,
        Order order,
        Changes changes
    ) => new(order, await store.Catalogue.LoadForAsync(db, order), changes);

    public static async Task<Lives> LoadLivesAsync(this Db db, Guid order, IEnumerable<string> keys) =>
        Lives.Of((await EventAddresses.LoadAsync(db, keys.Select(key => EventAddresses.OfKey(order, key))))[order]);

    /// <summary>The keys of the results that a correction has ever given one of these pairs of names.</summary>
    public static async Task<List<string>> FindRenamedAsync(this Db db, Guid order, IEnumerable<ResultEntry> named)
    {
        List<string> keys = [];
        foreach (
            string[] some in named
                .Select(entry => EventAddresses.OfNames(order, entry.Sample, entry.Parameter))
                .Distinct()
                .Chunk(5000)
        )
            keys.AddRange(
                await db.ListAsync(
                    $"SELECT data -> 'entry' ->> 'key' FROM conformity.mt_events WHERE {EventAddresses.CorrectedNames} = ANY ($1)",
                    row => row.GetString(0),
                    [some]
                )
            );
        return keys;
    }

    /// <summary>
    /// Results wait only until an order's first agreement, which is the one write that reads them all.
    /// </summary>
    public static async Task<AgreementState> LoadAgreementStateAsync(this Db db, Order order, Changes changes)
    {
        if (order.Agreed is null)
            return new([], Lives.Of(changes.StoredVersion > 1 ? await db.LoadEventsAsync(order.Id) : []));

        return new([.. (await db.LoadAgreementsAsync(order.Id)).Select(cited => cited.Event)], new());
    }

    /// <summary>Oldest first.</summary>
    public static async Task<Cited<DecisionRuleAgreed>[]> LoadAgreementsAsync(this Db db, Guid order) =>
        [
            .. from cited in (await EventAddresses.LoadAsync(db, EventAddresses.OfType<DecisionRuleAgreed>(order)))[
                order
            ]
            select new Cited<DecisionRuleAgreed>(
                cited.Version,
                cited.Event as DecisionRuleAgreed ?? throw StoreFaultException.Unreadable()
            ),
        ];

    /// <summary>The records of some samples, oldest first.</summary>
    public static async Task<List<SampleRegistered>> LoadSamplesAsync(
        this Db db,
        Guid order,
        IEnumerable<string> names
    ) =>
        [
            .. (
                await EventAddresses.LoadAsync(
                    db,
                    names.Select(name => EventAddresses.OfKey(order, SampleNames.KeyOf(name)))
                )
            )[order]
                .Select(cited => cited.Event)
                .OfType<SampleRegistered>(),
        ];

    /// <summary>Null if there is no such order, or was none at that instant.</summary>
    public static async Task<OrderHistory?> LoadHistoryAsync(this Db db, Guid order, DateTimeOffset? asOf = null) =>
        OrderHistory.Of(order, await db.LoadEventsAsync(order, asOf));

    public static async Task<List<Cited<ConformityEvent>>> LoadEventsAsync(
        this Db db,
        Guid stream,
        DateTimeOffset? asOf = null
    ) => await EventScan.ReadWholeAsync(db, stream).TakeWhile(cited => !(cited.Event.At > asOf)).ToListAsync();

    private static Query<OrderRow> SelectOrder(Guid id, DateTimeOffset? asOf) =>
        new(
            OrderSql,
            row =>
                new(
                    id,
                    row.Event<ConformityEvent>(0) as OrderOpened,
                    row.OrDefault<long?>(2),
                    ReadDetails(row.OrDefault<byte[]>(3))
                ),
            id,
            asOf ?? DateTimeOffset.MaxValue,
            EventAddresses.OfType<DecisionRuleAgreed>(id),
            EventAddresses.OfType<OrderDetailsRecorded>(id)
        );

    private static OrderDetailsRecorded? ReadDetails(byte[]? data) =>
        data is null
            ? null
            : EventTypes.TryRead(EventTypes.ByType[typeof(OrderDetailsRecorded)][0], data) as OrderDetailsRecorded
                ?? throw StoreFaultException.Unreadable();

    private static async Task<Order?> CompleteAsync(Store store, Db db, List<OrderRow> rows)
    {
        if (rows is not [{ Opened: { } opened } row, ..])
            return null;
        return new(row.Id, opened, await store.Agreements.GetAsync(db, row.Id, row.AgreementVersion))
        {
            Described = row.Described,
        };
    }

    private sealed record OrderRow(
        Guid Id,
        OrderOpened? Opened,
        long? AgreementVersion,
        OrderDetailsRecorded? Described
    );
}
