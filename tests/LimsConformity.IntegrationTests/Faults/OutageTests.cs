namespace LimsConformity.IntegrationTests;

public sealed class OutageTests
{
    [Fact]
    public async Task While_PostgreSQL_is_down_callers_are_told_so_and_afterwards_the_hosts_recover_by_themselves()
    {
        string folder = Path.Combine(Server.Folder, "outage");
        await using var postgres = await LocalPostgres.StartAsync(folder, _ => { }, Cancellation);
        string connection = await postgres.PrepareAsync(LocalPostgres.MainDatabase, asOwner: true, Cancellation);
        string other = await postgres.PrepareAsync("other", asOwner: true, Cancellation);
        string key = (
            await ToolRun.OfAsync("keys", "add", "lims", "--role", "analyst", "--data", folder, "--connection", other)
        )
            .Exits(0)
            .Output.Trim();
        await using var serve = ToolProcess.Start(
            "serve",
            "--urls",
            "http://127.0.0.1:0",
            "--data",
            folder,
            "--connection",
            other
        );
        await using var host = await SampleHost.StartAsync(connection, folder);
        var standalone = new Api(await serve.WaitForAsync("Listening on"), key);
        var load = new Load(
            (Guid)(await host.User.PostAsync("/contracts", new { number = "1", client = "c" })).Expect(200)["id"]!,
            _ => host.User
        );
        await load.ProgressAsync();

        await postgres.Cluster.StopAsync("immediate");

        await EventuallyAsync(() => Task.FromResult(load.Statuses.Contains(503)));
        Assert.Contains("unavailable", (string?)(await standalone.GetAsync("orders")).Expect(503)["detail"]);
        Assert.Equal("unhealthy", (string?)(await standalone.GetAsync("/health")).Expect(503)["status"]);
        (await ToolRun.OfAsync("statements", "--data", folder, "--connection", connection)).Exits(3);
        Assert.Equal(
            500,
            (
                await host.User.PostAsync(
                    "/instruments/nitrate",
                    new
                    {
                        order = "1",
                        sample = "W-1",
                        value = "47",
                    }
                )
            ).Status
        );

        await postgres.EnsureRunningAsync(Cancellation);

        await load.ProgressAsync();
        await load.AssertNothingIsLostAsync(connection, folder, host);
        Assert.Equal([200, 503], load.Statuses);
        await EventuallyAsync(async () =>
            (await standalone.PostAsync("orders", new { number = "1", client = "c" })).Status == 200
        );
        await EventuallyAsync(async () => (await standalone.GetAsync("/health")).Text.Contains("\"healthy\""));
    }
}
