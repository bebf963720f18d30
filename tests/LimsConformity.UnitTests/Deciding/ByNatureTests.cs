namespace LimsConformity.UnitTests;

public sealed class ByNatureTests
{
    private const string Phrase = "expected=akceptowalny_przez_konsumentów_i_bez_nieprawidłowych_zmian";

    [Theory]
    [InlineData("upper=0 unit=jtk/100_ml", "0 unit=jtk/100_ml", "pass")]
    [InlineData("upper=0 unit=jtk/100_ml", "<1 unit=CFU/100ml", "pass")]
    [InlineData("upper=0 unit=NPL/100_ml", "1 unit=MPN/100_ml", "fail")]
    [InlineData("upper=0 unit=jtk/100_ml", ">100", "fail")]
    [InlineData("upper=0 unit=jtk/100_ml", "n.w.", "pass")]
    [InlineData("upper=0 unit=jtk/g", "<10 unit=jtk/g", "inconclusive")]
    [InlineData("upper=0 unit=jtk/100_ml", "0 unit=jtk/ml", "inconclusive")]
    [InlineData("upper=0 unit=jtk/100_ml", "0 unit=NPL/100_ml", "unit-mismatch")]
    [InlineData("expected=nieobecne", "nie_wykryto_w_25_g", "pass")]
    [InlineData("expected=absent", "NOT_DETECTED", "pass")]
    [InlineData("expected=absent", "detected", "fail")]
    [InlineData("expected=nieobecne", "2", "fail")]
    [InlineData("expected=nieobecne", "<1 unit=mg/l", "not-comparable")]
    [InlineData("expected=nieobecne_w_25_g", "nie_wykryto_w_10_g", "inconclusive")]
    [InlineData("expected=nieobecne_w_25_g", "nie_wykryto unit=10_g", "inconclusive")]
    [InlineData("expected=nieobecne_w_25_g", "wykryto_w_10_g", "fail")]
    [InlineData("expected=nieobecne_w_10_g", "nie_wykryto_w_25_g", "pass")]
    [InlineData("expected=nieobecne_w_10_g", "wykryto_w_25_g", "inconclusive")]
    [InlineData("expected=akceptowalny", "AKCEPTOWALNA", "pass")]
    [InlineData("expected=akceptowalny", "nie_akceptowalne", "fail")]
    [InlineData("expected=b.n.z.", "bez_nieprawidlowych_zmian", "pass")]
    [InlineData("expected=b.n.z.", "akceptowalny", "not-comparable")]
    [InlineData(Phrase, "b.n.z.", "pass")]
    [InlineData(Phrase, "akceptowalna", "pass")]
    [InlineData(Phrase, "nieakceptowalna", "fail")]
    [InlineData(Phrase, "0.3", "not-comparable")]
    [InlineData("upper=100 unit=jtk/g", "nie_wykryto", "not-comparable")]
    public void Counts_and_words_are_judged_alike_under_any_rule(string requirement, string result, string code) =>
        Assert.All(["zpd guard-band", "sanitary-lab simple", "ilac-g8 rss"], agreement =>
            Assert.Equal(code, Ask.Decide(agreement, requirement, result).Code())
        );

    [Fact]
    public void The_statement_names_no_rule_and_no_risk()
    {
        Decision decision = Ask.Decide("zpd guard-band", "upper=0 unit=jtk/100_ml", "<1 uncertainty=1 unit=jtk/100_ml");

        Assert.Equal(
            (StatementKind.Statement, "Wynik zgodny z rozporządzeniem X", null, null, null, ""),
            (
                decision.Kind,
                decision.Text,
                decision.RuleCode,
                decision.SpecificRisk,
                decision.DeclaredRisk,
                decision.FindingCodes()
            )
        );
    }
}
