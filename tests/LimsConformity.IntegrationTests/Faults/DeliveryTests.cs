namespace LimsConformity.IntegrationTests;

/// <summary>
/// Each step between a commit and the host's handler is broken on purpose, where an outage breaks it only by chance.
/// </summary>
public sealed class DeliveryTests
{
    [Fact]
    public async Task A_handler_of_the_host_that_loses_its_connection_gets_the_statement_again()
    {
        await using var lab = await Lab.OpenAsync();
        await using var host = await SampleHost.StartAsync(lab.Owner, lab.Folder);
        var order = await lab.OrderAsync(Agreed());
        await host.NoticesAsync();

        await using (await Roadblock.SetAsync(lab, "LOCK lims.mt_doc_notice"))
        {
            (await host.User.PostAsync($"orders/{order}/results", new[] { Nitrate("a", "12") })).Expect(200);
            await EventuallyAsync(async () =>
                await lab.QueryAsync<bool>(
                    "SELECT pg_terminate_backend(pid, 60000) FROM pg_locks JOIN pg_database d ON d.oid = database WHERE datname = current_database() AND relation = 'lims.mt_doc_notice'::regclass AND NOT granted"
                )
                    is [true]
            );
        }

        await AssertHeardAsync(lab, host);
    }

    [Fact]
    public async Task A_statement_whose_commit_was_never_answered_is_still_announced()
    {
        await using var lab = await Lab.OpenAsync();
        using var line = new FlakyLine(lab.Owner);
        await using var host = await SampleHost.StartAsync(line.Connection, lab.Folder);
        var order = await lab.OrderAsync(Agreed());

        line.LoseNextCommitsAnswer();
        Assert.Equal(503, (await host.User.PostAsync($"orders/{order}/results", new[] { Nitrate("a", "12") })).Status);

        await AssertHeardAsync(lab, host);
    }

    [Fact]
    public async Task A_job_that_runs_long_is_not_taken_for_a_forgotten_message()
    {
        await using var lab = await Lab.OpenAsync();
        await using var host = await SampleHost.StartAsync(lab.Owner, lab.Folder);
        await using var roadblock = await Roadblock.SetAsync(lab, "LOCK conformity.statements");

        (await host.User.PostAsync("replays", new { })).Expect(202);
        await EventuallyAsync(async () =>
            await lab.QueryAsync<bool>(
                $"SELECT timestamp > started_at + interval '{2 * SampleHost.StaleSeconds} s' FROM conformity.jobs, conformity_messages.wolverine_incoming_envelopes"
            )
                is [true]
        );

        Assert.Single(
            await lab.QueryAsync<int>(
                "SELECT pid FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'relation' AND query LIKE '%conformity.statements%'"
            )
        );
    }

    private static async Task AssertHeardAsync(Lab lab, SampleHost host)
    {
        await EventuallyAsync(async () =>
            await host.NoticesAsync() is [_]
            || await lab.QueryAsync<Guid>("SELECT id FROM lims.wolverine_dead_letters") is [_]
        );
        Assert.Equal([$"issued {Assert.Single(await lab.ListAsync()).StatementId}"], await host.NoticesAsync());
    }
}
