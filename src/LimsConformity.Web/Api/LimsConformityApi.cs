namespace LimsConformity.Web;

/// <summary>Mounts the HTTP API in a host.</summary>
public static class LimsConformityApi
{
    /// <summary>
    /// Maps the routes under <c>/api/v1</c>. Each needs a caller whom the host has authenticated, in one of the roles
    /// that <see cref="LimsConformityOptions"/> names. Call it on a route group to put the API under a prefix.
    /// </summary>
    /// <returns>The routes, for the host's own conventions, such as an authentication scheme or a rate limit.</returns>
    public static RouteGroupBuilder MapLimsConformity(this IEndpointRouteBuilder endpoints)
    {
        ArgumentNullException.ThrowIfNull(endpoints);
        if (endpoints.ServiceProvider.GetService<Store>() is null)
            throw new InvalidOperationException("Call AddLimsConformity() before MapLimsConformity().");

        RouteGroupBuilder group = endpoints.MapGroup("/api/v1");
        var routes = new Routes(group);
        DecisionRoutes.Map(routes);
        OrderRoutes.Map(routes);
        SampleRoutes.Map(routes);
        StatementRoutes.Map(routes);
        CatalogueRoutes.Map(routes);
        LedgerRoutes.Map(routes);
        FeedRoutes.Map(routes);
        ReplayRoutes.Map(routes);
        ReportRoutes.Map(routes);
        LaboratoryRoutes.Map(routes);
        return group;
    }
}
