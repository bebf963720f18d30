using LimsConformity.Storage;

namespace LimsConformity.ReadModels;

/// <summary>
/// The read models as the events say they should be, in temporary tables that end with the transaction.
/// </summary>
internal sealed class ShadowTables
{
    private readonly Db db;

    private ShadowTables(Db db) => this.db = db;

    /// <summary>The events that were added so far.</summary>
    public long Events { get; private set; }

    public static Task<long> CountEventsAsync(Db db) =>
        db.ScalarAsync<long>("SELECT count(*) FROM conformity.mt_events");

    public static async Task<ShadowTables> CreateAsync(Db db)
    {
        foreach (string table in ReadModelRows.Tables)
            await db.ExecuteAsync(
                $"CREATE TEMPORARY TABLE {table} ON COMMIT DROP AS TABLE conformity.{table} WITH NO DATA"
            );
        await db.ExecuteAsync("CREATE INDEX ON pg_temp.statements (id)");
        return new(db);
    }

    /// <summary>Adds the events that meet the condition.</summary>
    public async Task AddAsync(string condition, Action<long> onProgress)
    {
        HashSet<Guid> ofTombstones = await Tombstones.FindStreamsAsync(db);
        await foreach (
            List<ScannedEvent> events in EventScan.ReadAsync(db, condition: condition, skipped: ReadModelRows.Ignored)
        )
        {
            events.RemoveAll(scanned => ofTombstones.Contains(scanned.Stream));
            var projection = new ReadModelRows();
            foreach (var (stream, version, type, happened) in events)
            {
                if (happened is not null)
                    projection.Apply(stream, version, happened);
                else if (!ReadModelRows.Ignored.Contains(type))
                    throw StoreFaultException.Unreadable();
            }

            foreach (var (sql, rows) in projection.Writes("pg_temp", "$1"))
                await db.ExecuteAsync(sql, rows);
            onProgress(Events += events.Count);
        }
    }
}
