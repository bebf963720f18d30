using System.Text.Json.Nodes;

namespace LimsConformity.IntegrationTests;

/// <summary>
/// Two nodes of a LIMS that uses the packages, under the service's login. A node takes seconds to start, so it is one
/// story.
/// </summary>
[Collection(nameof(PackedHost))]
public sealed class NodeTests
{
    private const int BatchSize = 300;

    [Fact]
    public async Task A_poller_and_the_hosts_projections_get_every_event_once_beside_slow_batches_two_nodes_the_tool_and_a_restart()
    {
        await using var lab = await PackedHost.OpenLabAsync();
        await using var first = await OutsideNode.StartAsync(lab);
        await using var second = await OutsideNode.StartAsync(lab);
        OutsideNode[] nodes = [first, second];
        await using var poller = new Poller(turn => nodes[turn % nodes.Length].Analyst);
        var quick = await lab.OrderAsync(Agreed("guard-band"), "QUICK");
        var slow = await lab.OrderAsync(Agreed(), "SLOW");
        await Sql.RunAsync(
            lab.Owner,
            $"""
            CREATE FUNCTION hold_up() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN PERFORM pg_advisory_xact_lock_shared(1); RETURN NULL; END';
            CREATE TRIGGER hold_up AFTER INSERT ON conformity.mt_events FOR EACH ROW
                WHEN (NEW.stream_id = '{slow}' AND NEW.version % 400 = 0) EXECUTE FUNCTION hold_up()
            """
        );

        // The batch has its ids and sequence numbers first, and commits after others have been heard.
        Task<Reply> batch;
        await using (var roadblock = await Roadblock.SetAsync(lab, "SELECT pg_advisory_xact_lock(1)"))
        {
            batch = first.Analyst.PostAsync($"orders/{slow}/results", Batch("late"));
            await roadblock.QueueAsync(1);
            await MeasureAsync(second, lab);
            await ReleaseAsync(second, quick);
            await IssueByToolAsync(lab, "TOOL-1");
            await poller.HearAsync(heard => CountStatements(heard) == 4);
        }

        (await batch).Expect(200);
        await poller.HearAsync(heard => CountStatements(heard) == 4 + BatchSize);

        // Both nodes die, one of them in the middle of a batch, which is sent again to their successor.
        await using (var roadblock = await Roadblock.SetAsync(lab, "SELECT pg_advisory_xact_lock(1)"))
        {
            batch = second.Analyst.PostAsync($"orders/{slow}/results", Batch("cut off"));
            await roadblock.QueueAsync(1);
            await first.KillAsync();
            await second.KillAsync();
            await Assert.ThrowsAsync<HttpRequestException>(() => batch);
        }

        await IssueByToolAsync(lab, "TOOL-2");
        await lab.CorrectAsync(quick, Nitrate("W-2/nitrate", "20"));
        await using var third = await OutsideNode.StartAsync(lab);
        nodes = [third];
        (await third.Analyst.PostAsync($"orders/{slow}/results", Batch("cut off"))).Expect(200);

        const int Statements = 6 + (2 * BatchSize);
        long events = await lab.CountEventsAsync();
        await poller.HearAsync(heard => heard.Length >= events);
        await AssertEachOnceAndInOrderAsync(lab, poller.Heard);
        Assert.Equal(Statements, CountStatements(poller.Heard));
        await EventuallyAsync(async () => await StatesAsync(third) is [_, "Pass", _, _]);
        await AssertProjectedAsync(
            lab,
            "SELECT sum((data ->> 'Statements')::int) FROM lims_documents.mt_doc_orderbill",
            Statements
        );
        await AssertProjectedAsync(
            lab,
            "SELECT sum((data ->> 'Reports')::int) FROM lims_documents.mt_doc_orderbill",
            1
        );
        await AssertProjectedAsync(
            lab,
            "SELECT sum((data ->> 'Issued')::int) FROM lims_documents.mt_doc_parametertally",
            Statements
        );
    }

    /// <summary>
    /// The sample's own job: its row and the command in one transaction, and then the verdict or the refusal.
    /// </summary>
    private static async Task MeasureAsync(OutsideNode node, Lab lab)
    {
        Assert.Equal(202, await PostAsync("W-1", "12"));
        Assert.Equal(202, await PostAsync("W-2", "47"));
        Assert.Equal(202, await PostAsync("W-3", "4,7"));

        // Its own row is refused by the database, so the command that would have passed is never sent.
        Assert.Equal(409, await PostAsync("W-3", "4.7"));
        Assert.Equal(202, await PostAsync("W-4", "13"));
        await EventuallyAsync(async () => !(await StatesAsync(node)).Contains("Waiting"));

        // 47 + 4.7 is over 50, so the guard band fails it.
        Assert.Equal(["Pass", "Fail", "Refused", "Pass"], await StatesAsync(node));
        Assert.Contains(
            "[0].result.value",
            (string?)(await node.Analyst.GetAsync("/measurements")).Expect(200)[2]!["text"]
        );
        Assert.Equal(["W-1", "W-2", "W-4"], (await lab.ListAsync()).Select(statement => statement.Sample));

        async Task<int> PostAsync(string sample, string value) =>
            (
                await node.Analyst.PostAsync(
                    "/measurements",
                    new
                    {
                        order = "QUICK",
                        sample,
                        value,
                    }
                )
            ).Status;
    }

    /// <summary>The four-eyes rule goes by the token's subject, not by its name.</summary>
    private static async Task ReleaseAsync(OutsideNode node, Guid order)
    {
        var renamed = node.As("subject-1", "a new name", "manager");
        var namesake = node.As("subject-2", "an analyst", "manager");

        Assert.Equal(
            "own-work",
            (string?)(await renamed.PostAsync($"orders/{order}/reports", new { })).Expect(409)["problems"]![0]!["code"]
        );
        Assert.Equal(1, (int)(await namesake.PostAsync($"orders/{order}/reports", new { })).Expect(200)["number"]!);
    }

    private static async Task AssertEachOnceAndInOrderAsync(Lab lab, JsonNode[] heard)
    {
        const string Events =
            "SELECT e.id FROM conformity.mt_events e LEFT JOIN conformity.ledger_leaves USING (stream_id, version)";
        Guid[] ids = [.. heard.Select(item => (Guid)item["id"]!)];

        Assert.Equal(await lab.QueryAsync<Guid>($"{Events} ORDER BY leaf_index"), ids);
        Assert.NotEqual(await lab.QueryAsync<Guid>($"{Events} ORDER BY seq_id"), ids);
        Assert.Equal(Enumerable.Range(1, heard.Length), heard.Select(item => (int)item["position"]!));
        Assert.All(heard.GroupBy(item => (Guid)item["stream"]!), stream =>
            Assert.Equal(Enumerable.Range(1, stream.Count()), stream.Select(item => (int)item["version"]!))
        );
    }

    private static async Task AssertProjectedAsync(Lab lab, string sum, long expected)
    {
        long events = await lab.CountEventsAsync();
        await EventuallyAsync(async () =>
            await lab.QueryAsync<string>(
                $"SELECT id FROM lims_documents.mt_doc_conformity_mark WHERE data ->> 'Cursor' LIKE '{events}-%'"
            )
                is [_, _]
        );
        Assert.Equal([expected], await lab.QueryAsync<long>(sum));
    }

    private static async Task IssueByToolAsync(Lab lab, string order)
    {
        string table = await lab.SaveAsync("table.csv", "sample;parameter;result;U;limit\nW-1;nitrate;12;1;50\n");
        (
            await lab.ToolAsync(
                "issue",
                table,
                "--order",
                order,
                "--client",
                "Waterworks",
                "--policy",
                "ilac-g8",
                "--rule",
                "simple"
            )
        ).Exits(0);
    }

    private static ResultEntry[] Batch(string name) =>
        [.. Enumerable.Range(0, BatchSize).Select(key => Nitrate($"{name} {key}", "12"))];

    private static int CountStatements(JsonNode[] heard) =>
        heard.Count(item =>
            ((string)item["type"]!).StartsWith("conformity_statement_issued", StringComparison.Ordinal)
        );

    private static async Task<List<string>> StatesAsync(OutsideNode node) =>
        [.. (await node.Analyst.GetAsync("/measurements")).Expect(200).AsArray().Select(row => (string)row!["state"]!)];
}
