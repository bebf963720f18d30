namespace LimsConformity;

/// <summary>The read models as the events say they should be, in temporary tables that end with the transaction.</summary>
internal sealed class ShadowTables
{
    private static readonly string[] Unprojected = EventTypes.NamesOf<ResultEvent>();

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

    /// <summary>Adds the events that meet the condition.</summary>
    public async Task AddAsync(string condition, Action<Guid, long> onUnreadable, Action<long> onProgress)
    {
        await foreach (ScannedEvent[] events in EventScan.ReadAsync(db, condition: condition, skipped: Unprojected))
        {
            var projection = new Projection();
            foreach (var (stream, version, type, happened) in events)
            {
                if (happened is not null)
                    projection.Apply(stream, version, happened);
                else if (!Unprojected.Contains(type))
                    onUnreadable(stream, version);
            }

            foreach (var (sql, rows) in projection.Writes("pg_temp", "$1"))
                await db.ExecuteAsync(sql, rows);
            onProgress(Events += events.Length);
        }
    }
}
