namespace LimsConformity.Documents;

/// <summary>What a report still lacks, for people.</summary>
internal static class MissingWords
{
    public static Bilingual Of(ReportItem item) =>
        item switch
        {
            ReportItem.LaboratoryName => new("The laboratory's name", "Nazwa laboratorium"),
            ReportItem.LaboratoryAddress => new("The laboratory's address", "Adres laboratorium"),
            ReportItem.ClientContact => new("The client's address or contact", "Adres klienta lub kontakt do niego"),
            ReportItem.Place => new("The place where the work was done", "Miejsce wykonania prac"),
            ReportItem.Method => new("The method of each result", "Metoda każdego wyniku"),
            ReportItem.Description => new("A description of the item", "Opis obiektu"),
            ReportItem.Condition => new("Its condition, where that matters", "Stan obiektu, jeśli ma znaczenie"),
            ReportItem.ReceivedAt => new("The date of receipt", "Data przyjęcia"),
            ReportItem.SampledAt => new(
                "The date of sampling, where that matters",
                "Data pobrania, jeśli ma znaczenie"
            ),
            ReportItem.MeasuredAt => new("The date on which each result was measured", "Data uzyskania każdego wyniku"),
            ReportItem.SamplingMethod => new(
                "The plan or method of sampling, where that matters",
                "Plan lub metoda pobrania, jeśli ma znaczenie"
            ),
            ReportItem.Uncertainty => new("The uncertainty of each result", "Niepewność każdego wyniku"),
            ReportItem.AmbientConditions => new("The conditions of the calibration", "Warunki wzorcowania"),
            _ => new("How the measurements are traceable", "Spójność pomiarowa"),
        };

    /// <summary>On one line, with its clause and the samples that lack it.</summary>
    public static string Of(MissingDetail missing, Language language)
    {
        string item = $"{Of(missing.Item).In(language)} ({missing.Clause})";
        return missing.Samples is [] ? item : $"{item}: {string.Join(", ", missing.Samples)}{More(missing, language)}";
    }

    /// <summary>What follows the samples that are named.</summary>
    public static string More(MissingDetail missing, Language language) =>
        missing.SampleCount - missing.Samples.Count is var rest and > 0
            ? language.Say($" and {rest} more", $" i jeszcze {rest}")
            : "";
}
