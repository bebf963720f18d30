namespace LimsConformity.UnitTests;

public sealed class BuiltInPolicyTests
{
    public static TheoryData<string> Ids => [.. Policy.BuiltIn.Select(policy => policy.Id)];

    /// <summary>
    /// Stored agreements cite these hashes. A change to a policy is a new file with the next version.
    /// </summary>
    [Theory]
    [InlineData("calibration-lab", "91ec84821730eb7665047a06f8da0986ae695d6694308b88e4cb8465a88df241")]
    [InlineData("food-lab", "d49325a0de63780c53b31fb004107bcaf55d9761147e710af1b189d633ac480d")]
    [InlineData("ilac-g8", "981b9e1c885d1e1ac2252a7cd3f20ce50a9b266ab38eaa120e22e0bcd9139d0a")]
    [InlineData("sanitary-lab", "5ae5babbce5f0f3c1df518555fa2165f6277a111d9ac09f758a9e8fc32eb5336")]
    [InlineData("testing-lab", "2596bdfa2deb9614ba0edce2f192c2c0b3642cb4b796368f2154bb4de32e6054")]
    [InlineData("zpd", "cd58e226bd2becc48440ad3c5a8a8c103cef931767d15419ed02c360dc2ebf62")]
    public void A_released_version_never_changes(string id, string hash) =>
        Assert.Equal(hash, Policy.FindBuiltIn(id, version: 1)!.Hash);

    [Theory]
    [MemberData(nameof(Ids))]
    public void It_passes_its_own_check_and_its_hash_ignores_the_layout(string id)
    {
        Policy policy = Policy.FindBuiltIn(id)!;

        Assert.Equal(policy.Hash, Policy.Parse("\uFEFF" + policy.Text.ReplaceLineEndings("\r\n\t")).Value.Hash);
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void Every_rule_is_worded_in_both_languages(string id) =>
        Assert.All(
            from rule in Policy.FindBuiltIn(id)!.Sheet.Rules.Keys
            from language in (string[])["pl", "en"]
            from value in (string[])["15", "25", ">25"]
            let terms = rule == "client" ? "description=x multiplier=1"
            : rule.EndsWith("risk", StringComparison.Ordinal) ? "maxRisk=0.01"
            : ""
            select Ask.Decide(
                $"{id} {rule} {terms} language={language}",
                "lower=10 upper=20 prior.inTolerance=0.9",
                $"{value} uncertainty=1"
            ),
            decision =>
            {
                Assert.Contains(decision.Label!, decision.Text, StringComparison.Ordinal);
                Assert.Matches(@"\A[^{}\[\]]*rozporządzeniem X[^{}\[\]]*ILAC-G8:09/2019[^{}\[\]]*\z", decision.Text);
            }
        );

    [Fact]
    public void The_recommended_policy_offers_every_rule_and_has_no_warning()
    {
        Policy policy = Policy.FindBuiltIn("ilac-g8")!;

        Assert.Equal(DecisionRules.ByName.Keys.Order(), policy.Sheet.Rules.Keys.Order());
        Assert.Empty(policy.Warnings);
    }

    [Fact]
    public void Only_the_testing_laboratory_charges_for_a_clients_rule() =>
        Assert.Equal(
            ["testing-lab"],
            Policy.BuiltIn.Where(policy => policy.Sheet.Rules["client"].Surcharge).Select(policy => policy.Id)
        );
}
