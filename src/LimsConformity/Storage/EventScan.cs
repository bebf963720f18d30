using LimsConformity.Model;
using Npgsql;

namespace LimsConformity.Storage;

/// <summary>
/// An event at its place. <paramref name="Event"/> is null if it cannot be read, or was not asked for.
/// </summary>
internal readonly record struct ScannedEvent(Guid Stream, long Version, string Type, ConformityEvent? Event)
{
    /// <summary>For an event that cannot be read: whether it names an engine that is newer than this release.</summary>
    public bool IsOfNewerEngine { get; init; }
}

/// <summary>Reads events by stream and version: that order is sealed, and <c>seq_id</c> is not.</summary>
internal static class EventScan
{
    /// <summary>
    /// For a FROM clause: as <c>e</c>, the events of the stream $1 that have the distinct versions $2. Each is looked up
    /// by itself, because for "= ANY" a plan that does not know the stream's size reads all of it.
    /// </summary>
    public const string AtVersions = """
        unnest($2) AS wanted (place) CROSS JOIN LATERAL (
            SELECT * FROM conformity.mt_events WHERE stream_id = $1 AND version = wanted.place OFFSET 0) e
        """;

    private const int BatchSize = 1000;

    /// <summary>Events of the skipped types come without their data.</summary>
    public static IAsyncEnumerable<List<ScannedEvent>> ReadAsync(
        Db db,
        Guid? stream = null,
        string condition = "true",
        string[]? skipped = null
    ) => LoadAsync(db, stream, condition, skipped ?? []).MapAhead(Read);

    /// <summary>
    /// A stream's events. One that is missing or unreadable is an error, since the rest could conclude too well without
    /// it.
    /// </summary>
    public static async IAsyncEnumerable<Cited<ConformityEvent>> ReadWholeAsync(Db db, Guid stream)
    {
        long version = 0;
        await foreach (List<ScannedEvent> batch in ReadAsync(db, stream))
        {
            foreach (ScannedEvent scanned in batch)
            {
                if (scanned.Event is null || scanned.Version != ++version)
                    throw StoreFaultException.Unreadable();
                yield return new(scanned.Version, scanned.Event);
            }
        }
    }

    /// <summary>The events with these versions, which must all be there.</summary>
    public static async Task<List<Cited<ConformityEvent>>> LoadAsync(Db db, Guid stream, IReadOnlyList<int> versions)
    {
        const string Sql = $"SELECT stream_id, version, type, data FROM {AtVersions}";
        IAsyncEnumerable<List<Row>> batches = versions
            .Chunk(BatchSize)
            .ToAsyncEnumerable()
            .Select(async (int[] some, CancellationToken _) => await db.ListAsync(Sql, Row.Read, stream, some));

        List<Cited<ConformityEvent>> events = new(versions.Count);
        await foreach (List<ScannedEvent> batch in batches.MapAhead(Read))
            events.AddRange(
                batch.Select(scanned => new Cited<ConformityEvent>(
                    scanned.Version,
                    scanned.Event ?? throw StoreFaultException.Unreadable()
                ))
            );
        return events.Count == versions.Count ? events : throw StoreFaultException.Unreadable();
    }

    private static ScannedEvent Read(Row row)
    {
        ConformityEvent? happened = row.Data is null ? null : EventTypes.TryRead(row.Type, row.Data);
        return new(row.Stream, row.Version, row.Type, happened)
        {
            IsOfNewerEngine = happened is null && row.Data is not null && Reproducing.IsOfNewerEngine(row.Data),
        };
    }

    private static async IAsyncEnumerable<List<Row>> LoadAsync(Db db, Guid? stream, string condition, string[] skipped)
    {
        string beyond = stream is null ? "(stream_id, version) > ($1, $2)" : "stream_id = $1 AND version > $2";
        string select = $"""
            SELECT stream_id, version, type, CASE WHEN type <> ALL ($3) THEN data END FROM conformity.mt_events
            WHERE {condition} AND {beyond} ORDER BY stream_id, version
            """;
        string sql = stream is null ? $"{select} LIMIT {BatchSize}" : Planner.AlongIndex(select, BatchSize);
        var last = new Row(stream ?? Guid.Empty, long.MinValue, "", null);
        while (await db.ListAsync(sql, Row.Read, last.Stream, last.Version, skipped) is [_, ..] rows)
        {
            last = rows[^1];
            yield return rows;
        }
    }

    private readonly record struct Row(Guid Stream, long Version, string Type, byte[]? Data)
    {
        public static Row Read(NpgsqlDataReader row) =>
            new(row.GetGuid(0), row.GetInt64(1), row.GetString(2), row.OrDefault<byte[]>(3));
    }
}
