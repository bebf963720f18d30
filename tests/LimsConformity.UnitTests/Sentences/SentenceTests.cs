namespace LimsConformity.UnitTests;

public sealed class SentenceTests
{
    [Theory]
    [InlineData("specyfikacją", "ze")]
    [InlineData("standardem", "ze")]
    [InlineData("zleceniem", "ze")]
    [InlineData("szczegółowymi warunkami", "ze")]
    [InlineData("wzorcem", "ze")]
    [InlineData("wskazaniami", "ze")]
    [InlineData("Świadectwem", "ze")]
    [InlineData("szablonem", "z")]
    [InlineData("zamówieniem", "z")]
    [InlineData("wymaganiami", "z")]
    [InlineData("SWZ", "z")]
    [InlineData("{label} [x]", "z")]
    public void The_preposition_fits_the_specification(string specification, string preposition)
    {
        DecisionRequest request = Ask.Request("zpd simple", "upper=1", "0");

        Decision decision = Decider
            .Decide(request with { Requirement = request.Requirement with { Specification = specification } })
            .Value;

        Assert.StartsWith(
            $"Wynik zgodny {preposition} {specification} w oparciu",
            decision.Text,
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData(
        "zpd guard-band multiplier=1.50",
        "W=1,5U według ILAC-G8:09/2019 (prawdopodobieństwo błędnej akceptacji jest niższe niż 0,16%)"
    )]
    [InlineData("zpd guard-band multiplier=2", "W=2U według ILAC-G8:09/2019")]
    [InlineData(
        "food-lab guard-band",
        "W = U według ILAC-G8:09/2019, a prawdopodobieństwo błędnej akceptacji wynosi do 2,5%"
    )]
    [InlineData("food-lab simple prescribedBy=client", "prostej akceptacji według ILAC-G8:09/2019")]
    [InlineData("ilac-g8 simple prescribedBy=standard reference=x", "prostej akceptacji według ILAC-G8:09/2019")]
    [InlineData("ilac-g8 simple", "(prawdopodobieństwo błędnej akceptacji wynosi 31,7 ppm)")]
    [InlineData("ilac-g8 guard-band multiplier=3 language=en", "(the probability of false rejection is above 99.9%)")]
    public void The_sentence_ends_with_the_risk_that_the_laboratory_answers_for(string agreement, string ending) =>
        Assert.EndsWith(ending, Ask.Decide(agreement, "upper=4", "0 uncertainty=2").Text, StringComparison.Ordinal);

    [Theory]
    [InlineData("simple", "upper=50", "8.1234 uncertainty=12%", "8.12 0.97 50")]
    [InlineData("simple", "upper=50", "6.9 uncertainty=1%", "6.900 0.069 50")]
    [InlineData("simple", "upper=50", "0.996 uncertainty=10%", "1.00 0.10 50")]
    [InlineData("simple", "upper=50000", "12345 uncertainty=10%", "12300 1200 50000")]
    [InlineData("simple", "upper=50", "8.12 standardUncertainty=0.2468", "8.12 0.49 50")]
    [InlineData("simple", "upper=50", "8.1234 uncertainty=0.975", "8.1234 0.975 50")]
    [InlineData("simple", "upper=50", "50.04 uncertainty=10%", "50.04 5.00 50")]
    [InlineData("guard-band", "upper=50", "20.44 uncertainty=10%", "20.4 2.0 48.0")]
    [InlineData("guard-band", "upper=50", "45.46 uncertainty=10%", "45.46 4.55 45.45")]
    [InlineData("non-binary", "upper=50", "55.57 uncertainty=10%", "55.57 5.56 44.44")]
    [InlineData("simple", "upper=50", "<0.0125 uncertainty=15%", "<0.0125 0.0019 50")]
    [InlineData("simple", "upper=50 unit=mg/l", "23.456 uncertainty=10% unit=kg", "23.5 2.3 ")]
    [InlineData("simple minimumTur=9", "lower=40 upper=50", "45.678 uncertainty=10%", "45.7 4.6 ")]
    [InlineData("simple minimumTur=9", "lower=40 upper=50", "50.04 uncertainty=10%", "50.04 5.00 ")]
    public void A_computed_uncertainty_is_printed_to_two_digits_unless_that_suggests_another_verdict(
        string rule,
        string requirement,
        string result,
        string expected
    )
    {
        DecisionRequest request = Ask.Request($"ilac-g8 {rule}", requirement, result);
        AgreedRule agreed = AgreementReader.Resolve(request.Agreement, Policy.FindBuiltIn("ilac-g8")!).Value;

        PrintedFigures printed = PrintedFigures.Of(
            Decider.Decide(request).Value,
            agreed,
            request.Requirement,
            request.Result
        );

        Assert.Equal(expected, $"{printed.Result} {printed.Uncertainty} {printed.AcceptanceUpper}");
    }

    [Fact]
    public void A_result_without_a_requirement_is_rounded_to_its_computed_uncertainty_too()
    {
        var result = new MeasurementResult { Value = "92.3456", Uncertainty = "10%" };
        AgreedRule agreed = AgreementReader
            .Resolve(new() { Policy = "zpd", Rule = "simple" }, Policy.FindBuiltIn("zpd")!)
            .Value;

        PrintedFigures printed = PrintedFigures.Of(Decider.Decide(agreed, null, result).Value, agreed, null, result);

        Assert.Equal(("92.3", "9.2"), (printed.Result, printed.Uncertainty));
    }
}
