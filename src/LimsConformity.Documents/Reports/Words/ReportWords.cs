using System.Globalization;

namespace LimsConformity.Documents;

/// <summary>What a report says about itself, in the same words in every format.</summary>
internal sealed class ReportWords(ReportContent report)
{
    public Language Language => report.Language;

    public string Title => TitleOf(report.Release?.PrintedNumber);

    /// <summary>Names every report that this one replaces; null if there is none.</summary>
    public string? Amendment
    {
        get
        {
            if (report.Replaces is [])
                return null;
            var (reports, replaced, amended) = (report.Kind, report.Replaces.Count) switch
            {
                (OrderKind.Test, 1) => ("report", "sprawozdanie", "sprawozdania"),
                (OrderKind.Test, _) => ("reports", "sprawozdania", "sprawozdań"),
                (_, 1) => ("certificate", "świadectwo", "świadectwa"),
                _ => ("certificates", "świadectwa", "świadectw"),
            };
            if (report.Release is null)
            {
                string numbers = string.Join(", ", report.Replaces.Select(earlier => earlier.PrintedNumber));
                return Say(
                    $"Once released, this will be an amendment that replaces {reports} no. {numbers}.",
                    $"Po zwolnieniu będzie to zmiana zastępująca {replaced} nr {numbers}."
                );
            }

            string dated = string.Join(
                ", ",
                report.Replaces.Select(earlier =>
                    Say(
                        $"no. {earlier.PrintedNumber} of {Day(earlier.Report.At)}",
                        $"nr {earlier.PrintedNumber} z dnia {Day(earlier.Report.At)}"
                    )
                )
            );
            return Say(
                $"Amendment to {reports} {dated}, which it replaces in full.",
                $"Zmiana do {amended} {dated}; zastępuje je w całości."
            );
        }
    }

    /// <summary>The order and the date, the client, and whatever else is on record about them.</summary>
    public IEnumerable<PrintedFact> HeadFacts =>
        [
            new(Say("Order", "Zlecenie"), report.Order.Number),
            new(
                report.Release is null
                    ? Say("Draft made on", "Data wersji roboczej")
                    : Say("Date of issue", "Data wydania"),
                Day(report.MadeAt)
            ),
            new(Say("Client", "Klient"), report.Order.Client),
            .. DetailWords.Of(report.Order.Details with { Client = null, Kind = null }, Language),
        ];

    public IEnumerable<PrintedFact> OrderDetails =>
        DetailWords.Of(report.Order.Details with { Client = null }, Language);

    /// <summary>Each specification that the results were compared with, with its version.</summary>
    public IEnumerable<PrintedFact> Specifications =>
        report
            .Lines.Where(line => !line.IsWithdrawn)
            .Select(line => line.View.Statement.Specification)
            .OfType<SpecificationUse>()
            .Where(used => used.Version is not null)
            .Select(used => new PrintedFact(
                Say("Specification", "Specyfikacja"),
                $"{used.Name}, {Say("version", "wersja")} {used.Version}"
            ))
            .Distinct();

    public IEnumerable<DecisionRuleAgreed> Agreements =>
        report.Lines.Select(line => line.Agreed).OfType<DecisionRuleAgreed>().DistinctBy(agreed => agreed.At);

    /// <summary>Each distinct sentence on what an uncertainty covers.</summary>
    public IReadOnlyList<string> Coverages =>
        [.. report.Lines.Select(line => CoverageWords.Of(line.View, Language)).OfType<string>().Distinct()];

    /// <summary>
    /// What holds for the whole report: what the standard asks it to say, and the policy's own notes.
    /// </summary>
    public IEnumerable<string> Notes =>
        StandingNotes
            .Of(report, Coverages)
            .Concat(Agreements.SelectMany(PolicyNotes))
            .Append(
                Say(
                    "By the id of a line, the laboratory can show how its verdict was reached.",
                    "Po identyfikatorze (Id) pozycji laboratorium może pokazać, z czego wynika jej ocena."
                )
            )
            .Distinct();

    /// <summary>The title under a number; without one, that of a draft.</summary>
    public string TitleOf(string? number) =>
        (report.Kind, number) switch
        {
            (OrderKind.Test, null) => Say("DRAFT test report", "WERSJA ROBOCZA sprawozdania z badań"),
            (OrderKind.Test, _) => Say($"Test report no. {number}", $"Sprawozdanie z badań nr {number}"),
            (_, null) => Say("DRAFT calibration certificate", "WERSJA ROBOCZA świadectwa wzorcowania"),
            _ => Say($"Calibration certificate no. {number}", $"Świadectwo wzorcowania nr {number}"),
        };

    /// <summary>
    /// A sample's details, with the dates that its results give and the place where the work was done.
    /// </summary>
    public IEnumerable<PrintedFact> FactsOf(ReportSample sample)
    {
        SampleDetails details = sample.Details ?? new();
        bool isTest = report.Kind == OrderKind.Test;
        string? place = details.TestingPlace ?? report.Letterhead.Premises;

        SampleDetails shown = details with
        {
            SampledAt = SampledOn(sample),
            ReceivedAt = details.ReceivedAt?.Replace('T', ' '),
            TestingPlace = null,
        };
        foreach (PrintedFact fact in DetailWords.Of(shown, Language))
            yield return fact;
        if (Days(sample.Lines.Select(line => line.Entry.MeasuredAt)) is { } days)
            yield return new(
                isTest ? Say("Tested on", "Data badania") : Say("Calibrated on", "Data wzorcowania"),
                days
            );
        if (place is not null)
            yield return new(
                isTest
                    ? Say("Place of testing", "Miejsce badania")
                    : Say("Place of calibration", "Miejsce wzorcowania"),
                place
            );
    }

    /// <summary>The day of a release, with the account that made it where the authoriser gave another name.</summary>
    public string ReleasedFrom(Authorisation release) =>
        (release.Authoriser.Name ?? release.By) == release.By
            ? Day(release.At)
            : $"{Day(release.At)} · {Say("account", "konto")}: {release.By}";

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

    /// <summary>The sample's own date, and its results' dates where they say otherwise.</summary>
    private string? SampledOn(ReportSample sample)
    {
        string? registered = sample.Details?.SampledAt?.Replace('T', ' ');
        string? ofResults = Days(sample.Lines.Select(line => line.Entry.SampledAt));
        if (registered is null || ofResults is null || ofResults == Days([registered]))
            return registered ?? ofResults;
        return $"{registered} ({Say("by its results", "według wyników")}: {ofResults})";
    }

    private IEnumerable<string> PolicyNotes(DecisionRuleAgreed agreed) =>
        Policy.FindBuiltIn(agreed.Rule.Policy, agreed.Rule.PolicyVersion) is { } known
        && known.Hash == agreed.Rule.PolicyHash
            ? known.Sheet.Wording[Language].ReportNotes
            : agreed.Rule.Wording.ReportNotes;
}
