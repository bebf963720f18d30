using LimsConformity.Seals;
using LimsConformity.Storage;

namespace LimsConformity.Verifying;

/// <summary>A row of the ledger, with the event that now stands in its place.</summary>
internal sealed record StoredLeaf(
    long Index,
    Guid Stream,
    long Version,
    DateTimeOffset Time,
    string Actor,
    byte[] Hashes
)
{
    public const int BatchSize = 1000;

    /// <summary>Null if there is none.</summary>
    public Leaf? Event { get; private set; }

    public static async IAsyncEnumerable<List<StoredLeaf>> ReadAllAsync(Db db)
    {
        for (long last = long.MinValue; await LoadAsync(db, last) is [_, ..] leaves; last = leaves[^1].Index)
        {
            Dictionary<(Guid, long), Leaf> events = await LoadEventsAsync(
                db,
                leaves.Select(leaf => (leaf.Stream, leaf.Version))
            );
            foreach (StoredLeaf leaf in leaves)
                leaf.Event = events.GetValueOrDefault((leaf.Stream, leaf.Version));
            yield return leaves;
        }
    }

    /// <summary>
    /// One index scan for each run of versions, which costs the server far less than one for each event.
    /// </summary>
    public static async Task<Dictionary<(Guid, long), Leaf>> LoadEventsAsync(
        Db db,
        IEnumerable<(Guid Stream, long Version)> places
    )
    {
        List<(Guid Stream, long First, long Last)> runs = [];
        foreach (var (stream, version) in places.GroupBy(place => place.Stream).SelectMany(stream => stream))
        {
            if (runs is [.., var run] && run.Stream == stream && run.Last == version - 1)
                runs[^1] = run with { Last = version };
            else
                runs.Add((stream, version, version));
        }

        List<Leaf> found = await db.ListAsync(
            $"""
            SELECT found.* FROM unnest($1, $2, $3) AS run (stream, first, last)
            CROSS JOIN LATERAL (SELECT {Leaf.Columns} FROM conformity.mt_events e WHERE stream_id = run.stream AND version BETWEEN run.first AND run.last OFFSET 0) found
            """,
            Leaf.Read,
            runs.Select(run => run.Stream).ToArray(),
            runs.Select(run => run.First).ToArray(),
            runs.Select(run => run.Last).ToArray()
        );
        var events = new Dictionary<(Guid, long), Leaf>(found.Count);
        foreach (Leaf stored in found)
            events.TryAdd((stored.Stream, stored.Version), stored);
        return events;
    }

    private static Task<List<StoredLeaf>> LoadAsync(Db db, long after) =>
        db.ListAsync(
            $"SELECT leaf_index, stream_id, version, recorded_at, actor, hashes FROM conformity.ledger_leaves WHERE leaf_index > $1 ORDER BY leaf_index LIMIT {BatchSize}",
            row => new StoredLeaf(
                row.GetInt64(0),
                row.GetGuid(1),
                row.GetInt64(2),
                row.Instant(3),
                row.GetString(4),
                row.GetFieldValue<byte[]>(5)
            ),
            after
        );
}
