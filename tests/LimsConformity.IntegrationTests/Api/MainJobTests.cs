namespace LimsConformity.IntegrationTests;

public sealed class MainJobTests
{
    [Fact]
    public async Task A_result_sent_over_HTTP_gets_a_statement_whose_trace_shows_what_produced_it()
    {
        await using var lab = await Lab.OpenAsync();
        await using var service = await RunningService.StartAsync(lab);
        var analyst = service.As(Role.Analyst);

        var order = (await analyst.PostAsync("orders", """{"number": "LB/123/2026", "client": "Wodociągi"}""")).Expect(
            200
        )["id"];
        (
            await analyst.PostAsync(
                $"orders/{order}/agreements",
                """{"policy": "zpd", "rule": "guard-band", "agreedWith": "the client"}"""
            )
        ).Expect(200);
        var answer = (
            await analyst.PostAsync(
                $"orders/{order}/results",
                """
                [{"key": "r1", "sample": "W-1", "parameter": "nitrate",
                  "requirement": {"specification": "the regulation", "upper": "50"}, "result": {"value": 47.50, "uncertainty": "5"}}]
                """
            )
        ).Expect(200)[0]!;
        var trace = (await service.As(Role.Auditor).GetAsync($"statements/{answer["statementId"]}/trace")).Expect(200);

        Assert.Equal(
            ("r1", "fail", "45"),
            ((string?)answer["key"], (string?)answer["verdict"], (string?)answer["acceptanceUpper"])
        );
        Assert.Equal(answer.ToJsonString(), trace["statement"]!.ToJsonString());
        Assert.Equal(
            ("guard-band", "50", "47.50"),
            (
                (string?)trace["agreement"]!["rule"],
                (string?)trace["requirement"]!["upper"],
                (string?)trace["result"]!["value"]
            )
        );
        Assert.Equal(
            ["analyst", "analyst", "analyst", "analyst"],
            trace["events"]!.AsArray().Select(happened => (string?)happened!["by"])
        );
    }
}
