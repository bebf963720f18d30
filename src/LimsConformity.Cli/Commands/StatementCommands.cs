using System.CommandLine;

namespace LimsConformity.Cli;

internal static class StatementCommands
{
    public static Verb List =>
        new(
            "statements",
            "Lists statements",
            ListAsync,
            [.. Filters, Inputs.Text("status", "STATUS", "current (the default), superseded, withdrawn, void or all")]
        );

    public static Verb Summary =>
        new("summary", "Counts statements by rule, verdict and finding", SummarizeAsync, Filters);

    public static Verb Order =>
        new(
            "order",
            "Shows an order, its agreement and its history",
            ShowOrderAsync,
            Inputs.Positional("number", "The order's number"),
            Inputs.AsOf
        );

    public static Verb Withdraw =>
        new(
            "withdraw",
            "Withdraws a statement",
            WithdrawAsync,
            Inputs.Positional("statement", "The statement's id"),
            Inputs.Reason,
            Inputs.Flag(
                "entered-in-error",
                "Makes the result void, so that it counts in no conclusion and leaves the report"
            )
        );

    private static Symbol[] Filters =>
        [
            .. Inputs.Selection,
            Inputs.Text("policy", "ID", "Only this policy"),
            Inputs.Text("rule", "RULE", "Only this rule"),
            Inputs.Text("verdict", "VERDICT", $"Only this verdict: {string.Join(", ", VerdictCodes.All)}"),
            Inputs.Text("finding", "FINDING", "Only statements with this finding"),
            Inputs.Text("search", "WORDS", "Only statements whose names hold these words"),
            Inputs.AsOf,
        ];

    private static Task<Outcome<Exit>> ListAsync(Invocation run) =>
        run
            .Fields.Checked(run.Fields.Filter())
            .ThenAsync(async filter =>
            {
                var reader = new StatementReader(await run.OpenExistingAsync());
                return await run.PrintAllAsync(
                    paging => reader.ListAsync(filter, paging, run.Cancellation),
                    StatementLines.Of
                );
            });

    private static Task<Outcome<Exit>> SummarizeAsync(Invocation run) =>
        run
            .Fields.Checked(run.Fields.Filter())
            .ThenAsync(async filter =>
                (
                    await new StatementReader(await run.OpenExistingAsync()).SummarizeAsync(filter, run.Cancellation)
                ).Select(summary =>
                    run.Print(summary, _ =>
                        [
                            $"{summary.Current} current statements; {summary.Corrections} corrections, {summary.Reissued} reissued, {summary.Superseded} superseded, {summary.Withdrawn} withdrawn, {summary.Void} void",
                            .. Counts("By verdict", summary.ByVerdict),
                            .. Counts("By rule", summary.ByRule),
                            .. Counts("Withheld", summary.Withheld),
                            .. Counts("By finding", summary.ByFinding),
                        ]
                    )
                )
            );

    private static Task<Outcome<Exit>> ShowOrderAsync(Invocation run) =>
        run
            .Fields.Checked(run.Fields.Instant("asOf"))
            .ThenAsync(async asOf =>
            {
                Store store = await run.OpenAsync();
                var reader = new OrderReader(store);
                return await (
                    await reader.GetAsync(OpenOrder.IdOf(run.Fields.Required("number")), asOf, run.Cancellation)
                ).ThenAsync(order =>
                {
                    run.Print(order, _ =>
                        [
                            $"{order.Number}, {order.Client}",
                            order.Agreement is { } agreed
                                ? StatementLines.Agreement(agreed, store.Zone)
                                : "No rule is agreed.",
                            "",
                        ]
                    );
                    return run.PrintAllAsync(
                        paging => reader.HistoryAsync(order.Id, asOf, paging, run.Cancellation),
                        happened => [StatementLines.Event(happened, store.Zone)]
                    );
                });
            });

    private static Task<Outcome<Exit>> WithdrawAsync(Invocation run)
    {
        var command = new WithdrawStatement
        {
            By = Invocation.By,
            StatementId = run.Fields.Id("statement").GetValueOrDefault(),
            Reason = run.Fields.Required("reason"),
            EnteredInError = run.Fields.Flag("enteredInError"),
        };
        return run.WriteAsync(command, StatementLines.Of);
    }

    private static IEnumerable<string> Counts(string title, IReadOnlyDictionary<string, long> counts) =>
        counts.Count == 0 ? [] : ["", title, .. counts.Select(pair => $"{TextTable.Right(pair.Value, 8)}  {pair.Key}")];
}
