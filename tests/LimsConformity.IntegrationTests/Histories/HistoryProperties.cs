namespace LimsConformity.IntegrationTests;

public sealed class HistoryProperties
{
    private static readonly Finding[] OfALife =
    [
        Finding.LimitRevised,
        Finding.ReplacesWithdrawn,
        Finding.RevisionOverridden,
        Finding.RuleAgreedAfterResult,
        Finding.SpecificationNotInForce,
    ];

    [Fact]
    public async Task Thousands_of_histories_end_each_step_where_the_reference_does()
    {
        HashSet<string> met = [];
        for (int seed = 0; seed < 2000; seed++)
        {
            var order = new OrderInMemory();
            OrderHistory history = await LiveAsync(order, seed, steps: 25);

            AssertSound(history, order.Catalogue);
            AssertExcerptSuffices(history, order.Catalogue, seed);
            AssertSamplesStandApart(history);
            met.UnionWith(
                Statements(history)
                    .SelectMany(stored =>
                        stored.Statement.Decision.Findings.Select(Codes.Code).Append(stored.Status.Code())
                    )
            );
            met.UnionWith(
                Statements(history)
                    .SelectMany(stored =>
                        (string[])
                            [
                                $"{stored.Statement.Combination?.Kind} {stored.Status}",
                                $"grade {stored.Statement.Decision.Grade}",
                            ]
                    )
            );
            met.UnionWith(
                history.Conclusions.SelectMany(sample =>
                    sample.Open.Select(item => $"open {item.Cause}").Append($"sample {sample.Conclusion}")
                )
            );
        }

        // The histories would prove little if they never came to these.
        string[] wanted =
        [
            .. OfALife.Select(Codes.Code),
            .. Codes.All<StatementStatus>(),
            .. Enum.GetValues<OpenCause>().Select(cause => $"open {cause}"),
            .. from kind in Enum.GetValues<CombinationKind>()
            from status in Enum.GetValues<StatementStatus>()
            select $"{kind} {status}",
            .. Enum.GetValues<Grade>().Select(grade => $"grade {grade}"),
            "sample Pass",
            "sample Fail",
            "sample Incomplete",
            "sample None",
        ];
        Assert.Empty(wanted.Except(met));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public async Task On_PostgreSQL_a_history_does_so_too_and_verify_replay_and_rebuild_agree(int seed)
    {
        await using var lab = await Lab.OpenAsync();
        OrderHistory history = await LiveAsync(
            new OrderInStore(lab, await lab.OrderAsync(agreement: null)),
            seed,
            steps: 80
        );
        string listed = (await lab.ToolAsync("statements", "--status", "all", "--json")).Output;

        Assert.Equal(
            Statements(history).Select(stored => (stored.Id, stored.Status)).Order(),
            (await lab.ListAsync(new() { Status = null })).Select(view => (view.StatementId, view.Status)).Order()
        );
        await lab.ReleaseFirstReportAsync(history.Order.Id);
        await lab.SealAsync();
        await lab.AssertVerifiedAsync();
        Assert.Equal(
            $$"""{"replayed":{{Statements(history).Count()}},"changed":0}""",
            (await lab.ToolAsync("replay", "--json")).Exits(0).Output.Trim()
        );
        Verification evidence = await LedgerSteps.CheckEvidenceAsync(
            await lab.EvidenceAsync(history.Order.Id),
            await lab.VerifierKeyAsync()
        );
        Assert.Equal((VerificationOutcome.Verified, history.Samples.Count), (evidence.Outcome, evidence.Conclusions));
        (await lab.ToolAsync("rebuild")).Exits(0);
        Assert.Equal(listed, (await lab.ToolAsync("statements", "--status", "all", "--json")).Output);
    }

    /// <summary>The check of an evidence file works each sample out from a part of the order's events.</summary>
    private static void AssertSamplesStandApart(OrderHistory history)
    {
        using ProvenOrder proven = LargeEvidenceTests.Proven(history.Events.Select(cited => cited.Event));
        foreach (string key in proven.SampleKeys)
            AssertSame([key]);
        AssertSame([.. proven.SampleKeys, .. history.Samples.Select(sample => sample.Key)]);

        void AssertSame(HashSet<string> keys) =>
            Assert.Equal(
                history.Samples.Where(sample => keys.Contains(sample.Key)).Select(sample => sample.Conclusion),
                proven.SamplesAt(history.Version, keys).Select(sample => sample.Conclusion)
            );
    }

    private static async Task<OrderHistory> LiveAsync(OrderUnderTest order, int seed, int steps)
    {
        var reference = new Reference();
        List<Step> done = [];
        await order.StartAsync();
        foreach (Step step in RandomSteps.Of(seed, steps))
        {
            done.Add(step);
            string[] expected =
            [
                $"accepted: {reference.Apply(step)}",
                .. reference.Results.Order(),
                .. reference.Conclusions.Order(),
            ];
            bool isAccepted = await order.ApplyAsync(step);
            OrderHistory history = await order.LoadAsync();
            string[] actual =
            [
                $"accepted: {isAccepted}",
                .. history.Lives.All.Select(life => life.Latest).OfType<StoredStatement>().Select(Describe).Order(),
                .. history.Conclusions.Select(Describe).Order(),
            ];

            if (!expected.SequenceEqual(actual))
                Assert.Fail(
                    $"Seed {seed}. Expected\n{string.Join('\n', expected.Except(actual))}\nbut found\n{string.Join('\n', actual.Except(expected))}\nafter\n{string.Join('\n', done)}"
                );
            Assert.DoesNotContain(history.Conclusions, sample =>
                sample is { Conclusion: Conclusion.Pass or Conclusion.ConditionalPass, Open: not [] }
            );
        }

        return await order.LoadAsync();
    }

    /// <summary>The invariants hold, every statement reproduces, and no verdict got better for nothing.</summary>
    private static void AssertSound(OrderHistory history, Catalogue catalogue)
    {
        var invariants = new Invariants((version, fault) => Assert.Fail($"Event {version}: {fault}"));
        foreach (var (version, happened) in history.Events)
            invariants.Follow(version, happened.At, happened);
        invariants.Finish();

        foreach (StoredStatement stored in Statements(history))
        {
            Citations cited = Citations.Of(stored.Statement, version => history.Events[(int)version - 1].Event) with
            {
                Past = history.Events,
            };
            Assert.Equal(default, Reproducing.Check(history.Order.Id, stored, cited, catalogue));
        }

        var steps = history
            .Lives.All.Where(life => !life.IsCombined)
            .SelectMany(life =>
                life.Statements.Zip(life.Statements.Skip(1), (before, after) =>
                    (Before: before.Statement, After: after.Statement)
                )
            );
        foreach (
            var (before, after) in steps.Where(step =>
                step.After.Decision.Verdict == Verdict.Pass && step.Before.Decision.Verdict != Verdict.Pass
            )
        )
        {
            Assert.NotNull(after.Supersedes!.Reason);
            bool hasOtherFigures =
                (before.Result.Value, before.Result.Uncertainty) != (after.Result.Value, after.Result.Uncertainty);
            bool hasOtherVersion = before.Specification!.Version != after.Specification!.Version;
            bool isMarked = after
                .Decision.Findings.Intersect([Finding.LimitRevised, Finding.RuleAgreedAfterResult])
                .Any();
            Assert.True(
                hasOtherFigures || hasOtherVersion || isMarked || before.Decision.Verdict is null,
                $"{before} became {after}"
            );
        }
    }

    /// <summary>
    /// The events that a report would carry bear it out, and hold no statement that it does not show.
    /// </summary>
    private static void AssertExcerptSuffices(OrderHistory history, Catalogue catalogue, int seed)
    {
        OrderHistory excerpt = OrderHistory.Of(
            history.Order.Id,
            [.. Excerpt.VersionsOf(history).Select(version => history.Events[(int)version - 1])]
        )!;
        ILookup<ResultState, Guid> shown = history
            .Lives.All.Where(life => life.Latest is not null)
            .ToLookup(life => life.State, life => life.Latest!.Id);
        var faults = new FaultList();
        var check = new ExcerptCheck(excerpt, faults);

        check.CheckStatements(shown[ResultState.Current], shown[ResultState.Withdrawn], catalogue);
        check.CheckConclusions(history.Conclusions, Engine.Current.Version);

        Assert.True(faults.Count == 0, $"Seed {seed}: {string.Join("; ", faults.Listed)}");
        Assert.DoesNotContain(excerpt.Events, cited => cited.Event is ResultVoided or ConformityStatementSuperseded);
    }

    private static IEnumerable<StoredStatement> Statements(OrderHistory history) =>
        history.Lives.All.SelectMany(life => life.Statements);

    private static string Describe(SampleConclusion sample) =>
        $"{sample.Sample}: {sample.Conclusion.Code()} of {sample.Compared}, open [{string.Join(", ", sample.Open.Select(item => $"{item.Parameter} {item.Cause.Code()}").Order())}]";

    private static string Describe(StoredStatement stored)
    {
        Statement statement = stored.Statement;
        if (statement.Combination is { } combination)
        {
            string? answer =
                combination.Kind == CombinationKind.Sum
                    ? statement.Decision.Reported
                    : statement.Decision.Grade?.Code();
            string cited = string.Join(", ", combination.Components.Select(component => component.Parameter).Order());
            return $"{statement.Sample} {statement.Parameter}: {stored.Status.Code()} {VerdictCodes.Of(statement.Decision)} {answer} on [{cited}]";
        }

        string? uncertainty =
            statement.Result.Uncertainty is { } digits && digits.Contains('.', StringComparison.Ordinal)
                ? digits.TrimEnd('0').TrimEnd('.')
                : statement.Result.Uncertainty;
        string findings = string.Join(", ", OfALife.Intersect(statement.Decision.Findings).Select(Codes.Code));
        return $"{statement.Key}: {stored.Status.Code()} {VerdictCodes.Of(statement.Decision)}, {statement.Result.Value} ± {uncertainty} by {statement.Method}, limit {statement.Requirement?.Upper} [{findings}]";
    }
}
