namespace LimsConformity.UnitTests;

public sealed class IntervalTests
{
    private const string Count = "280 interval.lower=85 interval.upper=930";

    [Theory]
    [InlineData("guard-band", "lower=85", "pass", "280")]
    [InlineData("guard-band", "lower=86", "fail", "281")]
    [InlineData("guarded-rejection", "lower=930", "pass", "280")]
    [InlineData("guarded-rejection", "lower=931", "fail", "281")]
    [InlineData("non-binary", "lower=930", "conditional-fail", "1125")]
    [InlineData("non-binary", "lower=931", "fail", "1126")]
    [InlineData("non-binary", "upper=85", "conditional-fail", "-565")]
    [InlineData("non-binary", "upper=84", "fail", "-566")]
    [InlineData("guard-band multiplier=0.5", "upper=605", "pass", "280.0")]
    public void Each_guard_band_takes_the_end_that_faces_it(
        string rule,
        string limit,
        string verdict,
        string acceptance
    )
    {
        var decision = Ask.Decide($"ilac-g8 {rule}", limit, Count);

        Assert.Equal((verdict, acceptance), (decision.Code(), decision.AcceptanceLower ?? decision.AcceptanceUpper));
    }

    [Fact]
    public void The_risk_takes_each_side_from_its_own_end()
    {
        // A limit on an end lies k = 2 deviations away: Φ(−2) = 0.022750131948179.
        Ask.AssertClose(
            2 * 0.022750131948179,
            Ask.Decide("ilac-g8 simple", "lower=85 upper=930", Count).SpecificRisk,
            1e-9
        );
        Ask.AssertClose(0.022750131948179, Ask.Decide("ilac-g8 simple", "upper=85", Count).SpecificRisk, 1e-9);
        Ask.AssertClose(0.5, Ask.Decide("ilac-g8 simple", "upper=280", Count).SpecificRisk, 1e-9);
    }

    [Fact]
    public void A_target_risk_is_solved_on_the_side_of_its_limit()
    {
        var decision = Ask.Decide("ilac-g8 target-risk maxRisk=0.05", "upper=800", Count);

        Ask.AssertClose(
            800 * Math.Exp(-1.6448536269514722 * Math.Log(930.0 / 280) / 2),
            (double)Ask.Number(decision.AcceptanceUpper),
            1e-9
        );
    }

    [Theory]
    [InlineData("0 interval.lower=0 interval.upper=3", "upper=10", false)]
    [InlineData("1 interval.lower=0 interval.upper=5", "lower=0.5", false)]
    [InlineData("1 interval.lower=0 interval.upper=5", "upper=10", true)]
    public void There_is_no_risk_where_the_result_or_the_end_that_it_needs_is_0(
        string result,
        string limit,
        bool hasRisk
    )
    {
        var decision = Ask.Decide("ilac-g8 simple", limit, result);

        Assert.Equal(
            (Verdict.Pass, hasRisk, ""),
            (decision.Verdict, decision.SpecificRisk is not null, decision.FindingCodes())
        );
    }

    [Fact]
    public void A_U_in_logarithms_gives_the_ends_to_12_digits_in_the_limits_unit()
    {
        var decision = Ask.Decide("ilac-g8 guard-band", "upper=1000 unit=jtk/g", "100 logUncertainty=0.5 unit=jtk/g");
        var converted = Ask.Decide("ilac-g8 simple", "upper=10 unit=jtk/ml", $"{Count} unit=jtk/100_ml");

        // 100/√10 and 100·√10.
        Assert.Equal(new() { Lower = "31.6227766017", Upper = "316.227766017" }, decision.Interval);
        Assert.Equal(("783.772233983", null), (decision.AcceptanceUpper, decision.Uncertainty));
        Assert.Equal(new() { Lower = "0.85", Upper = "9.30" }, converted.Interval);
    }

    [Theory]
    [InlineData("rss", Count, "needs one symmetric U")]
    [InlineData("dobbert", Count, "needs one symmetric U")]
    [InlineData("rp10", "280 logUncertainty=0.3", "needs one symmetric U")]
    [InlineData("global-risk maxRisk=0.01", Count, "needs one symmetric U")]
    [InlineData("simple", "28 interval.lower=85 interval.upper=930", "must hold the result")]
    [InlineData("simple", "<280 interval.lower=85 interval.upper=930", "cannot have an interval")]
    [InlineData("simple", $"{Count} uncertainty=5", "only one of")]
    [InlineData("simple", $"{Count} distribution=uniform", "no other distribution")]
    [InlineData("simple", "-1 logUncertainty=0.3", "has no logarithm")]
    public void An_interval_that_cannot_be_used_is_refused(string rule, string result, string cause) =>
        Ask.For($"ilac-g8 {rule}", "lower=1 upper=800", result).AssertRefused(cause);

    [Fact]
    public void Absence_is_judged_as_before() =>
        Assert.Equal(
            "pass",
            Ask.Decide("ilac-g8 guard-band", "upper=0 unit=NPL/100_ml", "0 interval.lower=0 interval.upper=3.7").Code()
        );

    [Theory]
    [InlineData("U", "280 [85; 930]", "", "[85; 930]")]
    [InlineData("U", "280 [85, 930] jtk/g", "", "[85; 930]")]
    [InlineData("U", "280 (85 – 930)", "", "[85; 930]")]
    [InlineData("U", "2,8×10² [8,5×10¹ ÷ 9,3×10²]", "", "[85; 930]")]
    [InlineData("U", "280", "[85; 930]", "[85; 930]")]
    [InlineData("Niepewność", "280", "85-930", "[85; 930]")]
    [InlineData("U (log10)", "100", "1", "[10; 1000]")]
    [InlineData("Niepewność [log]", "100", "±1", "[10; 1000]")]
    [InlineData("U log₁₀", "100", "1,0", "[10; 1000]")]
    [InlineData("U", "100", "1 log10", "[10; 1000]")]
    [InlineData("U (log10)", "280 [85; 930]", "0,52", "[85; 930]")]
    public void A_table_gives_an_interval_in_any_usual_place(
        string heading,
        string result,
        string uncertainty,
        string read
    )
    {
        var answer = Sheets
            .Read($"Parametr;Wynik;{heading};Jednostka;NDS\nX;\"{result}\";\"{uncertainty}\";jtk/g;800\n")
            .Value.Answers()[0];

        Assert.Equal(read, Notation.Interval(answer.Interval!, Language.En));
    }

    [Fact]
    public void Round_brackets_after_a_pH_may_hold_its_limits_and_a_logarithm_has_an_ordinary_U()
    {
        Sheets.Read("Parametr;Wynik;NDS\npH;7,4 (6,5-9,5);9\n").AssertRefused("could also give limits");
        Assert.Equal(
            "2.45 ± 0.3 log10 jtk/g against ≤ 3",
            Sheets.Read("Parametr;Wynik;U (log10);Jednostka;NDS\nX;2,45;0,3;log10 jtk/g;3\n").Brief()
        );
    }
}
