namespace LimsConformity.Documents;

/// <summary>A named piece of information, as it is printed.</summary>
internal sealed record PrintedFact(string Name, string Value)
{
    public override string ToString() => $"{Name}: {Value}";
}

/// <summary>The details of orders, samples and the laboratory, for people.</summary>
internal static class DetailWords
{
    private static readonly Dictionary<string, Bilingual> Names = new()
    {
        ["client"] = new("Client", "Klient"),
        ["clientAddress"] = new("Client's address", "Adres klienta"),
        ["clientContact"] = new("Client's contact", "Kontakt do klienta"),
        ["purpose"] = new("Purpose", "Cel"),
        ["kind"] = new("Kind of work", "Rodzaj pracy"),
        ["orderReference"] = new("Order reference", "Identyfikator zlecenia w LIMS"),
        ["clientReference"] = new("Client reference", "Identyfikator klienta w LIMS"),
        ["description"] = new("Description", "Opis"),
        ["condition"] = new("Condition at receipt", "Stan przy przyjęciu"),
        ["receivedAt"] = new("Received", "Data przyjęcia"),
        ["sampledBy"] = new("Sampled by", "Próbkę pobrał(a)"),
        ["sampledAt"] = new("Sampled on", "Data pobrania"),
        ["samplingPlace"] = new("Place of sampling", "Miejsce pobrania"),
        ["samplingMethod"] = new("Method of sampling", "Metoda pobrania"),
        ["testingPlace"] = new("Place of testing", "Miejsce wykonania badań"),
        ["deviations"] = new("Deviations", "Odstępstwa"),
        ["suppliedByClient"] = new("Supplied by the client", "Dane dostarczone przez klienta"),
        ["serialNumber"] = new("Serial number", "Numer fabryczny"),
        ["ambientConditions"] = new("Ambient conditions", "Warunki środowiskowe"),
        ["traceability"] = new("Traceability", "Spójność pomiarowa"),
        ["name"] = new("Laboratory's name", "Nazwa laboratorium"),
        ["address"] = new("Laboratory's address", "Adres laboratorium"),
        ["accreditation"] = new("Accreditation no.", "Numer akredytacji"),
        ["contact"] = new("Laboratory's contact", "Kontakt do laboratorium"),
        ["premises"] = new("Usual place of work", "Stałe miejsce wykonywania prac"),
        ["countryCode"] = new("Country code", "Kod kraju"),
        ["reportPattern"] = new("Numbers of test reports", "Numeracja sprawozdań z badań"),
        ["certificatePattern"] = new("Numbers of calibration certificates", "Numeracja świadectw wzorcowania"),
    };

    /// <summary>The fields that have a value.</summary>
    public static IEnumerable<PrintedFact> Of<T>(T? details, Language language)
        where T : class =>
        DetailFields
            .Compare(null, details)
            .Select(given => new PrintedFact(
                NameOf(given.Field).In(language),
                ValueOf(given.Field, given.After, language)
            ));

    public static Bilingual NameOf(string field) => Names[field];

    public static Bilingual NameOf(OrderKind kind) =>
        kind == OrderKind.Test ? new("test", "badanie") : new("calibration", "wzorcowanie");

    public static string ValueOf(string field, string? value, Language language) =>
        field == "kind" && Codes.Parse<OrderKind>(value) is { } kind ? NameOf(kind).In(language) : value ?? "–";
}
