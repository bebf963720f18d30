using Microsoft.Extensions.Logging;

namespace LimsConformity.IntegrationTests;

/// <summary>The limits that a database's administrator sets.</summary>
public sealed class LimitTests
{
    private const string LockStatements = "LOCK conformity.statements";

    [Theory]
    [InlineData("lock_timeout = 1500", LockStatements, "lock timeout")]
    [InlineData("statement_timeout = 3000", LockStatements, "statement timeout")]
    [InlineData(
        "jit = off",
        "REVOKE ALL ON conformity.statements FROM conformity_service; COMMIT",
        "permission denied"
    )]
    public async Task A_job_fails_with_its_cause_and_the_tool_exits_with_3(
        string setting,
        string obstacle,
        string cause
    )
    {
        await using var lab = await WhatIfTests.TwoClientsAsync("simple");
        long events = await lab.CountEventsAsync();
        await lab.SetDefaultAsync(setting);
        await using var service = await RunningService.StartAsync(lab, host => host.Logging.ClearProviders());
        var manager = service.As(Role.Manager);

        await using (await Roadblock.SetAsync(lab, obstacle))
        {
            // More than run at once, so the last starts only if an earlier one has made room.
            var jobs = Task.WhenAll(
                ((string[])["replays", "rebuilds", "replays"]).Select(kind => manager.RunJobAsync(kind, "{}"))
            );
            ToolRun[] runs = await Task.WhenAll(lab.ToolAsync("statements"), lab.ToolAsync("replay"));

            Assert.All(await jobs, job => Assert.Equal("failed", (string?)job["state"]));
            Assert.All(await jobs, job => Assert.Contains(cause, (string?)job["error"]));
            foreach (ToolRun run in runs.Append(await lab.ToolAsync(ServerSteps.Issue())))
                Assert.Matches($@"(?m)^error: The database [^\n]*{cause}(?![^\n]* at )", run.Exits(3).Errors);
        }

        Assert.Equal(events, await lab.CountEventsAsync());
    }

    [Fact]
    public async Task A_rule_that_someone_added_to_the_store_is_named_as_the_cause()
    {
        await using var lab = await WhatIfTests.TwoClientsAsync("simple");
        long events = await lab.CountEventsAsync();
        await using var service = await RunningService.StartAsync(lab, host => host.Logging.ClearProviders());
        foreach (string table in (string[])["statements", "previews"])
            await Sql.RunAsync(
                lab.Owner,
                $"ALTER TABLE conformity.{table} ADD CONSTRAINT frozen CHECK (false) NOT VALID"
            );

        ToolRun run = await lab.ToolAsync(ServerSteps.Issue());
        var job = await service.As(Role.Manager).RunJobAsync("what-ifs", new { UncertaintyFactor = 2 });

        Assert.Matches(@"\Aerror: The database [^\n]*constraint ""frozen""[^\n]*\n\z", run.Exits(3).Errors);
        Assert.Equal("failed", (string?)job["state"]);
        Assert.Contains("constraint \"frozen\"", (string?)job["error"]);
        Assert.Equal(events, await lab.CountEventsAsync());
    }

    [Fact]
    public async Task A_missing_table_is_a_fault_of_the_store_and_no_outage()
    {
        await using var lab = await WhatIfTests.TwoClientsAsync("simple");
        await Sql.RunAsync(lab.Owner, "DROP TABLE conformity.documents CASCADE");

        ToolRun run = await lab.ToolAsync("verify");

        Assert.Matches(@"\Aerror: The database [^\n]*documents"" does not exist(?![^\n]* at )", run.Exits(1).Errors);
    }

    [Theory]
    [InlineData(RunJobHandler.MaxStarts - 1, "done")]
    [InlineData(RunJobHandler.MaxStarts, "failed")]
    public async Task A_job_that_loses_its_connection_starts_again_but_not_for_ever(int losses, string state)
    {
        await using var lab = await WhatIfTests.TwoClientsAsync("simple");
        await using var service = await RunningService.StartAsync(lab, host => host.Logging.ClearProviders());
        Task<System.Text.Json.Nodes.JsonNode> job;

        await using (var roadblock = await Roadblock.SetAsync(lab, LockStatements))
        {
            job = service.As(Role.Auditor).RunJobAsync("replays", "{}");
            for (int loss = 0; loss < losses; loss++)
                await roadblock.CutOffAsync();
        }

        Assert.Equal(state, (string?)(await job)["state"]);
    }

    [Fact]
    public async Task A_reissue_that_is_refused_makes_room_for_jobs_shows_in_health_and_ends_once_it_may()
    {
        await using var lab = await WhatIfTests.TwoClientsAsync("guard-band");
        await using var service = await RunningService.StartAsync(lab, host => host.Logging.ClearProviders());
        var manager = service.As(Role.Manager);
        List<string> reissues = [];
        foreach (double factor in (double[])[1.5, 2])
            reissues.Add(
                $"previews/{(await manager.RunJobAsync("what-ifs", new { UncertaintyFactor = factor }))["result"]!["id"]}/reissue"
            );
        await Sql.RunAsync(lab.Owner, "REVOKE UPDATE ON conformity.preview_items FROM conformity_service");

        foreach (string reissue in reissues)
            (await manager.PostAsync(reissue, new { Reason = "drift" })).Expect(202);

        Assert.Equal("done", (string?)(await manager.RunJobAsync("replays", "{}"))["state"]);
        await EventuallyAsync(async () =>
            $"{(await manager.GetAsync("/health")).Expect(200)["detail"]}".Contains("refused a command")
        );
        await Sql.RunAsync(lab.Owner, "CALL conformity.renew_service_rights()");
        foreach (string reissue in reissues)
            await EventuallyAsync(async () => (bool)(await manager.GetAsync(reissue)).Expect(200)["isFinished"]!);

        await Sql.RunAsync(lab.Owner, "REVOKE INSERT ON conformity.mt_events FROM conformity_service");
        Assert.Contains("may not add events", (string?)(await manager.GetAsync("/health")).Expect(503)["detail"]);
    }

    [Fact]
    public async Task A_service_that_may_not_make_its_tables_and_a_migration_that_is_denied_exit_with_3()
    {
        await using var lab = await Lab.OpenAsync();
        await using var empty = await Lab.OpenAsync(isMigrated: false);
        await Sql.RunAsync(
            lab.Owner,
            $"REVOKE CREATE ON SCHEMA {StoreSetup.ServiceMessageSchema} FROM conformity_service"
        );

        Assert.Contains(
            "permission denied",
            (await lab.ToolAsync("serve", "--urls", "http://127.0.0.1:0")).Exits(3).Errors
        );
        Assert.Contains("need its owner", (await empty.ToolAsync("migrate")).Exits(3).Errors);
    }
}
