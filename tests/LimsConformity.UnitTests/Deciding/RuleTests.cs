namespace LimsConformity.UnitTests;

public sealed class RuleTests
{
    [Theory]
    [InlineData("guarded-rejection", "upper=1", "1.2 uncertainty=0.2", "pass", "1.2")]
    [InlineData("guarded-rejection multiplier=0.5", "upper=1", "1.11 uncertainty=0.2", "fail", "1.1")]
    [InlineData("guarded-rejection", "lower=-1 upper=1", "0 uncertainty=0.2", "pass", "1.2")]
    [InlineData("rss", "lower=-5 upper=5", "4 uncertainty=3", "pass", "4")]
    [InlineData("rss", "lower=-1 upper=1", "0.867 uncertainty=0.5", "fail", "0.866025403784")]
    [InlineData("dobbert", "lower=-1 upper=1", "0.859177346 uncertainty=0.5", "pass", "0.859177346")]
    [InlineData("dobbert", "lower=-1 upper=1", "1 uncertainty=0.2", "pass", "1")]
    [InlineData("rp10", "lower=-1 upper=1", "0.76 uncertainty=0.5", "fail", "0.75")]
    [InlineData("rp10", "lower=-1 upper=1", "1 uncertainty=0.1", "pass", "1")]
    [InlineData("target-risk maxRisk=0.01", "upper=10", "7.7 standardUncertainty=1", "fail", "7.67365212596")]
    [InlineData(
        "target-risk maxRisk=0.01 protects=rejection",
        "upper=10",
        "12.3 standardUncertainty=1",
        "pass",
        "12.32634787404"
    )]
    [InlineData("target-risk maxRisk=0.01", "upper=10", "10 uncertainty=0", "pass", "10")]
    [InlineData(
        "target-risk maxRisk=0.05",
        "lower=-1 upper=2",
        "1 uncertainty=20% distribution=lognormal",
        "pass",
        "1.696660348242"
    )]
    [InlineData("guard-band", "upper=10", "9.05 uncertainty=10%", "pass", "9.095")]
    [InlineData("guard-band uncertaintyAt=limit", "upper=10", "9.05 uncertainty=10%", "fail", "9")]
    [InlineData("client description=x guardBand=-1", "upper=10", "11", "pass", "11")]
    [InlineData("client description=x multiplier=0", "upper=10", "10", "pass", "10")]
    [InlineData(
        "client description=x guardBand=1 outcomes=4",
        "upper=10 unit=µg/l",
        "0.011 unit=mg/l",
        "conditional-fail",
        "9"
    )]
    public void A_rule_places_its_acceptance_limit(
        string rule,
        string requirement,
        string result,
        string verdict,
        string acceptanceUpper
    )
    {
        Decision decision = Ask.Decide($"ilac-g8 {rule}", requirement, result);

        Assert.Equal((verdict, Ask.Number(acceptanceUpper)), (decision.Code(), Ask.Number(decision.AcceptanceUpper)));
    }

    [Theory]
    [InlineData("rss", "lower=0 upper=3000", "1000 uncertainty=0.000001", "pass", "2999.999999999999999666666666")]
    [InlineData("rss", "lower=0 upper=3000", "3000 uncertainty=1e-15", "fail", "2999.999999999999999999999999")]
    [InlineData("rss", "lower=1e-10 upper=4e-10", "2e-10 uncertainty=1e-15", "pass", "3.999999999966666666e-10")]
    [InlineData(
        "target-risk maxRisk=0.01",
        "upper=9192631770",
        "9192631769 standardUncertainty=1e-9",
        "pass",
        "9192631769.999999997673652125"
    )]
    [InlineData(
        "target-risk maxRisk=0.01 protects=rejection",
        "upper=9192631770",
        "9192631771 standardUncertainty=1e-9",
        "fail",
        "9192631770.000000002326347874"
    )]
    public void A_solved_guard_band_loses_the_digits_that_its_limit_has_no_room_for(
        string rule,
        string requirement,
        string result,
        string verdict,
        string acceptanceUpper
    ) => A_rule_places_its_acceptance_limit(rule, requirement, result, verdict, acceptanceUpper);

    [Theory]
    [InlineData("rss", "lower=-1 upper=1", "0 uncertainty=1.1")]
    [InlineData("rp10", "lower=-1 upper=1", "0 uncertainty=1.3")]
    [InlineData("dobbert", "lower=-1 upper=1", "0 uncertainty=3")]
    [InlineData("target-risk maxRisk=0.04", "lower=-4 upper=4", "0 standardUncertainty=2")]
    [InlineData("target-risk maxRisk=0.01", "lower=0", "5 uncertainty=100%")]
    [InlineData("target-risk maxRisk=0.01", "upper=-1", "5 uncertainty=10% distribution=lognormal")]
    public void Where_no_result_can_pass_the_best_one_fails(string rule, string requirement, string result)
    {
        Decision decision = Ask.Decide($"ilac-g8 {rule}", requirement, result);

        Assert.Equal(("fail", "no-acceptance-zone"), (decision.Code(), decision.FindingCodes()));
    }

    [Theory]
    [InlineData("ilac-g8 rss", "upper=1", "0 uncertainty=0.1", "two-limits-needed")]
    [InlineData("ilac-g8 dobbert", "lower=1", "2 uncertainty=0.1", "two-limits-needed")]
    [InlineData("ilac-g8 rp10", "upper=1", "0 uncertainty=0.1", "two-limits-needed")]
    [InlineData("ilac-g8 simple minimumTur=4", "upper=1", "0 uncertainty=0.1", "two-limits-needed")]
    [InlineData("ilac-g8 simple minimumTur=4", "lower=-1 upper=1", "0", "uncertainty-missing")]
    [InlineData("ilac-g8 simple minimumTur=4", "lower=-1 upper=1", "0 uncertainty=0.25", "pass")]
    [InlineData("ilac-g8 simple minimumTur=4", "lower=-1 upper=1", "0 uncertainty=0.251", "uncertainty-too-large")]
    [InlineData(
        "ilac-g8 target-risk maxRisk=0.01 protects=rejection",
        "upper=1",
        "50 uncertainty=100%",
        "uncertainty-too-large"
    )]
    [InlineData("zpd guard-band", "upper=1 unit=mg/l", "0.1 unit=mg/kg", "unit-mismatch")]
    [InlineData("sanitary-lab simple", "lower=3 upper=9", "6 uncertainty=1", "uncertainty-too-large")]
    [InlineData("sanitary-lab simple", "lower=-9 upper=-3", "-6 uncertainty=1", "uncertainty-too-large")]
    [InlineData("sanitary-lab simple", "lower=3 upper=9", "6.01 uncertainty=1", "pass")]
    [InlineData("sanitary-lab simple", "lower=0 upper=9", "1 uncertainty=3", "uncertainty-too-large")]
    [InlineData("sanitary-lab simple", "lower=0", "1", "pass")]
    [InlineData("sanitary-lab simple", "upper=9", "1 uncertainty=0.1 distribution=uniform", "uncertainty-too-large")]
    [InlineData("sanitary-lab simple", "lower=0", "1 uncertainty=0.1 distribution=uniform", "uncertainty-too-large")]
    [InlineData("sanitary-lab simple prescribedBy=client", "upper=9", "1 uncertainty=5", "pass")]
    [InlineData("sanitary-lab simple", "upper=9", "<1 uncertainty=5", "pass")]
    public void A_condition_that_fails_withholds_the_statement(
        string agreement,
        string requirement,
        string result,
        string code
    ) => Assert.Equal(code, Ask.Decide(agreement, requirement, result).Code());

    [Theory]
    [InlineData("guarded-rejection multiplier=2", "0.5 uncertainty=50%", "uncertainty-too-large")]
    [InlineData("guarded-rejection multiplier=2", "0.5 uncertainty=49%", "pass")]
    [InlineData("guarded-rejection multiplier=2 uncertaintyAt=limit", "2.1 uncertainty=50%", "fail")]
    [InlineData("guarded-rejection multiplier=2 uncertaintyAt=limit", "0.5 uncertainty=50%", "pass")]
    [InlineData("client description=x multiplier=-1", "0.2 uncertainty=100%", "uncertainty-too-large")]
    [InlineData("client description=x guardBand=-0.2", "0 uncertainty=0.2", "pass")]
    public void A_negative_guard_band_that_grows_as_fast_as_the_result_withholds_the_statement(
        string rule,
        string result,
        string code
    ) => Assert.Equal(code, Ask.Decide($"ilac-g8 {rule}", "upper=1", result).Code());

    [Theory]
    [InlineData("guarded-rejection", "upper=4 unit=°C", "0.3 uncertainty=0.5 unit=°C")]
    [InlineData("guarded-rejection", "upper=1", "0 uncertainty=0.2")]
    [InlineData("guarded-rejection multiplier=2", "upper=1", "0.5 uncertainty=0.25")]
    [InlineData("guarded-rejection multiplier=2 uncertaintyAt=limit", "upper=1", "1000 uncertainty=500")]
    [InlineData("client description=x multiplier=-1", "upper=1", "-0.2 uncertainty=0.2")]
    [InlineData("client description=x multiplier=-1", "upper=1", "<0.2 uncertainty=0.2")]
    public void An_amount_is_never_such_a_band_except_in_the_first_engine(
        string rule,
        string requirement,
        string result
    )
    {
        var request = Ask.Request($"ilac-g8 {rule}", requirement, result);
        var agreed = AgreementReader.Resolve(request.Agreement, Policy.FindBuiltIn("ilac-g8")!).Value;

        var then = Decider.Decide(agreed, request.Requirement, request.Result, Engine.Find("1.0.0")).Value;

        Assert.Equal("pass", Decider.Decide(request).Value.Code());
        Assert.Equal("uncertainty-too-large", then.Code());
    }

    [Theory]
    [InlineData("half-even", "upper=10", "10.5", "pass")]
    [InlineData("half-up", "upper=10", "10.5", "fail")]
    [InlineData("half-even", "upper=11", "11.5", "fail")]
    [InlineData("half-up", "upper=10.0", "10.049", "pass")]
    [InlineData("half-up", "upper=10.00", "10.049", "fail")]
    [InlineData("half-up", "lower=-10", "-10.5", "fail")]
    [InlineData("half-up", "upper=5e2", "549", "pass")]
    [InlineData("half-up", "upper=10 unit=µg/l", "0.0104 unit=mg/l", "pass")]
    [InlineData("half-up", "upper=10", "<10.5", "pass")]
    [InlineData("half-up", "upper=10", ">10", "inconclusive")]
    [InlineData("none", "upper=10", "10.01", "fail")]
    public void Rounding_goes_to_the_last_typed_digit_of_the_limit(
        string rounding,
        string requirement,
        string result,
        string code
    ) => Assert.Equal(code, Ask.Decide($"ilac-g8 simple rounding={rounding}", requirement, result).Code());

    [Fact]
    public void A_result_that_passes_by_rounding_still_shows_its_exceedance() =>
        Assert.Equal(
            "outside-tolerance",
            Ask.Decide("ilac-g8 simple rounding=half-up", "upper=10", "10.4 uncertainty=1").FindingCodes()
        );

    [Fact]
    public void Every_two_decimal_result_on_its_acceptance_limit_passes() =>
        Assert.All(
            from limit in Enumerable.Range(2, 99)
            from band in Enumerable.Range(1, limit - 1)
            select (Limit: limit / 100m, Band: band / 100m),
            pair =>
                Assert.Equal(
                    "pass",
                    Ask.Decide(
                            "zpd guard-band",
                            $"upper={pair.Limit.Text()}",
                            $"{(pair.Limit - pair.Band).Text()} uncertainty={pair.Band.Text()}"
                        )
                        .Code()
                )
        );

    [Theory]
    [InlineData("zpd guard-band", "upper=0.4", "0.30000000000000004 uncertainty=0.099999999999999992", "fail")]
    [InlineData("zpd guard-band multiplier=1.5", "upper=2500", "1234.5678901234567 uncertainty=12.5%", "pass")]
    [InlineData("sanitary-lab simple", "lower=-2500 upper=2500", "1.2345678901234567E-10 uncertainty=1", "pass")]
    public void The_seventeen_digits_of_a_spreadsheet_work(
        string agreement,
        string requirement,
        string result,
        string code
    ) => Assert.Equal(code, Ask.Decide(agreement, requirement, result).Code());

    [Fact]
    public void A_budget_is_combined_to_twelve_digits()
    {
        DecisionRequest request = Ask.Request("zpd simple", "upper=1", "0");
        UncertaintyContribution[] budget =
        [
            new() { Name = "a", StandardUncertainty = "0.1" },
            new()
            {
                Name = "b",
                StandardUncertainty = "0.05",
                Sensitivity = "-4",
            },
        ];

        Assert.Equal(
            "0.4472135955",
            Decider.Decide(request with { Result = request.Result with { Budget = budget } }).Value.Uncertainty
        );
    }
}
