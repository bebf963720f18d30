namespace LimsConformity.Web;

/// <summary>Takes a statement back.</summary>
internal sealed record WithdrawalPage(StatementTrace Trace)
{
    public static void Map(PageRoutes routes) =>
        routes.Form(
            "/statements/{id}/withdrawal",
            Right.Manage,
            async visit => (await StatementPage.TraceAsync(visit)).Select(trace => new WithdrawalPage(trace)),
            (visit, page) =>
                visit.SendAsync(
                    new WithdrawStatement
                    {
                        By = visit.Call.By,
                        StatementId = page.Trace.Statement.StatementId,
                        Reason = visit.Fields.Required("reason"),
                    },
                    withdrawn => $"/statements/{withdrawn.StatementId}"
                )
        );
}
