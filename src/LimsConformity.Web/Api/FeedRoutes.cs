namespace LimsConformity.Web;

internal static class FeedRoutes
{
    public static void Map(Routes routes) =>
        routes.Add(
            ApiRoute.Get(
                "/events",
                "listEvents",
                "Lists sealed events in the ledger's order, and waits up to 'wait' seconds for the first",
                "after",
                "limit",
                "wait"
            ),
            ReadAsync
        );

    private static Task<Outcome<FeedPage>> ReadAsync(Call call)
    {
        EventFeed feed = call.Http.RequestServices.GetRequiredService<EventFeed>();
        string? after = call.Query.Text("after");
        int limit = call.Query.Whole("limit") ?? new Paging().Limit;
        var wait = TimeSpan.FromSeconds(call.Query.Whole("wait") ?? 0);
        return call.Query.Checked(feed).ThenAsync(_ => feed.ReadAsync(after, limit, wait, call.Cancellation));
    }
}
