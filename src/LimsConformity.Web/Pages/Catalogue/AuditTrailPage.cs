namespace LimsConformity.Web;

/// <summary>Every change outside the orders, each of which has a history of its own.</summary>
internal sealed record AuditTrailPage(Page<EventView> Events)
{
    public static void Map(PageRoutes routes) =>
        routes.Get("/audit-trail", Right.Check, async visit =>
            (
                await AuditTrail.ListAsync(visit.Call.Store, visit.Paging(newestFirst: true), visit.Call.Cancellation)
            ).Select(events => Reply.Show(new AuditTrailPage(events)))
        );
}
