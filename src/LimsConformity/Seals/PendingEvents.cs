using LimsConformity.Storage;
using Npgsql;

namespace LimsConformity.Seals;

/// <summary>The events that wait for their leaves.</summary>
internal static class PendingEvents
{
    // The table is nearly empty whenever its statistics are taken, so the planner would read and sort all of a backlog
    // for each batch of it.
    private const string InKeyOrder = $"SELECT {Planner.ByKey}, set_config('enable_bitmapscan', 'off', true)";

    /// <summary>Gives the oldest of them their leaves, and returns how many. The caller holds the sealer's lock.</summary>
    public static async Task<int> MoveIntoAsync(Db db, Frontier tree, int limit)
    {
        long first = tree.Size;

        // Each event is hashed as it arrives, while the server reads the next ones.
        var pending = new Query<Hashed>(
            $"""
            SELECT {Leaf.Columns}, p.seq_id FROM conformity.ledger_pending p
            CROSS JOIN LATERAL (SELECT * FROM conformity.mt_events WHERE seq_id = p.seq_id LIMIT 1) e
            WHERE e.stream_id IS NOT NULL ORDER BY p.seq_id LIMIT {limit}
            """,
            row => Hash(Leaf.Read(row), row.GetInt64(Leaf.ColumnCount), tree)
        );
        await db.RunAsync(new Query<bool>(InKeyOrder, _ => true), pending);
        if (pending.Rows is [])
            return 0;

        try
        {
            return await db.ExecuteAsync(
                """
                WITH sealed AS (DELETE FROM conformity.ledger_pending WHERE seq_id = ANY ($7))
                INSERT INTO conformity.ledger_leaves
                SELECT $1 + place - 1, stream, version, recorded_at, actor, hashes
                FROM unnest($2, $3, $4, $5, $6) WITH ORDINALITY AS leaf (stream, version, recorded_at, actor, hashes, place)
                """,
                first,
                Column(hashed => hashed.Leaf.Stream),
                Column(hashed => hashed.Leaf.Version),
                Column(hashed => hashed.Leaf.Time),
                Column(hashed => hashed.Leaf.Actor),
                Column(hashed => hashed.Hashes),
                Column(hashed => hashed.Sequence)
            );
        }
        catch (PostgresException clash) when (clash.SqlState == PostgresErrorCodes.UniqueViolation)
        {
            throw new StoreFaultException(
                "A pending event takes the place of one that is sealed, so nothing is sealed. Run `lims-conformity verify`."
            );
        }

        T[] Column<T>(Func<Hashed, T> field) => [.. pending.Rows.Select(field)];
    }

    private static Hashed Hash(Leaf leaf, long sequence, Frontier tree) =>
        new(leaf with { Data = [] }, sequence, tree.Append(leaf.TryHash() ?? throw StoreFaultException.Unreadable()));

    private sealed record Hashed(Leaf Leaf, long Sequence, byte[] Hashes);
}
