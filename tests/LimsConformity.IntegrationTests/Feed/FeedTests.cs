using System.Text.Json.Nodes;

namespace LimsConformity.IntegrationTests;

public sealed class FeedTests
{
    [Fact]
    public async Task The_route_pages_through_the_ledger_waits_for_more_and_names_bad_input()
    {
        await using var lab = await Lab.OpenAsync();
        await using var service = await RunningService.StartAsync(lab);
        var api = service.As(Role.Auditor);
        Assert.Equal("""{"items":[],"next":"0"}""", (await api.GetAsync("events")).Text);
        var order = await lab.OrderAsync(Agreed());
        var statement = (await lab.RecordAsync(order, Nitrate("a", "47.50")))[0].StatementId;
        await lab.Ledger.SealAsync(Cancellation);

        var first = (await api.GetAsync("events?limit=3&after=0")).Expect(200);
        var second = (await api.GetAsync($"events?after={first["next"]}")).Expect(200);
        var atEnd = (await api.GetAsync($"events?after={second["next"]}&wait=1")).Expect(200);
        var waiting = api.GetAsync($"events?after={second["next"]}&wait=300");
        await lab.OrderAsync(agreement: null, number: "LB/2/2026");

        Assert.Equal(
            ["1 order_opened_v1", "2 decision_rule_agreed_v1", "3 measurement_result_recorded_v1"],
            Heads(first)
        );
        Assert.Equal(["4 conformity_statement_issued_v1"], Heads(second));
        Assert.Equal(statement, (Guid)second["items"]![0]!["data"]!["statement"]!["statementId"]!);
        Assert.Equal("47.50", (string?)second["items"]![0]!["data"]!["statement"]!["result"]!["value"]);
        Assert.Empty(Heads(atEnd));
        Assert.Equal((string?)second["next"], (string?)atEnd["next"]);
        Assert.Equal(["5 order_opened_v1"], Heads((await waiting).Expect(200)));
        Assert.Equal(["5 order_opened_v1"], Heads((await api.GetAsync("events?after=4")).Expect(200)));

        foreach (
            string query in (string[])
                [
                    "limit=0",
                    "limit=1001",
                    "wait=-1",
                    "wait=301",
                    "wait=2147483647",
                    "wait=x",
                    "after=-1",
                    "after=x",
                    "after=1-x",
                    "after=99999999999999999999",
                ]
        )
            Assert.NotNull((await api.GetAsync($"events?{query}")).Expect(400)["errors"]![query.Split('=')[0]]);
        Assert.Contains("ends at position 5", (await api.GetAsync("events?after=6")).Expect(409).ToString());

        static string[] Heads(JsonNode page) =>
            [.. page["items"]!.AsArray().Select(item => $"{item!["position"]} {item["type"]}")];
    }

    [Fact]
    public async Task A_cursor_from_another_history_is_refused_though_its_position_exists()
    {
        await using var lost = await SealedLabAsync();
        await using var lab = await SealedLabAsync();
        string cursor = (await ReadAsync(lost, after: null, limit: 3)).Value.Next;

        Assert.Equal("position-of-another-history", (await ReadAsync(lab, cursor)).Refusal?.Problems[0].Code);
        Assert.IsType<ConformityStatementIssued>(
            Assert.Single((await ReadAsync(lost, cursor)).Value.Items).ToNotification()
        );
    }

    [Theory]
    [InlineData(
        "UPDATE conformity.mt_events SET data = jsonb_set(data, '{entry,result,value}', '\"1\"') WHERE version = 3"
    )]
    [InlineData("DELETE FROM conformity.mt_events WHERE version = 3")]
    [InlineData("DELETE FROM conformity.ledger_leaves WHERE version = 3")]
    public async Task The_feed_stops_before_a_damaged_event_and_passes_it_only_when_told_to(string damage)
    {
        await using var lab = await SealedLabAsync();
        await lab.TamperAsync(damage);

        var before = (await ReadAsync(lab, after: null)).Value;

        Assert.Equal([1, 2], before.Items.Select(item => item.Position));
        Assert.Contains(
            "position 3",
            (await Assert.ThrowsAsync<StoreFaultException>(() => ReadAsync(lab, before.Next))).Message
        );
        Assert.Equal([4], (await ReadAsync(lab, "3")).Value.Items.Select(item => item.Position));
    }

    [Fact]
    public async Task A_waiting_reader_is_answered_when_the_host_stops()
    {
        await using var lab = await SealedLabAsync();
        using var stopping = new CancellationTokenSource();
        var waiting = new EventFeed(lab.Store, stopping.Token).ReadAsync(
            "4",
            wait: TimeSpan.FromMinutes(5),
            cancellation: Cancellation
        );

        await stopping.CancelAsync();

        await EventuallyAsync(() => Task.FromResult(waiting.IsCompleted));
        Assert.Empty((await waiting).Value.Items);
    }

    private static Task<Outcome<FeedPage>> ReadAsync(Lab lab, string? after, int limit = 100) =>
        new EventFeed(lab.Store).ReadAsync(after, limit, cancellation: Cancellation);

    private static async Task<Lab> SealedLabAsync()
    {
        var lab = await Lab.OpenAsync();
        await lab.RecordAsync(await lab.OrderAsync(Agreed()), Nitrate("a", "60"));
        await lab.Ledger.SealAsync(Cancellation);
        return lab;
    }
}
