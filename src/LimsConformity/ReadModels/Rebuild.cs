using LimsConformity.Storage;
using Npgsql;

namespace LimsConformity.ReadModels;

/// <summary>
/// Makes the read models anew beside the live ones, then replaces the rows that differ in one transaction.
/// Readers see the old rows until it commits, and writers wait only for that last step.
/// </summary>
internal static class Rebuild
{
    /// <summary>Returns the number of events.</summary>
    public static async Task<long> RunAsync(Store store, IProgress<WorkDone>? progress, CancellationToken cancellation)
    {
        long mark = await MarkAsync(store, cancellation);
        await using Db db = await store.BeginAsync(cancellation);
        long total = await ShadowTables.CountEventsAsync(db);
        ShadowTables shadow = await ShadowTables.CreateAsync(db);
        await AddAsync($"seq_id <= {mark}");
        await db.LockAsync(Locks.ReadModels);
        await AddAsync($"seq_id > {mark}");
        try
        {
            foreach (string table in ReadModelRows.Tables)
                await ReplaceAsync(db, table);
        }
        catch (PostgresException clash)
            when (clash.SqlState is PostgresErrorCodes.UniqueViolation or PostgresErrorCodes.NotNullViolation)
        {
            throw new StoreFaultException(
                $"The events contradict one another ({clash.MessageText}), so nothing was rebuilt. Run `lims-conformity verify`."
            );
        }

        await db.CommitAsync();
        return shadow.Events;

        Task AddAsync(FormattableString condition) =>
            shadow.AddAsync(FormattableString.Invariant(condition), done =>
                progress?.Report(new(done, Math.Max(done, total)))
            );
    }

    /// <summary>
    /// Taken while no writer is at work, so every event up to it is committed and every later one lies beyond it.
    /// </summary>
    private static async Task<long> MarkAsync(Store store, CancellationToken cancellation)
    {
        await using Db db = await store.BeginAsync(cancellation);
        await db.LockAsync(Locks.ReadModels);
        return await db.ScalarAsync<long>("SELECT coalesce(max(seq_id), 0) FROM conformity.mt_events");
    }

    private static async Task ReplaceAsync(Db db, string table)
    {
        string key = ReadModelRows.KeyOf(table);
        string isSameKey = string.Join(" AND ", key.Split(", ").Select(column => $"live.{column} = due.{column}"));

        // Two events that claim one row must stop the rebuild, even if the live table holds that row already.
        await db.ExecuteAsync($"ALTER TABLE pg_temp.{table} ADD PRIMARY KEY ({key})");
        await db.ExecuteAsync(
            $"DELETE FROM conformity.{table} live WHERE NOT EXISTS (SELECT FROM pg_temp.{table} due WHERE {isSameKey} AND ROW(live.*) IS NOT DISTINCT FROM ROW(due.*))"
        );
        await db.ExecuteAsync(
            $"INSERT INTO conformity.{table} SELECT * FROM pg_temp.{table} due WHERE NOT EXISTS (SELECT FROM conformity.{table} live WHERE {isSameKey})"
        );
    }
}
