namespace LimsConformity.Web;

/// <summary>The orders, newest first.</summary>
internal sealed record OrdersPage(Page<OrderView>? Found)
{
    public static void Map(PageRoutes routes) => routes.Get("/orders", Right.Read, async visit =>
        {
            Outcome<Page<OrderView>> found = await visit
                .Fields.Checked(visit.Fields.Text("search"))
                .ThenAsync(search =>
                    visit.Call.Orders.ListAsync(search, visit.Paging(newestFirst: true), visit.Call.Cancellation)
                );
            return Reply.Show(new OrdersPage(found.IsRefused ? null : found.Value), found.Refusal);
        });
}
