namespace LimsConformity.IntegrationTests;

/// <summary>An auditor's work needs no write of any kind.</summary>
public sealed class StandbyTests
{
    private const string Number = "LB/9/2026";

    [Fact]
    public async Task A_standby_answers_an_auditor_as_its_primary_did_and_refuses_a_write_by_name()
    {
        var folder = new DataFolder();
        await using var postgres = await folder.StartAsync();
        string connection = await postgres.PrepareAsync(LocalPostgres.MainDatabase, asOwner: false, Cancellation);
        (await RunAsync(ServerSteps.Issue(Number))).Exits(0);
        string id = (string)(await RunAsync("statements", "--json")).Json[0]["statementId"]!;
        (await RunAsync("withdraw", id, "--reason", "spoilt")).Exits(0);
        string[][] reads =
        [
            ["verify", "--require-sealed"],
            ["replay"],
            ["statements"],
            ["summary"],
            ["trace", id],
            ["conclusions", "--order", Number],
        ];
        string[] onPrimary = await OutputsAsync();

        await postgres.Cluster.StopAsync();
        await File.WriteAllTextAsync(
            Path.Combine(
                Directory
                    .GetParent(
                        Directory.GetFiles(folder.Location, "postgresql.conf", SearchOption.AllDirectories).Single()
                    )!
                    .FullName,
                "standby.signal"
            ),
            "",
            Cancellation
        );
        await postgres.EnsureRunningAsync(Cancellation);

        // The server moves to another port if its own was taken while it was down.
        connection = postgres.ConnectionTo(LocalPostgres.MainDatabase, asOwner: false);

        Assert.Equal([true], await Sql.ListAsync<bool>(connection, "SELECT pg_is_in_recovery()"));
        Assert.Equal(onPrimary, await OutputsAsync());
        (await RunAsync("evidence", "--order", Number, "--output", folder.PathOf("evidence.json"))).Exits(0);
        Assert.Contains("read-only", (await RunAsync(ServerSteps.Issue("LB/10/2026"))).Exits(3).Errors);

        Task<ToolRun> RunAsync(params string[] arguments) =>
            folder.ToolAsync([.. arguments, "--connection", connection]);

        async Task<string[]> OutputsAsync() =>
            await Task.WhenAll(reads.Select(async read => (await RunAsync(read)).Exits(0).Output));
    }

    [Fact]
    public async Task A_login_that_may_only_select_verifies_replays_and_finds_a_changed_row()
    {
        await using var lab = await LedgerSteps.SealedLabAsync();
        Login auditor = await lab.AddLoginAsync();
        await Sql.RunAsync(
            lab.Owner,
            $"""
            REVOKE TEMP ON DATABASE {ServerSteps.DatabaseOf(lab)} FROM PUBLIC;
            GRANT USAGE ON SCHEMA conformity TO {auditor.Name};
            GRANT SELECT ON ALL TABLES IN SCHEMA conformity TO {auditor.Name}
            """
        );

        Assert.StartsWith("Verified: 6", (await lab.ToolAsAsync(auditor.To(lab), "verify")).Exits(0).Output);
        Assert.StartsWith("Replayed 2", (await lab.ToolAsAsync(auditor.To(lab), "replay")).Exits(0).Output);

        await lab.TamperAsync("UPDATE conformity.orders SET search = ''");
        Assert.Contains("read model differs", (await lab.ToolAsAsync(auditor.To(lab), "verify")).Exits(1).Output);
    }
}
