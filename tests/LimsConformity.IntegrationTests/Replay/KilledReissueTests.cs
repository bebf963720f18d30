namespace LimsConformity.IntegrationTests;

/// <summary>
/// One order whose statements take two steps. The process is killed inside the second, with its events written but not
/// committed.
/// </summary>
public sealed class KilledReissueTests
{
    private const int Count = ContinueRecalculation.StatementsPerStep + 20;
    private const string InSecondStep = "SELECT FROM conformity.statements ORDER BY id DESC LIMIT 1 FOR UPDATE";

    [Fact]
    public async Task Killed_on_the_command_line_it_finishes_once_though_two_runs_take_it_up()
    {
        await using var lab = await Lab.OpenAsync();
        Preview preview = await PrepareAsync(lab);
        await using (var roadblock = await Roadblock.SetAsync(lab, InSecondStep))
        {
            await using var tool = ToolProcess.Start([
                "reissue",
                $"{preview.Id}",
                "--reason",
                "a standard had drifted",
                .. lab.ToolOptions,
            ]);
            await KillHalfwayAsync(lab, preview, roadblock, tool);
        }

        await Task.WhenAll(lab.ReissueAsync(preview), lab.ReissueAsync(preview));

        await AssertOnceAsync(lab, preview);
    }

    [Fact]
    public async Task Killed_in_the_service_it_finishes_once_when_the_service_starts_again()
    {
        await using var lab = await Lab.OpenAsync();
        Preview preview = await PrepareAsync(lab);
        await using (var roadblock = await Roadblock.SetAsync(lab, InSecondStep))
        {
            await using var first = ToolProcess.Start(["serve", "--urls", "http://127.0.0.1:0", .. lab.ToolOptions]);
            var manager = new Api(
                await first.WaitForAsync("Listening on"),
                await lab.AddKeyAsync(Role.Manager, "quality manager")
            );
            (
                await manager.PostAsync($"previews/{preview.Id}/reissue", new { Reason = "a standard had drifted" })
            ).Expect(202);
            await KillHalfwayAsync(lab, preview, roadblock, first);
        }

        await using var second = await RunningService.StartAsync(lab);
        await EventuallyAsync(async () => (await ProgressAsync(lab, preview)).IsFinished);

        await AssertOnceAsync(lab, preview);
        Assert.Equal(["quality manager"], (await lab.ListAsync()).Select(view => view.IssuedBy).Distinct());
    }

    [Fact]
    public async Task Left_unfinished_with_no_message_in_the_inbox_it_is_taken_up_by_the_next_host()
    {
        await using var lab = await WhatIfTests.TwoClientsAsync("simple");
        Preview preview = await lab.PreviewAsync(new() { Uncertainty = "6" });
        Assert.False((
                await lab.RunAsync(
                    new ReissueStatements
                    {
                        By = "manager",
                        PreviewId = preview.Id,
                        Reason = "a standard had drifted",
                    }
                )
            ).Value.IsFinished);

        await using var service = await RunningService.StartAsync(lab);
        await EventuallyAsync(async () => (await ProgressAsync(lab, preview)).IsFinished);

        Assert.Equal(
            Enumerable.Repeat<(string, string?)>(("manager", "6"), 7),
            (await lab.ListAsync()).Select(view => (view.IssuedBy, view.Uncertainty))
        );
    }

    private static async Task<Preview> PrepareAsync(Lab lab)
    {
        await lab.RecordAsync(
            await lab.OrderAsync(Agreed("guard-band")),
            Enumerable.Range(0, Count).Select(index => Nitrate($"r{index}", "44"))
        );
        return await lab.PreviewAsync(new() { UncertaintyFactor = "2" });
    }

    private static async Task<RecalculationView> ProgressAsync(Lab lab, Preview preview) =>
        (await lab.Replayer.GetRecalculationAsync(preview.Id, Cancellation)).Value;

    private static async Task KillHalfwayAsync(Lab lab, Preview preview, Roadblock roadblock, ToolProcess process)
    {
        await EventuallyAsync(async () =>
            await lab.Replayer.GetRecalculationAsync(preview.Id, Cancellation)
                is { IsRefused: false, Value.Reissued: > 0 }
        );
        await roadblock.QueueAsync(1);
        await process.KillAsync();
        Assert.True(
            await ProgressAsync(lab, preview)
                is { Reissued: ContinueRecalculation.StatementsPerStep, IsFinished: false }
        );
    }

    private static async Task AssertOnceAsync(Lab lab, Preview preview)
    {
        Assert.True(await ProgressAsync(lab, preview) is { Reissued: Count, Skipped: [], IsFinished: true });
        Assert.Equal(
            Enumerable.Repeat<(Verdict?, string?)>((Verdict.Fail, "10"), Count),
            (await lab.ListAsync()).Select(view => (view.Verdict, view.Uncertainty))
        );

        // The order, its agreement, and the recalculation's start and end; for each result two events at first, and
        // three now.
        Assert.Equal(4 + (5 * Count), await lab.CountEventsAsync());
        await ReissueTests.AssertSoundAsync(lab);
    }
}
