using System.Text.Json.Nodes;

namespace LimsConformity.IntegrationTests;

/// <summary>
/// Ordinary sequences of commands, each of which once ended in a verdict that was better than it should be.
/// </summary>
public sealed class SequenceTests : IAsyncLifetime
{
    private const string Limits = "parameter;unit;limit\nlead;µg/l;10\niron;µg/l;200\n";

    private Lab lab = null!;
    private ToolOrder order = null!;

    public async ValueTask InitializeAsync()
    {
        lab = await Lab.OpenAsync();
        order = new(lab);
        await order.PublishAsync(Limits);
    }

    public ValueTask DisposeAsync() => lab.DisposeAsync();

    [Fact]
    public async Task Fixing_the_methods_name_keeps_a_revised_uncertainty_and_a_withdrawal()
    {
        // With a guard band, 8 ± 1.5 passes 10. At 1.5 times that U the acceptance limit is 7.75.
        order.Rule = ["--policy", "ilac-g8", "--rule", "guard-band", "--limits", ToolOrder.Specification];
        await order.IssueAsync(TableOf("lead;8;1.5;IPC", "iron;3;1;IPC"));
        await lab.ReissueAsync(
            new WhatIf
            {
                Select = new() { Parameter = "lead" },
                UncertaintyFactor = "1.5",
            }
        );
        await order.WithdrawAsync("W-1/iron");

        ToolRun fix = await order.IssueAsync(
            TableOf("lead;8;1.5;ICP", "iron;3;1;ICP"),
            "--correct",
            "the method was misspelt"
        );

        StatementView lead = await order.LatestAsync("W-1/lead");
        Assert.Equal((Verdict.Fail, "2.25", "ICP"), (lead.Verdict, lead.Uncertainty, lead.Method));
        Assert.Equal(StatementStatus.Withdrawn, (await order.LatestAsync("W-1/iron")).Status);
        Assert.Contains("W-1/iron", fix.Errors);

        await order.IssueAsync(TableOf("lead;8;1.0;ICP", "iron;3;1;ICP"), "--correct", "a smaller U");
        lead = await order.LatestAsync("W-1/lead");
        Assert.Equal(Verdict.Pass, lead.Verdict);
        Assert.Contains(Finding.RevisionOverridden, lead.Findings);
    }

    [Fact]
    public async Task Over_HTTP_the_same_value_in_other_digits_undoes_no_withdrawal()
    {
        await using var service = await RunningService.StartAsync(lab);
        Guid id = await lab.OrderAsync(Agreed());
        await lab.WithdrawAsync((await lab.RecordAsync(id, Nitrate("a", "3")))[0]);

        JsonNode same = await CorrectAsync("3.0");
        JsonNode other = await CorrectAsync("3.1");

        Assert.Equal("withdrawn", (string?)same["status"]);
        Assert.Equal(
            ("current", """["replaces-withdrawn"]"""),
            ((string?)other["status"], other["findings"]!.ToJsonString())
        );

        async Task<JsonNode> CorrectAsync(string value) =>
            (
                await service
                    .As(Role.Analyst)
                    .PostAsync(
                        $"orders/{id}/corrections",
                        new Correction
                        {
                            Key = "a",
                            Reason = "retyped",
                            Result = Nitrate("a", value).Result,
                        }
                    )
            ).Expect(200);
    }

    [Fact]
    public async Task A_new_rule_keeps_the_specification_unless_it_is_dropped_on_purpose()
    {
        await order.IssueAsync(TableOf("lead;95;1;ICP", "iron;3;1;ICP"), "--limits", ToolOrder.Specification);
        order.Rule = ["--policy", "ilac-g8", "--rule", "guard-band"];

        ToolRun corrected = await order.IssueAsync(
            TableOf("lead;96;1;ICP", "iron;3;1;ICP"),
            "--reason",
            "the client asked",
            "--correct",
            "mistyped"
        );

        Assert.Equal(["W-1: fail"], await order.ConclusionsAsync());
        Assert.DoesNotContain("limits", corrected.Errors);
        await order.IssueAsync(
            TableOf("lead;96;1;ICP", "iron;3;1;ICP"),
            "--reason",
            "no limits apply",
            "--drop-limits"
        );
        Assert.Null((await lab.Orders.GetAsync(order.Id, null, Cancellation)).Value.Agreement!.Specification);
    }

    [Fact]
    public async Task A_lifted_limit_is_named_in_the_sentence_has_a_finding_and_needs_a_second_person()
    {
        await lab.OrderAsync(ReportSteps.InEnglish() with { Specification = ToolOrder.Specification });
        await lab.RecordAsync(
            order.Id,
            new ResultEntry
            {
                Key = "W-1/lead",
                Sample = "W-1",
                Parameter = "lead",
                Result = new()
                {
                    Value = "95",
                    Uncertainty = "1",
                    Unit = "µg/l",
                },
            }
        );

        await lab.ReissueAsync(
            new WhatIf
            {
                Select = new() { Parameter = "lead" },
                Upper = "100",
            }
        );

        StatementView lead = await order.LatestAsync("W-1/lead");
        Assert.StartsWith("Conformity with the requirement ≤ 100 µg/l: conforming", lead.Text);
        Assert.Equal([Finding.LimitRevised], lead.Findings);
        ReleaseReport release = ReportSteps.ReleaseOf(order.Id) with
        {
            By = Invocation.By,
            Acknowledged = [Finding.LimitRevised],
        };
        Assert.Equal("by", (await lab.RunAsync(release)).Refusal!.Problems[0].Field);
        Assert.Equal(
            "acknowledge",
            (await lab.RunAsync(release with { By = "deputy", Acknowledged = [] })).Refusal!.Problems[0].Field
        );
        Assert.Equal(1, (await lab.RunAsync(release with { By = "deputy" })).Value.Number);
        (await lab.PrintAsync(order.Id)).Says("The limit was replaced by a reissue");
    }

    [Fact]
    public async Task The_first_table_for_a_typed_result_keeps_a_revised_limit_that_a_correction_carried_along()
    {
        await lab.OrderAsync(
            Agreed() with
            {
                Specification = ToolOrder.Specification,
                AgreedWith = "Wodociągi",
            },
            client: "Wodociągi"
        );
        var typed = new ResultEntry
        {
            Key = "W-1/lead",
            Sample = "W-1",
            Parameter = "lead",
            Result = new()
            {
                Value = "7",
                Uncertainty = "1",
                Unit = "µg/l",
            },
        };
        await lab.RecordAsync(order.Id, typed);
        await lab.ReissueAsync(
            new WhatIf
            {
                Select = new() { Parameter = "lead" },
                Upper = "4",
            }
        );
        await lab.CorrectAsync(order.Id, typed with { Result = typed.Result with { Value = "8" } });

        await order.IssueAsync(TableOf("lead;8;1;ICP"), "--correct", "the method was missing");

        Assert.Equal(["W-1: fail"], await order.ConclusionsAsync());
    }

    [Fact]
    public async Task A_version_that_is_not_in_force_for_the_sample_has_a_finding()
    {
        await order.IssueAsync(
            "sample;parameter;result;unit;sampled at\nW-1;lead;95;µg/l;2026-03-02\n",
            "--limits",
            ToolOrder.Specification
        );
        await order.PublishAsync("parameter;unit;limit\nlead;µg/l;100\n", from: "2030-01-01");

        await lab.ReissueAsync(new WhatIf { SpecificationVersion = 2 });

        Assert.Equal(
            Verdict.Pass,
            Assert.Single(await lab.ListAsync(new() { Finding = Finding.SpecificationNotInForce })).Verdict
        );
    }

    [Fact]
    public async Task A_looser_rule_that_is_dated_back_is_found_by_the_assessors_query()
    {
        Guid id = await lab.OrderAsync(Agreed("guard-band") with { AgreedOn = "2026-03-01" });
        Assert.Equal(
            Verdict.Fail,
            (await lab.RecordAsync(id, Nitrate("a", "47") with { MeasuredAt = "2026-03-02" }))[0].Verdict
        );
        await lab.AgreeAsync(id, Agreed("simple") with { AgreedOn = "2026-03-02", Reason = "the client asked" });

        await lab.ReissueAsync(new WhatIf { CurrentAgreement = true });

        JsonNode found = Assert.Single(
            (await lab.ToolAsync("statements", "--finding", "rule-agreed-after-result", "--json")).Json
        );
        Assert.Equal("pass", (string?)found["verdict"]);
    }

    [Fact]
    public async Task A_lost_row_of_the_read_model_lets_no_second_statement_in()
    {
        Guid id = await lab.OrderAsync(Agreed());
        await lab.RecordAsync(id, Nitrate("a", "60"));
        await lab.TamperAsync("DELETE FROM conformity.statements");

        var again = await lab.RunAsync(
            new RecordResults
            {
                By = "analyst",
                OrderId = id,
                Results = [Nitrate("a", "20")],
            }
        );

        Assert.Equal(RefusalKind.Conflict, again.Refusal?.Kind);
        Assert.Equal(["a: fail"], await order.ConclusionsAsync());
        (await lab.ToolAsync("rebuild")).Exits(0);
        Assert.Equal(Verdict.Fail, Assert.Single(await lab.ListAsync()).Verdict);
    }

    [Fact]
    public async Task Two_current_statements_on_record_fail_both_checks_until_one_is_withdrawn()
    {
        Guid id = await lab.OrderAsync(Agreed());
        var both = await lab.RecordAsync(id, Nitrate("a", "60"), Nitrate("b", "20") with { Sample = "a" });
        await lab.TamperAsync(
            """UPDATE conformity.mt_events SET data = replace(data::text, '"key": "b"', '"key": "a"')::jsonb"""
        );
        (await lab.ToolAsync("rebuild")).Exits(0);
        await lab.SealAsync();

        Assert.Equal(FaultKind.Invariant, Assert.Single((await lab.VerifyAsync()).Faults).Kind);
        Assert.Contains(
            (await LedgerSteps.CheckEvidenceAsync(await lab.EvidenceAsync(id), await lab.VerifierKeyAsync())).Faults,
            fault => fault.Kind == FaultKind.Invariant
        );
        Assert.Equal(["a: fail"], await order.ConclusionsAsync());
        Assert.True((await lab.RunAsync(ReportSteps.ReleaseOf(id))).IsRefused);

        await lab.WithdrawAsync(both[0]);
        await lab.SealAsync();
        await lab.AssertVerifiedAsync();
    }

    [Fact]
    public async Task Guarded_rejection_passes_a_result_that_is_smaller_than_its_uncertainty()
    {
        order.Rule = ["--policy", "ilac-g8", "--rule", "guarded-rejection"];

        await order.IssueAsync("sample,parameter,result,U,unit,limit\nF-1,temperature,0.3,0.5,°C,4\n");

        StatementView statement = await order.LatestAsync("F-1/temperature");
        Assert.Equal((Verdict.Pass, "4.5"), (statement.Verdict, statement.AcceptanceUpper));
    }

    [Fact]
    public async Task A_renamed_result_and_a_table_with_its_new_name_are_one_result()
    {
        await order.IssueAsync(TableOf("lead;5;1;ICP"), "--limits", ToolOrder.Specification);
        var renamed = new Correction
        {
            Key = "W-1/lead",
            Reason = "the wrong bottle",
            Sample = "W-2",
            Result = (await order.LatestAsync("W-1/lead")).Statement.Result,
        };
        _ = (
            await lab.RunAsync(
                new CorrectResult
                {
                    By = "analyst",
                    OrderId = order.Id,
                    Correction = renamed,
                }
            )
        ).Value;

        await order.IssueAsync(TableOf("lead;5;1;ICP").Replace("W-1", "W-2", StringComparison.Ordinal));

        Assert.Equal("W-2", Assert.Single(await lab.ListAsync()).Sample);
    }

    private static string TableOf(params string[] rows) =>
        string.Concat(rows.Select(row => $"W-1;{row};µg/l\n").Prepend("sample;parameter;result;U;method;unit\n"));
}
