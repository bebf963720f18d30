namespace LimsConformity.IntegrationTests;

public sealed class ResultFlowTests
{
    [Fact]
    public async Task A_result_and_its_statement_are_stored_together_with_who_and_when()
    {
        await using var lab = await Lab.OpenAsync();
        var order = await lab.OrderAsync(Agreed("non-binary"));

        var statements = await lab.RecordAsync(
            order,
            Nitrate("a", "45"),
            Nitrate("b", "47"),
            Nitrate("c", "53"),
            Nitrate("d", "55.1"),
            Nitrate("e", "10", uncertainty: null)
        );

        Assert.Equal(
            [Verdict.Pass, Verdict.ConditionalPass, Verdict.ConditionalFail, Verdict.Fail, null],
            statements.Select(statement => statement.Verdict)
        );
        var history = (await lab.Orders.HistoryAsync(order, cancellation: Cancellation)).Value.Items;
        Assert.Equal(
            [
                typeof(OrderOpened),
                typeof(DecisionRuleAgreed),
                .. Enumerable
                    .Repeat<Type[]>([typeof(MeasurementResultRecorded), typeof(ConformityStatementIssued)], 4)
                    .SelectMany(pair => pair),
                typeof(MeasurementResultRecorded),
                typeof(ConformityStatementWithheld),
            ],
            history.Select(happened => happened.Read()!.GetType())
        );
        Assert.All(history, happened => Assert.Equal(("analyst", happened.At), (happened.By, happened.Read()!.At)));
    }

    [Fact]
    public async Task A_result_that_comes_before_the_rule_waits_and_is_then_decided_with_a_finding()
    {
        await using var lab = await Lab.OpenAsync();
        var order = await lab.OrderAsync(agreement: null);
        var waiting = Assert.Single(await lab.RecordAsync(order, Nitrate("a", "47")));

        await lab.AgreeAsync(order, Agreed("guard-band"));

        var decided = Assert.Single(await lab.ListAsync());
        Assert.Equal(WithheldReason.NoAgreedRule, waiting.Withheld);
        Assert.Equal((Verdict.Fail, waiting.StatementId), (decided.Verdict, decided.Supersedes));
        Assert.Contains(Finding.RuleAgreedAfterResult, decided.Findings);
    }

    [Fact]
    public async Task A_new_agreement_needs_a_reason_and_governs_only_later_results()
    {
        await using var lab = await Lab.OpenAsync();
        var order = await lab.OrderAsync(Agreed("simple"));
        await lab.RecordAsync(order, Nitrate("before", "47"));

        var unexplained = await lab.RunAsync(
            new AgreeDecisionRule
            {
                By = "analyst",
                OrderId = order,
                Agreement = Agreed("guard-band"),
            }
        );
        await lab.AgreeAsync(order, Agreed("guard-band") with { Reason = "the client asked" });
        await lab.RecordAsync(order, Nitrate("after", "47"));

        Assert.Equal("reason", unexplained.Refusal?.Problems.Single().Field);
        Assert.Equal(
            [("simple", Verdict.Pass), ("guard-band", Verdict.Fail)],
            (await lab.ListAsync()).Select(statement => (statement.Rule, statement.Verdict))
        );
    }

    [Fact]
    public async Task A_correction_supersedes_keeps_the_old_statement_readable_and_inherits_no_sign()
    {
        await using var lab = await Lab.OpenAsync();
        var order = await lab.OrderAsync(Agreed());
        var old = (await lab.RecordAsync(order, Nitrate("a", "<2", "0.2")))[0];

        var corrected = await lab.CorrectAsync(order, Nitrate("a", "62"), "wrong dilution");

        Assert.Equal((StatementKind.Opinion, Verdict.Pass), (old.Kind, old.Verdict));
        Assert.Equal(
            ("62", StatementKind.Statement, Verdict.Fail, old.StatementId),
            (corrected.Reported, corrected.Kind, corrected.Verdict, corrected.Supersedes)
        );
        var trace = (await lab.Statements.TraceAsync(old.StatementId, cancellation: Cancellation)).Value;
        Assert.Equal(
            ("<2", StatementStatus.Superseded, corrected.StatementId, "wrong dilution"),
            (trace.Result.Value, trace.Statement.Status, trace.SupersededBy, trace.EndReason)
        );
        Assert.Equal(corrected.StatementId, Assert.Single(await lab.ListAsync()).StatementId);
    }

    [Fact]
    public async Task A_withdrawn_statement_leaves_the_current_ones_and_keeps_its_reason()
    {
        await using var lab = await Lab.OpenAsync();
        var statement = (await lab.RecordAsync(await lab.OrderAsync(Agreed()), Nitrate("a", "1")))[0];

        await lab.RunAsync(
            new WithdrawStatement
            {
                By = "manager",
                StatementId = statement.StatementId,
                Reason = "wrong bottle",
            }
        );

        Assert.Empty(await lab.ListAsync());
        Assert.Single(await lab.ListAsync(new() { Status = StatementStatus.Withdrawn }));
        Assert.Equal(
            "wrong bottle",
            (await lab.Statements.TraceAsync(statement.StatementId, cancellation: Cancellation)).Value.EndReason
        );
    }

    [Theory]
    [InlineData("a", "2", RefusalKind.Conflict, "[1].key")]
    [InlineData("new", "2", RefusalKind.Conflict, "[1].key")]
    [InlineData("other", "2,5", RefusalKind.Invalid, "[1].result.value")]
    [InlineData("nul\0", "2", RefusalKind.Invalid, "[1].key")]
    public async Task A_list_with_one_bad_entry_stores_nothing(string key, string value, RefusalKind kind, string field)
    {
        await using var lab = await Lab.OpenAsync();
        var order = await lab.OrderAsync(Agreed());
        await lab.RecordAsync(order, Nitrate("a", "1"));

        var refusal = (
            await lab.RunAsync(
                new RecordResults
                {
                    By = "analyst",
                    OrderId = order,
                    Results = [Nitrate("new", "1"), Nitrate(key, value)],
                }
            )
        ).Refusal;

        Assert.Equal((kind, field), (refusal?.Kind, refusal?.Problems[0].Field));
        Assert.Equal(4, await lab.CountEventsAsync());
    }

    [Fact]
    public async Task Writers_to_one_order_all_succeed_and_a_key_sent_by_all_gives_one_statement()
    {
        await using var lab = await Lab.OpenAsync();
        var order = await lab.OrderAsync(Agreed());

        // A store each, as if on different nodes: only the database's lock is between them.
        var answers = await Task.WhenAll(
            Enumerable
                .Range(0, 12)
                .Select(writer =>
                    Task.Run(async () =>
                    {
                        using var node = Store.Open(lab.Options);
                        return (
                            await new RecordResults
                            {
                                By = $"writer {writer}",
                                OrderId = order,
                                Results = [Nitrate("shared", "1"), Nitrate($"own {writer}", "1")],
                            }.RunAsync(node, Cancellation)
                        ).Value;
                    })
                )
        );

        Assert.Single(answers.Select(answer => answer[0].StatementId).Distinct());
        Assert.Equal(13, (await lab.ListAsync()).Count);
        Assert.Equal(
            Enumerable.Range(1, 2 + (2 * 13)).Select(version => (long)version),
            await lab.QueryAsync<long>("SELECT version FROM conformity.mt_events ORDER BY timestamp, version")
        );
    }

    [Fact]
    public async Task An_order_opened_by_many_at_once_is_opened_once_and_never_for_another_client()
    {
        await using var lab = await Lab.OpenAsync();

        var ids = await Task.WhenAll(
            Enumerable
                .Range(0, 6)
                .Select(_ =>
                    Task.Run(async () =>
                    {
                        using var node = Store.Open(lab.Options);
                        return (
                            await new OpenOrder
                            {
                                By = "analyst",
                                Number = " LB/1/2026 ",
                                Client = "Waterworks",
                            }.RunAsync(node, Cancellation)
                        ).Value.Id;
                    })
                )
        );

        Assert.Equal([OpenOrder.IdOf("LB/1/2026")], ids.Distinct());
        Assert.Equal(RefusalKind.Conflict, (
                await lab.RunAsync(
                    new OpenOrder
                    {
                        By = "analyst",
                        Number = "LB/1/2026",
                        Client = "Dairy",
                    }
                )
            ).Refusal?.Kind);
        Assert.Equal(1, await lab.CountEventsAsync());
    }
}
