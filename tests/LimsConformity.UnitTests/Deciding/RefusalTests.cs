namespace LimsConformity.UnitTests;

public sealed class RefusalTests
{
    [Theory]
    [InlineData("nobody simple", "agreement.policy")]
    [InlineData("zpd rss", "agreement.rule")]
    [InlineData("zpd simple multiplier=2", "agreement.multiplier")]
    [InlineData("zpd guard-band multiplier=0", "agreement.multiplier")]
    [InlineData("zpd guard-band guardBand=1", "agreement.guardBand")]
    [InlineData("zpd simple rounding=half-up", "agreement.rounding")]
    [InlineData("zpd simple prescribedBy=regulation", "agreement.reference")]
    [InlineData("zpd client description=x multiplier=1 guardBand=1", "agreement.guardBand")]
    [InlineData("zpd client description=x multiplier=1 outcomes=3", "agreement.outcomes")]
    [InlineData("zpd client description=x multiplier=-1 outcomes=4", "agreement.multiplier")]
    [InlineData("zpd client description=x", "requirement.acceptanceUpper")]
    [InlineData("ilac-g8 target-risk", "agreement.maxRisk")]
    [InlineData("ilac-g8 target-risk maxRisk=5", "agreement.maxRisk")]
    [InlineData("ilac-g8 simple protects=rejection", "agreement.protects")]
    [InlineData("ilac-g8 global-risk maxRisk=0.01", "requirement.prior")]
    public void A_wrong_agreement_is_refused_by_its_field(string agreement, string field) =>
        AssertRefused(field, Ask.For(agreement, "upper=9", "7 uncertainty=1"));

    [Theory]
    [InlineData("upper=9 acceptanceUpper=8", "requirement.acceptanceUpper")]
    [InlineData("upper=9 lowerExclusive", "requirement.lowerExclusive")]
    [InlineData("upper=9,5", "requirement.upper")]
    [InlineData("upper=9 expected=nieobecne", "requirement.expected")]
    [InlineData("expected=wykryto", "requirement.expected")]
    [InlineData("upper=9 prior.inTolerance=0.9", "requirement.prior.inTolerance")]
    [InlineData("upper=9 prior.distribution=normal prior.mean=1", "requirement.prior")]
    [InlineData("upper=9 prior.distribution=normal prior.mean=1 prior.sd=0", "requirement.prior.sd")]
    [InlineData("upper=9 prior.distribution=gamma prior.shape=1 prior.rate=-1", "requirement.prior.rate")]
    public void A_wrong_requirement_is_refused_by_its_field(string requirement, string field) =>
        AssertRefused(field, Ask.For("ilac-g8 simple", requirement, "7"));

    [Theory]
    [InlineData("0 uncertainty=1 distribution=lognormal", "result.distribution")]
    [InlineData("7 uncertainty=1 distribution=t", "result.degreesOfFreedom")]
    [InlineData("7 uncertainty=1 degreesOfFreedom=3", "result.degreesOfFreedom")]
    [InlineData("7 uncertainty=1 standardUncertainty=0.5", "result.uncertainty")]
    [InlineData("7 range.lower=5 range.upper=1", "result.range.lower")]
    [InlineData("7 range.lowerUncertainty=1", "result.range.lower")]
    [InlineData("dobry", "result.value")]
    [InlineData("0.12345678901234567 uncertainty=1.2345678901234567%", "result")]
    public void A_wrong_result_is_refused_by_its_field(string result, string field) =>
        AssertRefused(field, Ask.For("ilac-g8 simple", "upper=9", result));

    [Theory]
    [InlineData("0,25", true)]
    [InlineData("0.1o", false)]
    [InlineData("1,2,3", false)]
    public void A_decimal_point_is_asked_for_only_where_a_comma_is_the_fault(string value, bool asks) =>
        Assert.Equal(
            asks,
            Ask.For("zpd simple", "upper=9", value)
                .Refusal!.Problems[0]
                .Describe(Language.Pl)
                .Contains("z kropką", StringComparison.Ordinal)
        );

    [Fact]
    public void A_global_risk_that_no_guard_band_reaches_is_an_error_and_not_a_band_of_zero() =>
        AssertRefused(
            "agreement.maxRisk",
            Ask.For("ilac-g8 global-risk maxRisk=0.2", "lower=-1 upper=1 prior.inTolerance=0.95", "0 uncertainty=0.2")
        );

    [Theory]
    [InlineData("""{"value": "1", "uncertanty": "1"}""", "result.uncertanty: is not a known field")]
    [InlineData("""{"value": "1", "value": "2"}""", "result.value: is given twice")]
    [InlineData("""{"value": null}""", "result.value: must not be null")]
    [InlineData("""{"k": "2"}""", "result.value: is required")]
    [InlineData("""{"value": true}""", "result.value: must be a string or a number")]
    [InlineData("""{"value": "1", "unit": 5}""", "result.unit: has the wrong type or form")]
    [InlineData("""{"value": "1", "unit": "\ud800"}""", "result.unit: is not valid UTF-8 text")]
    [InlineData(
        """{"value": "1", "distribution": "cauchy"}""",
        "result.distribution: must be one of normal, t, uniform, lognormal"
    )]
    [InlineData("""{"value": "1", "budget": [{"name": "a"}]}""", "result.budget[0].standardUncertainty: is required")]
    [InlineData("""{"value": "1", "budget": [null]}""", "result.budget[0].name: is required")]
    [InlineData("""{"value": 1,5}""", "not valid JSON at line 1")]
    public void A_fault_in_the_json_is_told_in_its_own_terms(string result, string message) =>
        WithResult(result).AssertRefused(message);

    [Theory]
    [InlineData("[]", "the JSON has the wrong shape")]
    [InlineData("null", "the JSON is null")]
    [InlineData("", "not valid JSON")]
    public void Json_that_is_no_request_is_refused(string json, string message) =>
        Ask.Read(json).AssertRefused(message);

    [Fact]
    public void A_json_number_is_read_by_its_digits() =>
        Assert.Equal("0.010", WithResult("""{"value": 0.010}""").Value.Reported);

    private static Outcome<Decision> WithResult(string result) =>
        Ask.Read(
                $$"""{"agreement": {"policy": "zpd", "rule": "simple"}, "requirement": {"specification": "X", "upper": 1}, "result": {{result}} }"""
            )
            .Then(Decider.Decide);

    private static void AssertRefused(string field, Outcome<Decision> outcome) =>
        Assert.Equal(field, Assert.Single(outcome.Refusal?.Problems ?? []).Field);
}
