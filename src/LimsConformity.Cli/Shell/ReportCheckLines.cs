namespace LimsConformity.Cli;

/// <summary>
/// What a check of a report found, as its client reads it. The answer comes last, where a terminal leaves it in view.
/// </summary>
internal sealed class ReportCheckLines(Language language)
{
    public IEnumerable<string> Of(ReportVerification found)
    {
        if (found.Failure is { } failure)
            return
            [
                .. found.Faults.Select(Describe),
                $"{Say("NOT VERIFIED", "WERYFIKACJA NIEUDANA")}: {failure.In(language)}.",
            ];
        if (found is not { Outcome: VerificationOutcome.Verified, Report: { } report })
            return
            [
                Say(
                    "NOT VERIFIED: a newer engine decided in this order. Check the file with a later release.",
                    "WERYFIKACJA NIEUDANA: w tym zleceniu oceniał nowszy silnik. Sprawdź plik nowszą wersją programu."
                ),
            ];

        return
        [
            .. found.Statements.SelectMany(Describe),
            "",
            .. found.Conclusions.SelectMany(sample => SampleLines.Of(sample, language)),
            .. found.Conclusions is [] ? [] : (string[])[""],
            .. TextTable.Lines([.. FactsOf(report, found)]),
            "",
            Say(
                $"Verified: report {report.PrintedNumber} is as the laboratory released it.",
                $"Zweryfikowano: sprawozdanie {report.PrintedNumber} jest takie, jak zwolniło je laboratorium."
            ),
            .. Cautions(found),
        ];
    }

    private static string Describe(Fault fault) =>
        $"{fault.Kind.Code()}: {(fault.Version is { } version ? $"event {version}, " : "")}{fault.Detail}";

    private static string Time(DateTimeOffset instant) => StatementLines.Time(instant, TimeZoneInfo.Utc);

    /// <summary>A withdrawn statement is not shown with the verdict that it had.</summary>
    private IEnumerable<string> Describe(StatementView view) =>
        view.Status == StatementStatus.Current
            ? StatementLines.Of(view)
            :
            [
                $"{StatementLines.MarkOf(null)}  {view.Sample} · {view.Parameter}: {Say("withdrawn", "wycofano")}",
                StatementLines.Indent + view.StatementId,
            ];

    private IEnumerable<string[]> FactsOf(ReportHeading report, ReportVerification found)
    {
        yield return [Say("Report", "Sprawozdanie"), report.PrintedNumber];
        if (report.Replaces is not [])
            yield return [Say("Replaces", "Zastępuje"), string.Join(", ", report.Replaces)];
        if (report.Laboratory is { } laboratory)
            yield return [Say("Laboratory", "Laboratorium"), laboratory];
        yield return [Say("Order", "Zlecenie"), $"{report.OrderNumber}, {report.Client}"];
        yield return [Say("Released", "Zwolniono"), $"{Time(report.ReleasedAt)}, {report.ReleasedBy}"];
        yield return ["SHA-256", found.Sha256!];
        foreach (string[] fact in FactsOf(found.SealedBy, found.Signature))
            yield return fact;
        yield return [Say("Events proven", "Dowiedzione zdarzenia"), $"{found.Events}"];
        yield return
        [
            Say("Statements decided again", "Przeliczone stwierdzenia"),
            $"{found.Statements.Count(view => view.Status == StatementStatus.Current)}",
        ];
        yield return [Say("Conclusions drawn again", "Przeliczone oceny próbek"), $"{found.Conclusions.Count}"];
    }

    private IEnumerable<string[]> FactsOf(string? key, PdfSignature? signature)
    {
        if (key is null || signature is null)
        {
            yield return
            [
                Say("Signature", "Podpis"),
                Say(
                    "none; its release in the evidence file holds this hash",
                    "brak; ten skrót zapisano przy zwolnieniu, w pliku dowodowym"
                ),
            ];
            yield break;
        }

        yield return [Say("Every byte sealed by", "Pieczęć na całym pliku"), key];
        yield return [Say("Signed by", "Podpis"), signature.Subject];
        yield return
        [
            Say("Certificate's issuer", "Wystawca certyfikatu"),
            signature.Issuer == signature.Subject
                ? Say("itself; the seal vouches for it", "on sam; ręczy za niego pieczęć")
                : signature.Issuer,
        ];
        yield return [Say("Certificate's SHA-256", "SHA-256 certyfikatu"), signature.Sha256];
        yield return
        [
            Say("Time stamp", "Znacznik czasu"),
            signature.TimeStamp is { } stamp ? $"{Time(stamp.At)}, {stamp.Authority}" : Say("none", "brak"),
        ];
    }

    private IEnumerable<string> Cautions(ReportVerification found)
    {
        if (found.Engines.DecidedOtherwise > 0)
            yield return Say(
                "Some statements are right for the earlier engine that made them, and today's would word or decide them otherwise.",
                "Część stwierdzeń jest poprawna dla wcześniejszego silnika, który je wydał; obecny sformułowałby je lub ocenił inaczej."
            );
        if (found.Fate is { WronglyConforming: [_, ..] samples })
        {
            string names = string.Join(", ", samples);
            yield return Say(
                $"WARNING: it calls these samples conforming, although they were incomplete or had failed: {names}.",
                $"UWAGA: uznaje te próbki za zgodne, choć ich ocena była niepełna albo negatywna: {names}."
            );
        }

        yield return found.Fate switch
        {
            null => Say(
                "Only the order's evidence file (--evidence) shows that nothing was left out, and that no later report replaces this one.",
                "Tylko plik dowodowy zlecenia (--evidence) pokazuje, że niczego nie pominięto i że sprawozdania nie zastąpiono późniejszym."
            ),
            { ReplacedBy: { } later } => Say(
                $"WARNING: report {later} replaces it.",
                $"UWAGA: zastępuje je sprawozdanie {later}."
            ),
            { IsOutdated: true } => Say(
                "WARNING: it no longer matches its order, and needs an amendment.",
                "UWAGA: nie odpowiada już zleceniu i wymaga zmiany."
            ),
            _ => Say(
                "When the evidence file was written, it still matched the whole order.",
                "W chwili zapisu pliku dowodowego nadal odpowiadało całemu zleceniu."
            ),
        };
    }

    private string Say(string english, string polish) => language.Say(english, polish);
}
