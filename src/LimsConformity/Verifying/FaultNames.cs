using LimsConformity.Model;
using LimsConformity.Storage;

namespace LimsConformity.Verifying;

/// <summary>
/// Gives faults the order's number and the event's id and type, as far as the store still holds them.
/// </summary>
internal static class FaultNames
{
    public static async Task<List<Fault>> AddAsync(Db db, IReadOnlyList<Fault> faults)
    {
        Dictionary<Guid, string?> numbers = [];
        foreach (Guid stream in faults.Select(fault => fault.Stream).OfType<Guid>().Distinct())
            numbers[stream] = await FindNumberAsync(db, stream);

        List<Fault> named = [];
        foreach (Fault fault in faults)
        {
            var (id, type) = fault is { Stream: not null, Version: not null }
                ? await db.FirstAsync(
                    "SELECT id, type FROM conformity.mt_events WHERE stream_id = $1 AND version = $2",
                    row => (row.OrDefault<Guid?>(0), row.OrDefault<string>(1)),
                    fault.Stream,
                    fault.Version
                )
                : default;
            named.Add(
                fault with
                {
                    OrderNumber = numbers.GetValueOrDefault(fault.Stream.GetValueOrDefault()),
                    EventId = id,
                    EventType = type,
                }
            );
        }

        return named;
    }

    /// <summary>
    /// The first event may be the one that was changed. An order's id follows from its number, which shows the true
    /// one.
    /// </summary>
    private static async Task<string?> FindNumberAsync(Db db, Guid stream) =>
        (
            await db.ListAsync(
                """
                SELECT coalesce(data #>> '{statement,orderNumber}', data ->> 'number', '') FROM conformity.mt_events
                WHERE stream_id = $1 AND (version = 1 OR data ? 'statement') ORDER BY version LIMIT 10
                """,
                row => row.GetString(0),
                stream
            )
        ).Find(number => NamedIds.Order(number) == stream);
}
