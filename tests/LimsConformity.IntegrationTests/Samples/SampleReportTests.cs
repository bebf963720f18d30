using static LimsConformity.IntegrationTests.ReportSteps;

namespace LimsConformity.IntegrationTests;

public sealed class SampleReportTests : SampleScenario
{
    [Fact]
    public async Task A_result_that_is_still_to_come_keeps_its_sample_incomplete_in_every_format_and_its_arrival_outdates_the_report()
    {
        await Order.IssueAsync(TableOf("W-1;Mangan;20;µg/l", "W-1;Enterokoki;w toku;jtk/100 ml"));
        DateTimeOffset before = (await Order.ReleaseAsync()).ReleasedAt;
        await AssertEveryFormatSaysAsync(
            "incomplete: not every parameter was assessed",
            "Open: Enterokoki (no result yet)"
        );

        await Order.IssueAsync(TableOf("W-1;Mangan;20;µg/l", "W-1;Enterokoki;4;jtk/100 ml"));

        Assert.Equal(["W-1: fail"], await Order.ConclusionsAsync());
        Assert.Equal(["W-1: incomplete, Enterokoki pending"], await Order.ConclusionsAsync("--as-of", $"{before:O}"));
        Assert.Contains("The results have changed since", (await Order.RunAsync("outdated")).Output);
    }

    [Fact]
    public async Task A_row_of_another_order_leaves_the_draft_and_the_amendment_says_why()
    {
        await Order.IssueAsync(
            TableOf("W-1;Mangan;20;µg/l", "Browar 7;Żelazo;250;µg/l", "Browar 7;Enterokoki;w toku;")
        );
        await Order.ReleaseAsync();

        await Order.WithdrawAsync("Browar 7/Żelazo", "--entered-in-error");
        await Order.RunAsync(
            "exclude",
            "--sample",
            "Browar 7",
            "--parameter",
            "Enterokoki",
            "--entered-in-error",
            "--reason",
            "another client's"
        );
        await Order.ReleaseAsync();

        Assert.Equal(["W-1: pass"], await Order.ConclusionsAsync());
        await AssertEveryFormatSaysAsync("removed: entered in error", "pomyłka przy wczytywaniu");
        Assert.DoesNotContain("Sample: Browar", (await Lab.PrintAsync(Order.Id)).Text);
    }

    [Fact]
    public async Task An_amendment_shows_old_and_new_values_with_every_reason_and_replaces_both_languages()
    {
        await Order.IssueAsync(TableOf("W-1;Mangan;84;µg/l"));
        await Order.RunAsync("sample", "W-1", "--sampling-place", "the kitchen");
        await Order.ReleaseAsync(Language.En);
        await Order.ReleaseAsync(Language.Pl);

        await Order.IssueAsync(TableOf("W-1;Mangan;49;µg/l"), "--correct", "first thought");
        await Order.IssueAsync(TableOf("W-1;Mangan;48;µg/l"), "--correct", "swapped digits");
        (await Order.TryAsync("describe", "--client", "Wodociągi Gminne")).Exits(2);
        await Order.RunAsync("describe", "--client", "Wodociągi Gminne", "--reason", "the full name");
        await Order.RunAsync("sample", "W-1", "--sampling-place", "the cellar", "--reason", "the field sheet says so");

        Assert.Equal([1, 2], (await Order.ReleaseAsync(Language.En)).ReplacesAll);
        await AssertEveryFormatSaysAsync(
            "84 µg/l",
            "48 µg/l",
            "first thought; swapped digits",
            "Wodociągi Gminne",
            "the full name",
            "the kitchen",
            "the cellar",
            "the field sheet says so",
            "woda, version 1"
        );
        Assert.Empty((await Order.RunAsync("outdated")).Output);
    }

    [Fact]
    public async Task A_corrected_heading_makes_the_next_release_an_amendment()
    {
        await Order.IssueAsync(TableOf("W-1;Mangan;20;µg/l"));
        await Order.ReleaseAsync();
        using Store moved = Store.Open(
            new()
            {
                ConnectionString = Lab.Options.ConnectionString,
                KeyDirectory = Lab.Options.KeyDirectory,
                Laboratory = new() { Name = "Test Laboratory Ltd" },
            }
        );

        ReportView second = (
            await (ReleaseOf(Order.Id) with { Acknowledged = Enum.GetValues<Finding>() }).RunAsync(moved, Cancellation)
        ).Value;

        Assert.Equal((2, 1), (second.Number, second.Replaces));
        (await Lab.PrintAsync(Order.Id)).Says(
            "What this amendment changes",
            "Laboratory",
            "Test Laboratory",
            "Test Laboratory Ltd"
        );
    }

    [Fact]
    public async Task A_release_can_be_tied_to_the_draft_that_was_read()
    {
        Guid id = await Lab.OrderAsync(Agreed());
        await Lab.RecordAsync(id, Nitrate("a", "20"));
        await Lab.SaveAsync("settings.json", """{"laboratory": {"name": "Test Laboratory"}}""");
        string read = await DraftAsync();
        await Lab.RecordAsync(id, Nitrate("b", "60"));

        Assert.Contains("has changed", (await Order.TryAsync("release", "--version", read)).Exits(2).Errors);
        Assert.StartsWith(
            "Report 1 is released",
            (await Order.RunAsync("release", "--version", await DraftAsync())).Output
        );

        async Task<string> DraftAsync() =>
            $"{(await Order.RunAsync("report", "--output", Lab.PathOf("draft.csv"), "--json")).Json[0]["version"]}";
    }

    [Fact]
    public async Task A_released_conclusion_that_does_not_follow_from_the_events_fails_the_evidence()
    {
        Guid id = await Lab.OrderAsync(Agreed());
        await Lab.RecordAsync(id, Nitrate("a", "60"));
        await Lab.ReleaseFirstReportAsync(id);
        await Lab.TamperAsync(
            """UPDATE conformity.mt_events SET data = jsonb_set(data, '{conclusions,0,conclusion}', '"pass"') WHERE data ? 'conclusions'"""
        );

        Verification check = await LedgerSteps.CheckEvidenceAsync(
            await Lab.EvidenceAsync(id),
            await Lab.VerifierKeyAsync()
        );

        Assert.Equal(FaultKind.Conclusion, Assert.Single(check.Faults).Kind);
    }

    [Fact]
    public async Task A_sample_with_nothing_but_open_items_can_be_released_its_reason_corrected_and_its_scope_emptied()
    {
        await Order.IssueAsync(TableOf("W-1;Enterokoki;w toku;"));
        await Order.RunAsync("sample", "W3", "--group", "A");
        await Order.RunAsync("sample", "W3", "--replace-scope", "--reason", "a mistyped name");
        foreach (string reason in (string[])["the botle broke", "the bottle broke", "the botle broke"])
            await Order.RunAsync("exclude", "--sample", "W-1", "--parameter", "Enterokoki", "--reason", reason);

        await Order.ReleaseAsync();

        Assert.Equal(["W-1: none"], await Order.ConclusionsAsync());
        await AssertEveryFormatSaysAsync("the bottle broke");
    }
}
