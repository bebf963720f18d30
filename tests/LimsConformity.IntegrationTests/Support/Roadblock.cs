using Npgsql;

namespace LimsConformity.IntegrationTests;

/// <summary>An open transaction whose locks stop the product at a known step, until it is disposed.</summary>
internal sealed class Roadblock(Lab lab, NpgsqlConnection connection) : IAsyncDisposable
{
    public static async Task<Roadblock> SetAsync(Lab lab, string sql)
    {
        var connection = new NpgsqlConnection(
            new NpgsqlConnectionStringBuilder(lab.Owner) { Pooling = false }.ConnectionString
        );
        await connection.OpenAsync(Cancellation);
        await using var command = new NpgsqlCommand($"BEGIN; {sql}", connection);
        await command.ExecuteNonQueryAsync(Cancellation);
        return new(lab, connection);
    }

    /// <summary>Returns once this many connections wait for a lock.</summary>
    public Task QueueAsync(int length) =>
        EventuallyAsync(async () =>
            (
                await lab.QueryAsync<long>(
                    "SELECT count(*) FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'"
                )
            )[0] == length
        );

    /// <summary>Waits until it stops a connection, and ends that one. A wait for another lock does not count.</summary>
    public Task CutOffAsync() =>
        EventuallyAsync(async () =>
            await lab.QueryAsync<bool>(
                $"SELECT pg_terminate_backend(pid, 60000) FROM pg_stat_activity WHERE {connection.ProcessID} = ANY (pg_blocking_pids(pid))"
            )
                is not []
        );

    public ValueTask DisposeAsync() => connection.DisposeAsync();
}
