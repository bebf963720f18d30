namespace LimsConformity.Web;

internal static class DecisionRoutes
{
    public static void Map(Routes routes)
    {
        routes.Add<DecisionRequest, Decision>(
            ApiRoute.Post("/decisions", Right.Read, "decide", "Decides one request and stores nothing"),
            (call, request) => call.Catalogue.DecideAsync(request, call.Cancellation)
        );

        routes.Add<AdviceRequest, IReadOnlyList<RuleAdvice>>(
            ApiRoute.Post(
                "/advice",
                Right.Read,
                "advise",
                "Compares every rule of a policy for given limits and uncertainty"
            ),
            (call, request) => call.Catalogue.AdviseAsync(request, call.Cancellation)
        );
    }
}
