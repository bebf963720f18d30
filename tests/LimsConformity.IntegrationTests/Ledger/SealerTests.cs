using Microsoft.Extensions.Logging;
using static LimsConformity.IntegrationTests.LedgerSteps;

namespace LimsConformity.IntegrationTests;

public sealed class SealerTests
{
    /// <summary>
    /// Stops a sealer at its last step: its leaves are written and its pending rows deleted, but nothing is committed.
    /// </summary>
    private const string BeforeCheckpoint = "LOCK TABLE conformity.ledger_checkpoints IN SHARE MODE";

    [Fact]
    public async Task A_sealer_killed_mid_batch_loses_and_doubles_no_leaf()
    {
        await using var lab = await SealedLabAsync();
        Checkpoint before = await lab.SealAsync();
        await lab.RecordAsync(OrderId, Nitrate("c", "1"), Nitrate("d", "2"));
        await using (var roadblock = await Roadblock.SetAsync(lab, BeforeCheckpoint))
        {
            await using var sealer = ToolProcess.Start(["checkpoint", .. lab.ToolOptions]);
            await roadblock.QueueAsync(1);
            await sealer.KillAsync();
        }

        Assert.Equal((6, 4), await CountAsync(lab));
        Assert.Equal(10, (await lab.SealAsync()).Size);
        await AssertOneLeafEachAsync(lab, before);
    }

    [Fact]
    public async Task Two_sealers_at_once_make_one_key_and_one_checkpoint()
    {
        await using var lab = await Lab.OpenAsync();
        await lab.RecordAsync(await lab.OrderAsync(Agreed()), Nitrate("a", "1"));
        Task<ToolRun[]> both;
        await using (var roadblock = await Roadblock.SetAsync(lab, BeforeCheckpoint))
        {
            both = Task.WhenAll(ToolProcess.RunAsync(["checkpoint", .. lab.ToolOptions]), lab.ToolAsync("checkpoint"));
            await roadblock.QueueAsync(2);
        }

        string[] printed = [.. (await both).Select(run => run.Exits(0).Output)];

        Assert.Equal(
            await lab.QueryAsync<string>("SELECT note FROM conformity.ledger_checkpoints"),
            printed.Distinct()
        );
        Assert.Single(await lab.Ledger.GetVerifierKeysAsync(Cancellation));
        await AssertOneLeafEachAsync(lab);
    }

    [Fact]
    public async Task Writers_sealers_and_a_verifier_at_work_together_raise_no_alarm()
    {
        await using var lab = await SealedLabAsync();
        Task writing = Task.WhenAll(
            Enumerable
                .Range(2, 3)
                .Select(async number =>
                {
                    Guid order = await lab.OrderAsync(Agreed(), $"LB/{number}/2026");
                    for (int result = 0; result < 15; result++)
                    {
                        await lab.RecordAsync(order, Nitrate($"r{result}", "40"));
                        await lab.SealAsync();
                    }
                })
        );
        do Assert.Empty((await lab.VerifyAsync()).Faults);
        while (!writing.IsCompleted);
        await writing;

        Assert.Equal((6 + (3 * 32), 0), await CountAsync(lab));
        await AssertOneLeafEachAsync(lab);
    }

    [Fact]
    public async Task A_transaction_that_commits_late_is_sealed_after_those_that_passed_it()
    {
        await using var lab = await Lab.OpenAsync();
        Task<Guid> late;
        await using (
            var roadblock = await Roadblock.SetAsync(
                lab,
                $"INSERT INTO conformity.orders VALUES ('{OrderId}', now(), '')"
            )
        )
        {
            late = lab.OrderAsync(null, Number);
            await roadblock.QueueAsync(1);
            await lab.OrderAsync(Agreed(), "LB/2/2026");
            Assert.Equal(2, (await lab.SealAsync()).Size);
        }

        await late;
        await lab.SealAsync();

        Assert.Equal(
            [2, 3, 1],
            await lab.QueryAsync<long>(
                "SELECT seq_id FROM conformity.mt_events JOIN conformity.ledger_leaves USING (stream_id, version) ORDER BY leaf_index"
            )
        );
        await AssertOneLeafEachAsync(lab);
    }

    [Fact]
    public async Task A_write_from_the_command_line_is_sealed_before_it_exits_and_its_checkpoint_is_copied()
    {
        await using var lab = await Lab.OpenAsync();
        string folder = lab.PathOf("kept");
        await File.WriteAllTextAsync(
            lab.PathOf("settings.json"),
            System.Text.Json.JsonSerializer.Serialize(new { CheckpointDirectory = folder }),
            Cancellation
        );

        foreach (string number in (string[])["LB/1/2026", "LB/2/2026"])
            (
                await lab.ToolAsync(
                    "issue",
                    SampleTable,
                    "--order",
                    number,
                    "--client",
                    "Waterworks",
                    "--policy",
                    "zpd",
                    "--rule",
                    "simple"
                )
            ).Exits(0);

        Assert.Equal((await lab.CountEventsAsync(), 0), await CountAsync(lab));
        string[] copies = [.. Directory.GetFiles(folder).Order()];
        Assert.Equal(
            await lab.QueryAsync<string>("SELECT note FROM conformity.ledger_checkpoints ORDER BY size"),
            copies.Select(File.ReadAllText)
        );
        Assert.Equal(2, copies.Length);
        (await lab.ToolAsync("verify", "--checkpoint", copies[0])).Exits(0);
    }

    [Fact]
    public async Task A_host_seals_in_the_background_and_its_health_shows_the_lag()
    {
        await using var lab = await SealedLabAsync();
        await using var service = await RunningService.StartAsync(lab, host => host.Logging.ClearProviders());
        var anyone = new Api(service.Url, key: null);
        await using (var roadblock = await Roadblock.SetAsync(lab, BeforeCheckpoint))
        {
            await lab.RecordAsync(OrderId, Nitrate("c", "1"));
            await roadblock.QueueAsync(1);
        }

        await EventuallyAsync(async () => await CountAsync(lab) == (8, 0));
        await using (await Roadblock.SetAsync(lab, $"SELECT pg_advisory_xact_lock({Locks.Sealer})"))
        {
            await lab.RecordAsync(OrderId, Nitrate("d", "1"));
            await lab.TamperAsync("UPDATE conformity.ledger_pending SET added_at = now() - interval '1 hour'");

            var stalled = (await anyone.GetAsync("/health")).Expect(200);
            Assert.Equal(("degraded", 2), ((string?)stalled["status"], (int)stalled["pending"]!));
            Assert.InRange((double)stalled["sealingLagSeconds"]!, 3600, 7200);
        }

        await EventuallyAsync(async () => await CountAsync(lab) == (10, 0));
        var healthy = (await anyone.GetAsync("/health")).Expect(200);
        Assert.Equal(("healthy", 0d), ((string?)healthy["status"], (double)healthy["sealingLagSeconds"]!));
    }

    private static async Task<(long Leaves, long Pending)> CountAsync(Lab lab) =>
        (
            (await lab.QueryAsync<long>("SELECT count(*) FROM conformity.ledger_leaves"))[0],
            (await lab.QueryAsync<long>("SELECT count(*) FROM conformity.ledger_pending"))[0]
        );

    private static async Task AssertOneLeafEachAsync(Lab lab, Checkpoint? kept = null)
    {
        Assert.Equal(
            Enumerable.Sequence(0, await lab.CountEventsAsync() - 1, 1).Cast<long?>(),
            await lab.QueryAsync<long?>(
                "SELECT leaf_index FROM conformity.mt_events FULL JOIN conformity.ledger_leaves USING (stream_id, version) ORDER BY 1"
            )
        );
        await lab.AssertVerifiedAsync(kept);
    }
}
