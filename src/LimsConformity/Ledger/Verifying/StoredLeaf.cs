namespace LimsConformity;

/// <summary>A row of the ledger, with the event that now stands in its place.</summary>
internal sealed record StoredLeaf(long Index, Guid Stream, long Version, DateTimeOffset Time, string Actor, byte[] Hashes)
{
    private const int BatchSize = 1000;

    /// <summary>Null if there is none.</summary>
    public Leaf? Event { get; private init; }

    public static async IAsyncEnumerable<List<StoredLeaf>> ReadAllAsync(Db db)
    {
        for (long last = long.MinValue; await LoadAsync(db, last) is [_, ..] leaves; last = leaves[^1].Index)
        {
            Dictionary<(Guid, long), Leaf> events = await LoadEventsAsync(db, leaves);
            yield return leaves.ConvertAll(leaf => leaf with { Event = events.GetValueOrDefault((leaf.Stream, leaf.Version)) });
        }
    }

    private static Task<List<StoredLeaf>> LoadAsync(Db db, long after) => db.ListAsync(
        $"SELECT leaf_index, stream_id, version, recorded_at, actor, hashes FROM conformity.ledger_leaves WHERE leaf_index > $1 ORDER BY leaf_index LIMIT {BatchSize}",
        row => new StoredLeaf(row.GetInt64(0), row.GetGuid(1), row.GetInt64(2), row.Instant(3), row.GetString(4), row.GetFieldValue<byte[]>(5)), after);

    /// <summary>One index scan for each run of versions, which costs the server far less than one for each event.</summary>
    private static async Task<Dictionary<(Guid, long), Leaf>> LoadEventsAsync(Db db, List<StoredLeaf> leaves)
    {
        List<(Guid Stream, long First, long Last)> runs = [];
        foreach (StoredLeaf leaf in leaves.GroupBy(leaf => leaf.Stream).SelectMany(stream => stream))
        {
            if (runs is [.., var run] && run.Stream == leaf.Stream && run.Last == leaf.Version - 1)
                runs[^1] = run with { Last = leaf.Version };
            else
                runs.Add((leaf.Stream, leaf.Version, leaf.Version));
        }

        List<Leaf> events = await db.ListAsync(
            $"""
            SELECT found.* FROM unnest($1, $2, $3) AS run (stream, first, last)
            CROSS JOIN LATERAL (SELECT {Leaf.Columns} FROM conformity.mt_events e WHERE stream_id = run.stream AND version BETWEEN run.first AND run.last OFFSET 0) found
            """,
            Leaf.Read, runs.Select(run => run.Stream).ToArray(), runs.Select(run => run.First).ToArray(), runs.Select(run => run.Last).ToArray());
        return events.DistinctBy(stored => (stored.Stream, stored.Version)).ToDictionary(stored => (stored.Stream, stored.Version));
    }
}
