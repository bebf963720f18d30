namespace LimsConformity.Web;

/// <summary>The latest version of each policy.</summary>
internal sealed record PoliciesPage(IReadOnlyList<Policy> Policies)
{
    public static void Map(PageRoutes routes) =>
        routes.Get("/policies", Right.Read, async visit =>
            Reply.Show(new PoliciesPage(await visit.Call.Catalogue.ListPoliciesAsync(visit.Call.Cancellation)))
        );
}
