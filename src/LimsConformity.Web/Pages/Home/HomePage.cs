namespace LimsConformity.Web;

/// <summary>What needs attention, and on a new store the way to the first report.</summary>
internal sealed record HomePage(Page<OrderAttention> Orders, LedgerFaults Faults, FirstSteps? Steps)
{
    private const int OrdersPerPage = 100;

    /// <summary>The search had this address before, and links to it still work.</summary>
    public static void Map(PageRoutes routes) =>
        routes.Get("/", Right.Read, visit =>
            Fields.FilterNames.Any(visit.Call.Http.Request.Query.ContainsKey)
                ? SearchPage.ShowAsync(visit)
                : ShowAsync(visit)
        );

    private static async Task<Outcome<Reply>> ShowAsync(Visit visit)
    {
        Call call = visit.Call;
        Outcome<Page<OrderAttention>> orders = await Attention.ListAsync(
            call.Store,
            visit.Paging(newestFirst: true) with
            {
                Limit = OrdersPerPage,
            },
            call.Cancellation
        );
        if (orders.IsRefused)
            return orders.Refusal;

        return Reply.Show(
            new HomePage(
                orders.Value,
                await LedgerFaults.LoadAsync(call),
                await FirstSteps.LoadAsync(call, orders.Value.Items)
            )
        );
    }
}
