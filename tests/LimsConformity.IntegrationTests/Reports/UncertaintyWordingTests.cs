using static LimsConformity.IntegrationTests.ReportSteps;

namespace LimsConformity.IntegrationTests;

public sealed class UncertaintyWordingTests
{
    [Fact]
    public async Task Results_that_differ_in_coverage_each_name_their_factor_and_probability()
    {
        await using Lab lab = await Lab.OpenAsync();
        Guid order = await lab.OrderWithAsync(
            InEnglish(),
            With("A", new() { Value = "20", K = "3" }),
            With("B", new() { Value = "20", K = "1" }),
            With(
                "C",
                new()
                {
                    Value = "20",
                    K = "2.228",
                    Distribution = ResultDistribution.T,
                    DegreesOfFreedom = "10",
                }
            ),
            With(
                "D",
                new()
                {
                    Value = "20",
                    K = "1.65",
                    Distribution = ResultDistribution.Uniform,
                }
            ),
            With("E", new() { Value = "20", K = "2.58" })
        );

        // From tables of the normal and t distributions; the rectangular one is 1.65/√3.
        (await lab.PrintAsync(order)).Says(
            "k = 3, which for a normal distribution gives a coverage probability of about 99.7%",
            "k = 1, which for a normal distribution gives a coverage probability of about 68%",
            "k = 2.228, which for Student's t distribution (degrees of freedom: 10) gives a coverage probability of about 95%",
            "k = 1.65, which for a rectangular distribution gives a coverage probability of about 95%",
            "k = 2.58, which for a normal distribution gives a coverage probability of about 99%",
            "Its coverage factor k is given for each result."
        );
    }

    [Fact]
    public async Task A_risk_above_the_declared_one_is_explained_by_its_own_cause()
    {
        await using Lab lab = await Lab.OpenAsync();
        ResultEntry centred = With("both", new() { Value = "45" });
        Guid order = await lab.OrderWithAsync(
            InEnglish("guard-band", "sanitary-lab"),
            With("as declared", new() { Value = "45" }),
            With("inside", new() { Value = "47" }),
            With("just past", new() { Value = "52" }),
            centred with
            {
                Requirement = centred.Requirement! with { Lower = "40" },
            },
            With("k = 1", new() { Value = "45", K = "1" })
        );

        ReportContent report = (await ReportContent.LoadAsync(lab.Store, order, null, Cancellation)).Value;

        // With u = 2.5 the risks are Φ(1.2), Φ(−0.8) and 2·Φ(−2); with u = 5 it is Φ(−1).
        Assert.Collection(
            report.Lines.Select(line => new LineWords(line, Language.En).RiskWarning),
            Assert.Null,
            line => Assert.Contains("is 88.5%. The result is within the requirement, but too near a limit", line),
            line => Assert.Contains("is 21.2%. The result is nearer to the limit than its uncertainty", line),
            line => Assert.Contains("is 4.55%. The declared figure allows for one limit", line),
            line => Assert.Contains("is 15.9%. The declared figure assumes k = 2", line)
        );
    }

    private static ResultEntry With(string key, MeasurementResult result) =>
        Nitrate(key, result.Value) with
        {
            Result = result with { Uncertainty = "5", Unit = "mg/l" },
        };
}
