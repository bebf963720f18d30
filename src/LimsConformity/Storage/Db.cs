using System.Transactions;
using AsyncKeyedLock;
using Npgsql;
using IsolationLevel = System.Data.IsolationLevel;

namespace LimsConformity.Storage;

/// <summary>One connection for the length of one operation. Values always travel as parameters: $1, $2…</summary>
internal sealed class Db : IAsyncDisposable
{
    // Any other value flushes the commit to disk, and may wait for a standby too, so it stands.
    private const string Durably =
        "SELECT set_config('synchronous_commit', 'on', true) WHERE current_setting('synchronous_commit') = 'off'";

    // Queries take turns, so that a reader may fetch its next batch while its caller asks about the last.
    private readonly AsyncNonKeyedLocker turn = new();

    private Db(NpgsqlConnection connection, CancellationToken cancellation) =>
        (Connection, Cancellation, TimeoutSeconds) = (connection, cancellation, connection.CommandTimeout);

    public NpgsqlConnection Connection { get; }

    public NpgsqlTransaction? Transaction { get; private set; }

    public CancellationToken Cancellation { get; }

    /// <summary>For short statements that run very often. The connection keeps each one's plan.</summary>
    public bool Prepares { get; set; }

    /// <summary>A pooler may give each transaction another server session, which would not know a kept plan.</summary>
    public bool MayChangeSession { get; set; }

    /// <summary>How long a statement may take; 0 for no limit.</summary>
    public int TimeoutSeconds { get; set; }

    public static Task<Db> OpenAsync(
        NpgsqlDataSource source,
        IsolationLevel? isolation,
        CancellationToken cancellation
    ) => OpenAsync(source.CreateConnection(), isolation, cancellation);

    /// <summary>Takes over a closed connection. It joins no <see cref="TransactionScope"/> of the caller.</summary>
    public static async Task<Db> OpenAsync(
        NpgsqlConnection connection,
        IsolationLevel? isolation,
        CancellationToken cancellation
    )
    {
        var db = new Db(connection, cancellation);
        try
        {
            using (new TransactionScope(TransactionScopeOption.Suppress, TransactionScopeAsyncFlowOption.Enabled))
                await connection.OpenAsync(cancellation);
            if (isolation is { } level)
                db.Transaction = await connection.BeginTransactionAsync(level, CancellationToken.None);
            return db;
        }
        catch
        {
            await db.DisposeAsync();
            throw;
        }
    }

    /// <summary>Runs the queries in their order, in one round trip.</summary>
    public async Task RunAsync(params IQuery[] queries)
    {
        using AsyncNonKeyedLockReleaser held = await turn.LockAsync(Cancellation);
        await using var batch = new NpgsqlBatch(Connection, Transaction) { Timeout = TimeoutSeconds };
        foreach (IQuery query in queries)
        {
            var command = new NpgsqlBatchCommand(query.Sql);
            Bind(command.Parameters, query.Values);
            batch.BatchCommands.Add(command);
        }

        if (Prepares && !MayChangeSession)
            await batch.PrepareAsync(Cancellation);
        await using NpgsqlDataReader reader = await batch.ExecuteReaderAsync(Cancellation);
        foreach (IQuery query in queries)
        {
            while (await reader.ReadAsync(Cancellation))
                query.Add(reader);
            await reader.NextResultAsync(Cancellation);
        }
    }

    /// <summary>For work that uses <see cref="Connection"/> itself. It must not ask this for a query meanwhile.</summary>
    public async Task InTurnAsync(Func<Task> work)
    {
        using AsyncNonKeyedLockReleaser held = await turn.LockAsync(Cancellation);
        await work();
    }

    public async Task<List<T>> ListAsync<T>(Query<T> query)
    {
        await RunAsync(query);
        return query.Rows;
    }

    public Task<List<T>> ListAsync<T>(string sql, Func<NpgsqlDataReader, T> read, params object?[] values) =>
        ListAsync(new Query<T>(sql, read, values));

    /// <summary>The first row, or the default if there is none.</summary>
    public async Task<T?> FirstAsync<T>(string sql, Func<NpgsqlDataReader, T> read, params object?[] values) =>
        (await ListAsync(sql, read, values)).FirstOrDefault();

    public Task<T?> ScalarAsync<T>(string sql, params object?[] values) =>
        FirstAsync(sql, row => row.OrDefault<T>(0), values);

    public async Task<int> ExecuteAsync(string sql, params object?[] values)
    {
        using AsyncNonKeyedLockReleaser held = await turn.LockAsync(Cancellation);
        await using var command = new NpgsqlCommand(sql, Connection, Transaction) { CommandTimeout = TimeoutSeconds };
        Bind(command.Parameters, values);
        return await command.ExecuteNonQueryAsync(Cancellation);
    }

    /// <summary>
    /// Returns once the commit is on disk, whatever the server's default, in one round trip. It is never cancelled: its
    /// caller would not know whether it happened.
    /// </summary>
    public async Task CommitAsync()
    {
        await using var batch = new NpgsqlBatch(Connection, Transaction)
        {
            Timeout = TimeoutSeconds,
            BatchCommands = { new(Durably), new("COMMIT") },
        };
        await batch.ExecuteNonQueryAsync(CancellationToken.None);
    }

    public ValueTask DisposeAsync()
    {
        turn.Dispose();
        return Connection.DisposeAsync();
    }

    private static void Bind(NpgsqlParameterCollection parameters, object?[] values)
    {
        foreach (object? value in values)
            parameters.Add(
                new NpgsqlParameter
                {
                    Value = value is DateTimeOffset instant ? instant.ToUniversalTime() : value ?? DBNull.Value,
                }
            );
    }
}

internal static class Rows
{
    public static T? OrDefault<T>(this NpgsqlDataReader row, int column) =>
        row.IsDBNull(column) ? default : row.GetFieldValue<T>(column);

    public static DateTimeOffset Instant(this NpgsqlDataReader row, int column) =>
        row.GetFieldValue<DateTimeOffset>(column);

    /// <summary>A json column as UTF-8, without a detour through a string.</summary>
    public static byte[] Utf8(this NpgsqlDataReader row, int column) => row.GetFieldValue<byte[]>(column);
}
