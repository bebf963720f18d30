using Npgsql;

namespace LimsConformity.IntegrationTests;

internal static class Sql
{
    public static Task RunAsync(string connection, string sql) => ListAsync<object>(connection, sql);

    /// <summary>How many rows of one of the module's tables this transaction has read so far.</summary>
    public static Task<long> RowsReadAsync(this Db db, string table) =>
        db.ScalarAsync<long>(
            $"SELECT seq_tup_read + idx_tup_fetch FROM pg_stat_xact_user_tables WHERE relid = 'conformity.{table}'::regclass"
        );

    /// <summary>The first column of each row.</summary>
    public static async Task<List<T>> ListAsync<T>(string connection, string sql)
    {
        await using var db = new NpgsqlConnection(
            new NpgsqlConnectionStringBuilder(connection) { Pooling = false, CommandTimeout = 300 }.ConnectionString
        );
        await db.OpenAsync();
        await using var command = new NpgsqlCommand(sql, db);
        await using NpgsqlDataReader rows = await command.ExecuteReaderAsync();
        List<T> values = [];
        while (await rows.ReadAsync())
            values.Add(rows.GetFieldValue<T>(0));
        return values;
    }
}
