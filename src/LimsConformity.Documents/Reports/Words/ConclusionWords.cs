namespace LimsConformity.Documents;

/// <summary>A sample's conclusion, in the same words in the tool, the pages and every report format.</summary>
internal static class ConclusionWords
{
    /// <summary>In no policy's words, for lists.</summary>
    public static Bilingual Of(Conclusion conclusion) =>
        conclusion switch
        {
            Conclusion.Incomplete => new("incomplete", "ocena niepełna"),
            Conclusion.None => new("no conclusion", "brak oceny"),
            _ => Explanations.Of(conclusion.ToVerdict()),
        };

    public static Bilingual Of(OpenCause cause) =>
        cause switch
        {
            OpenCause.Pending => new("no result yet", "brak wyniku"),
            OpenCause.Unmatched => new("not found in the specification", "nie znaleziono w specyfikacji"),
            OpenCause.Withheld => new("no statement could be made", "nie wydano stwierdzenia"),
            _ => new("withdrawn", "wycofano"),
        };

    /// <summary>The conclusion in the agreed policy's words, followed by all that qualifies it.</summary>
    public static string InFull(ReportSample sample, Language language) =>
        string.Join(". ", Qualifications(sample.Conclusion, language).Prepend(Headline(sample, language)));

    public static string Headline(ReportSample sample, Language language)
    {
        if (sample.Deciding is not { } worst)
            return Headline(sample.Conclusion, language);

        string opinion = language.Say(" (rests in part on an opinion)", " (ocena oparta częściowo na opinii)");
        return InScope(new LineWords(worst, language).Verdict, sample.Conclusion, language)
            + (sample.RestsOnOpinion ? opinion : "");
    }

    public static string Headline(SampleConclusion sample, Language language) =>
        sample.Conclusion switch
        {
            Conclusion.None => language.Say(
                "no conclusion: no result was compared with a requirement",
                "brak oceny: żadnego wyniku nie porównano z wymaganiem"
            ),
            Conclusion.Incomplete => language.Say(
                $"incomplete: not every parameter was assessed (assessed: {sample.Compared})",
                $"ocena niepełna: nie oceniono wszystkich parametrów (ocenione: {sample.Compared})"
            ),
            _ => InScope(
                language.Say(InEnglishSentence(sample.Conclusion), Of(sample.Conclusion).Polish),
                sample,
                language
            ),
        };

    /// <summary>What is open and what was excluded, by name.</summary>
    public static IEnumerable<string> Qualifications(SampleConclusion sample, Language language)
    {
        if (sample.AsFound is { } asFound)
            yield return language.Say("As found: ", "Przed adiustacją: ") + Of(asFound).In(language);
        if (sample.Open is not [])
            yield return language.Say("Open: ", "Nierozstrzygnięte: ")
                + string.Join(", ", sample.Open.Select(item => $"{item.Parameter} ({Of(item.Cause).In(language)})"));
        foreach (ExcludedItem item in sample.Excluded)
            yield return language.Say("Left out of the conclusion: ", "Wyłączono z oceny: ")
                + $"{item.Parameter} ({Of(item.Cause).In(language)}): {item.Reason}";
    }

    public static string WhyOutdated(OutdatedReport report, Language language)
    {
        IEnumerable<string> causes = report.Causes.Select(cause => Of(cause).In(language));
        string samples = $"{language.Say("Samples", "Próbki")}: {string.Join(", ", report.Samples)}";
        return string.Join(". ", report.Samples is [] ? causes : causes.Append(samples));
    }

    private static string InEnglishSentence(Conclusion verdict) =>
        verdict switch
        {
            Conclusion.Pass => "conforming",
            Conclusion.ConditionalPass => "conditionally conforming",
            Conclusion.ConditionalFail => "conditionally non-conforming",
            _ => "non-conforming",
        };

    private static string InScope(string verdict, SampleConclusion sample, Language language) =>
        language.Say(
            $"{verdict} in the parameters tested ({sample.Compared})",
            $"{verdict} w zakresie zbadanych parametrów ({sample.Compared})"
        );

    private static Bilingual Of(OutdatedCause cause) =>
        cause switch
        {
            OutdatedCause.WronglyConforming => new(
                "It called a sample conforming although a result of it was open or had failed",
                "Uznano w nim próbkę za zgodną mimo wyniku nierozstrzygniętego lub niezgodnego"
            ),
            OutdatedCause.ResultsChanged => new("The results have changed since", "Od tego czasu wyniki się zmieniły"),
            OutdatedCause.ConclusionChanged => new(
                "A sample's conclusion has changed",
                "Zmieniła się ocena ogólna próbki"
            ),
            _ => new("Details have been corrected", "Skorygowano dane"),
        };
}
