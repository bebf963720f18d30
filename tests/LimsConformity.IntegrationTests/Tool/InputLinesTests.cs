namespace LimsConformity.IntegrationTests;

public sealed class InputLinesTests
{
    [Fact]
    public void A_trace_gives_the_main_figure_and_names_every_other_input()
    {
        var result = new MeasurementResult
        {
            Value = "<0.50",
            Unit = "mg/l",
            Interval = new() { Lower = "0.1", Upper = "0.9" },
            DegreesOfFreedom = "9",
        };
        Requirement limits = Requirement.Of("the permit", 1, 50, "mg/l") with { UpperExclusive = true };

        Assert.Equal("<0.50 mg/l; interval: (lower: 0.1, upper: 0.9); degrees of freedom: 9", InputLines.Of(result));
        Assert.Equal("≥ 1; < 50 mg/l; specification: the permit", InputLines.Of(limits));
        Assert.EndsWith(
            "; lower: 1; upper: 50; upper exclusive; unit: mg/l; maximum permissible error: ±1%",
            InputLines.Of(limits with { MaximumPermissibleError = "±1%" })
        );
    }
}
