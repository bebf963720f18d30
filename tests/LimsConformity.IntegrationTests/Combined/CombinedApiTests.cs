using System.Text.Json.Nodes;

namespace LimsConformity.IntegrationTests;

public sealed class CombinedApiTests
{
    private const string Specification = """
        {"name": "food", "inForceFrom": "2020-01-01", "limits": [
          {"parameter": "B1", "unit": "µg/kg", "uncertainty": "0.1 + 10%"},
          {"parameter": "total", "formula": "[B1] + 0.5*[G1]", "belowRange": "bound", "combine": "linear", "requirement": {"specification": "the contract", "upper": 4, "unit": "µg/kg"}},
          {"parameter": "E. coli", "requirement": {"specification": "the contract", "plan": {"units": 2, "allowed": 1, "threshold": 50, "maximum": 500}}},
          {"parameter": "moulds", "requirement": {"specification": "the contract", "upper": 800}}]}
        """;

    private const string Results = """
        [{"key": "1", "sample": "P", "parameter": "B1", "result": {"value": 3, "unit": "µg/kg"}},
         {"key": "2", "sample": "P", "parameter": "E. coli", "result": {"value": 60}},
         {"key": "3", "sample": "P", "parameter": "G1", "result": {"value": "<3", "unit": "µg/kg"}},
         {"key": "4", "sample": "P", "parameter": "E. coli", "result": {"value": "<10"}},
         {"key": "5", "sample": "P", "parameter": "moulds", "result": {"value": 280, "interval": {"lower": 85, "upper": 930}}}]
        """;

    [Fact]
    public async Task A_program_publishes_a_formula_and_a_plan_and_gets_their_statements_with_its_answers()
    {
        await using var lab = await Lab.OpenAsync();
        await using var service = await RunningService.StartAsync(lab);
        var api = service.As(Role.Manager);

        var refused = await api.PostAsync(
            "specifications",
            Specification.Replace("0.5*", "-", StringComparison.Ordinal)
        );
        Assert.Contains("limits[1].formula", refused.Expect(400).ToJsonString(), StringComparison.Ordinal);
        Assert.Contains("at character 8", refused.Text, StringComparison.Ordinal);
        Assert.InRange((await api.PostAsync("specifications", Specification)).Status, 200, 201);

        Guid order = await lab.OrderAsync(Agreed() with { Specification = "food" });
        var first = await api.PostAsync($"orders/{order}/results", Results);
        var answers = first.Expect(200).AsArray();
        var (sum, plan) = (answers[2]!["combined"]![0]!, answers[3]!["combined"]![0]!);

        Assert.Equal([false, false, true, true, false], answers.Select(answer => answer!["combined"] is not null));
        Assert.Equal("fail 4.5 0.4", $"{sum["verdict"]} {sum["reported"]} {sum["uncertainty"]}");
        Assert.Equal(
            "pass acceptable part-of-plan 930",
            $"{plan["verdict"]} {plan["grade"]} {answers[1]!["withheld"]} {answers[4]!["interval"]!["upper"]}"
        );
        Assert.True(
            JsonNode.DeepEquals(answers, (await api.PostAsync($"orders/{order}/results", Results)).Expect(200))
        );

        var trace = (await api.GetAsync($"statements/{sum["statementId"]}/trace")).Expect(200);
        Assert.Equal(
            [$"{answers[0]!["statementId"]} 3", $"{answers[2]!["statementId"]} 1.5"],
            trace["combination"]!["components"]!
                .AsArray()
                .Select(component => $"{component!["statementId"]} {component["contribution"]}")
        );
    }
}
