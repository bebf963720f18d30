namespace LimsConformity.Web;

/// <summary>
/// A sample's conclusion, with every item that it rests on. Its name travels in the query, since it may hold any sign.
/// </summary>
internal sealed record SamplePage(OrderView Order, SampleTrace Trace)
{
    public string Name => Trace.Conclusion.Sample;

    public static void Map(PageRoutes routes) =>
        routes.Get("/orders/{id}/sample", Right.Read, async visit =>
            (await LoadAsync(visit, visit.Fields.Instant("asOf"))).Select(page => Reply.Show(page))
        );

    public static string PathOf(Guid order, string name) => $"/orders/{order}/sample{QueryString.Create("name", name)}";

    public static async Task<Outcome<SamplePage>> LoadAsync(Visit visit, DateTimeOffset? asOf = null)
    {
        Call call = visit.Call;
        Outcome<OrderView> order = await OrderPage.FindAsync(visit, asOf);
        if (order.IsRefused)
            return order.Refusal;

        Outcome<SampleTrace> traced = await call
            .Query.Checked(call.Query.Required("name"))
            .ThenAsync(name => call.Samples.TraceAsync(call.Id, name, asOf, call.Cancellation));
        return traced.Select(trace => new SamplePage(order.Value, trace));
    }
}
