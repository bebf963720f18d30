using Npgsql;

namespace LimsConformity;

/// <summary>Recreates the read models in one transaction. Readers see the old rows until it commits, and writers wait for it.</summary>
internal static class Rebuild
{
    /// <summary>Returns the number of events.</summary>
    public static async Task<long> RunAsync(Store store, IProgress<WorkDone>? progress, CancellationToken cancellation)
    {
        await using Db db = await store.BeginAsync(cancellation);
        await db.LockAsync(Locks.ReadModels);
        long total = await ShadowTables.CountEventsAsync(db);
        await ShadowTables.FillAsync(db, (_, _) => throw StoreFaultException.Unreadable(), done => progress?.Report(new(done, total)));
        try
        {
            // DELETE, unlike TRUNCATE, leaves the old rows to those who are reading them.
            foreach (string table in Projection.Tables)
            {
                await db.ExecuteAsync($"DELETE FROM conformity.{table}");
                await db.ExecuteAsync($"INSERT INTO conformity.{table} TABLE pg_temp.{table}");
            }
        }
        catch (PostgresException clash) when (clash.SqlState is PostgresErrorCodes.UniqueViolation or PostgresErrorCodes.NotNullViolation)
        {
            throw new StoreFaultException($"The events contradict one another ({clash.MessageText}), so nothing was rebuilt. Run `lims-conformity verify`.");
        }

        await db.CommitAsync();
        return total;
    }
}
