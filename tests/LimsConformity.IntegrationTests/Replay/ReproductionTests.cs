using static LimsConformity.IntegrationTests.LedgerSteps;

namespace LimsConformity.IntegrationTests;

public sealed class ReproductionTests
{
    [Fact]
    public async Task A_history_with_every_rule_and_every_kind_of_change_reproduces_from_the_store_and_from_its_evidence()
    {
        await using var lab = await Lab.OpenAsync();
        List<Guid> orders = await EventfulHistory.WriteAsync(lab);
        var all = await lab.ListAsync(new() { Status = null });
        Assert.Equal(
            Policy.FindBuiltIn("ilac-g8")!.Sheet.Rules.Keys.Order(),
            all.Where(view => view.Verdict is not null).Select(view => view.Rule).Distinct().Order()
        );
        Assert.Equal(Enum.GetValues<StatementStatus>(), all.Select(view => view.Status).Distinct().Order());
        long events = await lab.CountEventsAsync();

        Assert.Equal(
            $$"""{"replayed":{{EventfulHistory.Statements}},"changed":0}""" + "\n",
            (await lab.ToolAsync("replay", "--json")).Exits(0).Output
        );
        Assert.Equal(
            "Replayed 12 statements: 0 differ.\n",
            (await lab.ToolAsync("replay", "--order", "LB/changing/2026")).Exits(0).Output
        );
        Assert.Equal(
            "Replayed 50 statements: 0 differ.\n",
            (await lab.ToolAsync("replay", "--parameter", "Diameter")).Exits(0).Output
        );
        Assert.Equal(events, await lab.CountEventsAsync());

        long proven = 0;
        foreach (Guid order in orders)
        {
            Verification verification = await CheckEvidenceAsync(
                await lab.EvidenceAsync(order),
                await lab.VerifierKeyAsync()
            );
            Assert.Empty(verification.Faults);
            proven += verification.Statements;
        }

        Assert.Equal(EventfulHistory.Statements, proven);
        await lab.AssertVerifiedAsync();
    }

    [Theory]
    [InlineData("decision,verdict", "\"pass\"", "verdict")]
    [InlineData("decision,acceptanceUpper", "\"55\"", "acceptanceLimits")]
    [InlineData("decision,specificRisk", "0.11507", "specificRisk")]
    [InlineData("decision,text", "\"Wynik zgodny\"", "text")]
    [InlineData("result,value", "\"35\"", "result")]
    [InlineData("requirement,upper", "\"60\"", "requirement")]
    public async Task A_planted_wrong_statement_is_reported_though_it_is_superseded(
        string field,
        string value,
        string named
    )
    {
        await using var lab = await SealedLabAsync();
        Guid planted = (await lab.CorrectAsync(OrderId, Nitrate("b", "54"))).Supersedes!.Value;
        await lab.TamperAsync(
            $$"""UPDATE conformity.mt_events SET data = jsonb_set(data, '{statement,{{field}}}', '{{value}}') WHERE {{At(6)}}"""
        );

        string[] lines = (await lab.ToolAsync("replay")).Exits(1).Output.Split('\n');
        var json = (await lab.ToolAsync("replay", "--client", "waterworks", "--json")).Exits(1).Json;

        Assert.StartsWith($"order {Number}, b, statement {planted}: differs in {named}: it says ", lines[0]);
        Assert.EndsWith($"engine {Decider.EngineVersion} gives fail", lines[0]);
        Assert.Equal(
            (Decider.EngineVersion, Decider.EngineVersion),
            ((string?)json[0]["storedEngine"], (string?)json[0]["engine"])
        );
        Assert.Equal("""{"replayed":3,"changed":1}""", json[1].ToJsonString());
    }

    [Theory]
    [InlineData(1, "DELETE FROM conformity.mt_events WHERE version = 5")]
    [InlineData(1, "UPDATE conformity.mt_events SET data = '{}' WHERE version = 6")]
    [InlineData(
        2,
        """UPDATE conformity.mt_events SET data = jsonb_set(data, '{rule,rule}', '"guard-band"') WHERE version = 2"""
    )]
    [InlineData(
        1,
        """DELETE FROM conformity.statements; UPDATE conformity.mt_events SET data = jsonb_set(data, '{entry,result,value}', '"35"') WHERE version = 5"""
    )]
    public async Task Damaged_events_are_reported_and_no_read_model_can_hide_them(int changed, string damage)
    {
        await using var lab = await SealedLabAsync();
        await lab.TamperAsync(damage);

        Assert.EndsWith($"Replayed 2 statements: {changed} differ.\n", (await lab.ToolAsync("replay")).Exits(1).Output);
    }

    [Fact]
    public async Task Long_runs_go_batch_by_batch_with_progress_and_can_be_cancelled()
    {
        const int Count = 2100;
        await using var lab = await Lab.OpenAsync();
        await lab.RecordAsync(
            await lab.OrderAsync(Agreed()),
            Enumerable.Range(0, Count).Select(index => Nitrate($"r{index}", $"{index % 100}"))
        );
        await lab.SealAsync();

        // Of the values 0 to 99, a guard band of 5 below 50 turns 46 to 50.
        Func<IProgress<WorkDone>, CancellationToken, Task>[] runs =
        [
            async (progress, stop) =>
                Assert.True(
                    (await lab.Replayer.ReproduceAsync(null, progress, stop)).Value is { Replayed: Count, Changed: 0 }
                ),
            async (progress, stop) =>
                Assert.True(
                    (await lab.Replayer.ReproduceAsync(new() { Parameter = "nitrate" }, progress, stop)).Value
                        is { Replayed: Count, Changed: 0 }
                ),
            async (progress, stop) =>
                Assert.True(
                    (await lab.Replayer.PreviewAsync(new() { Rule = "guard-band" }, progress, stop)).Value
                        is { Replayed: Count, Changed: Count / 20 }
                ),
            async (progress, stop) =>
                Assert.True(
                    (await lab.Ledger.VerifyAsync(null, null, progress, stop)).Value
                        is { Outcome: VerificationOutcome.Verified }
                ),
            async (progress, stop) => Assert.Equal(2 + (2 * Count), await lab.Replayer.RebuildAsync(progress, stop)),
        ];
        foreach (var run in runs)
        {
            List<WorkDone> heard = [];
            await run(new ProgressHook(heard.Add), Cancellation);
            Assert.InRange(heard[0].Done, 1, heard[0].Total / 2);
            Assert.Equal(heard[^1].Total, heard[^1].Done);

            using var stop = new CancellationTokenSource();
            await Assert.ThrowsAnyAsync<OperationCanceledException>(() =>
                run(new ProgressHook(_ => stop.Cancel()), stop.Token)
            );
        }

        Assert.Single(await lab.QueryAsync<Guid>("SELECT DISTINCT preview_id FROM conformity.preview_items"));
    }
}
