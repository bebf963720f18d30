namespace LimsConformity.UnitTests;

/// <summary>The seventh laboratory is the example in docs/policies.md.</summary>
public sealed class OwnPolicyTests
{
    private static readonly string Seventh = File.ReadAllText(Repository.PathOf("docs/policies.md"))
        .Split("```json\n")[1]
        .Split("```")[0];

    [Theory]
    [InlineData(
        "guard-band",
        "upper=10",
        "7 uncertainty=1",
        "Próbka spełnia wymagania zgodnie ze specyfikacją; zastosowano pasmo ochronne 2U (ryzyko błędnej akceptacji poniżej 0,01%)"
    )]
    [InlineData(
        "guard-band multiplier=1",
        "upper=10",
        "9 uncertainty=1",
        "Próbka nie spełnia wymagań zgodnie ze specyfikacją; zastosowano pasmo ochronne U"
    )]
    [InlineData(
        "rss",
        "lower=0 upper=10",
        "9 uncertainty=3",
        "Próbka spełnia wymagania zgodnie ze specyfikacją; zastosowano metodę RSS"
    )]
    [InlineData("rss", "expected=klarowny", "MĘTNY", "Próbka nie spełnia wymagań zgodnie ze specyfikacją")]
    public void A_seventh_laboratory_needs_a_file_and_no_code(
        string rule,
        string requirement,
        string result,
        string sentence
    )
    {
        Policy policy = Policy.Parse(Seventh).Value;
        DecisionRequest request = Ask.Request($"dairy-lab {rule}", $"{requirement} specification=specyfikacją", result);

        Assert.Equal(sentence, Decider.Decide(request, policy).Value.Text);
        Assert.Empty(policy.Warnings);
    }

    [Theory]
    [InlineData("\"dairy-lab\"", "\"Dairy Lab\"", "id: must be")]
    [InlineData("\"version\": 1", "\"version\": 0", "version: must be")]
    [InlineData("\"version\": 1", "\"version\": 1, \"vesion\": 2", "vesion: is not a known field")]
    [InlineData("\"version\": 1", "\"version\": 1, \"defaultLanguage\": \"en\"", "wording.en: is required")]
    [InlineData("\"version\": 1", "\"version\": 1, \"statesComputedRisk\": true", "wording.pl.riskEquals: is required")]
    [InlineData(
        "\"version\": 1",
        "\"version\": 1, \"options\": [\"rounding\"]",
        "wording.pl.options.rounding: is required"
    )]
    [InlineData("\"rss\": {", "\"rms\": {", "rules.rms: is not a rule")]
    [InlineData("\"rss\": \"metodę RSS\",", "", "wording.pl.rules.rss: is required")]
    [InlineData("\"<0.01%\"", "\"0.01\"", "is not a risk such as")]
    [InlineData("\"multiplier\": \"2\", ", "", "needs a multiplier of its own")]
    [InlineData("[\"2\", \"1\"]", "[\"2\", \"0\"]", "must be a positive number")]
    [InlineData("{bound})]", "{bound})", "wording.pl.statement: has an unmatched")]
    [InlineData("[ (ryzyko {error} {bound})]", " {bound}", "{bound} must stand inside [ ]")]
    [InlineData("{bound}", "{% include 'other.json' %}", "is not a placeholder here")]
    [InlineData("; zastosowano {rule}[", "[", "must contain {rule}")]
    [InlineData("\"nie spełnia wymagań\"", "\"spełnia wymagania\"", "two verdicts have the same label")]
    [InlineData("[\"mętny\"]", "[\"Klarowny\"]", "has two meanings")]
    [InlineData("[\"mętny\"]", "[null]", "must not be null")]
    public void A_broken_file_is_refused_by_its_field(string sound, string broken, string message) =>
        Edited(sound, broken).AssertRefused(message);

    [Theory]
    [InlineData("\"<0.01%\"", "\"<1 ppm\"", "rules.guard-band.declaredRisks[0].pass", "31.7 ppm")]
    [InlineData("\"pass\": \"<0.01%\"", "\"fail\": \"2.5%\"", "rules.guard-band.declaredRisks[0].fail", ">99.9%")]
    [InlineData("[\"2\"]", "[\"2\", \"1.65\"]", "rules.guard-band.declaredRisks[0].pass", "k = 1.65")]
    [InlineData("{error}", "błędnego odrzucenia", "wording.pl.statement", "a passing sentence names false rejection")]
    [InlineData(
        "\"błędnego odrzucenia\"",
        "\"błędnej akceptacji\"",
        "wording.pl.statement",
        "a failing sentence names false acceptance"
    )]
    public void An_untrue_risk_or_a_wrong_kind_of_error_is_a_warning(
        string sound,
        string doubtful,
        string field,
        string message
    )
    {
        Problem warning = Assert.Single(Edited(sound, doubtful).Value.Warnings);

        Assert.Equal(field, warning.Field);
        Assert.Contains(message, warning.Message, StringComparison.Ordinal);
    }

    private static Outcome<Policy> Edited(string old, string replacement) =>
        Policy.Parse(Seventh.Replace(old, replacement, StringComparison.Ordinal));
}
