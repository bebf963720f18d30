using Microsoft.Extensions.Logging;

namespace LimsConformity.IntegrationTests;

public sealed class ClockTests
{
    [Fact]
    public async Task Under_a_fast_database_clock_nothing_is_stored_and_the_service_is_unhealthy()
    {
        await using var lab = await Lab.OpenAsync();
        await ShiftClockAsync(lab, "1 year");
        using var log = new Warnings();
        await using var service = await RunningService.StartAsync(lab, host =>
            host.Logging.ClearProviders().AddProvider(log)
        );
        var analyst = service.As(Role.Analyst);

        Assert.Contains("The database's clock shows", (await lab.ToolAsync(ServerSteps.Issue())).Exits(3).Errors);
        (await analyst.PostAsync("orders", new { number = "1", client = "c" })).Expect(503);
        Assert.Contains("clock", (string?)(await analyst.GetAsync("/health")).Expect(503)["detail"]);
        Assert.Contains(log.Lines, line => line.Contains("The database's clock shows"));
        Assert.Equal(0, await lab.CountEventsAsync());

        await ShiftClockAsync(lab, "1 minute");
        Assert.DoesNotContain("clock", (await lab.ToolAsync(ServerSteps.Issue())).Exits(0).Errors);
        await ShiftClockAsync(lab, "-1 hour");
        Assert.Contains("too early a time", (await lab.ToolAsync(ServerSteps.Issue("LB/2/2026"))).Exits(0).Errors);
    }

    [Fact]
    public async Task A_write_to_an_order_that_is_in_the_future_already_is_stored_and_reported()
    {
        await using var lab = await Lab.OpenAsync();
        var order = await lab.OrderAsync(null, "LB/9/2026", "c");

        // As if the clock that the database and the tool share had been fast, and was then set right.
        await lab.TamperAsync("UPDATE conformity.mt_events SET timestamp = timestamp + interval '1 year'");

        Assert.Contains(
            $"warning: The order or stream {order} holds",
            (await lab.ToolAsync(ServerSteps.Issue())).Exits(0).Errors
        );
        Assert.Single(await lab.RecordAsync(order, Nitrate("a", "1")));
        Assert.Contains("doubtful time", Assert.Single(lab.Store.Troubles.Recent));
        Assert.DoesNotContain("warning", (await lab.ToolAsync(ServerSteps.Issue("LB/2/2026"))).Exits(0).Errors);
    }

    /// <summary>A function that comes earlier in the search path stands in for the server's clock.</summary>
    private static async Task ShiftClockAsync(Lab lab, string interval)
    {
        await lab.SetDefaultAsync("search_path = public, pg_catalog");
        await Sql.RunAsync(
            lab.Owner,
            $"CREATE OR REPLACE FUNCTION public.clock_timestamp() RETURNS timestamptz LANGUAGE sql RETURN pg_catalog.clock_timestamp() + interval '{interval}'"
        );
    }
}
