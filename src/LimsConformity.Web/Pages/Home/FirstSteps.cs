namespace LimsConformity.Web;

/// <summary>One step toward the first report. It has no path while an earlier step stands in its way.</summary>
internal sealed record FirstStep(Bilingual Name, Bilingual Why, bool IsDone, Right Needs, string? Path);

/// <summary>The way from an empty store to its first report.</summary>
internal sealed record FirstSteps(IReadOnlyList<FirstStep> Steps) : IPart
{
    /// <summary>Null once a report has been released.</summary>
    public static async Task<FirstSteps?> LoadAsync(Call call, IReadOnlyList<OrderAttention> orders)
    {
        await using Db db = await call.Store.ConnectAsync(call.Cancellation);
        if (await db.ScalarAsync<bool>("SELECT EXISTS (SELECT FROM conformity.reports)"))
            return null;

        // The steps follow the order that has come furthest.
        OrderAttention? order = orders.MaxBy(one => one.Stage);
        string? path = order is null ? null : $"/orders/{order.Id}";
        bool hasResults = order?.Stage == OrderStage.ReadyForRelease;
        List<FirstStep> steps =
        [
            new(
                new("Give the laboratory's details", "Podaj dane laboratorium"),
                new("Every report prints its name and address.", "Każde sprawozdanie podaje jego nazwę i adres."),
                (await new LaboratoryReader(call.Store).LoadAsync(db)).Details is { Name: not null, Address: not null },
                Right.Manage,
                "/laboratory"
            ),
        ];

        if (SignInPage.IsOffered(call.Http))
            steps.Add(
                new(
                    new("Give your colleagues their keys", "Wydaj klucze współpracownikom"),
                    new(
                        "Nobody releases their own results, so it takes two people.",
                        "Nikt nie zwalnia własnych wyników, więc potrzebne są dwie osoby."
                    ),
                    await db.ScalarAsync<bool>(
                        "SELECT count(*) > 1 FROM conformity.access_keys WHERE revoked_at IS NULL"
                    ),
                    Right.Manage,
                    "/keys"
                )
            );

        steps.AddRange(
            new FirstStep(
                new("Publish a specification", "Opublikuj specyfikację"),
                new(
                    "Optional: a list of limits, so that nobody types them with each result.",
                    "Opcjonalnie: lista granic, aby nie wpisywać ich przy każdym wyniku."
                ),
                (await call.Store.Catalogue.LoadAsync(db)).Specifications is not [],
                Right.Manage,
                "/specifications/publish"
            ),
            new FirstStep(
                new("Open an order", "Otwórz zlecenie"),
                new(
                    "It holds one client's samples and their report.",
                    "Obejmuje próbki jednego klienta i ich sprawozdanie."
                ),
                order is not null,
                Right.Record,
                "/orders/new"
            ),
            new FirstStep(
                new("Agree a decision rule", "Uzgodnij zasadę podejmowania decyzji"),
                new(
                    "It says how the uncertainty counts near a limit.",
                    "Określa, jak uwzględnia się niepewność w pobliżu granicy."
                ),
                order?.Stage > OrderStage.NeedsAgreement,
                Right.Record,
                path is null ? null : $"{path}/agreement"
            ),
            new FirstStep(
                new("Enter the results", "Wpisz wyniki"),
                new(
                    "Type them, paste them from a spreadsheet, or upload a file.",
                    "Wpisz je, wklej z arkusza albo wczytaj z pliku."
                ),
                hasResults,
                Right.Record,
                path is null ? null : $"{path}/results"
            ),
            new FirstStep(
                new("Release the report", "Zwolnij sprawozdanie"),
                new(
                    "A manager reads the draft, and gives it its number.",
                    "Kierownik czyta wersję roboczą i nadaje jej numer."
                ),
                IsDone: false,
                Right.Manage,
                hasResults ? $"{path}/release" : null
            )
        );
        return new(steps);
    }
}
