namespace LimsConformity.Web;

/// <summary>The codes of the module, in short words for people.</summary>
internal static class Names
{
    public static IEnumerable<(string Value, Bilingual Text)> Rules =>
        DecisionRules.ByName.Keys.Order(StringComparer.Ordinal).Select(rule => (rule, OfRule(rule)));

    public static string Capitalised(string text) =>
        text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    /// <summary>A rule that is not listed goes by its code, so a new one needs no change here.</summary>
    public static Bilingual OfRule(string rule) =>
        rule switch
        {
            "simple" => new("Simple acceptance", "Prosta akceptacja"),
            "guard-band" => new("Acceptance with a guard band", "Akceptacja z pasmem ochronnym"),
            "non-binary" => new("Non-binary, with a guard band", "Niebinarna z pasmem ochronnym"),
            ClientRule.Id => new("The client's own rule", "Własna zasada klienta"),
            "guarded-rejection" => new("Rejection with a guard band", "Odrzucenie z pasmem ochronnym"),
            "target-risk" => new("Limited specific risk", "Ograniczone ryzyko specyficzne"),
            "global-risk" => new("Limited global risk", "Ograniczone ryzyko globalne"),
            "rss" => new("Root-sum-square guard band", "Pasmo ochronne RSS"),
            "dobbert" => new("Dobbert's guard band", "Pasmo ochronne Dobberta"),
            "rp10" => new("NCSL RP-10 guard band", "Pasmo ochronne NCSL RP-10"),
            _ => new(rule, rule),
        };

    public static Bilingual Of(StatementStatus status) =>
        status switch
        {
            StatementStatus.Current => new("current", "obowiązujące"),
            StatementStatus.Superseded => new("superseded", "zastąpione"),
            StatementStatus.Withdrawn => new("withdrawn", "wycofane"),
            _ => new("entered in error", "wpis omyłkowy"),
        };

    public static Bilingual Of(WithheldReason reason) =>
        reason switch
        {
            WithheldReason.NoAgreedRule => new("No agreed rule", "Brak uzgodnionej zasady"),
            WithheldReason.NoRequirement => new("No requirement", "Brak wymagania"),
            WithheldReason.UnitMismatch => new("Units do not convert", "Nieprzeliczalne jednostki"),
            WithheldReason.UncertaintyMissing => new("No uncertainty", "Brak niepewności"),
            WithheldReason.UncertaintyTooLarge => new("Uncertainty too large", "Zbyt duża niepewność"),
            WithheldReason.Inconclusive => new("Inconclusive", "Rezultat nierozstrzygający"),
            WithheldReason.PartOfPlan => new("Part of a sampling plan", "Część planu pobierania próbek"),
            WithheldReason.TwoLimitsNeeded => new("Two limits needed", "Potrzebne dwie granice"),
            _ => new("Not comparable", "Wynik nieporównywalny"),
        };

    public static Bilingual Of(BelowRange convention) =>
        convention switch
        {
            BelowRange.Zero => new("zero", "zero"),
            BelowRange.Half => new("half of the bound", "połowa granicy"),
            _ => new("the bound", "granica"),
        };

    public static Bilingual Of(UncertaintyAddition addition) =>
        addition == UncertaintyAddition.Linear ? new("linearly", "liniowo") : new("in quadrature", "kwadratowo");

    public static Bilingual Of(SupersedingCause cause) =>
        cause switch
        {
            SupersedingCause.Agreement => new("a rule was agreed", "uzgodniono zasadę"),
            SupersedingCause.Component => new(
                "a result that it rests on was recorded or changed",
                "zapisano lub zmieniono wynik, na którym się opiera"
            ),
            SupersedingCause.Correction => new("the result was corrected", "skorygowano wynik"),
            _ => new("statements were reissued", "stwierdzenia wydano ponownie"),
        };

    public static Bilingual Of(Sealing sealing) =>
        sealing switch
        {
            Sealing.Sealed => new("sealed", "opieczętowane"),
            Sealing.NotSealedYet => new("not sealed yet", "jeszcze nieopieczętowane"),
            _ => new("DIFFERS FROM THE LEDGER", "NIEZGODNE Z REJESTREM"),
        };

    public static Bilingual Of(Prescriber prescriber) =>
        prescriber switch
        {
            Prescriber.Laboratory => new("the laboratory", "laboratorium"),
            Prescriber.Client => new("the client", "klient"),
            Prescriber.Regulation => new("a regulation", "przepis prawa"),
            _ => new("a standard", "norma"),
        };

    public static Bilingual Of(Language language) =>
        language == Language.Pl ? new("Polish", "polski") : new("English", "angielski");

    public static Bilingual Of(UncertaintyBasis basis) =>
        basis == UncertaintyBasis.Result ? new("the result", "wyniku") : new("the limit", "granicy");

    public static Bilingual Of(Rounding rounding) =>
        rounding switch
        {
            Rounding.None => new("none", "brak"),
            Rounding.HalfEven => new("a half to the even digit", "połówka do cyfry parzystej"),
            _ => new("a half away from zero", "połówka od zera"),
        };

    public static Bilingual Of(ResultDistribution distribution) =>
        distribution switch
        {
            ResultDistribution.Normal => new("normal", "normalny"),
            ResultDistribution.T => new("Student's t", "t-Studenta"),
            ResultDistribution.Uniform => new("rectangular", "prostokątny"),
            _ => new("lognormal", "logarytmicznie normalny"),
        };

    public static Bilingual Of(DateSource source) =>
        source switch
        {
            DateSource.Sampled => new("the day of sampling", "dzień pobrania próbki"),
            DateSource.Measured => new("the day of measuring", "dzień badania"),
            _ => new("the day of recording", "dzień zapisu"),
        };

    public static Bilingual Of(Role role) =>
        role switch
        {
            Role.Auditor => new("auditor", "audytor"),
            Role.Analyst => new("analyst", "analityk"),
            _ => new("manager", "kierownik"),
        };

    /// <summary>What an earlier engine did otherwise.</summary>
    public static Bilingual Of(Erratum? erratum) =>
        erratum switch
        {
            Erratum.AmountTakenAsGrowingBand => new(
                "Withheld because U was as large as the result",
                "Wstrzymane, bo U dorównywało wynikowi"
            ),
            Erratum.UnitSpellingUnknown => new("A spelling of a unit was not known", "Nieznany był zapis jednostki"),
            Erratum.LateAgreementUnmarked => new(
                "No finding for a rule agreed late",
                "Brak spostrzeżenia o późno uzgodnionej zasadzie"
            ),
            Erratum.RevisedLimitUnmarked => new(
                "No finding for a revised limit",
                "Brak spostrzeżenia o zmienionej granicy"
            ),
            Erratum.VersionNotInForceUnmarked => new(
                "No finding for a version that was not in force",
                "Brak spostrzeżenia o nieobowiązującej wersji"
            ),
            Erratum.OverriddenRevisionUnmarked => new(
                "No finding for a correction that undid a reissue",
                "Brak spostrzeżenia o korekcie cofającej ponowne wydanie"
            ),
            Erratum.ReturnFromWithdrawalUnmarked => new(
                "No finding for a result that came back",
                "Brak spostrzeżenia o przywróconym wyniku"
            ),
            Erratum.SpecificationUnnamed => new(
                "The sentence did not name the specification",
                "Zdanie nie podawało nazwy specyfikacji"
            ),
            _ => new("Another known difference between engines", "Inna znana różnica między wersjami obliczeń"),
        };

    public static Bilingual Of(JobKind kind) =>
        kind switch
        {
            JobKind.Verify => new("Verification of the records", "Weryfikacja zapisów"),
            JobKind.Replay => new("Replay of the statements", "Powtórzenie obliczeń"),
            JobKind.WhatIf => new("What-if", "Symulacja zmiany"),
            _ => new("Rebuilding the lists", "Odbudowa list"),
        };

    public static Bilingual Of(ReissueOutcome outcome) =>
        outcome switch
        {
            ReissueOutcome.Reissued => new("reissued", "wydano ponownie"),
            ReissueOutcome.ChangedMeanwhile => new(
                "skipped: changed since the preview",
                "pominięto: zmienione po symulacji"
            ),
            _ => new("skipped: the client has not agreed the rule", "pominięto: klient nie uzgodnił tej zasady"),
        };

    public static Bilingual Of(FaultKind kind) =>
        kind switch
        {
            FaultKind.Edited => new("An event was edited", "Zmieniono treść zdarzenia"),
            FaultKind.Backdated => new("An event's time was changed", "Zmieniono czas zdarzenia"),
            FaultKind.Reattributed => new("An event's author was changed", "Zmieniono autora zdarzenia"),
            FaultKind.Deleted => new("An event was deleted", "Usunięto zdarzenie"),
            FaultKind.Inserted => new("An event was inserted", "Wstawiono zdarzenie"),
            FaultKind.Ledger => new("The ledger or a signature does not hold", "Rejestr lub podpis jest naruszony"),
            FaultKind.History => new(
                "The history does not follow the kept checkpoint",
                "Historia nie wynika z zachowanego punktu kontrolnego"
            ),
            FaultKind.ReadModel => new("A list disagrees with the events", "Lista nie zgadza się ze zdarzeniami"),
            FaultKind.Document => new("A released report was changed", "Zmieniono zwolnione sprawozdanie"),
            FaultKind.Invariant => new(
                "An order's events contradict each other",
                "Zdarzenia zlecenia są ze sobą sprzeczne"
            ),
            FaultKind.Conclusion => new(
                "A released conclusion does not follow from the events",
                "Zwolniona ocena ogólna nie wynika ze zdarzeń"
            ),
            _ => new("A statement does not follow from its inputs", "Stwierdzenie nie wynika z zapisanych danych"),
        };
}
