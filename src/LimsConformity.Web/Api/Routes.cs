namespace LimsConformity.Web;

/// <summary>Maps routes, so that each has the same guards, the same JSON and the same errors.</summary>
internal sealed class Routes(RouteGroupBuilder group)
{
    public void Add<TBody, TAnswer>(ApiRoute route, Func<Call, TBody, Task<Outcome<TAnswer>>> handle)
        where TBody : class =>
        Add(route with { Body = typeof(TBody) }, async call =>
            await (await Bodies.ReadAsync<TBody>(call)).ThenAsync(body => handle(call, body))
        );

    public void Add<TAnswer>(ApiRoute route, Func<Call, Task<Outcome<TAnswer>>> handle)
    {
        route = route with { Answer = typeof(TAnswer) };
        Delegate endpoint = (HttpContext http) => RunAsync(route, http, handle);
        group
            .MapMethods(route.Pattern, [route.Method], endpoint)
            .Needs(route.Right, group)
            .WithSummary(route.Summary)
            .WithTags(Telemetry.Name)
            .WithMetadata(route);
    }

    private static async Task RunAsync<TAnswer>(
        ApiRoute route,
        HttpContext http,
        Func<Call, Task<Outcome<TAnswer>>> handle
    )
    {
        try
        {
            Outcome<TAnswer> outcome = CheckQuery(route, http.Request.Query) ?? await handle(new(http));
            await WriteAsync(
                http,
                outcome.IsRefused
                    ? Problems.Of(outcome.Refusal)
                    : outcome.Value as IResult
                        ?? TypedResults.Json(outcome.Value, ConformityJson.Output, statusCode: route.Status)
            );
        }
        catch (Exception fault)
            when (!http.Response.HasStarted
                && !http.RequestAborted.IsCancellationRequested
                && Failures.Explain(http, fault) is var (status, message)
            )
        {
            http.Response.Clear();
            await WriteAsync(http, Problems.Of(status, message.English));
        }
    }

    private static Task WriteAsync(HttpContext http, IResult result)
    {
        http.Response.Headers.XContentTypeOptions = "nosniff";
        http.Response.Headers.CacheControl = "no-store";
        return result.ExecuteAsync(http);
    }

    /// <summary>
    /// Read as absent, an empty <c>order</c> would select every order, and a bare <c>preview</c> would store.
    /// </summary>
    private static Refusal? CheckQuery(ApiRoute route, IQueryCollection query) =>
        query.Keys.Except(route.Query, StringComparer.OrdinalIgnoreCase).FirstOrDefault() is { } unknown
            ? Refusal.Invalid(
                "query",
                RequestMessages.UnknownParameter(unknown, route.Query is [] ? "none" : string.Join(", ", route.Query))
            )
        : query.FirstOrDefault(given => given.Key != "after" && given.Value.Any(string.IsNullOrWhiteSpace)).Key
            is { } empty
            ? Refusal.Invalid(empty, RequestMessages.EmptyParameter)
        : null;
}
