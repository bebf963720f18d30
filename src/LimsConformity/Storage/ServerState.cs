namespace LimsConformity.Storage;

/// <summary>What the server can do for this login now.</summary>
/// <param name="TakesEvents">False on a standby, in a read-only database, and without the right to add events.</param>
/// <param name="Fsync">Whether the server ever flushes to disk. No client can turn it on.</param>
/// <param name="Now">The server's clock.</param>
internal sealed record ServerState(bool TakesEvents, bool Fsync, DateTimeOffset Now)
{
    public const string NoFsync =
        "The database server runs with fsync = off, so a power cut or a crash of its machine can destroy acknowledged records. Turn it on.";

    private const string Sql = """
        SELECT NOT current_setting('transaction_read_only')::boolean AND has_table_privilege('conformity.mt_events', 'INSERT'),
            current_setting('fsync')::boolean, clock_timestamp()
        """;

    public static async Task<ServerState> LoadAsync(Store store, CancellationToken cancellation)
    {
        await using Db db = await store.ConnectAsync(cancellation);
        List<ServerState> rows = await db.ListAsync(Sql, row => new ServerState(
            row.GetBoolean(0),
            row.GetBoolean(1),
            row.Instant(2)
        ));
        return rows[0];
    }
}
