namespace LimsConformity.Web;

/// <summary>An event in a line of a timeline, with the page that says more.</summary>
internal sealed record EventWords(string Title, string? Detail = null, string? Path = null)
{
    public static EventWords Of(EventView happened, Language language)
    {
        return happened.Read() switch
        {
            OrderOpened opened => new(
                language.Say("Order opened", "Otwarto zlecenie"),
                Join(opened.Number, opened.Client)
            ),
            DecisionRuleAgreed agreed => new(
                language.Say("Rule agreed", "Uzgodniono zasadę"),
                Join(
                    Names.OfRule(agreed.Rule.Rule).In(language),
                    PolicyWords.NameOf(agreed.Rule.Policy).In(language),
                    agreed.Reason
                )
            ),
            TableImported table => new(language.Say("Table read", "Wczytano tabelę"), table.FileName),
            ResultCombined combined => new(
                combined.Kind == CombinationKind.Sum
                    ? language.Say("Sum drawn up", "Zestawiono sumę")
                    : language.Say("Plan drawn up", "Zestawiono jednostki planu"),
                $"{combined.Entry.Sample}, {combined.Entry.Parameter}"
            ),
            MeasurementResultCorrected corrected => new(
                language.Say("Result corrected", "Skorygowano wynik"),
                Join(Result(corrected.Entry), corrected.Reason)
            ),
            ResultEvent recorded => new(language.Say("Result recorded", "Zapisano wynik"), Result(recorded.Entry)),
            IStatementEvent { Statement: var made } => new(
                made.Decision.Verdict is null
                    ? language.Say("Statement withheld", "Wstrzymano stwierdzenie")
                    : language.Say("Statement issued", "Wydano stwierdzenie"),
                $"{made.Sample}, {made.Parameter}: {Explanations.Of(made.Decision.Verdict).In(language)}",
                $"/statements/{made.StatementId}"
            ),
            ConformityStatementSuperseded ended => new(
                language.Say("Statement superseded", "Zastąpiono stwierdzenie"),
                ended.Reason,
                $"/statements/{ended.StatementId}"
            ),
            ConformityStatementWithdrawn ended => new(
                language.Say("Statement withdrawn", "Wycofano stwierdzenie"),
                ended.Reason,
                $"/statements/{ended.StatementId}"
            ),
            ReportReleased report => new(
                language.Say($"Report no. {report.Number} released", $"Zwolniono sprawozdanie nr {report.Number}"),
                report.Acknowledged is []
                    ? null
                    : $"{language.Say("Acknowledged", "Potwierdzono")}: {Join([.. report.Acknowledged.Select(finding => Explanations.Of(finding).In(language))])}"
            ),
            ResultAwaited row => new(language.Say("Result awaited", "Wynik w toku"), $"{row.Sample}, {row.Parameter}"),
            ResultVoided voided when Subject.IsKey(voided.Key) => new(
                language.Say("No longer assessed", "Zakończono ocenę"),
                voided.Reason,
                $"/statements/{voided.StatementId}"
            ),
            ResultVoided voided => new(
                language.Say("Marked as entered in error", "Oznaczono wpis omyłkowy"),
                Join(voided.Key, voided.Reason),
                voided.StatementId is { } id ? $"/statements/{id}" : null
            ),
            SampleRegistered sample => new(
                language.Say("Sample recorded", "Zapisano próbkę"),
                Join(sample.Name, sample.Reason)
            ),
            ItemExcluded excluded => new(
                language.Say("Parameter left out of a conclusion", "Wyłączono parametr z oceny ogólnej"),
                Join($"{excluded.Sample}, {excluded.Parameter}", excluded.Reason)
            ),
            ParameterSettled settled => new(
                language.Say("Unmatched name settled", "Rozstrzygnięto niedopasowaną nazwę"),
                Join(
                    $"{settled.Name} → {settled.Means ?? language.Say("no requirement", "bez wymagania")}",
                    settled.Reason
                )
            ),
            OrderDetailsRecorded described => new(
                language.Say("Details recorded", "Zapisano dane zlecenia"),
                Join(described.Details.Client, described.Reason)
            ),
            SpecificationDropped dropped => new(
                language.Say("Specification dropped", "Zrezygnowano ze specyfikacji"),
                dropped.Name
            ),
            ReportConcluded concluded => new(
                language.Say(
                    $"Conclusions of report no. {concluded.Number} recorded",
                    $"Zapisano oceny ogólne sprawozdania nr {concluded.Number}"
                ),
                Join(
                    concluded.Designation is { Text: var printed }
                        ? language.Say($"printed as no. {printed}", $"w druku nr {printed}")
                        : null,
                    concluded.Authoriser?.Name,
                    concluded.Authoriser?.Function,
                    concluded.Reason
                )
            ),
            (LaboratoryDescribed or LaboratoryLogoChanged) and var change => new(
                LaboratoryWords.TitleOf(change).In(language),
                string.Join('\n', LaboratoryWords.DetailsOf(change, language))
            ),
            AccessKeyChanged key => new(
                key is AccessKeyAdded
                    ? language.Say("Key added", "Dodano klucz")
                    : language.Say("Key revoked", "Unieważniono klucz"),
                Join(
                    key.Name,
                    key.PersonId,
                    Codes.Parse<Role>(key.Role) is { } role ? Names.Of(role).In(language) : key.Role,
                    key.Fingerprint
                )
            ),
            SpecificationPublished { Specification: var limits } => new(
                language.Say("Specification published", "Opublikowano specyfikację"),
                Versioned(limits.Name, limits.Version),
                $"/specifications/{happened.Version}"
            ),
            PolicyPublished policy => new(
                language.Say("Policy published", "Opublikowano zbiór zasad"),
                Versioned(policy.Policy, policy.PolicyVersion),
                $"/policies/{policy.Policy}?version={policy.PolicyVersion}"
            ),
            TableProfileSaved profile => new(
                language.Say("Table profile saved", "Zapisano profil tabeli"),
                profile.Name
            ),
            RecalculationFinished finished => new(
                language.Say("Reissue finished", "Zakończono ponowne wydanie"),
                language.Say(
                    $"Reissued: {finished.Reissued}. Skipped: {finished.Skipped.Count}.",
                    $"Wydano ponownie: {finished.Reissued}. Pominięto: {finished.Skipped.Count}."
                ),
                $"/previews/{happened.Stream}"
            ),
            RecalculationOrdered ordered => new(
                language.Say("Reissue ordered", "Zlecono ponowne wydanie"),
                ordered.Reason,
                $"/previews/{happened.Stream}"
            ),
            _ => new(
                language.Say("An event that cannot be read", "Zdarzenie, którego nie można odczytać"),
                happened.Type
            ),
        };

        string Result(ResultEntry entry) =>
            $"{entry.Sample}, {entry.Parameter}: {Notation.Number(entry.Result.Value, language)} {entry.Result.Unit}".TrimEnd();

        string Versioned(string name, int version) => $"{name}, {language.Say("version", "wersja")} {version}";

        static string Join(params string?[] parts) => string.Join(" · ", parts.OfType<string>());
    }
}
