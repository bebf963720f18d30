namespace LimsConformity.UnitTests;

public sealed class CalibrationRequestTests
{
    private const string Point = "referenceValue=100.0 indication=101.2 resolution=0.1 unit=V";

    [Fact]
    public void A_request_needs_no_value_beside_an_indication()
    {
        Decision decision = Ask.Read(
                """
                {"agreement": {"policy": "ilac-g8", "rule": "guard-band", "language": "en"},
                 "requirement": {"specification": "the data sheet", "maximumPermissibleError": "±(1% + 2 digits)"},
                 "result": {"referenceValue": 100.0, "indication": 100.9, "resolution": 0.1, "uncertainty": 0.3, "unit": "V", "stage": "as-left"}}
                """
            )
            .Then(Decider.Decide)
            .Value;

        Assert.Equal(
            ("pass", "0.9", "0.9", 4.0),
            (decision.Code(), decision.Reported, decision.AcceptanceUpper, decision.Tur)
        );
    }

    [Theory]
    [InlineData("lower=-1 upper=1", $"1.3 {Point}", "result.value: the error '1.3' is not the indication minus")]
    [InlineData("lower=-1 upper=1", $"1 {Point}", "result.value: the error '1' is not")]
    [InlineData("lower=-1 upper=1", "1 indication=2", "result.referenceValue: an indication needs")]
    [InlineData("lower=-1 upper=1", "1 referenceValue=2 range.lower=1", "result.range:")]
    [InlineData("lower=-1 upper=1", "1 span=0", "result.span: must be greater than 0")]
    [InlineData(
        "upper=2 maximumPermissibleError=1%+2d",
        $"1.2 {Point}",
        "requirement.upper: 2 is not what the formula"
    )]
    [InlineData("nominal=5 maximumPermissibleError=1%+2d", $"1.2 {Point}", "not both")]
    [InlineData("nominal=5 upperDeviation=1", $"1.2 {Point}", "lie around zero")]
    [InlineData("nominal=5", "5", "needs at least one deviation")]
    [InlineData("upperDeviation=1", "5", "deviations need their nominal value")]
    [InlineData("nominal=5 lowerDeviation=0.2 upperDeviation=0.1", "5", "5.2 lies above the upper limit 5.1")]
    public void Figures_that_contradict_each_other_are_refused(string requirement, string result, string cause) =>
        Ask.For("ilac-g8 simple", requirement, result).AssertRefused(cause);

    [Fact]
    public void An_uncertainty_in_percent_is_taken_of_the_reference_value()
    {
        Decision decision = Ask.Decide(
            "ilac-g8 guard-band",
            "lower=-1 upper=1",
            "0.6 referenceValue=-100 uncertainty=0.5%"
        );

        Assert.Equal(("fail", "0.5"), (decision.Code(), decision.Uncertainty));
        Assert.Equal(
            "uncertainty-missing",
            Ask.Decide("ilac-g8 guard-band", "lower=-1 upper=1", "0.6 referenceValue=0 uncertainty=0.5%").Code()
        );
    }

    [Fact]
    public void An_agreed_rounding_does_not_take_a_worked_out_limit_for_a_coarse_one() =>
        Assert.Equal(
            "fail",
            Ask.Decide("ilac-g8 simple rounding=half-up", "maximumPermissibleError=1%_rdg", "1.4 referenceValue=100")
                .Code()
        );

    [Theory]
    [InlineData("lower=-0.3 upper=0.3", "0 uncertainty=0.1", 3.0)]
    [InlineData("lower=-2 upper=2 unit=µm", "0 uncertainty=0.0005 unit=mm", 4.0)]
    [InlineData("nominal=10 lowerDeviation=0 upperDeviation=1", "10.5 uncertainty=0.1", 5.0)]
    [InlineData("upper=1", "0 uncertainty=0.1", null)]
    [InlineData("lower=-1 upper=1", "0", null)]
    [InlineData("lower=-1 upper=1", "0 uncertainty=0", null)]
    [InlineData("lower=-1 upper=1 unit=V", "0 uncertainty=0.1 unit=A", null)]
    public void Two_limits_and_a_U_give_the_ratio(string requirement, string result, double? tur) =>
        Assert.Equal(tur, Ask.Decide("ilac-g8 simple", requirement, result).Tur);

    // The examples of docs/calibration.md. For ISO 14253-1 the band is z(0.95)·u = 1.64485 · 0.002 mm.
    [Theory]
    [InlineData("guard-band minimumTur=3", "lower=-1.6 upper=1.6", "1.1 uncertainty=0.5", "pass")]
    [InlineData("guard-band minimumTur=3", "lower=-1.6 upper=1.6", "1.2 uncertainty=0.5", "fail")]
    [InlineData("guard-band minimumTur=3", "lower=-1.6 upper=1.6", "0.1 uncertainty=0.6", "uncertainty-too-large")]
    [InlineData(
        "target-risk maxRisk=0.05",
        "nominal=12.000 lowerDeviation=-0.020 upperDeviation=0.020",
        "12.0167 uncertainty=0.004",
        "pass"
    )]
    [InlineData(
        "target-risk maxRisk=0.05",
        "nominal=12.000 lowerDeviation=-0.020 upperDeviation=0.020",
        "12.0168 uncertainty=0.004",
        "fail"
    )]
    public void The_rules_for_weights_and_workpieces_decide_as_the_manual_says(
        string rule,
        string requirement,
        string result,
        string verdict
    ) => Assert.Equal(verdict, Ask.Decide($"ilac-g8 {rule}", requirement, result).Code());
}
