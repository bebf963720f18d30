namespace LimsConformity.IntegrationTests;

/// <summary>Sums and plans through the tool and the library, over several steps, on PostgreSQL.</summary>
public sealed class CombinedSequenceTests
{
    private const string Limits =
        "Parametr;Aliasy;Jednostka;NDS;Wzór\nAzotany;NO3;mg/l;50;\nAzotyny;;mg/l;0,50;\nWskaźnik;;;1;[Azotany]/50 + [Azotyny]/3\n";
    private const string Heading = "Próbka;Parametr;Wynik;U;Jednostka\n";
    private const string Index = "sum:żuk-1|wskaznik";
    private const string Failing = $"{Heading}Żuk-1;Azotany;48;4;mg/l\nŻuk-1;Azotyny;0,45;0,18;mg/l\n";

    [Fact]
    public async Task A_sum_is_issued_with_its_last_term_follows_each_change_and_is_proved_with_the_rest()
    {
        await using var lab = await Lab.OpenAsync();
        var order = await OpenAsync(lab);

        var first = await order.IssueAsync($"{Heading}Żuk-1;NO3;48;4;mg/l\n", "--limits", ToolOrder.Specification);
        Assert.Contains("Wskaźnik (Azotyny)", first.Errors, StringComparison.Ordinal);
        Assert.Equal(["Żuk-1: pass"], await order.ConclusionsAsync());

        // Other spellings of both names find the same sample and row.
        const string Second = $"{Heading}żUK-1;AZOTYNY;450;180;µg/l\n";
        var issued = await order.IssueAsync(Second, "--json");
        Assert.Equal(
            (null, "Wskaźnik", "fail", "1.11"),
            (
                (int?)issued.Json[1]["row"],
                (string?)issued.Json[1]["parameter"],
                (string?)issued.Json[1]["verdict"],
                (string?)issued.Json[1]["reported"]
            )
        );
        long events = await lab.CountEventsAsync();
        Assert.Equal(
            (issued.Output, events),
            ((await order.IssueAsync(Second, "--json")).Output, await lab.CountEventsAsync())
        );
        await order.ReleaseAsync();

        await order.IssueAsync($"{Heading}Żuk-1;NO3;40;4;mg/l\n", "--correct", "pomyłka w przepisaniu");
        var corrected = (
            await lab.Statements.TraceAsync((await order.LatestAsync(Index)).StatementId, null, Cancellation)
        ).Value;
        var nitrate = await order.LatestAsync("Żuk-1/NO3");
        Assert.Equal(
            ("0.95", SupersedingCause.Component, "pomyłka w przepisaniu"),
            (corrected.Statement.Reported, corrected.Supersession!.Cause, corrected.Supersession.Reason)
        );
        Assert.Equal(
            (nitrate.StatementId, nitrate.Statement.ResultVersion, nitrate.IssuedAt),
            (
                corrected.Combination!.Components[0].StatementId,
                corrected.Combination.Components[0].ResultVersion,
                corrected.Statement.IssuedAt
            )
        );

        await order.WithdrawAsync("Żuk-1/NO3");
        Assert.Equal(["Żuk-1: incomplete, NO3 withdrawn, Wskaźnik withdrawn"], await order.ConclusionsAsync());
        await order.WithdrawAsync("Żuk-1/NO3", "--entered-in-error");
        Assert.Equal(["żUK-1: pass"], await order.ConclusionsAsync());
        await order.RunAsync("report", "--output", lab.PathOf("draft.csv"));
        Assert.Contains(
            "Wskaźnik;;;;;;;;;;nie oceniono",
            await File.ReadAllTextAsync(lab.PathOf("draft.csv"), Cancellation),
            StringComparison.Ordinal
        );
        await order.RunAsync("sample", "Żuk-1", "--parameter", "Wskaźnik");
        Assert.EndsWith("incomplete, Wskaźnik pending", (await order.ConclusionsAsync())[0], StringComparison.Ordinal);

        await order.IssueAsync($"{Heading}Żuk-1;Azotany;49;4;mg/l\n");
        Assert.Equal(
            (Verdict.Fail, 0),
            ((await order.LatestAsync(Index)).Verdict, (await order.LatestAsync(Index)).Findings.Count)
        );
        await order.ReleaseAsync();
        await AssertProvedAsync(lab, order);
    }

    [Fact]
    public async Task A_what_if_on_a_term_shows_the_sum_and_the_reissue_brings_it_along_with_the_factor_counted_once()
    {
        await using var lab = await Lab.OpenAsync();
        var order = await OpenAsync(lab);
        await order.IssueAsync(Failing, "--limits", ToolOrder.Specification);

        var lower = await PreviewAsync(
            new()
            {
                Select = new() { Parameter = "Azotany" },
                ResultFactor = "0.5",
            }
        );
        Assert.Equal((2, 1, Conclusion.Pass), (lower.Affected, lower.Changed, lower.Samples.Single().To));
        await lab.ReissueAsync(lower);
        Assert.Equal("0.63", (await order.LatestAsync(Index)).Reported);

        await lab.ReissueAsync(await PreviewAsync(new() { UncertaintyFactor = "2" }));
        Assert.Equal("0.2", (await order.LatestAsync(Index)).Uncertainty);

        await lab.ReissueAsync(
            await PreviewAsync(
                new()
                {
                    Select = new() { Parameter = "Wskaźnik" },
                    Upper = "0.5",
                }
            )
        );
        await lab.CorrectAsync(order.Id, Result("Żuk-1", "Azotyny", "0.3") with { Key = "Żuk-1/Azotyny" });
        var revised = await order.LatestAsync(Index);
        Assert.Equal(
            ("0.58", Verdict.Fail, true),
            (revised.Reported, revised.Verdict, revised.Findings.Contains(Finding.LimitRevised))
        );

        // Each reissue gave the sum one statement, with no half-way one between.
        Assert.Equal(5, (await lab.ListAsync(new() { Parameter = "Wskaźnik", Status = null })).Count);
        await order.ReleaseAsync();
        await AssertProvedAsync(lab, order);

        async Task<Preview> PreviewAsync(WhatIf change) =>
            (await lab.Replayer.PreviewAsync(change, cancellation: Cancellation)).Value;
    }

    [Fact]
    public async Task A_formula_that_is_published_later_reaches_earlier_results_by_a_reissue_or_with_the_next_term()
    {
        await using var lab = await Lab.OpenAsync();
        var order = new ToolOrder(lab);
        await order.PublishAsync("Parametr;Jednostka;NDS\nAzotany;mg/l;50\nAzotyny;mg/l;0,50\n");
        await order.IssueAsync($"{Failing}W-2;Azotany;49;4;mg/l\n", "--limits", ToolOrder.Specification);
        await order.PublishAsync(Limits);

        var answer = (await lab.RecordAsync(order.Id, Result("W-2", "Azotyny", "0.3")))[0];
        Assert.Equal((Verdict.Pass, Verdict.Fail), (answer.Verdict, answer.Combined!.Single().Verdict));

        var preview = (
            await lab.Replayer.PreviewAsync(
                new()
                {
                    Select = new() { Sample = "Żuk-1" },
                    SpecificationVersion = 2,
                },
                cancellation: Cancellation
            )
        ).Value;
        Assert.Equal(("Żuk-1", Conclusion.Fail), (preview.Samples.Single().Sample, preview.Samples[0].To));
        await lab.ReissueAsync(preview);
        Assert.Equal(["Żuk-1: fail", "W-2: fail"], await order.ConclusionsAsync());

        // Under no specification the sum still follows the result that it cites.
        await order.IssueAsync(Failing, "--drop-limits", "--reason", "koniec umowy");
        await order.WithdrawAsync("W-2/Azotany", "--entered-in-error");
        Assert.Equal(StatementStatus.Void, (await order.LatestAsync("sum:w-2|wskaznik")).Status);
        await AssertProvedAsync(lab, order);
    }

    [Fact]
    public async Task A_sum_is_not_entered_and_one_that_a_manager_withdrew_returns_only_with_other_figures()
    {
        await using var lab = await Lab.OpenAsync();
        var order = await OpenAsync(lab);
        await order.IssueAsync($"{Failing}Żuk-1;Wskaźnik;;;\n", "--limits", ToolOrder.Specification);
        string id = $"{(await order.LatestAsync(Index)).StatementId}";
        Assert.Equal(["Żuk-1: fail"], await order.ConclusionsAsync());

        var entry = Result("Żuk-1", "Wskaźnik", "0.5") with { Key = Index };
        (await lab.ToolAsync("withdraw", id, "--reason", "nie", "--entered-in-error")).Exits(2);
        Assert.Equal("key-is-combined", (
                await lab.RunAsync(
                    new RecordResults
                    {
                        By = "analyst",
                        OrderId = order.Id,
                        Results = [entry],
                    }
                )
            ).Refusal!.Problems[0].Code);
        var correction = new Correction
        {
            Key = Index,
            Reason = "nie",
            Result = entry.Result,
        };
        Assert.Equal("combined-is-not-entered", (
                await lab.RunAsync(
                    new CorrectResult
                    {
                        By = "analyst",
                        OrderId = order.Id,
                        Correction = correction,
                    }
                )
            ).Refusal!.Problems[0].Code);

        await order.WithdrawAsync(Index);
        await order.IssueAsync(
            Failing.Replace("48;4", "48,0;5", StringComparison.Ordinal),
            "--correct",
            "inna niepewność"
        );
        Assert.Equal(["Żuk-1: incomplete, Wskaźnik withdrawn"], await order.ConclusionsAsync());
        await order.IssueAsync(Failing.Replace("48;4", "40;5", StringComparison.Ordinal), "--correct", "inny wynik");
        Assert.Equal([Finding.ReplacesWithdrawn], (await order.LatestAsync(Index)).Findings);

        await order.IssueAsync($"{Heading}Żuk-1;Wskaźnik;1,2;;\n");
        Assert.Equal(StatementStatus.Void, (await order.LatestAsync(Index)).Status);
        Assert.Equal(["Żuk-1: fail"], await order.ConclusionsAsync());
        await AssertProvedAsync(lab, order);
    }

    [Fact]
    public async Task Units_that_wait_for_a_rule_or_come_from_several_callers_at_once_give_one_statement()
    {
        await using var lab = await Lab.OpenAsync();
        var order = new ToolOrder(lab);
        await lab.OrderAsync(agreement: null);
        await lab.RecordAsync(order.Id, Enumerable.Range(0, 5).Select(unit => Unit("early", unit)));
        await lab.AgreeAsync(order.Id, Agreed("guard-band"));

        await Task.WhenAll(
            from unit in Enumerable.Range(0, 5)
            from sample in (string[])["A", "B", "C"]
            select Task.Run(() => lab.RecordAsync(order.Id, Unit(sample, unit)), Cancellation)
        );

        var plans = (await lab.ListAsync(new() { Status = null })).Where(statement => statement.Grade is not null);
        Assert.Equal(
            [Grade.Acceptable, Grade.Acceptable, Grade.Acceptable, Grade.Acceptable],
            plans.Select(plan => plan.Grade)
        );

        // A unit that moves to another sample leaves one plan short, and gives the other one too many.
        var move = new Correction
        {
            Key = "A/0",
            Sample = "B",
            Reason = "zamieniona etykieta",
            Result = Unit("A", 0).Result,
        };
        _ = (
            await lab.RunAsync(
                new CorrectResult
                {
                    By = "analyst",
                    OrderId = order.Id,
                    Correction = move,
                }
            )
        ).Value;
        Assert.Equal(
            ["A: incomplete, E. coli pending", "B: incomplete, E. coli withheld", "C: pass", "early: pass"],
            (await order.ConclusionsAsync()).Order(StringComparer.Ordinal)
        );
        await order.ReleaseAsync();
        await AssertProvedAsync(lab, order);

        static ResultEntry Unit(string sample, int unit) =>
            new()
            {
                Key = $"{sample}/{unit}",
                Sample = sample,
                Parameter = "E. coli",
                Requirement = new()
                {
                    Specification = "the regulation",
                    Plan = new()
                    {
                        Units = 5,
                        Allowed = 2,
                        Threshold = "50",
                        Maximum = "500",
                    },
                },
                Result = new() { Value = $"{unit * 20}" },
            };
    }

    [Fact]
    public async Task A_write_reads_no_more_events_in_a_large_order_or_sample_than_in_a_small_one()
    {
        await using var lab = await Lab.OpenAsync();
        var order = await OpenAsync(lab);
        await order.IssueAsync(Failing, "--limits", ToolOrder.Specification);
        long few = await CountReadsAsync("0.1");

        await lab.RecordAsync(
            order.Id,
            Enumerable
                .Range(0, 200)
                .SelectMany(number =>
                    (ResultEntry[])
                        [
                            Result($"S{number}", "Azotany", "1"),
                            Result($"S{number}", "Azotyny", "0.1"),
                            Result("Żuk-1", $"P{number}", "1"),
                        ]
                )
        );

        Assert.InRange(few, 3, 30);
        Assert.Equal(few, await CountReadsAsync("0.2"));

        // The correction is rolled back, so that both counts start from the same lives.
        async Task<long> CountReadsAsync(string value)
        {
            long count = 0;
            await lab.Store.WriteOrderAsync<bool>(
                order.Id,
                new("analyst"),
                async (db, stored, changes) =>
                {
                    var transitions = await lab.Store.TransitionsOfAsync(db, stored, changes);
                    long before = await db.RowsReadAsync("mt_events");
                    var lives = await db.LoadLivesAsync(order.Id, ["Żuk-1/Azotyny"]);
                    lives.Keep(
                        Correcting
                            .Correct(
                                transitions,
                                lives["Żuk-1/Azotyny"],
                                new()
                                {
                                    Key = "-",
                                    Reason = "test",
                                    Result = new() { Value = value, Unit = "mg/l" },
                                }
                            )
                            .Value
                    );
                    Assert.Single((await db.CombineAsync(transitions, lives)).Value.Statements);
                    count = await db.RowsReadAsync("mt_events") - before;
                    return Order.NotFound;
                },
                Cancellation
            );
            return count;
        }
    }

    [Fact]
    public async Task Replay_finds_a_sum_whose_term_was_changed_and_the_invariants_one_that_was_left_standing()
    {
        await using var lab = await Lab.OpenAsync();
        var order = await OpenAsync(lab);
        await order.IssueAsync(Failing, "--limits", ToolOrder.Specification);
        await order.WithdrawAsync("Żuk-1/Azotany");

        List<string> faults = [];
        var invariants = new Invariants((_, fault) => faults.Add(fault.English));
        foreach (var (version, happened) in (await new OrderInStore(lab, order.Id).LoadAsync()).Events.SkipLast(1))
            invariants.Follow(version, happened.At, happened);
        invariants.Finish();
        Assert.Equal(["it still stands, although a result that it rests on has changed"], faults);

        await lab.TamperAsync(
            """UPDATE conformity.mt_events SET data = jsonb_set(data, '{statement,combination,components,0,value}', '"4"') WHERE data -> 'statement' ? 'combination'"""
        );
        Assert.Contains("components", (await lab.ToolAsync("replay")).Exits(1).Output, StringComparison.Ordinal);
    }

    private static ResultEntry Result(string sample, string parameter, string value) =>
        new()
        {
            Key = $"{sample}/{parameter}",
            Sample = sample,
            Parameter = parameter,
            Result = new() { Value = value, Unit = "mg/l" },
        };

    private static async Task<ToolOrder> OpenAsync(Lab lab)
    {
        var order = new ToolOrder(lab);
        await order.PublishAsync(Limits);
        return order;
    }

    private static async Task AssertProvedAsync(Lab lab, ToolOrder order)
    {
        await lab.SealAsync();
        await lab.AssertVerifiedAsync();
        (await lab.ToolAsync("replay")).Exits(0);
        Assert.Equal(
            VerificationOutcome.Verified,
            (
                await LedgerSteps.CheckEvidenceAsync(await lab.EvidenceAsync(order.Id), await lab.VerifierKeyAsync())
            ).Outcome
        );
    }
}
