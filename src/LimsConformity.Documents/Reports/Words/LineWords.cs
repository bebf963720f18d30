namespace LimsConformity.Documents;

/// <summary>One result of a report, as it is printed.</summary>
internal sealed class LineWords(ReportLine line, Language language)
{
    private StatementView View => line.View;

    public FigureWords Figures { get; } = FigureWords.Printed(line.View, line.Agreed?.Rule, language);

    public string Verdict =>
        line.IsWithdrawn ? language.Say("withdrawn", "wycofano")
        : line.Verdict is { } verdict
        && AgreementWords.InLanguage(line.Agreed!.Rule, language) is var rule
        && rule.Language == language
            ? rule.Wording.Labels[verdict]
        : Explanations.Of(line.Verdict).In(language);

    /// <summary>
    /// The sentence as it was issued, in the agreed language, with what qualifies it; or why there is none.
    /// </summary>
    public string Statement =>
        line.IsWithdrawn
            ? Sentences(
                language.Say(
                    $"The statement was withdrawn: {line.ChangeReason}",
                    $"Stwierdzenie wycofano: {line.ChangeReason}"
                )
            )
        : View.WithheldBecause is { } cause
            ? Sentences(language.Say("No statement of conformity", "Brak stwierdzenia zgodności"), cause.In(language))
        : Sentences(
            View.Text,
            View.RuleCode is { } code ? language.Say($"Rule code: {code}", $"Kod zasady: {code}") : null,
            line.IsOpinion && View.Accredited == false
                ? language.Say("The opinion is not covered by accreditation", "Opinia nie jest objęta akredytacją")
                : null
        );

    /// <summary>What ISO/IEC 17025 and accreditation bodies ask a report to mark.</summary>
    public IEnumerable<string> Marks
    {
        get
        {
            if ((line.Entry.Accredited ?? View.Statement.Specification?.Accredited) == false)
                yield return language.Say(
                    "This result is not covered by accreditation.",
                    "Wynik nie jest objęty akredytacją."
                );
            if (line.Entry.Provider is { } provider)
                yield return Sentences(
                    language.Say(
                        $"Result of an external provider: {provider}",
                        $"Wynik dostawcy zewnętrznego: {provider}"
                    )
                );
        }
    }

    /// <summary>What a client must not miss about this line.</summary>
    public IEnumerable<string> Warnings
    {
        get
        {
            if (!line.IsWithdrawn && View.Findings.Contains(Finding.DeclaredRiskExceeded))
            {
                var (computed, declared) = (
                    Notation.Risk(View.SpecificRisk!.Value, language),
                    Notation.Risk(View.DeclaredRisk!.Value, language)
                );
                yield return language.Say(
                    $"Declared risk {declared}; the risk computed for this result is {computed}.",
                    $"Ryzyko zadeklarowane {declared}; ryzyko obliczone dla tego wyniku wynosi {computed}."
                );
            }

            if (View.Findings.Contains(Finding.OutsideTolerance))
                yield return Explanations.Of(Finding.OutsideTolerance).In(language) + ".";
            foreach (
                Finding finding in line.Findings.Intersect([Finding.LimitRevised, Finding.SpecificationNotInForce])
            )
                yield return Explanations.Of(finding).In(language) + ".";
            if (!line.IsWithdrawn && line.ChangeReason is { } reason)
                yield return reason.Length == 0
                    ? language.Say("New in this amendment.", "Nowe w tej zmianie.")
                    : language.Say($"Changed: {reason}", $"Zmieniono: {reason}");
        }
    }

    private static string Sentences(params string?[] texts) =>
        string.Join(' ', texts.OfType<string>().Select(text => text.EndsWith('.') ? text : $"{text}."));
}
