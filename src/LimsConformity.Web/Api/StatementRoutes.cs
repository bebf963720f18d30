namespace LimsConformity.Web;

internal static class StatementRoutes
{
    public static void Map(Routes routes)
    {
        routes.Add(
            ApiRoute.Get(
                "/statements",
                "listStatements",
                "Lists statements; current ones unless 'status' says otherwise",
                [.. Fields.FilterNames, .. Fields.PagingNames]
            ),
            call => ListAsync(call, call.Query.Filter())
        );

        routes.Add(
            ApiRoute.Get(
                "/orders/{id}/statements",
                "listOrderStatements",
                "Lists an order's statements",
                [.. Fields.FilterNames.Except(["order", "orderId"]), .. Fields.PagingNames]
            ),
            async call =>
                await (await call.Orders.GetAsync(call.Id, null, call.Cancellation)).ThenAsync(order =>
                    ListAsync(call, call.Query.Filter() with { OrderId = order.Id })
                )
        );

        routes.Add(
            ApiRoute.Get("/statements/{id}/trace", "traceStatement", "Shows what produced a statement", "asOf"),
            call =>
                call.Query.Checked(call.Query.Instant("asOf"))
                    .ThenAsync(asOf => call.Statements.TraceAsync(call.Id, asOf, call.Cancellation))
        );

        routes.Add<Withdrawal, StatementView>(
            ApiRoute.Post(
                "/statements/{id}/withdrawal",
                Right.Manage,
                "withdrawStatement",
                "Withdraws a statement, or makes its result void"
            ),
            (call, body) =>
                call.ExecuteAsync(
                    new WithdrawStatement
                    {
                        By = call.By,
                        StatementId = call.Id,
                        Reason = body.Reason,
                        EnteredInError = body.EnteredInError,
                    }
                )
        );

        routes.Add(
            ApiRoute.Get(
                "/summary",
                "summarize",
                "Counts statements by rule, verdict and finding",
                [.. Fields.FilterNames.Except(["status"])]
            ),
            call =>
                call.Query.Checked(call.Query.Filter())
                    .ThenAsync(filter => call.Statements.SummarizeAsync(filter, call.Cancellation))
        );
    }

    private static Task<Outcome<Page<StatementView>>> ListAsync(Call call, StatementFilter filter) =>
        call
            .Query.Checked(call.Query.Paging())
            .ThenAsync(paging => call.Statements.ListAsync(filter, paging, call.Cancellation));

    private sealed record Withdrawal
    {
        public required string Reason { get; init; }

        public bool EnteredInError { get; init; }
    }
}
