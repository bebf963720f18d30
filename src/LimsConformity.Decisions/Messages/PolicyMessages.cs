using LimsConformity.Decisions.Text;

namespace LimsConformity.Decisions.Messages;

/// <summary>What can be wrong, or probably untrue, in a policy file.</summary>
internal static class PolicyMessages
{
    public static Message MalformedPolicyId =>
        new(
            "must be 1 to 64 lower-case letters, digits and hyphens",
            "dozwolone są małe litery, cyfry i łączniki, od 1 do 64 znaków"
        );

    public static Message VersionBelowOne => new("must be 1 or more", "wersja musi wynosić co najmniej 1");

    public static Message NullInPolicy => new("must not be null; leave the field out", "zamiast null pomiń to pole");

    public static Message UnknownRule(string known) =>
        new($"is not a rule; the rules are {known}", $"nie ma takiej zasady; dostępne to {known}");

    public static Message MisplacedMultipliers =>
        new(
            "must list at least one, for a rule that has a multiplier",
            "lista nie może być pusta i dotyczy tylko zasad z mnożnikiem"
        );

    public static Message RiskOfClientRule =>
        new("no risk is declared for a client's rule", "dla zasady klienta nie deklaruje się ryzyka");

    public static Message SpaceInNumber => new("must not contain spaces", "liczba nie może zawierać spacji");

    public static Message RiskEntriesClash =>
        new(
            "each entry needs a multiplier of its own if the rule has one, and none otherwise",
            "każdy wpis musi mieć inny mnożnik, jeśli zasada go ma, a w przeciwnym razie żadnego"
        );

    public static Message MalformedRisk(string figure) =>
        new(
            $"{UserText.Quote(figure)} is not a risk such as \"2.5%\" or \"<1 ppm\"",
            $"{UserText.Quote(figure)} nie jest ryzykiem w postaci \"2.5%\" lub \"<1 ppm\""
        );

    public static Message TermHasTwoMeanings(string quoted) =>
        new($"{quoted} has two meanings", $"{quoted} ma dwa znaczenia");

    public static Message TermWithoutLetter(string quoted) =>
        new($"{quoted} must start with a letter", $"{quoted} musi zaczynać się literą");

    public static Message UnknownQuality =>
        new("must list ids from terms.qualities", "lista musi zawierać identyfikatory z terms.qualities");

    public static Message SameLabelTwice => new("two verdicts have the same label", "dwie oceny mają tę samą etykietę");

    public static Message UnmatchedBrackets =>
        new("has an unmatched or nested { } or [ ]", "nawiasy { } lub [ ] są niedomknięte albo zagnieżdżone");

    public static Message PlaceholderNotOptional(string name) =>
        new(
            $"{{{name}}} must stand inside [ ], which is left out when no risk is stated",
            $"{{{name}}} musi stać w nawiasach [ ], pomijanych, gdy ryzyka się nie podaje"
        );

    public static Message PlaceholderMissing(string name) =>
        new($"must contain {{{name}}} outside [ ]", $"szablon musi zawierać {{{name}}} poza nawiasami [ ]");

    public static Message DeclaredRiskUntrue(string declared, string k, Bilingual worst) =>
        new(
            $"declares {declared}, but with k = {k} this verdict can be wrong with a probability of {worst.English}",
            $"zadeklarowano {declared}, a przy k = {k} ta ocena może być błędna z prawdopodobieństwem {worst.Polish}"
        );

    public static Message PassNamesFalseRejection =>
        new(
            "a passing sentence names false rejection; a pass can only be a false acceptance",
            "zdanie o zgodności mówi o błędnym odrzuceniu, a może chodzić tylko o błędną akceptację"
        );

    public static Message FailNamesFalseAcceptance =>
        new(
            "a failing sentence names false acceptance; a fail can only be a false rejection",
            "zdanie o niezgodności mówi o błędnej akceptacji, a może chodzić tylko o błędne odrzucenie"
        );

    public static Message UnknownPlaceholder(string name, string choices) =>
        new(
            $"{UserText.Quote(name)} is not a placeholder here; use {choices}",
            $"nieznane pole {UserText.Quote(name)}; dostępne: {choices}"
        );

    public static Message NoPlaceholderAllowed(string name) =>
        new(
            $"{UserText.Quote(name)} is not a placeholder here; use none",
            $"nieznane pole {UserText.Quote(name)}; ten szablon nie ma pól"
        );
}
