namespace LimsConformity.UnitTests;

public sealed class AdviserTests
{
    private const double TailBeyondTwo = 0.0227501319481792;

    private static readonly AdviceRequest Request = new()
    {
        Lower = "-1",
        Upper = "1",
        Uncertainty = "0.25",
        Language = Language.En,
    };

    [Fact]
    public void Each_rule_shows_its_limits_and_its_worst_risks()
    {
        ILookup<string, RuleAdvice> advice = Compare(Request with { Prior = new() { InTolerance = "0.9" } })
            .Value.ToLookup(row => row.Agreement.Rule);
        var (simple, guarded, fourZones) = (
            advice["simple"].Single(),
            advice["guard-band"].Single(),
            advice["non-binary"].Single()
        );

        Assert.Equal(
            [
                "simple",
                "guard-band",
                "non-binary",
                "guarded-rejection",
                "target-risk",
                "rss",
                "dobbert",
                "rp10",
                "global-risk",
            ],
            advice.Select(rule => rule.Key)
        );
        Assert.Equal(("-0.75", "0.75"), (guarded.AcceptanceLower, guarded.AcceptanceUpper));
        Ask.AssertClose(0.5, simple.WorstFalseAccept, 1e-9);
        Ask.AssertClose(0.0137409680742451, simple.GlobalFalseAccept, 1e-9);
        Ask.AssertClose(0.0208877543598534, simple.GlobalFalseReject, 1e-9);
        Ask.AssertClose(TailBeyondTwo, guarded.WorstFalseAccept, 1e-9);
        Ask.AssertClose(1 - TailBeyondTwo, guarded.WorstFalseReject, 1e-9);
        Ask.AssertClose(TailBeyondTwo, fourZones.WorstFalseReject, 1e-9);
        Ask.AssertClose(0.01, advice["target-risk"].First().WorstFalseAccept, 1e-9);
        Ask.AssertClose(0.01, advice["target-risk"].Last().WorstFalseReject, 1e-9);
        Ask.AssertClose(0.01, advice["global-risk"].Single().GlobalFalseAccept, 1e-9);
    }

    [Theory]
    [MemberData(nameof(BuiltInPolicyTests.Ids), MemberType = typeof(BuiltInPolicyTests))]
    public void Every_policy_can_be_advised_on_and_takes_a_percentage_at_the_limit(string policy) =>
        Assert.Equal(
            "45",
            Compare(
                new()
                {
                    Policy = policy,
                    Upper = "50",
                    Uncertainty = "10%",
                }
            )
                .Value.Single(row => row.Agreement.Rule == "guard-band")
                .AcceptanceUpper
        );

    [Theory]
    [InlineData(null, "0.25", "rss", "both a lower and an upper limit")]
    [InlineData("-1", "0.25", "global-risk", "prior")]
    [InlineData("-1", "1.5", "guard-band", "No result could have passed")]
    public void A_rule_that_gives_no_limits_says_why(string? lower, string uncertainty, string rule, string note)
    {
        RuleAdvice advice = Compare(Request with { Lower = lower, Uncertainty = uncertainty })
            .Value.Single(row => row.Agreement.Rule == rule);

        Assert.Null(advice.AcceptanceUpper);
        Assert.Contains(note, advice.Note, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("0", "10", "10.25")]
    [InlineData("-10", "0", "0.25")]
    public void A_limit_of_zero_does_not_hide_a_negative_guard_band(
        string lower,
        string upper,
        string acceptanceUpper
    ) =>
        Assert.Equal(
            acceptanceUpper,
            Compare(Request with { Lower = lower, Upper = upper })
                .Value.Single(row => row.Agreement.Rule == "guarded-rejection")
                .AcceptanceUpper
        );

    [Fact]
    public void Bad_input_is_refused_by_the_advisers_own_fields()
    {
        Compare(Request with { Uncertainty = "0" }).AssertRefused("uncertainty: must be greater than 0");
        Compare(Request with { Lower = null, Upper = null }).AssertRefused("upper: needs a limit");
        Compare(Request with { MaxRisk = "2" }).AssertRefused("maxRisk: must lie between 0 and 1");
    }

    private static Outcome<IReadOnlyList<RuleAdvice>> Compare(AdviceRequest request) =>
        Adviser.Compare(request, Policy.FindBuiltIn(request.Policy)!);
}
