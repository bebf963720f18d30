using static LimsConformity.IntegrationTests.EventfulHistory;

namespace LimsConformity.IntegrationTests;

/// <summary>Every case is nitrate against a maximum of 50 with U = 5, and each comment works out its answer.</summary>
public sealed class WhatIfTests
{
    [Fact]
    public async Task Another_rule_policy_or_limit_flips_what_the_rules_say()
    {
        await using var lab = await TwoClientsAsync("simple");

        // Accepted up to 45, or to 42.5; without U there is no guard band.
        await AssertFlipsAsync(lab, 7, "--rule guard-band", "47 fail", "48 withheld", "50 fail");
        await AssertFlipsAsync(
            lab,
            7,
            "--rule guard-band --multiplier 1.5",
            "44 fail",
            "47 fail",
            "48 withheld",
            "50 fail"
        );

        // Conditional from 45 to 55; rejected only above 55.
        await AssertFlipsAsync(
            lab,
            7,
            "--rule non-binary",
            "47 conditional-pass",
            "48 withheld",
            "50 conditional-pass",
            "53 conditional-fail"
        );
        await AssertFlipsAsync(lab, 7, "--rule guarded-rejection", "48 withheld", "53 pass");

        // This policy's simple rule needs a U below a third of the limit.
        await AssertFlipsAsync(lab, 7, "--policy sanitary-lab", "48 withheld");
        await AssertFlipsAsync(
            lab,
            3,
            "--policy sanitary-lab --uncertainty 17 --order LB/1/2026",
            "40 withheld",
            "47 withheld",
            "53 withheld"
        );

        await AssertFlipsAsync(lab, 7, "--parameter nitrate --upper 47", "48 fail", "50 fail");
        await AssertFlipsAsync(lab, 7, "--parameter nitrate --upper 53000 --unit µg/l", "53 pass");
        await AssertFlipsAsync(lab, 7, "--parameter nitrate --lower 44", "40 fail");
        await AssertFlipsAsync(lab, 7, "--rule simple");

        // A risk of 20% is reached at 50 − 0.8416 · 2.5 = 47.9.
        await File.WriteAllTextAsync(
            lab.PathOf("terms.json"),
            """{"policy": "ilac-g8", "rule": "target-risk", "maxRisk": "0.2"}""",
            Cancellation
        );
        await AssertFlipsAsync(lab, 7, ["--agreement", lab.PathOf("terms.json")], "48 withheld", "50 fail");
    }

    [Fact]
    public async Task Another_multiplier_or_uncertainty_moves_the_guard_band()
    {
        await using var lab = await TwoClientsAsync("guard-band");

        // Accepted up to 47.5, 42.5 and 48. A factor leaves a missing U missing, and a new value supplies it.
        await AssertFlipsAsync(lab, 7, "--multiplier 0.5", "47 pass");
        await AssertFlipsAsync(lab, 7, "--uncertainty-factor 1.5", "44 fail");
        await AssertFlipsAsync(lab, 7, "--uncertainty 2", "47 pass", "48 pass");
        await AssertFlipsAsync(lab, 7, "--uncertainty 2000 --unit µg/l", "47 pass", "48 pass");

        // 40 + 20% is 48, 44 + 20% is 52.8.
        await AssertFlipsAsync(lab, 7, "--uncertainty 20%", "44 fail", "48 fail");
    }

    [Fact]
    public async Task Only_the_current_statements_that_are_selected_are_tried()
    {
        await using var lab = await TwoClientsAsync("simple");
        await lab.RecordAsync(
            OpenOrder.IdOf("LB/1/2026"),
            Nitrate("49", "94"),
            Nitrate("46", "46") with
            {
                Method = "IC",
            },
            Nitrate("45.5", "45.5") with
            {
                Parameter = "sulphate",
            }
        );
        await lab.CorrectAsync(OpenOrder.IdOf("LB/1/2026"), Nitrate("49", "49"));
        await lab.WithdrawAsync((await lab.ListAsync(new() { Sample = "48" }))[0]);

        await AssertFlipsAsync(
            lab,
            6,
            "--rule guard-band --order LB/1/2026",
            "45.5 fail",
            "46 fail",
            "47 fail",
            "49 fail"
        );
        await AssertFlipsAsync(lab, 3, "--rule guard-band --client BREWERY", "50 fail");
        await AssertFlipsAsync(lab, 1, "--rule guard-band --parameter sulphate", "45.5 fail");
        await AssertFlipsAsync(lab, 1, "--rule guard-band --method IC --from 2020-01-01", "46 fail");
        await AssertFlipsAsync(lab, 0, "--rule guard-band --to 2020-01-01");
    }

    [Fact]
    public async Task Another_version_of_the_specification_or_the_policy_is_applied()
    {
        await using var lab = await Lab.OpenAsync();
        await lab.PublishOwnPolicyAsync(version: 1, multiplier: "1");
        await lab.PublishNitrateLimitAsync("50", new(2020, 1, 1));
        Guid order = await lab.OrderAsync(Agreed(policy: OwnPolicy) with { Specification = Water });
        await lab.RecordAsync(
            order,
            Sampled("38", "38", "2025-06-01"),
            Sampled("47", "47", "2025-06-01"),
            Nitrate("own limit", "47")
        );
        await lab.PublishNitrateLimitAsync("40", new(2026, 1, 1));
        await lab.PublishOwnPolicyAsync(version: 2, multiplier: "3");

        await AssertFlipsAsync(lab, 3, "--specification-version 2", "47 fail");

        // Accepted up to 45 under the agreed version, and up to 35 under the second.
        await AssertFlipsAsync(lab, 3, "--rule guard-band", "47 fail", "own limit fail");
        await AssertFlipsAsync(lab, 3, "--rule guard-band --policy-version 2", "38 fail", "47 fail", "own limit fail");
        Assert.True(await lab.PreviewAsync(new() { PolicyVersion = 2 }) is { Changed: 0, Affected: 3 });

        await lab.AgreeAsync(
            order,
            Agreed("guard-band", OwnPolicy) with
            {
                Specification = Water,
                Reason = "asked for",
            }
        );
        await AssertFlipsAsync(lab, 3, "--current-agreement", "38 fail", "47 fail", "own limit fail");
    }

    [Fact]
    public async Task A_parameter_is_selected_by_its_aliases_too_and_a_symbol_by_its_letter_case()
    {
        await using var lab = await Lab.OpenAsync();
        var lead = new SpecificationLimit
        {
            Parameter = "Ołów",
            Aliases = ["Pb"],
            Requirement = Nitrate("", "").Requirement,
        };
        await lab.RunAsync(
            new PublishSpecification
            {
                By = "manager",
                Specification = new()
                {
                    Name = Water,
                    InForceFrom = new(2020, 1, 1),
                    Limits = [lead],
                },
            }
        );
        await lab.RecordAsync(
            await lab.OrderAsync(Agreed() with { Specification = Water }),
            Named("Ołów"),
            Named("OLOW"),
            Named("Pb"),
            Named("Co"),
            Named("CO")
        );

        await AssertFlipsAsync(lab, 3, "--parameter ołów --upper 45", "OLOW fail", "Ołów fail", "Pb fail");
        await AssertFlipsAsync(lab, 3, "--parameter Pb --upper 45", "OLOW fail", "Ołów fail", "Pb fail");
        Preview cobalt = await lab.PreviewAsync(
            new()
            {
                Select = new() { Parameter = "Co" },
                Upper = "45",
            }
        );
        await lab.ReissueAsync(cobalt);

        Assert.Contains("'CO' may be something other than 'Co'", Assert.Single(cobalt.NotApplicable).Key);
        Assert.Equal("Co", Assert.Single(await lab.ListAsync(new() { Verdict = Verdict.Fail })).Parameter);

        static ResultEntry Named(string parameter) => Nitrate(parameter, "47") with { Parameter = parameter };
    }

    [Fact]
    public async Task A_bound_keeps_its_own_uncertainty_and_the_preview_says_so()
    {
        await using var lab = await Lab.OpenAsync();
        await lab.RecordAsync(await lab.OrderAsync(Agreed("guard-band")), Nitrate("bound", "<40"));

        Assert.Contains(
            "range limit",
            Assert.Single((await lab.PreviewAsync(new() { Uncertainty = "12" })).NotApplicable).Key
        );

        // With its U of 5, values under 40 lie on both sides of the new acceptance limit, 39.
        await AssertFlipsAsync(lab, 1, "--parameter nitrate --upper 44 --uncertainty 1", "bound withheld");
    }

    [Fact]
    public async Task A_status_or_an_instant_is_honoured_or_refused_but_never_ignored()
    {
        await using var lab = await TwoClientsAsync("simple");
        await lab.WithdrawAsync((await lab.ListAsync())[0]);
        var withdrawn = new StatementFilter { Status = StatementStatus.Withdrawn };

        Assert.Equal(1, (await lab.Replayer.ReproduceAsync(withdrawn, cancellation: Cancellation)).Value.Replayed);
        Assert.Equal("select.status", await RefusedFieldAsync(withdrawn));
        Assert.Equal("select.asOf", await RefusedFieldAsync(new() { AsOf = DateTimeOffset.UnixEpoch }));

        async Task<string?> RefusedFieldAsync(StatementFilter filter) =>
            (
                await lab.Replayer.PreviewAsync(
                    new() { Select = filter, Rule = "guard-band" },
                    cancellation: Cancellation
                )
            )
                .Refusal
                ?.Problems[0]
                .Field;
    }

    [Fact]
    public async Task It_shows_the_table_the_flips_and_the_clients_and_writes_CSV_but_stores_no_statement()
    {
        await using var lab = await TwoClientsAsync("simple");
        long events = await lab.CountEventsAsync();

        string output = (
            await lab.ToolAsync(
                "replay",
                "--rule",
                "guard-band",
                "--output",
                lab.PathOf("changes.csv"),
                "--language",
                "en"
            )
        )
            .Exits(0)
            .Output;

        Assert.Matches(@"\npass +pass +2\npass +fail +2\npass +withheld +1\nfail +fail +2\n", output);
        Assert.Contains("pass → fail  LB/1/2026  47  47 mg/l", output);
        Assert.EndsWith(
            "Client to tell: Waterworks (1)\nClient to tell: Brewery (2)\nReplayed 7 statements: 3 would change their verdict.\n",
            output
        );
        string[][] rows =
        [
            .. (await File.ReadAllLinesAsync(lab.PathOf("changes.csv"), Cancellation)).Select(line => line.Split(';')),
        ];
        Assert.Equal(
            ["Sample Flips", "40 no", "47 yes", "53 no", "44 no", "50 yes", "58 no", "48 yes"],
            rows.Select(row => $"{row[2]} {row[6]}")
        );
        Assert.Equal(events, await lab.CountEventsAsync());
    }

    [Fact]
    public async Task A_change_that_does_not_fit_a_statement_is_counted_apart()
    {
        await using var lab = await TwoClientsAsync("simple");
        ResultEntry own = Nitrate("own", "44");
        await lab.RecordAsync(
            await lab.OrderAsync(Agreed("client") with { Description = "limits of its own" }, "LB/3/2026"),
            own with
            {
                Requirement = own.Requirement! with { AcceptanceUpper = "45" },
            }
        );
        await lab.RecordAsync(await lab.OrderAsync(null, "LB/4/2026"), Nitrate("waiting", "44"));

        Preview lowered = await lab.PreviewAsync(
            new()
            {
                Select = new() { Parameter = "nitrate" },
                Upper = "40",
            }
        );
        Preview crossed = await lab.PreviewAsync(
            new()
            {
                Select = new() { Parameter = "nitrate" },
                Lower = "60",
            }
        );

        Assert.Equal((9, 4), (lowered.Replayed, lowered.Changed));
        Assert.Contains("acceptance limit of its own", Assert.Single(lowered.NotApplicable).Key);
        Assert.Equal((0, 9), (crossed.Affected, crossed.NotApplicable.Values.Sum()));
        Assert.Contains(
            "does not apply to 8 statements",
            (await lab.ToolAsync("replay", "--policy", "food-lab", "--rule", "non-binary")).Exits(0).Errors
        );
    }

    [Fact]
    public async Task A_what_if_that_is_unclear_is_refused()
    {
        await using var lab = await TwoClientsAsync("simple");
        await lab.RecordAsync(
            OpenOrder.IdOf("LB/1/2026"),
            Nitrate("micro", "1") with
            {
                Requirement = new()
                {
                    Specification = "a contract",
                    Upper = "50000",
                    Unit = "µg/l",
                },
            }
        );

        foreach (
            var (options, complaint) in ((string, string)[])
                [
                    ("--upper 45", "parameter"),
                    ("--parameter nitrate --upper 45", "unit"),
                    ("--rule strict", "rule"),
                    ("--policy nobody", "policy"),
                    ("--uncertainty 1 --uncertainty-factor 2", "not both"),
                    ("--uncertainty-factor 0", "greater than 0"),
                    ("--uncertainty 1,5", "not a number"),
                    ("--order LB/404/2026", "no such order"),
                    ("--output changes.csv", "go with a change"),
                    ("--rule simple --language de", "language"),
                    ("--rule simple --output missing/changes.csv", "folder"),
                    ("--rule simple --output changes.xlsx", ".csv"),
                    ("--multiplier 2 --unit mg/l", "goes with"),
                ]
        )
        {
            Assert.Contains(complaint, (await lab.ToolAsync(["replay", .. options.Split(' ')])).Exits(2).Errors);
        }

        Assert.Empty(await lab.QueryAsync<Guid>("SELECT id FROM conformity.previews"));
    }

    /// <summary>Each key is its value. The result 48 has no uncertainty.</summary>
    internal static async Task<Lab> TwoClientsAsync(string rule)
    {
        Lab lab = await Lab.OpenAsync();
        await lab.RecordAsync(
            await lab.OrderAsync(Agreed(rule)),
            Nitrate("40", "40"),
            Nitrate("47", "47"),
            Nitrate("53", "53")
        );
        await lab.RecordAsync(
            await lab.OrderAsync(Agreed(rule), "LB/2/2026", "Brewery"),
            Nitrate("44", "44"),
            Nitrate("50", "50"),
            Nitrate("58", "58"),
            Nitrate("48", "48", null)
        );
        return lab;
    }

    private static Task AssertFlipsAsync(Lab lab, int replayed, string options, params string[] flips) =>
        AssertFlipsAsync(lab, replayed, options.Split(' '), flips);

    private static async Task AssertFlipsAsync(Lab lab, int replayed, string[] options, params string[] flips)
    {
        ToolRun run = (await lab.ToolAsync(["replay", "--json", .. options])).Exits(0);

        Assert.Equal(
            flips,
            run.Json[..^2]
                .Select(flip => $"{flip["key"]} {flip["after"]!["verdict"] ?? "withheld"}")
                .Order(StringComparer.Ordinal)
        );
        Assert.Empty(run.Json[^2]["preview"]!["notApplicable"]!.AsObject());
        Assert.EndsWith($$"""{{"\n"}}{"replayed":{{replayed}},"changed":{{flips.Length}}}{{"\n"}}""", run.Output);
    }
}
