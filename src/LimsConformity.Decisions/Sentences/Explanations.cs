using LimsConformity.Decisions.Text;

namespace LimsConformity.Decisions.Sentences;

/// <summary>What withheld statements and findings mean, for people.</summary>
internal static class Explanations
{
    public static Bilingual Of(WithheldReason reason, bool isBound = false) =>
        reason switch
        {
            WithheldReason.NoAgreedRule => new(
                "No decision rule has been agreed for the order yet.",
                "Dla zlecenia nie uzgodniono jeszcze zasady podejmowania decyzji."
            ),
            WithheldReason.NoRequirement => new(
                "No limit is set for this parameter.",
                "Dla tego parametru nie określono wymagania."
            ),
            WithheldReason.UnitMismatch => new(
                "The result's unit cannot be converted to the requirement's.",
                "Jednostki wyniku nie da się przeliczyć na jednostkę wymagania."
            ),
            WithheldReason.UncertaintyMissing when isBound => new(
                "The rule needs an uncertainty: give the uncertainty of the range limit.",
                "Zasada wymaga niepewności: podaj niepewność granicy zakresu pomiarowego."
            ),
            WithheldReason.UncertaintyMissing => new(
                "The rule needs the measurement uncertainty, and none was given.",
                "Zasada wymaga niepewności pomiaru, której nie podano."
            ),
            WithheldReason.UncertaintyTooLarge => new(
                "The uncertainty does not meet the condition under which the agreed rule may be applied.",
                "Niepewność nie spełnia warunku stosowania uzgodnionej zasady."
            ),
            WithheldReason.Inconclusive => new(
                "The result stands for values that conform and for values that do not.",
                "Rezultat obejmuje zarówno wartości zgodne, jak i niezgodne z wymaganiem."
            ),
            WithheldReason.PartOfPlan => new(
                "This is one unit of a sampling plan, which is judged as a whole.",
                "To jedna z jednostek planu pobierania próbek, który ocenia się łącznie."
            ),
            WithheldReason.TwoLimitsNeeded => new(
                "The rule needs both a lower and an upper limit.",
                "Zasada wymaga zarówno dolnej, jak i górnej granicy."
            ),
            _ => new(
                "The result and the requirement are of different kinds, and cannot be compared.",
                "Wynik i wymaganie są różnego rodzaju i nie można ich porównać."
            ),
        };

    /// <summary>A verdict in no policy's words, for lists that mix policies. Null is a withheld statement.</summary>
    public static Bilingual Of(Verdict? verdict) =>
        verdict switch
        {
            Verdict.Pass => new("pass", "zgodny"),
            Verdict.ConditionalPass => new("conditional pass", "warunkowo zgodny"),
            Verdict.ConditionalFail => new("conditional fail", "warunkowo niezgodny"),
            Verdict.Fail => new("fail", "niezgodny"),
            _ => new("withheld", "bez stwierdzenia"),
        };

    /// <summary>In the words of Regulation 2073/2005. In Polish they qualify "jakość".</summary>
    public static Bilingual Of(Grade grade) =>
        grade switch
        {
            Grade.Satisfactory => new("satisfactory", "zadowalająca"),
            Grade.Acceptable => new("acceptable", "dopuszczalna"),
            _ => new("unsatisfactory", "niezadowalająca"),
        };

    public static Bilingual Of(Finding finding) =>
        finding switch
        {
            Finding.DeclaredRiskExceeded => new(
                "The computed risk exceeds the declared one",
                "Ryzyko obliczone przekracza zadeklarowane"
            ),
            Finding.NoAcceptanceZone => new(
                "No result could have passed",
                "Żaden wynik nie mógłby zostać zaakceptowany"
            ),
            Finding.UncertaintyMissing => new("Stated without an uncertainty", "Stwierdzenie bez niepewności pomiaru"),
            Finding.UnexpectedCoverageFactor => new(
                "Unexpected coverage factor",
                "Nieoczekiwany współczynnik rozszerzenia"
            ),
            Finding.OutsideTolerance => new(
                "The result lies outside the tolerance",
                "Wynik leży poza granicami tolerancji"
            ),
            Finding.UnitAssumed => new("A missing unit was assumed", "Przyjęto brakującą jednostkę"),
            Finding.RevisionOverridden => new(
                "A correction replaced a revised value, uncertainty or limit",
                "Korekta zastąpiła zmienioną wcześniej wartość, niepewność lub granicę"
            ),
            Finding.ReplacesWithdrawn => new(
                "The result replaces one that was withdrawn",
                "Wynik zastępuje wynik wycofany"
            ),
            Finding.LimitRevised => new(
                "The limit was replaced by a reissue",
                "Granicę zmieniono przy ponownym wydaniu"
            ),
            Finding.SpecificationNotInForce => new(
                "This version of the specification was not in force for the sample",
                "Ta wersja specyfikacji nie obowiązywała dla próbki"
            ),
            Finding.ItemExcluded => new(
                "A parameter was left out of a sample's conclusion",
                "Parametr wyłączono z oceny ogólnej próbki"
            ),
            _ => new("The rule was agreed after the result", "Zasadę uzgodniono po uzyskaniu wyniku"),
        };
}
