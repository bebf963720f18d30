namespace LimsConformity.IntegrationTests;

public sealed class SpecificationTests
{
    [Fact]
    public async Task The_version_in_force_when_the_sample_was_taken_applies_and_a_new_one_changes_no_statement()
    {
        await using var lab = await Lab.OpenAsync();
        await PublishAsync(lab, "2026-01-01", "Parametr;Synonimy;Jednostka;NDS\nOłów;Pb;µg/l;10\n");
        await PublishAsync(lab, "2026-06-01", "Parametr;Synonimy;Jednostka;NDS\nOłów;Pb;µg/l;5\n");
        await File.WriteAllTextAsync(
            lab.PathOf("results.csv"),
            """
            Próbka;Parametr;Wynik;U;Jednostka;Data pobrania;NDS
            May;Pb;0,007;0,001;mg/l;2026-05-31;
            June;OŁÓW;7;1;µg/l;2026-06-01;
            Own;Ołów;7;1;µg/l;2026-06-01;8
            Unlisted;Wapń;7;1;mg/l;2026-06-01;
            """,
            Cancellation
        );

        var answers = (
            await lab.ToolAsync(
                "issue",
                lab.PathOf("results.csv"),
                "--order",
                "1",
                "--client",
                "c",
                "--policy",
                "zpd",
                "--rule",
                "simple",
                "--limits",
                "water",
                "--json"
            )
        )
            .Exits(0)
            .Json;
        await PublishAsync(lab, "2026-01-01", "Parametr;Jednostka;NDS\nOłów;µg/l;1\n");

        Assert.Equal(["pass", "fail", "pass", null], answers.Select(answer => (string?)answer["verdict"]));
        Assert.Equal(
            [Verdict.Pass, Verdict.Fail, Verdict.Pass, null],
            (await lab.ListAsync()).Select(statement => statement.Verdict)
        );
        var uses = await Task.WhenAll(
            answers.Select(async answer =>
                (await lab.Statements.TraceAsync((Guid)answer["statementId"]!, cancellation: Cancellation))
                    .Value
                    .Specification!
            )
        );
        Assert.Equal(
            [(1, false), (2, false), (2, true), (2, false)],
            uses.Select(use => (use.Version, use.RequirementOverridden))
        );
        Assert.Equal(3, (await lab.ToolAsync("specifications", "list", "--json")).Json.Length);
        Assert.Contains(
            "≤ 5",
            (await lab.ToolAsync("specifications", "show", "water", "--specification-version", "2")).Output
        );
    }

    [Fact]
    public async Task Two_rows_that_match_one_parameter_are_refused_by_row()
    {
        await using var lab = await Lab.OpenAsync();
        await using var service = await RunningService.StartAsync(lab);

        var problem = (
            await service
                .As(Role.Manager)
                .UploadAsync(
                    "specifications/tables?name=water&from=2026-01-01",
                    "Parametr;Synonimy;NDS\nOłów;Pb;10\nPb;;5\n"u8.ToArray()
                )
        ).Expect(400);

        Assert.Contains("row 3", (string?)problem["detail"]);
        Assert.Equal(0, await lab.CountEventsAsync());
    }

    [Fact]
    public async Task A_late_repeat_does_not_bring_back_limits_that_were_replaced()
    {
        await using var lab = await Lab.OpenAsync();
        await PublishAsync(lab, "2026-01-01", "Parametr;NDS\nPb;100\n");
        await File.WriteAllTextAsync(lab.PathOf("first.csv"), "Parametr;NDS\nPb;100\n", Cancellation);
        await PublishAsync(lab, "2026-01-01", "Parametr;NDS\nPb;10\n");
        string[] again =
        [
            "specifications",
            "publish",
            lab.PathOf("first.csv"),
            "--name",
            "water",
            "--from",
            "2026-01-01",
        ];

        Assert.Contains("publish it as version 3", (await lab.ToolAsync(again)).Exits(2).Errors);
        Assert.Contains(
            "version 1,",
            (await lab.ToolAsync([.. again, "--specification-version", "1"])).Exits(0).Output
        );
        (await lab.ToolAsync([.. again, "--specification-version", "2"])).Exits(2);
        (await lab.ToolAsync([.. again, "--specification-version", "77"])).Exits(2);
        Assert.Equal(2, await lab.CountEventsAsync());
        Assert.Contains(
            "version 3,",
            (await lab.ToolAsync([.. again, "--specification-version", "3"])).Exits(0).Output
        );
    }

    [Fact]
    public async Task A_result_that_no_version_reaches_says_so_and_its_sample_is_no_pass()
    {
        await using var lab = await Lab.OpenAsync();
        await PublishAsync(lab, "2026-01-01", "Parametr;NDS\nnitrate;50\n");
        var order = await lab.OrderAsync(Agreed() with { Specification = "water", Language = Language.En });

        var answers = await lab.RecordAsync(
            order,
            Nitrate("S", "7"),
            Nitrate("S", "700") with
            {
                Key = "early",
                Requirement = null,
                SampledAt = "2025-03-01",
            }
        );

        Assert.Equal(
            (Verdict.Pass, "No version of the specification 'water' was in force on 2025-03-01."),
            (answers[0].Verdict, answers[1].Message)
        );
        Assert.Contains(
            "W dniu 2025-03-01 nie obowiązywała",
            System.Text.Encoding.UTF8.GetString(await lab.ReportAsync(order, ReportFormat.Csv, Language.Pl))
        );
        Assert.Null(
            Assert.Single((await ReportContent.LoadAsync(lab.Store, order, null, Cancellation)).Value.Samples).Deciding
        );
    }

    private static async Task PublishAsync(Lab lab, string from, string table)
    {
        await File.WriteAllTextAsync(lab.PathOf("limits.csv"), table, Cancellation);
        (await lab.ToolAsync("specifications", "check", lab.PathOf("limits.csv"))).Exits(0);
        (
            await lab.ToolAsync(
                "specifications",
                "publish",
                lab.PathOf("limits.csv"),
                "--name",
                "water",
                "--from",
                from
            )
        ).Exits(0);
    }
}
