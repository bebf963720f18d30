namespace LimsConformity.IntegrationTests;

/// <summary>Whole jobs, done in a browser alone.</summary>
[Collection(nameof(Site))]
public sealed class WorkingDayTests(Site site)
{
    [Fact]
    public async Task A_fresh_store_goes_from_its_first_sign_in_to_a_released_report()
    {
        await using Lab lab = await Lab.OpenAsync();
        lab.Options.Laboratory = new();
        await Sql.RunAsync(
            lab.Owner,
            "GRANT INSERT, UPDATE (revoked_at) ON conformity.access_keys TO conformity_service"
        );
        await using RunningService service = await RunningService.StartAsync(lab, roles: [Role.Manager]);
        await using Visitor manager = await site.VisitAsync(Role.Manager, "pl-PL", service);

        await manager.FollowAsync("Podaj dane laboratorium", "#first-steps");
        await manager.FillAsync(
            ("Nazwa laboratorium", "Laboratorium Wody"),
            ("Adres laboratorium", "ul. Przykładowa 1")
        );
        await manager.EnterAsync("Nazwa laboratorium");

        await manager.FollowAsync("Start", "header");
        await manager.FollowAsync("Wydaj klucze współpracownikom", "#first-steps");
        await manager.FillAsync(("Imię i nazwisko", "analityk dzienny"));
        await manager.EnterAsync("Imię i nazwisko");
        string key = await manager.Page.Locator("#new-key").InnerTextAsync();

        await manager.FollowAsync("Start", "header");
        await manager.SeesAsync("#first-steps", "Wydaj klucze współpracownikom ✓ gotowe");
        await manager.FollowAsync("Opublikuj specyfikację");
        await manager.FillAsync(("Nazwa", "woda"), ("Obowiązuje od", "2020-01-01"));
        await manager.ChooseFileAsync(
            "Plik",
            "woda.csv",
            "Parametr;Jednostka;NDS;U\nAzotany;mg/l;50;10%\nŻelazo;µg/l;200;10%\n"
        );
        await manager.EnterAsync("Nazwa");
        await manager.PressAsync("Opublikuj");
        await manager.SeesAsync("main", "woda, wersja 1", "Azotany ≤ 50 mg/l");

        await using Visitor analyst = await site.VisitAsync(null, "pl-PL", service);
        await analyst.OpenAsync("/");
        await analyst.SignInAsync(key);
        await analyst.FollowAsync("Otwórz zlecenie", "#first-steps");
        await analyst.FillAsync(("Numer zlecenia", "LB/1/2026"), ("Klient", "Wodociągi"));
        await analyst.EnterAsync("Klient");

        // Enter compares while there are new figures to compare, and then records.
        await analyst.FillAsync(("Górna granica", "50"), ("Niepewność rozszerzona U", "5"));
        await analyst.EnterAsync("Górna granica");
        await analyst.SeesAsync("tr:has([value=guard-band])", "≤ 45");
        await analyst.Page.CheckAsync("[value=guard-band]");
        await analyst.Field("Specyfikacja").SelectOptionAsync("woda");
        await analyst.FillAsync(("Uzgodniono z", "kierownik zakładu"));
        await analyst.EnterAsync("Uzgodniono z");

        await analyst.FollowAsync("Dodaj próbkę");
        await analyst.FillAsync(("Próbka", "W-1"), ("Zlecone parametry", "Azotany\nŻelazo"));
        await analyst.EnterAsync("Próbka");
        await analyst.FollowAsync("Start", "header");
        await analyst.SeesAsync("#incomplete", "LB/1/2026", "W-1");

        // The caret waits at the first ordered result. 47 + 4.7 is past 50, and 150 + 15 is not past 200.
        await analyst.FollowAsync("Wpisz wyniki");
        await analyst.Page.Keyboard.TypeAsync("47\n150\n");
        await analyst.SeesAsync("#answer-2", "47 ± 4,7 mg/l", "✕ niezgodny");
        await analyst.SeesAsync("#answer-3", "150 ± 15 µg/l", "✓ zgodny");
        Assert.Empty(await lab.ListAsync());
        await analyst.LeaveAsync(() => analyst.Page.Keyboard.PressAsync("Control+Enter"));
        await analyst.FollowAsync("niezgodny 1", ".filters");
        Assert.Equal(["Azotany"], await analyst.Page.Locator("#results tbody th").AllInnerTextsAsync());

        await manager.FollowAsync("Start", "header");
        await manager.SeesAsync("#ready", "LB/1/2026", "Próbki niezgodne: 1");
        await manager.FollowAsync("Przejrzyj i zwolnij", "#ready");
        await manager.PressAsync("Zwolnij sprawozdanie");
        Assert.Contains(
            "Azotany",
            PrintedReport.Read(await manager.DownloadAsync("PDF", "#reports")).Text,
            StringComparison.Ordinal
        );

        await manager.FollowAsync("Start", "header");
        await manager.SeesAsync("main", "Gotowe do zwolnienia (0)", "Próbki niekompletne (0)");
        Assert.Equal(0, await manager.CountAsync("#first-steps"));

        await manager.OpenAsync("/keys");
        await manager.UnfoldAsync("unieważnij");
        await manager.PressAsync("Unieważnij analityk dzienny");
        await manager.FollowAsync("Historia zmian");
        await manager.SeesAsync(
            ".timeline",
            "Unieważniono klucz analityk dzienny · analityk",
            "Opublikowano specyfikację",
            "Dodano klucz",
            "Laboratorium Wody"
        );
        await analyst.OpenAsync("/");
        await analyst.SeesAsync("h1", "Logowanie");
    }

    [Fact]
    public async Task A_wrong_reference_standard_leads_to_amended_reports()
    {
        await using Lab lab = await Lab.OpenAsync();
        foreach (
            var (number, value, day) in ((string, string, string)[])
                [("A", "47", "03"), ("B", "20", "04"), ("C", "49", "20")]
        )
        {
            Guid order = await lab.OrderAsync(
                Agreed() with
                {
                    Language = Language.En,
                    AgreedOn = "2026-01-01",
                },
                number,
                $"Client {number}"
            );
            await lab.RecordAsync(
                order,
                Nitrate($"W-{number}", value) with
                {
                    Method = $"ISO 10304-1:20{day}",
                    MeasuredAt = $"2026-03-{day}",
                }
            );
            _ = (await lab.RunAsync(ReportSteps.ReleaseOf(order))).Value;
        }

        await using RunningService service = await RunningService.StartAsync(lab);
        await using Visitor manager = await site.VisitAsync(Role.Manager, service: service);

        await TryAsync("ISO 10340");
        await manager.SeesAsync("#warnings", "Nothing was checked", "nearest names: 'ISO 10304-1:2003'");

        // 47 · 1.08 = 50.76 fails, 21.6 still passes, and the third was measured after the standard was replaced.
        await TryAsync("ISO 10304");
        await manager.SeesAsync(
            "main",
            "Statements tried 2 Differ in anything 2 Verdict changes 1",
            "50.76 ± 5",
            "Client A"
        );
        await manager.FillAsync(("Reason", "the standard was 8% off"));
        await manager.PressAsync("Reissue the statements");
        await manager.SeesAsync("#reissue", "Finished. Reissued: 2.");

        for (int left = 2; left > 0; left--)
        {
            await manager.FollowAsync("Home", "header");
            await manager.SeesAsync("#outdated", $"Reports that need an amendment ({left})");
            await manager.FollowAsync("Review and amend");
            await manager.PressAsync("Release the report");
            string amended = PrintedReport.Read(await manager.DownloadAsync("PDF", "#reports")).Text;
            Assert.Matches(@"Amendment to[\s\S]*the\sstandard\swas\s8%\soff", amended);
        }

        await manager.FollowAsync("Home", "header");
        await manager.SeesAsync("#outdated", "Reports that need an amendment (0)");

        await TryAsync("ISO 10304");
        await manager.SeesAsync("#warnings", "the standard was 8% off", "would come on top of it. Such results: 2");
        await manager.FollowAsync("Show every difference");
        await manager.SeesAsync("#changes", "Already revised by a reissue");

        async Task TryAsync(string method)
        {
            await manager.OpenAsync("/what-if");
            await manager.FillAsync(
                ("Start of the method's name", method),
                ("Measured from", "2026-03-01"),
                ("Measured until", "2026-03-10"),
                ("Factor on the results", "1.08")
            );
            await manager.EnterAsync("Factor on the results");
            await manager.SeesAsync("main", "What was tried");
        }
    }
}
