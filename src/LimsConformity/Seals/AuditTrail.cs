using LimsConformity.Storage;

namespace LimsConformity.Seals;

/// <summary>The events that belong to no order: keys, the laboratory's details, publications and reissues.</summary>
internal static class AuditTrail
{
    private const string OfNoOrder =
        "e.stream_id = ANY (ARRAY(SELECT id FROM conformity.mt_streams s WHERE NOT EXISTS (SELECT FROM conformity.orders o WHERE o.id = s.id)))";

    /// <summary>Newest first.</summary>
    public static Task<Outcome<Page<EventView>>> ListAsync(Store store, Paging page, CancellationToken cancellation) =>
        page.ReadKey<Guid>()
            .ThenAsync<Page<EventView>>(async after =>
            {
                await using Db db = await store.SnapshotAsync(cancellation);
                Conditions where = new Conditions()
                    .And(OfNoOrder)
                    .And($"e.{Tombstones.AreLeftOut}")
                    .And(
                        $"(e.timestamp, e.version, e.id) < (SELECT timestamp, version, id FROM conformity.mt_events e WHERE {OfNoOrder} AND id = ?)",
                        after
                    );
                List<EventView> events = await EventView.LoadAsync(
                    db,
                    where,
                    "e.timestamp DESC, e.version DESC, e.id DESC",
                    page.Limit + 1
                );
                return new Page<EventView>(events, page.Limit, happened => happened.Id.ToString());
            });
}
