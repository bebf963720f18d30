namespace LimsConformity.Web;

/// <summary>Opens an order, and goes on to its agreement.</summary>
internal sealed record NewOrderPage
{
    public static void Map(PageRoutes routes) =>
        routes.Form("/orders/new", Right.Record, new NewOrderPage(), visit => visit.SendAsync(
                new OpenOrder
                {
                    By = visit.Call.By,
                    Number = visit.Fields.Required("number"),
                    Client = visit.Fields.Required("client"),
                },
                order => order.Agreement is null ? $"/orders/{order.Id}/agreement" : $"/orders/{order.Id}"
            ));
}
