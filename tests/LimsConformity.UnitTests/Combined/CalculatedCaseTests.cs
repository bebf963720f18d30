using System.Text.Json;

namespace LimsConformity.UnitTests;

/// <summary>Small tables with sums, plans, intervals and calibration points, each with its answers in order.</summary>
public sealed class CalculatedCaseTests
{
    private static readonly Calculated[] Cases =
    [
        .. File.ReadLines(Repository.Case("calculated.jsonl"))
            .Select(line => JsonSerializer.Deserialize<Calculated>(line, JsonSerializerOptions.Web)!),
    ];

    public static TheoryData<string> Ids => [.. Cases.Select(known => known.Id)];

    [Theory]
    [MemberData(nameof(Ids))]
    public void A_case_gets_its_answers(string id)
    {
        var known = Cases.Single(known => known.Id == id);

        var run = Dry.Run(known.Table, known.Limits, known.Options is ["--rule", var rule] ? rule : "simple");

        Statement[] statements = [.. run.Statements, .. run.OfSeveral()];
        Assert.Equal(known.Answers.Length, statements.Length);
        foreach (var (wanted, statement) in known.Answers.Zip(statements))
        {
            Assert.Equal(
                wanted.Remove("parameter", out var parameter) ? parameter.GetString() : statement.Parameter,
                statement.Parameter
            );
            Assert.Equal(
                wanted.Remove("sampleHolds", out var sample) ? sample.GetString() : statement.Sample,
                statement.Sample
            );
            var near = wanted.Remove("near", out var figures)
                ? figures.Deserialize<Dictionary<string, double[]>>()!
                : [];
            Assert.Empty(new Case(id, default, wanted, near).Faults(statement.Decision));
        }
    }

    private sealed record Calculated(
        string Id,
        string Table,
        string? Limits,
        string[]? Options,
        Dictionary<string, JsonElement>[] Answers
    );
}
