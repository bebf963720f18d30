namespace LimsConformity.Web;

/// <summary>Corrects the client's name, and records the order's other details.</summary>
internal sealed record OrderDetailsPage(OrderView Order)
{
    public Seen Seen => Seen.Of(Order.Details);

    public static void Map(PageRoutes routes) =>
        routes.Form("/orders/{id}/details", Right.Record, LoadAsync, SubmitAsync);

    private static async Task<Outcome<OrderDetailsPage>> LoadAsync(Visit visit) =>
        (await OrderPage.FindAsync(visit)).Select(order =>
        {
            DetailForm.Suggest(visit, order.Details);
            return new OrderDetailsPage(order);
        });

    private static async Task<Outcome<Reply>> SubmitAsync(Visit visit, OrderDetailsPage page)
    {
        OrderDescription typed = DetailFields.From<OrderDescription>(DetailForm.Read<OrderDetails>(visit.Fields));
        var command = new DescribeOrder
        {
            By = visit.Call.By,
            OrderId = page.Order.Id,
            Description = typed with { Reason = visit.Fields.Text("reason") },
        };
        return page.Seen.Check(visit) ?? await visit.SendAsync(command, order => $"/orders/{order.Id}");
    }
}
