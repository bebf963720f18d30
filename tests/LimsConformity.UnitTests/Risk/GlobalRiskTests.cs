using CsCheck;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Random;

namespace LimsConformity.UnitTests;

public sealed class GlobalRiskTests
{
    private const string Resistors =
        "lower=1499.8 upper=1500.2 prior.distribution=normal prior.mean=1500 prior.sd=0.12";
    private const string Bearings = "upper=2 prior.distribution=gamma prior.shape=4 prior.rate=4";

    /// <summary>The expected figures were integrated with mpmath.</summary>
    [Theory]
    [InlineData(Resistors, "0.02", "0.04", 0.00987829152177229, 0.0690265104615214)]
    [InlineData(Bearings, "0.25", "0.25", 0.00183902508958462, 0.0564307410449548)]
    public void The_risks_match_an_independent_integration(
        string requirement,
        string guardBand,
        string u,
        double falseAccept,
        double falseReject
    )
    {
        Decision decision = Ask.Decide(
            $"ilac-g8 client description=x guardBand={guardBand}",
            requirement,
            $"1 standardUncertainty={u}"
        );

        Ask.AssertClose(falseAccept, decision.GlobalFalseAccept, 1e-9);
        Ask.AssertClose(falseReject, decision.GlobalFalseReject, 1e-9);
    }

    [Theory]
    [InlineData("guard-band multiplier=0.25", Resistors, "0.04", "normal")]
    [InlineData("simple", Resistors, "0.04", "uniform")]
    [InlineData("rss", Resistors, "0.04", "t degreesOfFreedom=4")]
    [InlineData("global-risk maxRisk=0.005", Bearings, "0.25", "normal")]
    [InlineData("simple", Bearings, "15%", "normal")]
    [InlineData("global-risk maxRisk=0.01 uncertaintyAt=limit", "lower=0.5 " + Bearings, "15%", "normal")]
    [InlineData("target-risk maxRisk=0.2", Bearings, "30%", "lognormal")]
    [InlineData("simple", "lower=0.1 upper=2 prior.distribution=gamma prior.shape=0.5 prior.rate=1", "0.1", "normal")]
    public void A_simulated_process_agrees(string rule, string requirement, string u, string distribution)
    {
        const int Items = 200_000;
        DecisionRequest request = Ask.Request(
            $"ilac-g8 {rule}",
            requirement,
            $"1 standardUncertainty={u} distribution={distribution}"
        );
        Decision decision = Decider.Decide(request).Value;
        var random = new MersenneTwister(106);
        Prior prior = request.Requirement.Prior!;
        IContinuousDistribution process = prior.Shape is null
            ? new Normal(Of(prior.Mean), Of(prior.Sd), random)
            : new Gamma(Of(prior.Shape), Of(prior.Rate), random);
        IContinuousDistribution errors = distribution[0] switch
        {
            'u' => new ContinuousUniform(-Math.Sqrt(3), Math.Sqrt(3), random),
            't' => new StudentT(0, 1, 4, random),
            _ => new Normal(random),
        };
        var (conforms, isAccepted) = (
            Within(request.Requirement.Lower, request.Requirement.Upper),
            Within(decision.AcceptanceLower, decision.AcceptanceUpper)
        );
        double scale = Of(u.TrimEnd('%')) / (u[^1] == '%' ? 100 : 1);

        var outcomes = process
            .Samples()
            .Take(Items)
            .CountBy(item => (conforms(item), isAccepted(Measure(item, errors.Sample() * scale))))
            .ToDictionary();

        AssertAgrees(outcomes[(false, true)], decision.GlobalFalseAccept!.Value);
        AssertAgrees(outcomes[(true, false)], decision.GlobalFalseReject!.Value);

        double Measure(double item, double error) =>
            distribution == "lognormal" ? item * Math.Exp(error) : item + (u[^1] == '%' ? item * error : error);

        static void AssertAgrees(int count, double risk) =>
            Assert.Equal(count, risk * Items, tolerance: 4 * Math.Sqrt(count));
    }

    [Fact]
    public void The_false_acceptance_at_the_solved_limits_equals_its_target() =>
        Gen.Select(
                Gen.OneOf(Resistors, Bearings, "lower=-1 upper=1 prior.inTolerance=0.8"),
                Gen.Int[1, 20],
                Gen.Int[1, 300]
            )
            .ForAll(40, input =>
            {
                var (requirement, u, target) = input;

                Decision decision = Ask.Decide(
                    $"ilac-g8 global-risk maxRisk={(target / 10_000m).Text()}",
                    requirement,
                    $"1 standardUncertainty={(u / 100m).Text()}"
                );

                Ask.AssertClose(target / 10_000.0, decision.GlobalFalseAccept, 1e-8);
            });

    private static double Of(string? number) => (double)Ask.Number(number);

    private static Func<double, bool> Within(string? lower, string? upper)
    {
        var (from, to) = (lower is null ? double.NegativeInfinity : Of(lower), Of(upper));
        return value => value >= from && value <= to;
    }
}
