using System.CommandLine;

namespace LimsConformity.Cli;

internal static class StatementCommands
{
    public static Verb List =>
        new(
            "statements",
            "Lists statements",
            ListAsync,
            [.. Filters, Inputs.Text("status", "STATUS", "current (the default), superseded, withdrawn or all")]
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
            Inputs.Reason
        );

    private static Symbol[] Filters =>
        [
            .. Inputs.Selection,
            Inputs.Text("policy", "ID", "Only this policy"),
            Inputs.Text("rule", "RULE", "Only this rule"),
            Inputs.Text("verdict", "VERDICT", $"Only this verdict: {string.Join(", ", Outcomes.All)}"),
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
                return await PrintAllAsync(
                    run,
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
                            $"{summary.Current} current statements; {summary.Corrections} corrections, {summary.Reissued} reissued, {summary.Superseded} superseded, {summary.Withdrawn} withdrawn",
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
                    return PrintAllAsync(
                        run,
                        paging => reader.HistoryAsync(order.Id, asOf, paging, run.Cancellation),
                        happened => [StatementLines.Event(happened, store.Zone)]
                    );
                });
            });

    private static Task<Outcome<Exit>> WithdrawAsync(Invocation run) =>
        run
            .Fields.Checked(
                new WithdrawStatement
                {
                    By = Invocation.By,
                    StatementId = run.Fields.Id("statement").GetValueOrDefault(),
                    Reason = run.Fields.Required("reason"),
                }
            )
            .ThenAsync(async command =>
                await run.SealAsync(await run.ExecuteAsync(command), statement =>
                    run.Print(statement, StatementLines.Of)
                )
            );

    private static IEnumerable<string> Counts(string title, IReadOnlyDictionary<string, long> counts) =>
        counts.Count == 0 ? [] : ["", title, .. counts.Select(pair => $"{TextTable.Right(pair.Value, 8)}  {pair.Key}")];

    private static async Task<Outcome<Exit>> PrintAllAsync<T>(
        Invocation run,
        Func<Paging, Task<Outcome<Page<T>>>> read,
        Func<T, IEnumerable<string>> lines
    )
    {
        var paging = new Paging { Limit = Paging.MaxLimit };
        while (true)
        {
            Outcome<Page<T>> page = await read(paging);
            if (page.IsRefused)
                return page.Refusal;
            run.PrintEach(page.Value.Items, lines);
            if (page.Value.Next is null)
                return Exit.Done;
            paging = paging with { After = page.Value.Next };
        }
    }
}
