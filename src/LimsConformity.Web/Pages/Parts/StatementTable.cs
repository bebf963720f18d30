namespace LimsConformity.Web;

/// <summary>
/// Statements, each a link to its page. The agreed rule is there so that the figures are rounded as a report rounds
/// them.
/// </summary>
internal sealed record StatementTable(
    IReadOnlyList<(StatementView Statement, AgreedRule? Rule)> Rows,
    bool ShowsOrder = false,
    string? Next = null
) : IPart
{
    public static StatementTable Of(StatementTrace trace) => new([(trace.Statement, trace.Agreement?.Agreed)]);

    /// <summary>
    /// The part of the list that the visit asks for, newest first.
    /// </summary>
    public static async Task<Outcome<StatementTable>> LoadAsync(Visit visit, StatementFilter filter)
    {
        Call call = visit.Call;
        return await (
            await call.Statements.ListAsync(filter, visit.Paging(newestFirst: true), call.Cancellation)
        ).ThenAsync<StatementTable>(async found =>
        {
            await using Db db = await call.Store.ConnectAsync(call.Cancellation);
            List<(StatementView, AgreedRule?)> rows = [];
            foreach (StatementView item in found.Items)
                rows.Add(
                    (
                        item,
                        (await call.Store.Agreements.GetAsync(db, item.OrderId, item.Statement.AgreementVersion))
                            ?.Event
                            .Rule
                    )
                );
            return new StatementTable(rows, ShowsOrder: true, found.Next);
        });
    }
}
