namespace LimsConformity.Web;

internal static class DecisionRoutes
{
    public static void Map(Routes routes)
    {
        routes.Add<DecisionRequest, Decision>(
            ApiRoute.Post("/decisions", Right.Read, "decide", "Decides one request and stores nothing"),
            (call, request) => call.Catalogue.DecideAsync(request, call.Cancellation)
        );

        routes.Add<AdviceRequest, RuleAdvice[]>(
            ApiRoute.Post(
                "/advice",
                Right.Read,
                "advise",
                "Compares every rule of a policy for given limits and uncertainty"
            ),
            async (call, request) =>
                (await call.Catalogue.LoadAsync(call.Cancellation)).FindPolicy(request.Policy) is { } policy
                    ? Adviser.Compare(request, policy)
                    : Policy.Unknown(request.Policy)
        );
    }
}
