namespace LimsConformity.IntegrationTests;

public sealed class IssueTests
{
    private static readonly string[] Terms =
    [
        "--order",
        "LB/1/2026",
        "--client",
        "Waterworks",
        "--policy",
        "zpd",
        "--rule",
        "guard-band",
    ];

    [Fact]
    public async Task Issue_prints_each_row_in_order_seals_it_and_changes_nothing_when_run_again()
    {
        await using var lab = await Lab.OpenAsync();

        var first = (await lab.ToolAsync(["issue", SampleTable, "--json", .. Terms])).Exits(0);
        long events = await lab.CountEventsAsync();
        var again = (await lab.ToolAsync(["issue", SampleTable, "--json", .. Terms])).Exits(0);

        // Nitrate, 47.5 + 4.75 against 50, and iron, 262 against 200, fail; calcium has no limit.
        Assert.Equal(
            ["pass", "pass", "pass", "fail", "pass", "pass", "fail", "pass", "pass", "pass", "pass", null],
            first.Json.Select(answer => (string?)answer["verdict"])
        );
        Assert.Equal(Enumerable.Range(3, 12), first.Json.Select(answer => (int)answer["row"]!));
        Assert.Equal((first.Output, events), (again.Output, await lab.CountEventsAsync()));
        Assert.Equal(
            VerificationOutcome.Verified,
            (await lab.Ledger.VerifyAsync(cancellation: Cancellation)).Value.Outcome
        );
        string trace = (await lab.ToolAsync("trace", (string)first.Json[3]["statementId"]!)).Exits(0).Output;
        Assert.All(["guard-band", "U = 4.75, k = 2", "≤ 45.25", "drinking-water.csv, row 6"], words =>
            Assert.Contains(words, trace)
        );
        Assert.Matches(
            @"(?m)^Result +47\.5 mg/l; uncertainty: .*\nRequirement +≤ 50 mg/l; specification: [^{]*$",
            trace
        );
    }

    [Fact]
    public async Task The_output_for_people_ends_with_each_samples_conclusion()
    {
        await using var lab = await Lab.OpenAsync();

        string output = (await lab.ToolAsync(["issue", SampleTable, .. Terms])).Exits(0).Output;

        // W-101 has nine rows. Of the three of W-102, calcium has no limit.
        Assert.EndsWith(
            "FAIL  W-101: niezgodny w zakresie zbadanych parametrów (9)\nPASS  W-102: zgodny w zakresie zbadanych parametrów (2)\n",
            output
        );
    }

    [Fact]
    public async Task A_changed_row_needs_a_correction_and_correct_records_only_that_row()
    {
        await using var lab = await Lab.OpenAsync();
        (await lab.ToolAsync(["issue", SampleTable, .. Terms])).Exits(0);
        string edited = lab.PathOf("edited.csv");
        await File.WriteAllTextAsync(
            edited,
            (await File.ReadAllTextAsync(SampleTable, Cancellation)).Replace(";262;", ";126;"),
            Cancellation
        );

        var refused = (await lab.ToolAsync(["issue", edited, .. Terms])).Exits(2);
        var corrected = (
            await lab.ToolAsync(["issue", edited, "--correct", "digits swapped", "--json", .. Terms])
        ).Exits(0);

        Assert.Matches("row 9.*--correct", refused.Errors);
        Assert.Equal("", refused.Output);
        var changed = Assert.Single(corrected.Json, answer => answer["supersedes"] is not null);
        Assert.Equal(("W-101/Żelazo", "pass"), ((string?)changed["key"], (string?)changed["verdict"]));
        Assert.Contains(
            "superseded or withdrawn",
            (await lab.ToolAsync(["issue", SampleTable, .. Terms])).Exits(0).Errors
        );
    }

    [Fact]
    public async Task Correcting_one_row_undoes_no_reissue_or_correction_of_another_yet_a_row_can_be_changed_back()
    {
        await using var lab = await Lab.OpenAsync();
        (await lab.ToolAsync(["issue", SampleTable, .. Terms])).Exits(0);
        var preview = (
            await lab.Replayer.PreviewAsync(
                new()
                {
                    Select = new() { Parameter = "Mangan" },
                    UncertaintyFactor = "2",
                },
                cancellation: Cancellation
            )
        ).Value;
        (await lab.ToolAsync("reissue", $"{preview.Id}", "--reason", "a worse standard")).Exits(0);
        await lab.CorrectAsync(OpenOrder.IdOf("LB/1/2026"), Nitrate("W-101/Azotany", "20"));
        string edited = lab.PathOf("edited.csv");
        await File.WriteAllTextAsync(
            edited,
            (await File.ReadAllTextAsync(SampleTable, Cancellation)).Replace(";262;", ";126;"),
            Cancellation
        );

        (await lab.ToolAsync(["issue", edited, "--correct", "digits swapped", .. Terms])).Exits(0);
        Assert.Equal(["18 6", "20 5", "126 39"], await LatestAsync());
        (await lab.ToolAsync(["issue", SampleTable, "--correct", "they were not", .. Terms])).Exits(0);
        Assert.Equal(["18 6", "20 5", "262 39"], await LatestAsync());

        async Task<IEnumerable<string>> LatestAsync() =>
            (await lab.ListAsync()).TakeLast(3).Select(statement => $"{statement.Reported} {statement.Uncertainty}");
    }

    [Fact]
    public async Task A_write_that_cannot_be_sealed_says_that_it_is_stored_and_folders_start_from_the_data_folder()
    {
        await using var lab = await Lab.OpenAsync();
        await File.WriteAllTextAsync(
            lab.PathOf("settings.json"),
            """{"keyDirectory": "settings.json/keys"}""",
            Cancellation
        );

        var run = (await lab.ToolAsync(["issue", SampleTable, .. Terms])).Exits(1);

        Assert.Contains("It is stored", run.Errors);
        Assert.Equal(12, (await lab.ListAsync()).Count);
    }

    [Fact]
    public async Task A_table_with_errors_lists_them_all_and_stores_not_even_the_order()
    {
        await using var lab = await Lab.OpenAsync();
        await File.WriteAllTextAsync(
            lab.PathOf("bad.csv"),
            "sample;parameter;result;U;limit\nA;x;1;0,1;2\nA;y;5x102;1;2\nA;z;1;0,1;about 2\n",
            Cancellation
        );

        var run = (await lab.ToolAsync(["issue", lab.PathOf("bad.csv"), .. Terms])).Exits(2);

        Assert.Matches("(?s)row 3.*5x102.*row 4.*about 2", run.Errors);
        Assert.Equal(0, await lab.CountEventsAsync());
    }

    [Fact]
    public async Task A_preview_stores_nothing_and_an_agreement_can_come_from_a_file()
    {
        await using var lab = await Lab.OpenAsync();
        string file = lab.PathOf("agreement.json");
        await File.WriteAllTextAsync(
            file,
            """{"policy": "ilac-g8", "rule": "guard-band", "multiplier": 0.50, "language": "en"}""",
            System.Text.Encoding.Unicode,
            Cancellation
        );
        string[] command =
        [
            "issue",
            SampleTable,
            "--order",
            "1",
            "--client",
            "c",
            "--agreement",
            file,
            "--agreed-with",
            "the buyer",
            "--agreed-on",
            "2026-02-01",
            "--json",
        ];

        // 50 − 0.5 × 4.75
        Assert.StartsWith(
            "47.625",
            (string?)(await lab.ToolAsync([.. command, "--preview"])).Exits(0).Json[3]["acceptanceUpper"]
        );
        Assert.Equal(0, await lab.CountEventsAsync());
        Assert.Contains("differs", (await lab.ToolAsync([.. command, "--rule", "simple"])).Exits(2).Errors);
        (await lab.ToolAsync(command)).Exits(0);
        var agreement = (await lab.ToolAsync("order", "1", "--json")).Exits(0).Json[0]["agreement"]!;
        Assert.Equal(("the buyer", "2026-02-01"), ((string?)agreement["agreedWith"], (string?)agreement["agreedOn"]));
    }
}
