namespace LimsConformity;

/// <summary>The read models as the events say they should be, in temporary tables that end with the transaction.</summary>
internal sealed class ShadowTables
{
    private const int EventsPerBatch = 2000;

    private static readonly string[] ProjectedTypes = [.. EventTypes.ByName.Keys.Except(EventTypes.NamesOf<ResultEvent>())];

    private readonly Db db;

    private ShadowTables(Db db) => this.db = db;

    /// <summary>The events that were added so far.</summary>
    public long Events { get; private set; }

    public static string KeyOf(string table) => table switch { "agreements" => "order_id, version", "reports" => "number", _ => "id" };

    public static Task<long> CountEventsAsync(Db db) => db.ScalarAsync<long>("SELECT count(*) FROM conformity.mt_events");

    public static async Task<ShadowTables> CreateAsync(Db db)
    {
        foreach (string table in Projection.Tables)
            await db.ExecuteAsync($"CREATE TEMPORARY TABLE {table} ON COMMIT DROP AS TABLE conformity.{table} WITH NO DATA");
        await db.ExecuteAsync("CREATE INDEX ON pg_temp.statements (id)");
        return new(db);
    }

    /// <summary>Adds the events that meet the condition, by stream and version: that order is sealed, and <c>seq_id</c> is not.</summary>
    public async Task AddAsync(string condition, Action<Guid, long> onUnreadable, Action<long> onProgress)
    {
        for ((Guid Stream, long Version) last = (Guid.Empty, long.MinValue); ;)
        {
            var events = await db.ListAsync(
                $"""
                SELECT stream_id, version, type, CASE WHEN type = ANY ($3) THEN data END FROM conformity.mt_events
                WHERE {condition} AND (stream_id, version) > ($1, $2) ORDER BY stream_id, version LIMIT {EventsPerBatch}
                """,
                row => (Stream: row.GetGuid(0), Version: row.GetInt64(1), Type: row.GetString(2), Data: row.OrDefault<byte[]>(3)), last.Stream, last.Version, ProjectedTypes);
            if (events.Count == 0)
                return;

            var projection = new Projection();
            foreach (var (stream, version, type, data) in events.Where(stored => stored.Data is not null || !EventTypes.ByName.ContainsKey(stored.Type)))
            {
                if (EventTypes.TryRead(type, data) is { } happened)
                    projection.Apply(stream, version, happened);
                else
                    onUnreadable(stream, version);
            }

            foreach (var (sql, rows) in projection.Writes("pg_temp", "$1"))
                await db.ExecuteAsync(sql, rows);
            last = (events[^1].Stream, events[^1].Version);
            onProgress(Events += events.Count);
        }
    }
}
