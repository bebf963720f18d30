using Npgsql;

namespace LimsConformity.IntegrationTests;

/// <summary>Real processes are killed while results are being sent.</summary>
public sealed class CrashTests
{
    [Fact]
    public async Task A_host_that_is_killed_under_load_loses_nothing()
    {
        await using var lab = await Lab.OpenAsync();
        await using var first = await SampleHost.StartAsync(lab.Owner, lab.Folder);
        var node = first;
        var load = new Load(await lab.OrderAsync(Agreed()), _ => node.User);
        await load.ProgressAsync();

        await first.KillAsync();
        await using var second = await SampleHost.StartAsync(lab.Owner, lab.Folder);
        node = second;
        await load.ProgressAsync();

        await load.AssertNothingIsLostAsync(lab.Owner, lab.Folder, second);
        Assert.Equal([200], load.Statuses);
    }

    [Fact]
    public async Task When_the_node_that_is_sealing_is_killed_the_other_goes_on()
    {
        await using var lab = await Lab.OpenAsync();
        await using var left = await SampleHost.StartAsync($"{lab.Owner};Application Name=0", lab.Folder);
        await using var right = await SampleHost.StartAsync($"{lab.Owner};Application Name=1", lab.Folder);
        SampleHost[] nodes = [left, right];
        var load = new Load(await lab.OrderAsync(Agreed()), client => nodes[client % 2].User);
        await load.ProgressAsync();

        // The lock stops a sealer after it has added its leaves and before it has signed them.
        await using (var blocker = new NpgsqlConnection(lab.Owner))
        {
            await blocker.OpenAsync(Cancellation);
            await using var held = await blocker.BeginTransactionAsync(Cancellation);
            await using var command = new NpgsqlCommand("LOCK conformity.ledger_checkpoints IN SHARE MODE", blocker);
            await command.ExecuteNonQueryAsync(Cancellation);
            List<int> sealing = [];
            await EventuallyAsync(async () =>
                (
                    sealing = await lab.QueryAsync<int>(
                        "SELECT application_name::int FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'relation' AND query LIKE 'INSERT INTO conformity.ledger_checkpoints%'"
                    )
                )
                    is [_]
            );
            await nodes[sealing[0]].KillAsync();
            nodes[sealing[0]] = nodes[1 - sealing[0]];
        }

        await load.ProgressAsync();
        await load.AssertNothingIsLostAsync(lab.Owner, lab.Folder, nodes[0]);
        Assert.Equal([200], load.Statuses);
    }
}
