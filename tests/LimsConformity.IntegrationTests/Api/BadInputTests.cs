using System.Text;
using System.Text.Json.Nodes;

namespace LimsConformity.IntegrationTests;

public sealed class BadInputTests
{
    private const string Entry =
        """{"key": "a", "sample": "s", "parameter": "p", "requirement": {"specification": "x", "upper": "50"}, "result": {"value": "1", "uncertainty": "1"}}""";

    [Fact]
    public async Task A_bad_request_gets_a_problem_that_names_the_field_and_stores_nothing()
    {
        await using var lab = await Lab.OpenAsync();
        await using var service = await RunningService.StartAsync(lab);
        var order = await lab.OrderAsync(Agreed());
        string results = $"orders/{order}/results";
        (string Path, string? Body, int Status, string Words)[] cases =
        [
            ("orders", """{"number": "1"}""", 400, "client"),
            ("orders", """{"number": null, "client": "c"}""", 400, "number"),
            ("orders", """{"number": "1", "client": "c", "by": "someone else"}""", 400, "by"),
            ("orders", """{"number": "1\u0000", "client": "c"}""", 400, "number"),
            ("orders", """{"number": "\ud800", "client": "c"}""", 400, "number"),
            ("orders", $$"""{"number": "1", "client": "{{new string('c', 301)}}"}""", 400, "longer than 300"),
            ("orders", "{", 400, "JSON"),
            ("orders", "", 400, "JSON"),
            ("orders", """{"number": "LB/1/2026", "client": "another"}""", 409, "client"),
            ($"orders/{order}/agreements", """{"policy": "zpd", "rule": "rss", "agreedWith": "c"}""", 400, "rule"),
            ($"orders/{order}/agreements", """{"policy": "zpd", "rule": "simple"}""", 400, "agreedWith"),
            (results, "[]", 400, "results"),
            (results, "[null]", 400, "[0]"),
            (results, Entry, 400, "list"),
            (results, $"[{Entry.Replace("\"1\",", "\"1e999999\",")}]", 400, "[0].result.value"),
            (results, $"[{Entry.Replace("upper", "uper")}]", 400, "uper"),
            (results, $"[{string.Join(',', Enumerable.Repeat(Entry, 10_001))}]", 400, "10000"),
            (results, $"[{Entry}{new string(' ', 17 << 20)}]", 413, "16 MB"),
            ($"orders/{Guid.NewGuid()}/results", $"[{Entry}]", 404, "order"),
            ("orders/nonsense/results", $"[{Entry}]", 404, "order"),
            ($"orders/{order}/corrections", """{"key": "none", "reason": "r", "result": {"value": "1"}}""", 404, "key"),
            ($"orders/{order}/corrections", """{"key": "a", "reason": " ", "result": {"value": "1"}}""", 400, "reason"),
            ("statements?verdict=good", null, 400, "verdict"),
            ("statements?verdikt=pass", null, 400, "verdikt"),
            ("statements?client=a&client=b", null, 400, "more than once"),
            ("statements?client=%00", null, 400, "client"),
            ("statements?order=", null, 400, "empty"),
            ("statements?order=LB/1/2O26", null, 404, "no such order"),
            ("summary?order=LB/1/2O26", null, 404, "no such order"),
            ("statements?from=2026-03-15T00:00Z", null, 400, "without a time"),
            ($"orders/{order}/tables?preview", "", 400, "empty"),
            ("what-ifs", """{"select": {"client": ""}, "uncertaintyFactor": "2"}""", 400, "select.client"),
            ("statements?limit=0", null, 400, "limit"),
            ("statements?after=x", null, 400, "after"),
            ("statements?from=yesterday", null, 400, "from"),
            ("statements/nonsense/trace", null, 404, "statement"),
            ($"orders/{order}/report.doc", null, 400, "format"),
            ("nothing-here", null, 404, "route"),
        ];

        foreach (var (path, body, status, words) in cases)
        {
            var reply = await (
                body is null ? service.As(Role.Manager).GetAsync(path) : service.As(Role.Manager).PostAsync(path, body)
            );
            Assert.Equal((path, status, "application/problem+json"), (path, reply.Status, reply.MediaType));
            Assert.Contains(words, (string?)reply.Expect(status)["detail"]);
        }

        Assert.Equal(2, await lab.CountEventsAsync());
    }

    [Fact]
    public async Task No_value_in_any_place_of_a_body_causes_a_server_error()
    {
        await using var lab = await Lab.OpenAsync();
        await using var service = await RunningService.StartAsync(lab);
        var order = await lab.OrderAsync(Agreed());
        await lab.RecordAsync(order, Nitrate("known", "1"));
        const string Result =
            """{"value": "1", "k": "2", "unit": "g", "budget": [{"name": "n", "standardUncertainty": "1"}], "range": {"lower": "0.5"}}""";
        (string Path, string Body)[] requests =
        [
            (
                "decisions",
                $$"""{"agreement": {"policy": "ilac-g8", "rule": "global-risk", "maxRisk": "0.02"}, "requirement": {"specification": "x", "lower": "-9", "upper": "9", "prior": {"inTolerance": "0.9"} }, "result": {{Result}} }"""
            ),
            (
                "advice",
                """{"policy": "zpd", "lower": "1", "upper": "9", "uncertainty": "1", "prior": {"mean": "5", "sd": "2"}}"""
            ),
            (
                $"orders/{order}/agreements",
                """{"policy": "zpd", "rule": "simple", "agreedWith": "c", "agreedOn": "2026-01-01", "reason": "r", "specification": null}"""
            ),
            (
                $"orders/{order}/results",
                $$"""[{"key": "k", "sample": "s", "parameter": "p", "sampledAt": "2026-01-01", "requirement": {"specification": "x", "upper": "5"}, "result": {{Result}} }]"""
            ),
            ($"orders/{order}/corrections", $$"""{"key": "known", "reason": "r", "result": {{Result}} }"""),
            (
                "specifications",
                """{"name": "n", "inForceFrom": "2026-01-01", "limits": [{"parameter": "p", "aliases": ["q"], "requirement": {"specification": "x", "upper": "5"}}]}"""
            ),
            (
                "what-ifs",
                """{"select": {"parameter": "p", "from": "2026-01-01"}, "upper": "5", "policy": "zpd", "policyVersion": 1}"""
            ),
            ("replays", """{"asOf": "2026-01-01T00:00:00Z", "status": "withdrawn"}"""),
            ("verifications", """{"checkpoint": null, "keys": ["k"]}"""),
            ($"orders/{order}/reports", """{"language": "en", "acknowledge": ["unit-assumed"], "version": 1}"""),
        ];
        string[] values =
        [
            "null",
            "\"\"",
            "\"\\u0000\"",
            "-1",
            "1e400",
            "\"0001-01-01\"",
            "\"9999-12-31\"",
            "\"79228162514264337593543950335\"",
            "true",
            "[null]",
            "{}",
        ];

        foreach (var (path, body) in requests)
        {
            for (int place = 0; place < Nodes(JsonNode.Parse(body)!).Count; place++)
            {
                foreach (string value in values)
                {
                    JsonNode changed = JsonNode.Parse(body)!;
                    Nodes(changed)[place].ReplaceWith(JsonNode.Parse(value));
                    var reply = await service.As(Role.Manager).PostAsync(path, changed.ToJsonString());
                    Assert.True(reply.Status < 500, $"{path} {changed.ToJsonString()}: {reply.Text}");
                }
            }
        }

        static List<JsonNode> Nodes(JsonNode node) =>
            [
                .. (node as JsonArray ?? (node as JsonObject)?.Select(pair => pair.Value) ?? [])
                    .OfType<JsonNode>()
                    .SelectMany(child => Nodes(child).Prepend(child)),
            ];
    }

    [Fact]
    public async Task A_body_that_another_site_could_send_is_refused_and_one_of_unknown_length_keeps_the_limit()
    {
        await using var lab = await Lab.OpenAsync();
        await using var service = await RunningService.StartAsync(lab);
        var (manager, order) = (service.As(Role.Manager), await lab.OrderAsync(Agreed()));
        using var form = new StringContent("""{"number": "2", "client": "c"}""", Encoding.UTF8, "text/plain");
        using var chunked = System.Net.Http.Json.JsonContent.Create(
            new { number = "2", client = new string('c', 17 << 20) }
        );

        (await manager.SendAsync(HttpMethod.Post, "orders", form)).Expect(415);
        (await manager.UploadAsync($"orders/{order}/tables", [1], "multipart/form-data")).Expect(415);
        (await manager.SendAsync(HttpMethod.Post, "orders", chunked)).Expect(413);
    }
}
