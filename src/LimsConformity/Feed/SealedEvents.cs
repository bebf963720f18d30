using LimsConformity.Messages;
using LimsConformity.Seals;
using LimsConformity.Storage;

namespace LimsConformity.Feed;

/// <summary>An event that matches its leaf. Its position is the leaf's index plus one.</summary>
internal sealed record SealedEvent(FeedCursor Cursor, Leaf Leaf)
{
    public long Position => Cursor.Position;
}

/// <summary>
/// Reads events in the ledger's order. One sealer at a time adds leaves, with no gaps, so an event that commits late
/// gets a later position and no reader can have passed it by.
/// </summary>
internal sealed class SealedEvents(Db db, long count)
{
    /// <summary>How many were sealed when it was opened. It reads no later ones.</summary>
    public long Count => count;

    public static async Task<SealedEvents> OpenAsync(Db db) =>
        new(db, await db.ScalarAsync<long>("SELECT coalesce(max(size), 0) FROM conformity.ledger_checkpoints"));

    /// <summary>The cursor with its fingerprint, unless it is no place in this ledger.</summary>
    public async Task<Outcome<FeedCursor>> LocateAsync(FeedCursor cursor)
    {
        if (cursor == new FeedCursor(0))
            return cursor;
        if (cursor.Position > count)
            return Refusal.Conflict("after", FeedMessages.PositionBeyondLedger(count));

        byte[]? hashes = await db.ScalarAsync<byte[]>(
            "SELECT hashes FROM conformity.ledger_leaves WHERE leaf_index = $1",
            cursor.Position - 1
        );
        FeedCursor found = hashes is null ? new(cursor.Position) : FeedCursor.At(cursor.Position, hashes);
        return cursor.Fingerprint is null || cursor == found
            ? found
            : Refusal.Conflict("after", FeedMessages.PositionOfAnotherHistory);
    }

    /// <summary>Stops before an event that is missing or changed, and throws if that is the first.</summary>
    public async Task<List<SealedEvent>> ReadAsync(long after, int limit)
    {
        long last = Math.Min(count, after + limit);
        if (last <= after)
            return [];

        var rows = await db.ListAsync(
            $"""
            SELECT {Leaf.Columns}, l.leaf_index + 1, l.hashes FROM conformity.ledger_leaves l
            CROSS JOIN LATERAL (SELECT * FROM conformity.mt_events WHERE stream_id = l.stream_id AND version = l.version LIMIT 1) e
            WHERE l.leaf_index >= $1 AND l.leaf_index < $2 ORDER BY l.leaf_index
            """,
            row =>
                (
                    Leaf: Leaf.Read(row),
                    Position: row.GetInt64(Leaf.ColumnCount),
                    Hashes: row.GetFieldValue<byte[]>(Leaf.ColumnCount + 1)
                ),
            after,
            last
        );
        List<SealedEvent> sound =
        [
            .. rows.TakeWhile((row, index) => row.Position == after + index + 1 && row.Leaf.Matches(row.Hashes))
                .Select(row => new SealedEvent(FeedCursor.At(row.Position, row.Hashes), row.Leaf)),
        ];
        return sound is []
            ? throw new StoreFaultException(
                $"The event at position {after + 1} is missing or differs from its seal, so the feed stops there. Run `lims-conformity verify`."
            )
            : sound;
    }
}
