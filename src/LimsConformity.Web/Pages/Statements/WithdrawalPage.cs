namespace LimsConformity.Web;

/// <summary>Takes a statement back.</summary>
internal sealed record WithdrawalPage(StatementTrace Trace)
{
    public Seen Seen => Seen.Of(Trace.Statement.Status);

    public static void Map(PageRoutes routes) =>
        routes.Form("/statements/{id}/withdrawal", Right.Manage, LoadAsync, async (visit, page) => page.Seen.Check(
                visit
            )
            ?? await visit.SendAsync(
                new WithdrawStatement
                {
                    By = visit.Call.By,
                    StatementId = page.Trace.Statement.StatementId,
                    Reason = visit.Fields.Required("reason"),
                    EnteredInError = visit.Fields.Flag("enteredInError"),
                },
                withdrawn => $"/statements/{withdrawn.StatementId}"
            ));

    private static async Task<Outcome<WithdrawalPage>> LoadAsync(Visit visit) =>
        (await StatementPage.TraceAsync(visit)).Select(trace =>
        {
            visit.Suggest("enteredInError", trace.Statement.Status == StatementStatus.Withdrawn ? "true" : null);
            return new WithdrawalPage(trace);
        });
}
