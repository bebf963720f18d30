using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Wolverine;

namespace LimsConformity.IntegrationTests;

public sealed class DurabilityTests
{
    [Fact]
    public async Task What_was_acknowledged_and_sealed_survives_a_crash_of_a_server_that_commits_asynchronously()
    {
        string folder = Path.Combine(Server.Folder, "asynchronous");
        await using var postgres = await LocalPostgres.StartAsync(folder, _ => { }, Cancellation);
        string owner = await postgres.PrepareAsync(LocalPostgres.MainDatabase, asOwner: true, Cancellation);
        await Sql.RunAsync(owner, "ALTER SYSTEM SET synchronous_commit = off");
        await Sql.RunAsync(owner, "ALTER SYSTEM SET wal_writer_delay = '10s'");
        await Sql.RunAsync(owner, "SELECT pg_reload_conf()");
        await EventuallyAsync(async () => await Sql.ListAsync<string>(owner, "SHOW synchronous_commit") is ["off"]);
        var issued = (await RunAsync(ServerSteps.Issue())).Exits(0);
        string before = (await RunAsync("statements")).Exits(0).Output;

        await postgres.Cluster.StopAsync("immediate");
        await postgres.EnsureRunningAsync(Cancellation);

        Assert.Contains("W-101", issued.Output);
        Assert.Equal(before, (await RunAsync("statements")).Exits(0).Output);
        Assert.StartsWith("Verified", (await RunAsync("verify")).Exits(0).Output);
        Assert.DoesNotContain("fsync", (await RunAsync("migrate")).Exits(0).Errors);

        // The server moves to another port if its own was taken while it was down.
        Task<ToolRun> RunAsync(params string[] arguments) =>
            ToolRun.OfAsync([
                .. arguments,
                "--data",
                folder,
                "--connection",
                postgres.ConnectionTo(LocalPostgres.MainDatabase),
            ]);
    }

    [Theory]
    [InlineData("local")]
    [InlineData("remote_apply")]
    public async Task A_setting_that_is_durable_already_stands(string setting)
    {
        await using var lab = await Lab.OpenAsync();
        await lab.SetDefaultAsync($"synchronous_commit = {setting}");
        await CommitLog.WatchAsync(lab, "conformity.mt_events", "conformity.ledger_checkpoints");

        await lab.OrderAsync(Agreed());
        await lab.Ledger.SealAsync(Cancellation);

        Assert.Equal([$"ledger_checkpoints {setting}", $"mt_events {setting}"], await CommitLog.ReadAsync(lab));
    }

    [Fact]
    public async Task A_host_stores_messages_jobs_events_and_seals_durably_and_reports_that_fsync_is_off()
    {
        await using var lab = await Lab.OpenAsync();
        await Sql.RunAsync(
            lab.Owner,
            $"ALTER ROLE {new Npgsql.NpgsqlConnectionStringBuilder(lab.Options.ConnectionString).Username} IN DATABASE {ServerSteps.DatabaseOf(lab)} SET synchronous_commit = off"
        );
        using var log = new Warnings();
        await using var service = await RunningService.StartAsync(lab, host => host.Logging.AddProvider(log));
        await CommitLog.WatchAsync(
            lab,
            "conformity.mt_events",
            "conformity.ledger_leaves",
            "conformity.jobs",
            $"{StoreSetup.ServiceMessageSchema}.wolverine_incoming_envelopes"
        );

        await using var scope = service.Services.CreateAsyncScope();
        await scope
            .ServiceProvider.GetRequiredService<IMessageBus>()
            .SendAsync(
                new OpenOrder
                {
                    By = "lims",
                    Number = "LB/1/2026",
                    Client = "Waterworks",
                }
            );
        await service.As(Role.Auditor).RunJobAsync("replays", "{}");
        await EventuallyAsync(async () =>
            await lab.QueryAsync<long>("SELECT leaf_index FROM conformity.ledger_leaves") is [_]
        );

        Assert.Equal(
            ["jobs on", "ledger_leaves on", "mt_events on", "wolverine_incoming_envelopes on"],
            await CommitLog.ReadAsync(lab)
        );
        Assert.False((bool)(await service.As(Role.Auditor).GetAsync("/health")).Expect(200)["fsync"]!);
        Assert.Contains(ServerState.NoFsync, log.Lines);
        Assert.Contains("fsync = off", (await lab.ToolAsAsync(lab.Owner, "migrate")).Exits(0).Errors);
    }
}
