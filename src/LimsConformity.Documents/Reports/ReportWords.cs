using System.Globalization;

namespace LimsConformity.Documents;

/// <summary>What a report says about itself, in the same words in every format.</summary>
internal sealed class ReportWords(ReportContent report)
{
    public Language Language => report.Language;

    public string Title =>
        report.Release is { } release
            ? Say($"Report no. {release.Number}", $"Sprawozdanie nr {release.Number}")
            : Say("DRAFT report", "WERSJA ROBOCZA sprawozdania");

    public string? Amendment =>
        report.Previous is not { } previous ? null
        : report.Release is null
            ? Say(
                $"Once released, this will be an amendment that replaces report no. {previous.Number}.",
                $"Po zwolnieniu będzie to zmiana zastępująca sprawozdanie nr {previous.Number}."
            )
        : Say(
            $"Amendment to report no. {previous.Number} of {Day(previous.At)}, which it replaces in full.",
            $"Zmiana do sprawozdania nr {previous.Number} z dnia {Day(previous.At)}; zastępuje je w całości."
        );

    public IEnumerable<DecisionRuleAgreed> Agreements =>
        report.Lines.Select(line => line.Agreed).OfType<DecisionRuleAgreed>().DistinctBy(agreed => agreed.At);

    public IEnumerable<string> Notes =>
        Agreements
            .SelectMany(agreed =>
                Policy.FindBuiltIn(agreed.Rule.Policy, agreed.Rule.PolicyVersion) is { } known
                && known.Hash == agreed.Rule.PolicyHash
                    ? known.Sheet.Wording[Language].ReportNotes
                    : agreed.Rule.Wording.ReportNotes
            )
            .Prepend(
                Say(
                    "The results and statements relate only to the items named in this report. U is the expanded uncertainty with the coverage factor k.",
                    "Wyniki i stwierdzenia odnoszą się wyłącznie do obiektów wymienionych w sprawozdaniu. U to niepewność rozszerzona przy współczynniku rozszerzenia k."
                )
            )
            .Append(
                Say(
                    "By the id of a line, the laboratory can show how its verdict was reached.",
                    "Po identyfikatorze (Id) pozycji laboratorium może pokazać, z czego wynika jej ocena."
                )
            )
            .Distinct();

    public string Say(string english, string polish) => Language.Say(english, polish);

    public string Day(DateTimeOffset instant) =>
        Moment.Of(instant, report.Zone).Day.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    /// <summary>The first and last of some dates, or null if none is given.</summary>
    public string? Days(IEnumerable<string?> dates) =>
        dates
            .Select(date => Moment.Parse(date, report.Zone)?.Day)
            .OfType<DateOnly>()
            .Distinct()
            .Order()
            .Select(day => day.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture))
            .ToList() switch
        {
            [] => null,
            [var only] => only,
            [var first, .., var last] => $"{first} – {last}",
        };

    public string Rule(DecisionRuleAgreed agreed) =>
        $"{AgreementWords.Rule(agreed.Rule, Language)}. {Say("Agreed with", "Uzgodniono z")}: {agreed.AgreedWith}, {Days([agreed.AgreedOn]) ?? Day(agreed.At)}.";

    public string Conclusion(ReportSample sample) =>
        sample.Deciding is not { } worst
            ? sample.IsIncomplete
                ? Say(
                    "no conclusion: a result that has a requirement has no statement",
                    "brak oceny: dla wyniku objętego wymaganiem nie ma stwierdzenia"
                )
                : Say(
                    "no conclusion: no result was compared with a requirement",
                    "brak oceny: żadnego wyniku nie porównano z wymaganiem"
                )
            : new LineWords(worst, Language).Verdict
                + (
                    sample.RestsOnOpinion
                        ? Say(" (rests in part on an opinion)", " (ocena oparta częściowo na opinii)")
                        : ""
                )
                + (
                    sample.IsIncomplete
                        ? Say("; not every result could be assessed", "; nie wszystkie wyniki dało się ocenić")
                        : ""
                );
}

/// <summary>An agreed rule for people.</summary>
internal static class AgreementWords
{
    public static string Rule(AgreedRule rule, Language language)
    {
        string source = rule.PrescribedBy switch
        {
            Prescriber.Client => language.Say(", prescribed by the client", ", określoną przez klienta"),
            Prescriber.Regulation or Prescriber.Standard => language.Say(
                $", prescribed by {rule.Reference}",
                $", określoną w: {rule.Reference}"
            ),
            _ => "",
        };
        string phrase = Sentence.RulePhrase(InLanguage(rule, language));
        return language.Say(
            $"Applied: {phrase} ({rule.Guide}){source}",
            $"Zastosowano {phrase} ({rule.Guide}){source}"
        );
    }

    /// <summary>
    /// An agreement holds its policy's wording in one language. The other is at hand for the built-in policies.
    /// </summary>
    public static AgreedRule InLanguage(AgreedRule rule, Language language) =>
        rule.Language != language
        && Policy.FindBuiltIn(rule.Policy, rule.PolicyVersion) is { } known
        && known.Hash == rule.PolicyHash
            ? AgreementReader.Resolve(rule.ToTerms() with { Language = language }, known).Value
            : rule;
}
