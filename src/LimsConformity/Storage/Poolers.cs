namespace LimsConformity.Storage;

/// <summary>Recognizes a connection pooler, such as PgBouncer, and whether each client keeps its server session.</summary>
internal static class Poolers
{
    private const int Rounds = 10;
    private const int PatienceSeconds = 15;

    /// <summary>A pooler greets its client with a process id of its own making.</summary>
    public static Query<bool> IsBefore(Db db) =>
        new("SELECT pg_backend_pid()", row => row.GetInt32(0) != db.Connection.ProcessID);

    /// <summary>
    /// Two clients ask twice each, in turn. A pool that lends its newest session gives both the same one, and a pool
    /// that lends its oldest gives one client two.
    /// </summary>
    public static async Task<bool> KeepsSessionsAsync(Store store, CancellationToken cancellation)
    {
        await using Db first = await store.ConnectAsync(cancellation);
        await using Db second = await store.ConnectAsync(cancellation);
        first.TimeoutSeconds = second.TimeoutSeconds = PatienceSeconds;
        HashSet<(Db Client, int Session)> seen = [];
        for (int round = 0; round < Rounds; round++)
        {
            foreach (Db client in (Db[])[first, first, second, second])
                seen.Add((client, await client.ScalarAsync<int>("SELECT pg_backend_pid()")));
        }

        return seen.Count == 2 && seen.DistinctBy(pair => pair.Session).Count() == 2;
    }
}
