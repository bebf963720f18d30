namespace LimsConformity.IntegrationTests;

public sealed class RebuildTests
{
    private static readonly string[] Tables = ["orders", "client_names", "statements", "reports"];

    [Theory]
    [InlineData("TRUNCATE conformity.orders, conformity.client_names, conformity.statements, conformity.reports")]
    [InlineData(
        """
            UPDATE conformity.statements SET status = 'current', ended_at = NULL, findings = '{}'; UPDATE conformity.reports SET number = 7;
            UPDATE conformity.statements SET voided_at = now(); INSERT INTO conformity.orders VALUES (gen_random_uuid(), now(), '')
            """
    )]
    public async Task Rebuilt_read_models_equal_the_live_ones_row_for_row(string damage)
    {
        await using var lab = await Lab.OpenAsync();
        await EventfulHistory.WriteAsync(lab);
        await new ToolOrder(lab, "LB/changing/2026").RunAsync(
            "describe",
            "--client",
            "Wodociągi Łódzkie",
            "--reason",
            "the full name"
        );
        List<string> live = await RowsAsync(lab);
        await lab.TamperAsync(damage);
        Assert.NotEqual(live, await RowsAsync(lab));

        string output = (await lab.ToolAsync("rebuild")).Exits(0).Output;

        Assert.Equal($"Rebuilt the read models from {await lab.CountEventsAsync()} events.\n", output);
        Assert.Equal(live, await RowsAsync(lab));
        Assert.Equal(Tables, live.Select(row => row.Split(' ')[0]).Distinct());
    }

    [Fact]
    public async Task Readers_get_whole_answers_and_no_write_is_lost_while_it_runs()
    {
        await using var lab = await LedgerSteps.SealedLabAsync();
        Guid order = LedgerSteps.OrderId;
        await lab.TamperAsync(
            "UPDATE conformity.statements SET outcome = 'withheld'; UPDATE conformity.orders SET search = ''"
        );
        var (filling, written) = (
            new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously),
            new TaskCompletionSource()
        );
        Task rebuilding,
            waiting;
        await using (
            var roadblock = await Roadblock.SetAsync(
                lab,
                "SELECT FROM conformity.statements WHERE version = 6 FOR UPDATE"
            )
        )
        {
            rebuilding = Task.Run(
                () =>
                    lab.Replayer.RebuildAsync(
                        new ProgressHook(_ =>
                        {
                            filling.TrySetResult();
                            written.Task.Wait(Cancellation);
                        }),
                        Cancellation
                    ),
                Cancellation
            );

            // While the events are read, writers do not wait.
            await filling.Task;
            await lab.CorrectAsync(order, Nitrate("a", "48"));
            await lab.RecordAsync(await lab.OrderAsync(Agreed(), "LB/2/2026"), Nitrate("c", "1"));
            written.SetResult();

            // Halfway through replacing the rows, they do; readers never.
            await roadblock.QueueAsync(1);
            waiting = lab.RecordAsync(order, Nitrate("d", "2"));
            await roadblock.QueueAsync(2);
            Assert.Equal(["b", "a", "c"], (await lab.ListAsync()).Select(view => view.Key));
            Assert.NotNull((await lab.Orders.GetAsync(order, null, Cancellation)).Value.Agreement);
        }

        await Task.WhenAll(rebuilding, waiting);

        Assert.Equal(["a", "c", "d"], (await lab.ListAsync(new() { Verdict = Verdict.Pass })).Select(view => view.Key));
        await ReissueTests.AssertSoundAsync(lab);
    }

    [Theory]
    [InlineData("UPDATE conformity.mt_events SET data = '{}' WHERE version = 6")]
    [InlineData(
        "UPDATE conformity.mt_events SET data = (SELECT data FROM conformity.mt_events WHERE version = 4) WHERE version = 6"
    )]
    public async Task Events_that_make_no_sense_leave_the_read_models_as_they_are(string damage)
    {
        await using var lab = await LedgerSteps.SealedLabAsync();
        List<string> live = await RowsAsync(lab);
        await lab.TamperAsync(damage);

        Assert.Contains("verify", (await lab.ToolAsync("rebuild")).Exits(1).Errors);
        Assert.Equal(live, await RowsAsync(lab));
    }

    private static Task<List<string>> RowsAsync(Lab lab) =>
        lab.QueryAsync<string>(
            string.Join(
                " UNION ALL ",
                Tables.Select(table => $"(SELECT '{table} ' || t::text FROM conformity.{table} t ORDER BY 1)")
            )
        );
}
