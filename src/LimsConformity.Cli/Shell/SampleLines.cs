namespace LimsConformity.Cli;

/// <summary>Conclusions as people read them in a terminal.</summary>
internal static class SampleLines
{
    public static IEnumerable<string> Of(SampleConclusion sample, Language language) =>
        Of(sample, ConclusionWords.Headline(sample, language), language);

    /// <summary>What stands above the samples at the end of a table's output.</summary>
    public static string[] Heading(Language language) =>
        ["", language.Say("Conclusion for each sample:", "Ocena ogólna próbek:")];

    /// <summary>In the agreed policy's words.</summary>
    public static IEnumerable<string> Of(ReportSample sample, Language language) =>
        Of(sample.Conclusion, ConclusionWords.Headline(sample, language), language);

    public static IEnumerable<string> Of(SampleTrace trace, Language language) =>
        [
            .. Of(trace.Conclusion, language),
            .. DetailWords.Of<SampleDetails>(trace.Registration, language).Select(fact => StatementLines.Indent + fact),
            "",
            .. TextTable.Lines([
                language
                    .Say("Parameter|Counts as|Event|Statement", "Parametr|Wpływ na ocenę|Zdarzenie|Stwierdzenie")
                    .Split('|'),
                .. trace.Items.Select(item => RowOf(item, language)),
            ]),
            .. trace.Unassessed is [] ? [] : (string[])["", CombinedWords.NotAssessed(trace.Unassessed).In(language)],
        ];

    private static IEnumerable<string> Of(SampleConclusion sample, string headline, Language language)
    {
        string mark =
            sample.Conclusion == Conclusion.Incomplete ? "OPEN" : StatementLines.MarkOf(sample.Conclusion.ToVerdict());
        return
        [
            $"{mark.PadRight(StatementLines.Indent.Length)}{sample.Sample}: {headline}",
            .. ConclusionWords.Qualifications(sample, language).Select(text => $"{StatementLines.Indent}! {text}"),
        ];
    }

    private static string[] RowOf(ScopeItem item, Language language)
    {
        string standing = item switch
        {
            { ReplacedBy: not null } => PointWords.Replaced(item.Verdict).In(language),
            { Verdict: { } verdict } => Explanations.Of(verdict).In(language),
            { IsPartOfPlan: true } => CombinedWords.UnitOfPlan.In(language),
            { Open: null } => language.Say("no requirement", "bez wymagania"),
            { ExcludedBecause: not null } => language.Say("left out", "wyłączono"),
            { Open: { } cause } => ConclusionWords.Of(cause).In(language)
                + (item.NearestNames is [] ? "" : $" ({string.Join("? ", item.NearestNames)}?)"),
        };
        return
        [
            PointWords.Named(item.Parameter, item.Stage, language),
            standing,
            $"{item.Version}",
            $"{item.StatementId}",
        ];
    }
}
