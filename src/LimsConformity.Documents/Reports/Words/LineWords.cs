namespace LimsConformity.Documents;

/// <summary>One result of a report, as it is printed.</summary>
internal sealed class LineWords(ReportLine line, Language language)
{
    private StatementView View => line.View;

    public FigureWords Figures { get; } = FigureWords.Printed(line.View, line.Agreed?.Rule, language);

    public string Verdict =>
        line.IsWithdrawn ? language.Say("withdrawn", "wycofano")
        : View.Withheld == WithheldReason.PartOfPlan ? CombinedWords.UnitOfPlan.In(language)
        : line.Verdict is { } verdict
        && AgreementWords.InLanguage(line.Agreed!.Rule, language) is var rule
        && rule.Language == language
            ? rule.Wording.Labels[verdict]
        : Explanations.Of(line.Verdict).In(language);

    /// <summary>
    /// The sentence as it was issued, in the agreed language, with what qualifies it; or why there is none.
    /// </summary>
    public string Statement => StatementWith(Legend);

    /// <summary>How a sum was worked out, or how a plan's result reads. Null for any other line.</summary>
    public string? Legend =>
        line.Verdict is not null && CombinedWords.Legend(View.Statement) is { } legend
            ? Sentences(legend.In(language))
            : null;

    /// <summary><see cref="Statement"/> without its <see cref="Legend"/>, so that more lines can share it.</summary>
    public string SharedStatement => StatementWith(legend: null);

    /// <summary>What its uncertainty covers; null if it has none.</summary>
    public string? Coverage => CoverageWords.Of(View, language);

    /// <summary>Names the external provider, if there is one.</summary>
    public string? Provider =>
        line.Entry.Provider is { } name
            ? Sentences(language.Say($"Result of an external provider: {name}", $"Wynik dostawcy zewnętrznego: {name}"))
            : null;

    /// <summary>What ISO/IEC 17025 and accreditation bodies ask a report to mark.</summary>
    public IEnumerable<string> Marks =>
        Present(line.IsAccredited ? null : SignWords.NotAccreditedMeaning.In(language), Provider);

    /// <summary>The same as signs, for a table.</summary>
    public IEnumerable<string> Signs =>
        Present(
            line.IsAccredited ? null : SignWords.NotAccredited,
            line.Entry.Provider is null ? null : SignWords.External.In(language)
        );

    /// <summary>What a client must not miss about this line.</summary>
    public IEnumerable<string> Warnings => Present(RiskWarning).Concat(OtherWarnings);

    /// <summary>Why the computed risk exceeds the declared one, if it does.</summary>
    public string? RiskWarning =>
        line.Findings.Contains(Finding.DeclaredRiskExceeded) ? RiskWords.Of(View, language) : null;

    /// <summary>The warnings that many lines may share word for word.</summary>
    public IEnumerable<string> OtherWarnings
    {
        get
        {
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

    private string StatementWith(string? legend) =>
        line.IsWithdrawn
            ? Sentences(
                language.Say(
                    $"The statement was withdrawn: {line.ChangeReason}",
                    $"Stwierdzenie wycofano: {line.ChangeReason}"
                )
            )
        : View.Withheld == WithheldReason.PartOfPlan ? Explanations.Of(WithheldReason.PartOfPlan).In(language)
        : View.WithheldBecause is { } cause
            ? Sentences(language.Say("No statement of conformity", "Brak stwierdzenia zgodności"), cause.In(language))
        : Sentences(
            View.Text,
            legend,
            View.RuleCode is { } code ? language.Say($"Rule code: {code}", $"Kod zasady: {code}") : null,
            line.IsOpinion && View.Accredited == false
                ? language.Say("The opinion is not covered by accreditation", "Opinia nie jest objęta akredytacją")
                : null
        );

    private static IEnumerable<string> Present(params string?[] texts) => texts.OfType<string>();

    private static string Sentences(params string?[] texts) =>
        string.Join(' ', texts.OfType<string>().Select(text => text.EndsWith('.') ? text : $"{text}."));
}
