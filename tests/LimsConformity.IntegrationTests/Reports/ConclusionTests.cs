using static LimsConformity.IntegrationTests.ReportSteps;

namespace LimsConformity.IntegrationTests;

public sealed class ConclusionTests
{
    private const string Incomplete = "incomplete: not every parameter was assessed (assessed: 1). Open: ";
    private const string OfTwo = " in the parameters tested (2)";

    [Fact]
    public async Task A_samples_conclusion_is_its_worst_verdict_and_never_a_pass_while_a_required_statement_is_missing()
    {
        // Under the non-binary rule with U = 5, the zones change at 45, 50 and 55. "no U" is withheld, and "free" has
        // no requirement.
        (string Results, string Conclusion)[] samples =
        [
            ("20,30", "conforming" + OfTwo),
            ("20,47", "conditionally conforming" + OfTwo),
            ("47,52,20", "conditionally non-conforming in the parameters tested (3)"),
            ("60,52", "non-conforming" + OfTwo),
            ("20,free", "conforming in the parameters tested (1)"),
            ("free", "no conclusion: no result was compared with a requirement"),
            ("20,no U", Incomplete + "no U (no statement could be made)"),
            ("47,no U", Incomplete + "no U (no statement could be made)"),
            ("20,withdrawn", Incomplete + "withdrawn (withdrawn)"),
            ("60,no U", "non-conforming in the parameters tested (1). Open: no U (no statement could be made)"),
            ("20,<10", $"conforming{OfTwo} (rests in part on an opinion)"),
            ("20,>70", $"non-conforming{OfTwo} (rests in part on an opinion)"),
            (">70,60", "non-conforming" + OfTwo),
        ];
        await using Lab lab = await Lab.OpenAsync();
        Guid order = await lab.OrderWithAsync(
            InEnglish("non-binary"),
            samples.SelectMany(sample =>
                sample
                    .Results.Split(',')
                    .Select(result =>
                        result switch
                        {
                            "free" => Nitrate(result, "20") with { Requirement = null },
                            "no U" => Nitrate(result, "20", uncertainty: null),
                            _ => Nitrate(result, result == "withdrawn" ? "20" : result),
                        } with
                        {
                            Key = $"{sample.Results}/{result}",
                            Sample = sample.Results,
                            Parameter = result,
                        }
                    )
            )
        );
        Guid withdrawn = (await lab.ListAsync())
            .Single(statement => statement.Key == "20,withdrawn/withdrawn")
            .StatementId;
        Assert.False(
            (
                await lab.RunAsync(
                    new WithdrawStatement
                    {
                        By = "manager",
                        StatementId = withdrawn,
                        Reason = "spoiled",
                    }
                )
            ).IsRefused
        );

        ReportContent report = (await ReportContent.LoadAsync(lab.Store, order, null, Cancellation)).Value;

        Assert.Equal(
            samples,
            report.Samples.Select(sample => (sample.Name, ConclusionWords.InFull(sample, Language.En)))
        );
    }
}
