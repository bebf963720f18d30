namespace LimsConformity.Documents;

/// <summary>One difference from the report that is amended, as it is printed.</summary>
internal sealed record PrintedChange(string? Sample, string What, string Before, string After, string Reason)
{
    public string Subject => Sample is null ? What : $"{Sample}, {What}";

    public override string ToString() => $"{Subject}: {Before} → {After}{(Reason.Length > 0 ? $" ({Reason})" : "")}";
}

/// <summary>
/// What an amendment changes: each old and new value, with all the reasons given since the last report (ISO/IEC 17025,
/// 7.8.8).
/// </summary>
internal sealed class AmendmentWords(ReportContent report)
{
    private const string Nothing = "–";

    private readonly Language language = report.Language;

    public string Title => language.Say("What this amendment changes", "Zakres zmiany");

    public string? OwnReason =>
        report.Release?.Reason is { } reason
            ? language.Say($"Reason for the amendment: {reason}", $"Powód zmiany: {reason}")
            : null;

    public string[] Headings => language.Say("What|Was|Is|Reason", "Czego dotyczy|Było|Jest|Powód").Split('|');

    /// <summary>Empty unless the report is an amendment.</summary>
    public IEnumerable<PrintedChange> Changes =>
        report.Amendment is not { } amendment
            ? []
            :
            [
                .. report.LetterheadChanges.Select(change => Of(new DetailAmended(null, change, []))),
                .. amendment.Details.Select(Of),
                .. amendment.Results.Select(Of),
                .. amendment.Conclusions.Select(Of),
            ];

    private static string Join(IEnumerable<string?> texts) =>
        string.Join("; ", texts.Where(text => !string.IsNullOrEmpty(text)));

    private PrintedChange Of(DetailAmended amended)
    {
        var (field, before, after) = amended.Change;
        return new(
            amended.Sample,
            DetailWords.NameOf(field).In(language),
            DetailWords.ValueOf(field, before, language),
            DetailWords.ValueOf(field, after, language),
            Join(amended.Reasons)
        );
    }

    private PrintedChange Of(ResultAmended amended)
    {
        ResultEntry named = (amended.After ?? amended.Before)!.Entry;
        var (before, after) = (
            amended.Before is null ? null : PartsOf(amended.Before),
            amended.After is null ? null : PartsOf(amended.After)
        );
        string gone = amended.Before?.Stored.Statement.Combination is null
            ? language.Say("removed: entered in error", "usunięto: wpis omyłkowy")
            : language.Say("removed: no longer assessed", "usunięto: nie podlega już ocenie");
        return new(
            named.Sample,
            PointWords.InFull(named.Result with { Indication = null }, language) is { } point
                ? $"{named.Parameter} ({point})"
                : named.Parameter,
            before is null ? Nothing : Describe(before, after),
            after is null ? gone : Describe(after, before),
            Join(amended.Reasons)
        );

        // The value and the verdict are always given, and the other parts where they differ.
        static string Describe(ResultParts parts, ResultParts? other) =>
            Join([parts.Value, .. parts.Others.Except(other?.Others ?? parts.Others), parts.Verdict]);
    }

    private PrintedChange Of(ConclusionAmended amended)
    {
        string what = language.Say("conclusion", "ocena ogólna");
        if (!amended.WasWronglyConforming)
            return new(amended.Sample, what, Describe(amended.Before), Describe(amended.After), Join(amended.Reasons));

        string cause = language.Say(
            "The earlier conclusion overlooked a result of this sample",
            "Poprzednia ocena ogólna pomijała wynik tej próbki"
        );
        return new(
            amended.Sample,
            what,
            language.Say("conforming", "zgodny"),
            Describe(amended.After),
            Join([cause, .. amended.Reasons])
        );

        string Describe(SampleConclusion? sample) =>
            sample is null
                ? Nothing
                : string.Join(
                    ". ",
                    ConclusionWords.Qualifications(sample, language).Prepend(ConclusionWords.Headline(sample, language))
                );
    }

    private ResultParts PartsOf(ShownResult shown)
    {
        var (view, entry) = (shown.Stored.ToView(), shown.Entry);
        DecisionRuleAgreed? agreed = report.History.AgreementAt(view.Statement.AgreementVersion);
        var printed = new LineWords(new(view, entry, view.IssuedAt, agreed, ChangeReason: null), language);
        string?[] others =
        [
            Named("sample", "próbka", entry.Sample),
            Named("parameter", "parametr", entry.Parameter),
            Named("method", "metoda", entry.Method),
            PointWords.InFull(entry.Result, language),
            Named("k", "k", printed.Figures.Coverage),
            Named("requirement", "wymaganie", printed.Figures.Requirement),
            Named("acceptance limits", "granice akceptacji", printed.Figures.Acceptance),
            Named("sampled", "pobrano", entry.SampledAt),
            Named("tested", "badano", entry.MeasuredAt),
            agreed is null ? null : AgreementWords.Rule(agreed.Rule, language),
            .. printed.Marks.Select(mark => mark.TrimEnd('.')),
        ];
        return new($"{printed.Figures.Result} {view.Unit}".TrimEnd(), printed.Verdict, [.. others.OfType<string>()]);

        string Named(string english, string polish, string? value) =>
            $"{language.Say(english, polish)} {(string.IsNullOrEmpty(value) ? Nothing : value)}";
    }

    private sealed record ResultParts(string Value, string Verdict, string[] Others);
}
