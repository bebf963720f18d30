using CsCheck;

namespace LimsConformity.UnitTests;

public sealed class SpecificRiskTests
{
    /// <summary>The expected figures were computed with mpmath in 50 digits.</summary>
    [Theory]
    [InlineData("upper=37", "0 standardUncertainty=1", 5.72557122252458e-300)]
    [InlineData("lower=10 upper=12", "0 standardUncertainty=1", 7.61985302238404e-24)]
    [InlineData("lower=5 upper=5.000000001", "0 standardUncertainty=1", 1.4867195110175e-15)]
    [InlineData("upper=10000000000.00002", "10000000000 standardUncertainty=0.00001", 0.0227501319481792)]
    [InlineData("upper=3", "0 standardUncertainty=1 distribution=t degreesOfFreedom=8", 0.00853584061689133)]
    [InlineData("upper=0.000001", "0 standardUncertainty=1 distribution=t degreesOfFreedom=1000", 0.499999601157443)]
    [InlineData("upper=20", "0 standardUncertainty=1 distribution=t degreesOfFreedom=200000", 3.36574526450443e-89)]
    [InlineData("upper=10", "0 standardUncertainty=1 distribution=t degreesOfFreedom=1e10", 7.61985496704691e-24)]
    [InlineData(
        "lower=100000000 upper=100000001",
        "0 standardUncertainty=1 distribution=t degreesOfFreedom=1",
        3.18309883000692e-17
    )]
    [InlineData("upper=1", "0 standardUncertainty=1 distribution=uniform", 0.211324865405187)]
    [InlineData("lower=1 upper=1.000000001", "0 standardUncertainty=1 distribution=uniform", 2.88675134594813e-10)]
    [InlineData("upper=2", "0 standardUncertainty=1 distribution=uniform", 0)]
    [InlineData("lower=0 upper=2", "1 uncertainty=70% distribution=lognormal", 0.0238281482715211)]
    [InlineData(
        "lower=1.000000001 upper=1.000000002",
        "2 uncertainty=1.4 distribution=lognormal",
        1.60389650036485e-10
    )]
    public void The_risk_is_right_to_nine_digits(string requirement, string result, double risk) =>
        Ask.AssertClose(risk, Ask.Decide("ilac-g8 simple", requirement, result).SpecificRisk, 1e-9);

    [Fact]
    public void Without_a_spread_there_is_no_risk() =>
        Assert.Null(Ask.Decide("ilac-g8 simple", "upper=1", "0 uncertainty=0").SpecificRisk);

    [Fact]
    public void The_risk_at_each_solved_limit_equals_its_target() =>
        Gen.Select(
                Gen.OneOf("lower=8", "upper=12", "lower=8 upper=12", "lower=1498 upper=1502"),
                Gen.OneOf("distribution=normal", "distribution=uniform", "distribution=t degreesOfFreedom=9"),
                Gen.Int[1, 60],
                Gen.Int[1, 400],
                Gen.Bool,
                Gen.Int[0, 2]
            )
            .ForAll(400, input =>
            {
                var (limits, shape, size, permille, protectsRejection, form) = input;
                string spread =
                    form == 0 || limits.Length > 16
                        ? $"uncertainty={(size / 100m).Text()} {shape}"
                        : $"uncertainty={(size / 10m).Text()}% {(form == 1 ? shape : "distribution=lognormal")}";

                Decision solved = Ask.Decide(
                    $"ilac-g8 target-risk maxRisk={(permille / 1000m).Text()} protects={(protectsRejection ? "rejection" : "acceptance")}",
                    limits,
                    $"10 {spread}"
                );

                string[] found = [.. new[] { solved.AcceptanceLower, solved.AcceptanceUpper }.OfType<string>()];
                Assert.Equal(limits.Split(' ').Length, found.Length);
                Assert.All(found.Select(limit => Ask.Decide("ilac-g8 simple", limits, $"{limit} {spread}")), atLimit =>
                {
                    Assert.Equal(protectsRejection ? Verdict.Fail : Verdict.Pass, atLimit.Verdict);
                    Ask.AssertClose(permille / 1000.0, atLimit.SpecificRisk, 1e-8);
                });
            });

    [Theory]
    [InlineData("rss")]
    [InlineData("dobbert")]
    [InlineData("rp10")]
    [InlineData("target-risk maxRisk=0.001")]
    [InlineData("global-risk maxRisk=0.001")]
    public void A_large_offset_changes_nothing(string rule) => Assert.All([1500m, -1500m, 10_000_000_000m], centre =>
        {
            var (near, far) = (Around(0), Around(centre));

            Assert.Equal(Ask.Number(near.AcceptanceUpper) + centre, Ask.Number(far.AcceptanceUpper));
            Assert.Equal(
                (near.Verdict, near.SpecificRisk, near.GlobalFalseAccept, near.GlobalFalseReject),
                (far.Verdict, far.SpecificRisk, far.GlobalFalseAccept, far.GlobalFalseReject)
            );

            Decision Around(decimal middle) =>
                Ask.Decide(
                    $"ilac-g8 {rule}",
                    $"lower={(middle - 0.2m).Text()} upper={(middle + 0.2m).Text()} prior.distribution=normal prior.mean={middle.Text()} prior.sd=0.12",
                    $"{(middle + 0.15m).Text()} uncertainty=0.08"
                );
        });
}
