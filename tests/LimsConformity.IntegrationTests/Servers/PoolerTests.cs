namespace LimsConformity.IntegrationTests;

public sealed class PoolerTests
{
    private const string AdvisoryLocks =
        "SELECT pid FROM pg_locks JOIN pg_database d ON d.oid = database WHERE datname = current_database() AND locktype = 'advisory'";

    [Fact]
    public async Task In_transaction_mode_the_tool_migrates_twice_and_writes_durably_and_leaves_no_lock()
    {
        await using var lab = await Lab.OpenAsync(isMigrated: false);
        await lab.SetDefaultAsync("synchronous_commit = off");
        await using var bouncer = await PgBouncer.StartAsync(lab, "default_pool_size = 2");
        string owner = bouncer.Through("transaction", lab.Owner);
        string service = bouncer.Through("transaction", lab.Options.ConnectionString);

        string[] migrate = ["migrate", "--service-role", ServiceRights.SharedRole];
        Assert.Contains("Applied", (await lab.ToolAsAsync(owner, migrate)).Exits(0).Output);
        Assert.Empty(await lab.QueryAsync<int>(AdvisoryLocks));
        Assert.DoesNotContain("Applied", (await lab.ToolAsAsync(owner, migrate)).Exits(0).Output);
        await CommitLog.WatchAsync(lab, "conformity.mt_events", "conformity.ledger_leaves");
        ToolRun[] writes = await Task.WhenAll(
            Enumerable
                .Range(1, 6)
                .Select(number => Task.Run(() => lab.ToolAsAsync(service, ServerSteps.Issue($"LB/{number}/2026"))))
        );

        Assert.All(writes, write => write.Exits(0));
        Assert.Equal(["ledger_leaves on", "mt_events on"], await CommitLog.ReadAsync(lab));
        Assert.StartsWith("Verified", (await lab.ToolAsAsync(service, "verify")).Exits(0).Output);
        (await lab.ToolAsAsync(service, "replay")).Exits(0);
        (await lab.ToolAsAsync(service, "rebuild")).Exits(0);
        Assert.Empty(await lab.QueryAsync<int>(AdvisoryLocks));
        Assert.Equal(["off"], await Sql.ListAsync<string>(service, "SHOW synchronous_commit"));
    }

    [Theory]
    [InlineData("server_round_robin = 0")]
    [InlineData("server_round_robin = 1")]
    public async Task In_transaction_mode_the_service_is_refused_at_start(string order)
    {
        await using var lab = await Lab.OpenAsync();
        await using var bouncer = await PgBouncer.StartAsync(lab, order);
        string service = bouncer.Through("transaction", lab.Options.ConnectionString);
        await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => Sql.RunAsync(service, "SELECT pg_sleep(0.1)::text")));

        var refused = (await lab.ToolAsAsync(service, "serve", "--urls", "http://127.0.0.1:0")).Exits(3);

        Assert.Contains("pool_mode = transaction", refused.Errors);
        Assert.Empty(await lab.QueryAsync<int>(AdvisoryLocks));
    }

    [Fact]
    public async Task In_session_mode_the_service_works()
    {
        await using var lab = await Lab.OpenAsync();
        var order = await lab.OrderAsync(Agreed());
        await using var bouncer = await PgBouncer.StartAsync(lab, "default_pool_size = 60");
        lab.Options.ConnectionString = bouncer.Through("session", lab.Options.ConnectionString);
        await using var service = await RunningService.StartAsync(lab);
        var analyst = service.As(Role.Analyst);

        Reply[] writes = await Task.WhenAll(
            Enumerable
                .Range(0, 40)
                .Select(key => analyst.PostAsync($"orders/{order}/results", new[] { Nitrate($"{key}", "1") }))
        );

        Assert.All(writes, write => write.Expect(200));
        Assert.Equal("healthy", (string?)(await analyst.GetAsync("/health")).Expect(200)["status"]);
    }

    [Fact]
    public async Task A_migration_that_waits_for_a_lock_names_its_holder()
    {
        await using var lab = await Lab.OpenAsync(isMigrated: false);
        Task<ToolRun> migrating;
        int holder;
        await using (var leak = await Roadblock.SetAsync(lab, $"SELECT pg_advisory_lock({Locks.Migration})"))
        {
            holder = Assert.Single(await lab.QueryAsync<int>(AdvisoryLocks));
            migrating = lab.ToolAsAsync(lab.Owner, "migrate");
            await leak.QueueAsync(1);
        }

        Assert.Contains($"process {holder}.", (await migrating).Exits(0).Errors);
    }
}
