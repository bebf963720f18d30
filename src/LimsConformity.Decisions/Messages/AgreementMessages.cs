using LimsConformity.Decisions.Text;

namespace LimsConformity.Decisions.Messages;

/// <summary>What can be wrong with the terms of an agreement.</summary>
internal static class AgreementMessages
{
    public static Message OtherPolicy(string id) =>
        new($"must be '{id}', the policy that is being applied", $"musi wskazywać stosowane zasady '{id}'");

    public static Message RuleNotOffered(string id, string quoted, string offered) =>
        new(
            $"the policy {id} does not offer {quoted}; it offers {offered}",
            $"zasady {id} nie przewidują {quoted}; dostępne to {offered}"
        );

    public static Message LanguageNotOffered(string id) =>
        new($"the policy {id} has no wording in this language", $"zasady {id} nie mają brzmienia w tym języku");

    public static Message NotForThisRule(string rule) =>
        new($"does not apply to the rule {rule}", $"pole nie dotyczy zasady {rule}");

    public static Message OptionNotOffered(string id) =>
        new($"the policy {id} does not offer this option", $"zasady {id} nie przewidują tej opcji");

    public static Message DescriptionRequired => new("is required for the client rule", "zasada klienta wymaga opisu");

    public static Message ReferenceRequired =>
        new(
            "is required when a regulation or standard prescribes the rule",
            "podaj przepis lub normę, która narzuca tę zasadę"
        );

    public static Message MultiplierNotOffered(string policy, string offered) =>
        new($"the policy {policy} offers only {offered}", $"zasady {policy} przewidują tylko {offered}");

    public static Message OutcomesNotTwoOrFour => new("must be 2 or 4", "dozwolone wartości to 2 i 4");

    public static Message TwoGuardBands =>
        new("give a multiplier or a fixed guard band, not both", "podaj mnożnik albo stałe pasmo ochronne, nie oba");

    public static Message GuardBandNotPositive =>
        new("must be positive with 4 outcomes", "przy 4 wynikach oceny wartość musi być dodatnia");

    public static Message UnknownPolicy(string quoted, string known) =>
        new(
            $"{quoted} is not a known policy; the built-in ones are {known}",
            $"nieznane zasady {quoted}; wbudowane to {known}"
        );

    public static Message RiskNeverReached =>
        new(
            "is never reached: under this prior, accepting every item would risk less",
            "ryzyko nieosiągalne: przy tym rozkładzie a priori nawet akceptacja wszystkiego daje mniejsze"
        );

    public static Message RiskUnsolved =>
        new(
            "no acceptance limit with this risk was found for these limits and this uncertainty",
            "dla tych granic i tej niepewności nie znaleziono granicy akceptacji o takim ryzyku"
        );
}
