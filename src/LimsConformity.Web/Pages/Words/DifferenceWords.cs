namespace LimsConformity.Web;

/// <summary>How a statement differs from what its inputs give.</summary>
internal static class DifferenceWords
{
    public static string Of(Difference difference, Language language)
    {
        if (difference.Fields is [Reproducing.UnknownEngine])
            return language.Say(
                $"It names the engine {difference.StoredEngine}, which was never released.",
                $"Wskazuje wersję obliczeń {difference.StoredEngine}, której nigdy nie wydano."
            );
        if (difference.Recomputed is null)
            return language.Say(
                "An event that it needs is missing or cannot be read.",
                "Brakuje potrzebnego zdarzenia albo nie można go odczytać."
            );

        return $"{language.Say("It differs in", "Różnice")}: {string.Join(", ", difference.Fields.Select(field => NameOf(field).In(language)).Distinct())}.";
    }

    private static Bilingual NameOf(string field) =>
        field switch
        {
            "verdict" => new("the verdict", "ocena"),
            "withheld" => new("the reason for withholding", "powód braku stwierdzenia"),
            "kind" => new("the kind of statement", "rodzaj stwierdzenia"),
            "acceptanceLimits" => new("the acceptance limits", "granice akceptacji"),
            "reported" or "result" => new("the result", "wynik"),
            "uncertainty" => new("the uncertainty", "niepewność"),
            "specificRisk" or "declaredRisk" or "globalRisks" => new("a risk", "ryzyko"),
            "text" => new("the sentence", "treść"),
            "findings" => new("the findings", "spostrzeżenia"),
            "agreement" => new("the agreement", "uzgodnienie"),
            "requirement" => new("the requirement", "wymaganie"),
            "components" => new("the results that it rests on", "wyniki, na których się opiera"),
            "subject" => new("what it is about", "przedmiot stwierdzenia"),
            _ => new("other particulars", "inne dane"),
        };
}
