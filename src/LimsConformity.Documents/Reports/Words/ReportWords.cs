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

    /// <summary>Names every report that this one replaces; null if there is none.</summary>
    public string? Amendment
    {
        get
        {
            if (report.Replaces is [])
                return null;
            bool areSeveral = report.Replaces.Count > 1;
            var (reports, replaced, amended) = areSeveral
                ? ("reports", "sprawozdania", "sprawozdań")
                : ("report", "sprawozdanie", "sprawozdania");
            if (report.Release is null)
            {
                string numbers = string.Join(", ", report.Replaces.Select(earlier => earlier.Number));
                return Say(
                    $"Once released, this will be an amendment that replaces {reports} no. {numbers}.",
                    $"Po zwolnieniu będzie to zmiana zastępująca {replaced} nr {numbers}."
                );
            }

            string dated = string.Join(
                ", ",
                report.Replaces.Select(earlier =>
                    Say(
                        $"no. {earlier.Number} of {Day(earlier.Report.At)}",
                        $"nr {earlier.Number} z dnia {Day(earlier.Report.At)}"
                    )
                )
            );
            return Say(
                $"Amendment to {reports} {dated}, which it replaces in full.",
                $"Zmiana do {amended} {dated}; zastępuje je w całości."
            );
        }
    }

    /// <summary>The client, the order, and whatever else is on record about them.</summary>
    public IEnumerable<PrintedFact> OrderFacts =>
        [
            new(Say("Client", "Klient"), report.Order.Client),
            new(Say("Order", "Zlecenie"), report.Order.Number),
            .. OrderDetails,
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
}
