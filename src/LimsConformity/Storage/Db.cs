using System.Data;
using Npgsql;

namespace LimsConformity;

/// <summary>One connection for the length of one operation. Values always travel as parameters: $1, $2…</summary>
internal sealed class Db : IAsyncDisposable
{
    private Db(NpgsqlConnection connection, CancellationToken cancellation) => (Connection, Cancellation) = (connection, cancellation);

    public NpgsqlConnection Connection { get; }

    public NpgsqlTransaction? Transaction { get; private set; }

    public CancellationToken Cancellation { get; }

    /// <summary>For short statements that run very often. The connection keeps each one's plan.</summary>
    public bool Prepares { get; set; }

    public static async Task<Db> OpenAsync(NpgsqlDataSource source, IsolationLevel? isolation, CancellationToken cancellation)
    {
        var db = new Db(await source.OpenConnectionAsync(cancellation), cancellation);
        if (isolation is { } level)
            db.Transaction = await db.Connection.BeginTransactionAsync(level, CancellationToken.None);
        return db;
    }

    public async Task<List<T>> ListAsync<T>(string sql, Func<NpgsqlDataReader, T> read, params object?[] values)
    {
        await using NpgsqlCommand command = Command(sql, values);
        if (Prepares)
            await command.PrepareAsync(Cancellation);
        await using NpgsqlDataReader reader = await command.ExecuteReaderAsync(Cancellation);
        List<T> rows = [];
        while (await reader.ReadAsync(Cancellation))
            rows.Add(read(reader));
        return rows;
    }

    /// <summary>The first row, or the default if there is none.</summary>
    public async Task<T?> FirstAsync<T>(string sql, Func<NpgsqlDataReader, T> read, params object?[] values) =>
        (await ListAsync(sql, read, values)).FirstOrDefault();

    public Task<T?> ScalarAsync<T>(string sql, params object?[] values) => FirstAsync(sql, row => row.OrDefault<T>(0), values);

    public async Task<int> ExecuteAsync(string sql, params object?[] values)
    {
        await using NpgsqlCommand command = Command(sql, values);
        return await command.ExecuteNonQueryAsync(Cancellation);
    }

    /// <summary>A commit is never cancelled: its caller would not know whether it happened.</summary>
    public Task CommitAsync() => Transaction!.CommitAsync(CancellationToken.None);

    public ValueTask DisposeAsync() => Connection.DisposeAsync();

    private NpgsqlCommand Command(string sql, object?[] values)
    {
        var command = new NpgsqlCommand(sql, Connection, Transaction);
        foreach (object? value in values)
            command.Parameters.Add(new NpgsqlParameter { Value = value is DateTimeOffset instant ? instant.ToUniversalTime() : value ?? DBNull.Value });
        return command;
    }
}

internal static class Rows
{
    public static T? OrDefault<T>(this NpgsqlDataReader row, int column) => row.IsDBNull(column) ? default : row.GetFieldValue<T>(column);

    public static DateTimeOffset Instant(this NpgsqlDataReader row, int column) => row.GetFieldValue<DateTimeOffset>(column);

    /// <summary>A json column as UTF-8, without a detour through a string.</summary>
    public static byte[] Utf8(this NpgsqlDataReader row, int column) => row.GetFieldValue<byte[]>(column);
}
