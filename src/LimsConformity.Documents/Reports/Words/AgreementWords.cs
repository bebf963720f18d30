namespace LimsConformity.Documents;

/// <summary>An agreed rule for people.</summary>
internal static class AgreementWords
{
    public static string Rule(AgreedRule rule, Language language)
    {
        string source = rule.PrescribedBy switch
        {
            Prescriber.Client => language.Say(", prescribed by the client", ", określoną przez klienta"),
            Prescriber.Regulation or Prescriber.Standard => language.Say(
                $", prescribed by {rule.Reference}",
                $", określoną w: {rule.Reference}"
            ),
            _ => "",
        };
        string phrase = Sentence.RulePhrase(InLanguage(rule, language));
        return language.Say(
            $"Applied: {phrase} ({rule.Guide}){source}",
            $"Zastosowano {phrase} ({rule.Guide}){source}"
        );
    }

    /// <summary>
    /// An agreement holds its policy's wording in one language. The other is at hand for the built-in policies.
    /// </summary>
    public static AgreedRule InLanguage(AgreedRule rule, Language language) =>
        rule.Language != language
        && Policy.FindBuiltIn(rule.Policy, rule.PolicyVersion) is { } known
        && known.Hash == rule.PolicyHash
            ? AgreementReader.Resolve(rule.ToTerms() with { Language = language }, known).Value
            : rule;
}
