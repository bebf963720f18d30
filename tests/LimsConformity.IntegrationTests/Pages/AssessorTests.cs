using System.Text.RegularExpressions;

namespace LimsConformity.IntegrationTests;

[Collection(nameof(Site))]
public sealed class AssessorTests(Site site)
{
    [Fact]
    public async Task A_line_of_a_released_report_is_one_search_and_one_click_away_even_after_its_correction()
    {
        StatementView reported = await site.FindAsync("Mangan", StatementStatus.Superseded);
        await using Visitor assessor = await site.VisitAsync(Role.Auditor, "pl-PL");
        await assessor.OpenAsync($"/orders/{reported.OrderId}");
        string printedId = Regex
            .Match(PrintedReport.Read(await assessor.DownloadAsync("PDF", "#reports")).Text, @"Mangan.*?Id:\s(\w{8})")
            .Groups[1]
            .Value;

        await assessor.FollowAsync("Stwierdzenia", "header");
        await assessor.FillAsync(("Szukaj", printedId));
        await assessor.PressAsync("Znajdź");
        Assert.Equal(1, await assessor.CountAsync("#found tbody tr"));
        await assessor.FollowAsync("Mangan");

        await assessor.SeesAsync(".verdict", "niezgodny", "zastąpione", "84 ± 8");
        await assessor.SeesAsync("#working", "AL = TL − w = 50 − 8 = 42 µg/l", "84 > 58 (TL + w)");
        await assessor.SeesAsync("#agreement", "Laboratorium sanitarne, wersja 1", "pełnomocnik klienta", "analyst");
        await assessor.SeesAsync("#source", "Wiersz 4 pliku LB_108_2026.csv", "Wynik 84");
        await assessor.SeesAsync("main", "To stwierdzenie zastąpiono", "Przestawione cyfry");
        await assessor.FollowAsync("Zobacz późniejsze stwierdzenie");
        await assessor.SeesAsync(".verdict", "warunkowo zgodny", "48 ± 5");
        Assert.Equal(0, await assessor.CountAsync("a[href$=correction], a[href$=withdrawal]"));
    }

    [Fact]
    public async Task A_finding_in_the_summary_leads_to_the_declared_risk_beside_the_computed_one_by_keyboard_alone()
    {
        await using Visitor assessor = await site.VisitAsync(Role.Auditor);
        await assessor.OpenAsync("/?order=LB/102/2026");
        await assessor.SeesAsync("#summary", "Current statements 4", "Withdrawn 1");

        foreach (string link in (string[])["The computed risk exceeds the declared one", "ChZT"])
        {
            for (
                int presses = 0;
                !await assessor.Page.EvaluateAsync<bool>(
                    "words => document.activeElement.matches('a:not(.tag)') && document.activeElement.innerText.includes(words)",
                    link
                );
                presses++
            )
            {
                Assert.True(presses < 60, $"Tab never reached '{link}'.");
                await assessor.Page.Keyboard.PressAsync("Tab");
            }

            await assessor.LeaveAsync(() => assessor.Page.Keyboard.PressAsync("Enter"));
        }

        // 112 with u = 8.4 against 125: Φ(1.548) = 0.939.
        await assessor.SeesAsync("#risks", "Declared risk 2.5% Computed risk 93.9%");
    }

    [Fact]
    public async Task Looking_back_shows_a_statement_as_it_stood_before_its_correction()
    {
        Guid order = await site.OrderAsync(Agreed());
        StatementView first = (await site.Lab.RecordAsync(order, Nitrate("A", "61")))[0];
        await site.Lab.CorrectAsync(order, Nitrate("A", "16"));
        await using Visitor assessor = await site.VisitAsync(Role.Manager);

        await assessor.OpenAsync($"/orders/{order}?asOf={Uri.EscapeDataString($"{first.IssuedAt:O}")}");
        await assessor.SeesAsync("#results", "61 ± 5");
        await assessor.FollowAsync("nitrate", "#results");

        string inWarsaw =
            $"{TimeZoneInfo.ConvertTimeBySystemTimeZoneId(first.IssuedAt, "Europe/Warsaw"):yyyy-MM-dd HH:mm:ss}";
        await assessor.SeesAsync("main", $"This is what was known at {inWarsaw}", "Status current");
        Assert.Equal(0, await assessor.CountAsync("a[href$=correction]"));
        await assessor.FollowAsync("Show the present");
        await assessor.SeesAsync("main", "Status superseded");
    }

    [Fact]
    public async Task A_long_list_goes_on_over_pages_and_keeps_its_filter()
    {
        await site.Lab.RecordAsync(
            await site.OrderAsync(Agreed()),
            Enumerable.Range(1, 53).Select(index => Nitrate($"paged-{index}", "10"))
        );
        await using Visitor assessor = await site.VisitAsync(Role.Auditor);

        await assessor.OpenAsync("/?search=paged-");
        Assert.Equal(50, await assessor.CountAsync("#found tbody tr"));
        await assessor.FollowAsync("Next page");

        Assert.Equal(
            ["paged-3", "paged-2", "paged-1"],
            await assessor.Page.Locator("#found tbody th small.clipped").AllInnerTextsAsync()
        );
    }

    [Fact]
    public async Task Verify_and_replay_pass_and_then_name_a_statement_that_was_edited_in_the_database()
    {
        await using Lab lab = await Lab.OpenAsync();
        StatementView statement = (await lab.RecordAsync(await lab.OrderAsync(Agreed()), Nitrate("A", "61")))[0];
        await lab.Ledger.SealAsync(Cancellation);
        await using RunningService service = await RunningService.StartAsync(lab);
        await using Visitor assessor = await site.VisitAsync(Role.Auditor, service: service);

        await assessor.FollowAsync("Checks");
        await assessor.FillAsync(
            ("Checkpoint kept elsewhere", await assessor.Page.Locator("#checkpoint").InnerTextAsync())
        );
        await assessor.PressAsync("Verify the records");
        await assessor.SeesAsync("main", "Verified: every event is sealed and unchanged.", "Events checked 4");
        await assessor.SeesAsync(
            "#trusted",
            (await lab.Ledger.GetVerifierKeysAsync(Cancellation))[0],
            (await lab.Ledger.SealAsync(Cancellation)).Text.Split('\n')[2],
            "Checkpoint kept elsewhere"
        );
        await ReplayAsync("Every statement follows from its recorded inputs.", "Decided again 1");

        await lab.TamperAsync(
            """UPDATE conformity.mt_events SET data = jsonb_set(data, '{statement,decision,verdict}', '"pass"') WHERE version = 4"""
        );

        await assessor.OpenAsync("/verify");
        await assessor.PressAsync("Verify the records");
        await assessor.SeesAsync("main", "The records have been changed.", "An event was edited · LB/1/2026, event 4");
        await assessor.FollowAsync("Polski");
        await assessor.SeesAsync("main", "Jego skrót nie zgadza się już z wpisem 3");
        await assessor.FollowAsync("English");
        await assessor.FollowAsync("Home");
        await assessor.FollowAsync("See what it found", "#verification");
        await ReplayAsync(
            "Some statements do not follow",
            "Issued ✓ pass and now ✕ fail",
            "It differs in: the verdict."
        );
        await assessor.FollowAsync("LB/1/2026");
        Assert.EndsWith($"{statement.StatementId}", assessor.Path, StringComparison.Ordinal);
        await assessor.SeesAsync("main", "An event behind this statement differs from the ledger.");

        async Task ReplayAsync(params string[] texts)
        {
            await assessor.FollowAsync("Replay", ".tabs");
            await assessor.PressAsync("Replay the statements");
            await assessor.SeesAsync("main", texts);
        }
    }

    [Fact]
    public async Task The_evidence_that_the_order_page_hands_out_verifies()
    {
        await using Visitor assessor = await site.VisitAsync(Role.Auditor);
        await assessor.OpenAsync("/orders");
        await assessor.FillAsync(("Search", "betonu"));
        await assessor.PressAsync("Find");
        await assessor.FollowAsync("LB/104/2026");

        using var evidence = new MemoryStream(await assessor.DownloadAsync("Download the evidence"));
        Verification checkedFile = (
            await LimsConformity.Ledger.VerifyEvidenceAsync(
                evidence,
                await site.Lab.Ledger.GetVerifierKeysAsync(Cancellation),
                Cancellation
            )
        ).Value;

        Assert.Equal(
            (VerificationOutcome.Verified, "LB/104/2026", 3),
            (checkedFile.Outcome, checkedFile.OrderNumber, checkedFile.Statements)
        );
    }
}
