namespace LimsConformity.UnitTests;

public sealed class OpinionTests
{
    [Theory]
    [InlineData("simple", "upper=20", ">=20", "inconclusive")]
    [InlineData("simple", "upper=20 upperExclusive", ">=20", "fail")]
    [InlineData("simple", "upper=20 upperExclusive", "<=20", "inconclusive")]
    [InlineData("simple", "lower=0 upper=20", "<5", "pass")]
    [InlineData("simple", "lower=0 lowerExclusive upper=20", "<5", "inconclusive")]
    [InlineData("simple", "lower=-1 upper=20", "<5", "inconclusive")]
    [InlineData("simple", "lower=5 upper=20", ">1", "inconclusive")]
    [InlineData("non-binary", "upper=20", "<20 uncertainty=2", "conditional-pass")]
    [InlineData("non-binary", "upper=20", ">21 uncertainty=2", "conditional-fail")]
    [InlineData("non-binary", "upper=20", ">22 uncertainty=2", "fail")]
    [InlineData("guard-band", "upper=20", "<19 uncertainty=10%", "inconclusive")]
    public void A_bound_stands_for_every_value_beyond_it(string rule, string requirement, string result, string code) =>
        Assert.Equal(code, Ask.Decide($"ilac-g8 {rule}", requirement, result).Code());

    [Theory]
    [InlineData("0.004 uncertainty=0.001 range.lower=0.010", "<0.010", null)]
    [InlineData("0.004 uncertainty=20% range.lower=0.010", "<0.010", "0.002")]
    [InlineData("0.004 uncertainty=20% range.lower=0.010 range.lowerUncertainty=0.003", "<0.010", "0.003")]
    [InlineData("<0.010 uncertainty=20% range.lower=0.010 range.lowerUncertainty=0.003", "<0.010", "0.003")]
    [InlineData("<0.010 uncertainty=0.004 range.lower=0.010 range.lowerUncertainty=0.003", "<0.010", "0.004")]
    [InlineData("0.010 uncertainty=0.001 range.lower=0.010 range.lowerUncertainty=0.003", "0.010", "0.001")]
    [InlineData("900 uncertainty=10% range.upper=500", ">500", "50")]
    public void Beyond_the_range_its_end_is_reported_with_its_uncertainty(
        string result,
        string reported,
        string? uncertainty
    )
    {
        Decision decision = Ask.Decide("zpd simple", "upper=1", result);

        Assert.Equal((reported, uncertainty), (decision.Reported, decision.Uncertainty));
    }

    [Fact]
    public void Every_value_lies_outside_an_empty_tolerance() =>
        Assert.Equal(
            "outside-tolerance",
            Ask.Decide("zpd guard-band", "lower=5 upper=5 upperExclusive", ">0").FindingCodes()
        );

    [Fact]
    public void An_opinion_is_worded_as_one_and_carries_no_risk()
    {
        Decision decision = Ask.Decide("zpd simple", "upper=1", "<0.5 uncertainty=0.1");

        Assert.Equal(
            (StatementKind.Opinion, false, null, null),
            (decision.Kind, decision.Accredited, decision.SpecificRisk, decision.DeclaredRisk)
        );
        Assert.StartsWith("Opinia i interpretacja", decision.Text, StringComparison.Ordinal);
        Assert.DoesNotContain("%", decision.Text, StringComparison.Ordinal);
    }

    [Fact]
    public void A_guard_band_asks_for_the_uncertainty_of_the_range_limit() =>
        Assert.Contains(
            "uncertainty of the range limit",
            Ask.Decide("zpd guard-band language=en", "upper=1", "<0.5").Message,
            StringComparison.Ordinal
        );
}
