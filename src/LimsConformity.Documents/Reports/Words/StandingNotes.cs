namespace LimsConformity.Documents;

/// <summary>The sentences that ISO/IEC 17025 asks of every report in 7.8.2, whatever its results.</summary>
internal static class StandingNotes
{
    private static readonly Bilingual OnlyItemsTested = new(
        "The results and statements relate only to the items named in this report. Where the laboratory did not take a sample, they apply to the sample as received.",
        "Wyniki i stwierdzenia odnoszą się wyłącznie do obiektów wymienionych w sprawozdaniu. Jeśli próbki nie pobrało laboratorium, dotyczą próbki w stanie, w jakim ją otrzymano."
    );

    private static readonly Bilingual OnlyItemsCalibrated = new(
        "The results and statements relate only to the items named in this certificate, at the time of their calibration.",
        "Wyniki i stwierdzenia odnoszą się wyłącznie do obiektów wymienionych w świadectwie, w chwili ich wzorcowania."
    );

    private static readonly Bilingual NoDeviations = new(
        "No addition to, deviation from or exclusion from the methods is on record.",
        "Nie odnotowano uzupełnień, odstępstw ani wyłączeń w stosunku do metod."
    );

    private static readonly Bilingual NoOtherDeviations = new(
        "Each addition to, deviation from or exclusion from a method that is on record is given with its item.",
        "Odnotowane uzupełnienia, odstępstwa i wyłączenia w stosunku do metod podano przy obiektach, których dotyczą."
    );

    private static readonly Bilingual ClientData = new(
        "The laboratory is not responsible for the information that the client supplied, which can affect the validity of the results.",
        "Laboratorium nie odpowiada za informacje dostarczone przez klienta; mogą one wpływać na ważność wyników."
    );

    private static readonly Bilingual OnlyInFull = new(
        "This document may be reproduced only in full, unless the laboratory approves otherwise in writing.",
        "Bez pisemnej zgody laboratorium dokument wolno powielać tylko w całości."
    );

    /// <summary>Where results differ in what their uncertainties cover, each says so itself.</summary>
    public static IEnumerable<string> Of(ReportContent report, IReadOnlyList<string> coverages)
    {
        Language language = report.Language;
        yield return (report.Kind == OrderKind.Test ? OnlyItemsTested : OnlyItemsCalibrated).In(language);
        if (coverages is [var coverage])
            yield return coverage;
        else if (coverages is not [])
            yield return language.Say(
                "U is the expanded uncertainty. Its coverage factor k is given for each result.",
                "U to niepewność rozszerzona. Jej współczynnik rozszerzenia k podano dla każdego wyniku."
            );

        bool hasDeviations = report.Samples.Any(sample => sample.Details?.Deviations is not null);
        yield return (hasDeviations ? NoOtherDeviations : NoDeviations).In(language);
        if (report.Samples.Any(sample => sample.Details?.SuppliedByClient is not null))
            yield return ClientData.In(language);
        yield return OnlyInFull.In(language);
    }
}
