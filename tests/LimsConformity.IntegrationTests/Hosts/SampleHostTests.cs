namespace LimsConformity.IntegrationTests;

public sealed class SampleHostTests
{
    [Fact]
    public async Task A_host_with_its_own_store_sends_results_as_messages_and_hears_of_each_statement()
    {
        await using var lab = await Lab.OpenAsync();
        await using var host = await SampleHost.StartAsync(lab.Owner, lab.Folder);

        var order = (
            await host.User.PostAsync("/contracts", new { number = "LB/7/2026", client = "Waterworks" })
        ).Expect(200)["id"];
        Assert.Equal(
            202,
            (
                await host.User.PostAsync(
                    "/instruments/nitrate",
                    new
                    {
                        order = "LB/7/2026",
                        sample = "W-1",
                        value = "47",
                    }
                )
            ).Status
        );
        await EventuallyAsync(async () => await host.NoticesAsync() is [_]);
        var first = Assert.Single(await lab.ListAsync());
        var second = (
            await host.User.PostAsync(
                $"orders/{order}/corrections",
                new
                {
                    key = first.Key,
                    reason = "diluted",
                    result = new { value = "20", uncertainty = "2" },
                }
            )
        ).Expect(200)["statementId"];
        (await host.User.PostAsync($"statements/{second}/withdrawal", new { reason = "wrong bottle" })).Expect(200);
        await EventuallyAsync(async () => (await host.NoticesAsync()).Length == 4);

        // 47 + 4.7 is over 50, so the guard band fails it.
        Assert.Equal((Verdict.Fail, "lims-user"), (first.Verdict, first.IssuedBy));
        Assert.Equivalent(
            new[]
            {
                $"issued {first.StatementId}",
                $"superseded {first.StatementId}",
                $"issued {second}",
                $"withdrawn {second}",
            },
            await host.NoticesAsync(),
            strict: true
        );
        Assert.Equal(2, (int)(await host.User.GetAsync("/bills")).Expect(200)[0]!["statements"]!);
        await EventuallyAsync(async () =>
            (await host.User.GetAsync("/tallies")).Text == """[{"id":"nitrate","issued":2,"failed":1}]"""
        );
        Assert.Equal(401, (await host.Stranger.GetAsync("statements")).Status);
        Assert.Equal(401, (await host.Stranger.GetAsync("/conformity/")).Status);
        Assert.Equal(200, (await host.User.GetAsync("/conformity/")).Status);

        // The events are in the module's schema alone, and no message is left to be delivered again.
        Assert.Equal(
            ["conformity"],
            await lab.QueryAsync<string>(
                "SELECT schemaname::text FROM pg_tables WHERE tablename = 'mt_events' AND schemaname <> 'lims'"
            )
        );
        await EventuallyAsync(async () =>
            await lab.QueryAsync<long>(
                "SELECT count(*) FROM (SELECT status FROM conformity_messages.wolverine_incoming_envelopes UNION ALL SELECT status FROM lims.wolverine_incoming_envelopes) m WHERE status <> 'Handled'"
            )
                is [0]
        );
    }
}
