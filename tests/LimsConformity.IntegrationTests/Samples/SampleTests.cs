using System.Text;
using System.Text.Json.Nodes;
using static LimsConformity.IntegrationTests.ReportSteps;

namespace LimsConformity.IntegrationTests;

/// <summary>A sample's conclusion, through the tool and the API.</summary>
public sealed class SampleTests : IAsyncLifetime
{
    public const string Limits =
        "parametr;jednostka;NDS;grupy\nŻelazo;µg/l;200;A\nMangan;µg/l;50;A\nEnterokoki;jtk/100 ml;0;B\nWapń;mg/l;-;B\n";

    private Lab lab = null!;
    private ToolOrder order = null!;

    public static string TableOf(params string[] rows) =>
        string.Join('\n', rows.Prepend("próbka;parametr;wynik;jednostka"));

    public async ValueTask InitializeAsync()
    {
        lab = await Lab.OpenAsync();
        order = new(lab)
        {
            Rule = ["--policy", "ilac-g8", "--rule", "simple", "--limits", ToolOrder.Specification, "--language", "en"],
        };
        await order.PublishAsync(Limits);
    }

    public ValueTask DisposeAsync() => lab.DisposeAsync();

    [Fact]
    public async Task A_name_that_the_specification_lacks_stays_open_until_it_is_settled()
    {
        string table = TableOf("W-1;Mangan;20;µg/l", "W-1;Zelazo og.;250;µg/l", "W-1;Wapń;80;mg/l");
        ToolRun issued = await order.IssueAsync(table);

        Assert.Contains("'Żelazo'", issued.Output);
        Assert.EndsWith("! Open: Zelazo og. (not found in the specification)\n", issued.Output);
        Assert.Equal(["W-1: incomplete, Zelazo og. unmatched"], await order.ConclusionsAsync());
        (await order.TryAsync("settle", "Zelazo og.", "--means", "Zelazko", "--reason", "a guess")).Exits(2);

        await order.RunAsync("settle", "Zelazo og.", "--means", "Żelazo", "--reason", "the analyser's name for it");
        await order.IssueAsync(table);

        Assert.Equal(["W-1: fail"], await order.ConclusionsAsync());
        Assert.Equal(3, (await lab.ListAsync()).Count);
    }

    [Fact]
    public async Task A_name_without_a_requirement_is_printed_and_acknowledged()
    {
        await order.IssueAsync(TableOf("W-1;Mangan;20;µg/l", "W-1;Temperatura;12;°C"));

        await order.RunAsync("settle", "Temperatura", "--no-requirement", "--reason", "for information only");

        Assert.Equal(["W-1: pass"], await order.ConclusionsAsync());
        Assert.Contains("item-excluded", (await lab.RunAsync(ReleaseOf(order.Id))).Refusal!.ToString());
        (await lab.PrintAsync(order.Id)).Says(
            "conforming in the parameters tested (1)",
            "Left out of the conclusion: Temperatura",
            "for information only"
        );
    }

    [Fact]
    public async Task A_result_that_is_still_to_come_keeps_its_sample_incomplete_in_every_format_and_its_arrival_outdates_the_report()
    {
        await order.IssueAsync(TableOf("W-1;Mangan;20;µg/l", "W-1;Enterokoki;w toku;jtk/100 ml"));
        DateTimeOffset before = (await order.ReleaseAsync()).ReleasedAt;
        await AssertEveryFormatSaysAsync(
            "incomplete: not every parameter was assessed",
            "Open: Enterokoki (no result yet)"
        );

        await order.IssueAsync(TableOf("W-1;Mangan;20;µg/l", "W-1;Enterokoki;4;jtk/100 ml"));

        Assert.Equal(["W-1: fail"], await order.ConclusionsAsync());
        Assert.Equal(["W-1: incomplete, Enterokoki pending"], await order.ConclusionsAsync("--as-of", $"{before:O}"));
        Assert.Contains("The results have changed since", (await order.RunAsync("outdated")).Output);
    }

    [Fact]
    public async Task Names_that_differ_only_in_case_are_one_sample()
    {
        await order.IssueAsync(TableOf("W-1;Mangan;20;µg/l", "w-1;Żelazo;250;µg/l"));

        Assert.Equal(["W-1: fail"], await order.ConclusionsAsync());
        await AssertEveryFormatSaysAsync("non-conforming in the parameters tested (2)");
    }

    [Fact]
    public async Task A_withdrawn_duplicate_blocks_its_sample_until_it_is_void()
    {
        await order.IssueAsync(TableOf("W-1;Mangan;20;µg/l", "W-1;Mangan;21;µg/l"));
        string duplicate = (await lab.ListAsync())[1].Key;
        await order.WithdrawAsync(duplicate);
        Assert.Equal(["W-1: incomplete, Mangan withdrawn"], await order.ConclusionsAsync());
        (await order.TryAsync("exclude", "--sample", "W-1", "--parameter", "Mangan", "--reason", "in the way")).Exits(
            2
        );

        await order.WithdrawAsync(duplicate, "--entered-in-error");

        Assert.Equal(["W-1: pass"], await order.ConclusionsAsync());
        Assert.Equal(StatementStatus.Void, (await order.LatestAsync(duplicate)).Status);
    }

    [Fact]
    public async Task A_row_of_another_order_leaves_the_draft_and_the_amendment_says_why()
    {
        await order.IssueAsync(
            TableOf("W-1;Mangan;20;µg/l", "Browar 7;Żelazo;250;µg/l", "Browar 7;Enterokoki;w toku;")
        );
        await order.ReleaseAsync();

        await order.WithdrawAsync("Browar 7/Żelazo", "--entered-in-error");
        await order.RunAsync(
            "exclude",
            "--sample",
            "Browar 7",
            "--parameter",
            "Enterokoki",
            "--entered-in-error",
            "--reason",
            "another client's"
        );
        await order.ReleaseAsync();

        Assert.Equal(["W-1: pass"], await order.ConclusionsAsync());
        await AssertEveryFormatSaysAsync("removed: entered in error", "pomyłka przy wczytywaniu");
        Assert.DoesNotContain("Sample: Browar", (await lab.PrintAsync(order.Id)).Text);
    }

    [Fact]
    public async Task What_was_ordered_is_pending_until_it_is_tested_or_excluded()
    {
        await using var service = await RunningService.StartAsync(lab);
        Api analyst = service.As(Role.Analyst);
        await order.IssueAsync(TableOf("W-1;Mangan;20;µg/l", "W-1;Żelazo;nie badano;µg/l"));
        Assert.Equal(["W-1: pass"], await order.ConclusionsAsync());

        (
            await analyst.PostAsync(
                $"orders/{order.Id}/samples",
                """{"name": "w-1", "groups": ["A"], "parameters": ["Enterokoki"]}"""
            )
        ).Expect(200);
        (await analyst.PostAsync($"orders/{order.Id}/samples", """{"name": "W-1", "parameters": []}""")).Expect(400);
        (
            await analyst.PostAsync(
                $"orders/{order.Id}/exclusions",
                """{"sample": "W-1", "parameter": "Mangan", "reason": "no"}"""
            )
        ).Expect(409);
        (
            await analyst.PostAsync(
                $"orders/{order.Id}/exclusions",
                """{"sample": "W-1", "parameter": "Enterokoki", "reason": "the bottle broke"}"""
            )
        ).Expect(200);

        JsonNode sample = (await analyst.GetAsync($"orders/{order.Id}/samples")).Expect(200)["items"]![0]!;
        Assert.Equal(
            ("incomplete", 1, "Żelazo", "pending"),
            (
                (string?)sample["conclusion"],
                (int)sample["compared"]!,
                (string?)sample["open"]![0]!["parameter"],
                (string?)sample["open"]![0]!["cause"]
            )
        );
        Assert.Equal(
            3,
            (await analyst.GetAsync($"orders/{order.Id}/samples/trace?name=w-1")).Expect(200)["items"]!.AsArray().Count
        );
    }

    [Fact]
    public async Task An_amendment_shows_old_and_new_values_with_every_reason_and_replaces_both_languages()
    {
        await order.IssueAsync(TableOf("W-1;Mangan;84;µg/l"));
        await order.RunAsync("sample", "W-1", "--sampling-place", "the kitchen");
        await order.ReleaseAsync(Language.En);
        await order.ReleaseAsync(Language.Pl);

        await order.IssueAsync(TableOf("W-1;Mangan;49;µg/l"), "--correct", "first thought");
        await order.IssueAsync(TableOf("W-1;Mangan;48;µg/l"), "--correct", "swapped digits");
        (await order.TryAsync("describe", "--client", "Wodociągi Gminne")).Exits(2);
        await order.RunAsync("describe", "--client", "Wodociągi Gminne", "--reason", "the full name");
        await order.RunAsync("sample", "W-1", "--sampling-place", "the cellar", "--reason", "the field sheet says so");

        Assert.Equal([1, 2], (await order.ReleaseAsync(Language.En)).ReplacesAll);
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
        Assert.Empty((await order.RunAsync("outdated")).Output);
    }

    [Fact]
    public async Task A_corrected_heading_makes_the_next_release_an_amendment()
    {
        await order.IssueAsync(TableOf("W-1;Mangan;20;µg/l"));
        await order.ReleaseAsync();
        using Store moved = Store.Open(
            new()
            {
                ConnectionString = lab.Options.ConnectionString,
                Laboratory = new() { Name = "Test Laboratory Ltd" },
            }
        );

        ReportView second = (
            await (ReleaseOf(order.Id) with { Acknowledged = Enum.GetValues<Finding>() }).RunAsync(moved, Cancellation)
        ).Value;

        Assert.Equal((2, 1), (second.Number, second.Replaces));
        (await lab.PrintAsync(order.Id)).Says(
            "What this amendment changes",
            "Laboratory",
            "Test Laboratory",
            "Test Laboratory Ltd"
        );
    }

    [Fact]
    public async Task A_release_can_be_tied_to_the_draft_that_was_read()
    {
        Guid id = await lab.OrderAsync(Agreed());
        await lab.RecordAsync(id, Nitrate("a", "20"));
        await lab.SaveAsync("settings.json", """{"laboratory": {"name": "Test Laboratory"}}""");
        string read = await DraftAsync();
        await lab.RecordAsync(id, Nitrate("b", "60"));

        Assert.Contains("has changed", (await order.TryAsync("release", "--version", read)).Exits(2).Errors);
        Assert.StartsWith(
            "Report 1 is released",
            (await order.RunAsync("release", "--version", await DraftAsync())).Output
        );

        async Task<string> DraftAsync() =>
            $"{(await order.RunAsync("report", "--output", lab.PathOf("draft.csv"), "--json")).Json[0]["version"]}";
    }

    [Fact]
    public async Task A_released_conclusion_that_does_not_follow_from_the_events_fails_the_evidence()
    {
        Guid id = await lab.OrderAsync(Agreed());
        await lab.RecordAsync(id, Nitrate("a", "60"));
        await lab.ReleaseFirstReportAsync(id);
        await lab.TamperAsync(
            """UPDATE conformity.mt_events SET data = jsonb_set(data, '{conclusions,0,conclusion}', '"pass"') WHERE data ? 'conclusions'"""
        );

        Verification check = await LedgerSteps.CheckEvidenceAsync(
            await lab.EvidenceAsync(id),
            await lab.VerifierKeyAsync()
        );

        Assert.Equal(FaultKind.Conclusion, Assert.Single(check.Faults).Kind);
    }

    [Fact]
    public async Task A_what_if_names_the_samples_whose_conclusion_flips()
    {
        await order.IssueAsync(TableOf("W-1;Mangan;40;µg/l", "W-2;Mangan;40;µg/l", "W-2;Żelazo;250;µg/l"));

        ToolRun tried = await order.RunAsync("replay", "--parameter", "Mangan", "--upper", "30");

        Assert.Contains("Sample W-1 of LB/1/2026: pass → fail", tried.Output);
        Assert.DoesNotContain("Sample W-2", tried.Output);
    }

    [Fact]
    public async Task The_sentence_names_the_specification_and_only_a_future_date_draws_a_note()
    {
        ToolRun issued = await order.IssueAsync(
            "próbka;parametr;wynik;jednostka;data pobrania\nW-1;Mangan;20;µg/l;2199-01-01\n"
        );

        Assert.Contains("woda", (await order.LatestAsync("W-1/Mangan")).Text);
        Assert.DoesNotContain("wymaganiem", issued.Output);
        Assert.Contains(
            "future",
            Assert.Single(issued.Errors.Split('\n', StringSplitOptions.RemoveEmptyEntries), line =>
                !line.StartsWith("Recording", StringComparison.Ordinal)
                && !line.StartsWith("Sealing", StringComparison.Ordinal)
            )
        );
    }

    private async Task AssertEveryFormatSaysAsync(params string[] texts)
    {
        foreach (ReportFormat format in Enum.GetValues<ReportFormat>())
        {
            byte[] file = await lab.ReportAsync(order.Id, format);
            string printed = format switch
            {
                ReportFormat.Pdf => PrintedReport.Read(file).Text,
                ReportFormat.Xlsx => TextOfWorkbook(file),
                _ => Encoding.UTF8.GetString(file),
            };
            Assert.All(texts, text => Assert.Contains(text, printed));
        }

        static string TextOfWorkbook(byte[] file)
        {
            using var workbook = new ClosedXML.Excel.XLWorkbook(new MemoryStream(file));
            return string.Join(
                ' ',
                workbook.Worksheets.SelectMany(sheet => sheet.CellsUsed()).Select(cell => cell.GetString())
            );
        }
    }
}
