using Microsoft.AspNetCore.Antiforgery;

namespace LimsConformity.Web;

/// <summary>Maps pages, so that each has the same guards and the same way of failing.</summary>
internal sealed class PageRoutes(RouteGroupBuilder group)
{
    /// <summary>A null right lets anyone in.</summary>
    public void Get(string pattern, Right? right, Func<Visit, Task<Outcome<Reply>>> handle) =>
        Map(HttpMethods.Get, pattern, right, handle);

    /// <summary>The handler runs only for a form that carries its antiforgery token.</summary>
    public IEndpointConventionBuilder Post(string pattern, Right? right, Func<Visit, Task<Outcome<Reply>>> handle) =>
        Map(HttpMethods.Post, pattern, right, async visit =>
            await AcceptFormAsync(visit) ? await handle(visit) : FailurePage.StaleForm
        );

    /// <summary>
    /// A page and the form that it posts to itself. A refusal shows the page again, with what was typed.
    /// </summary>
    public IEndpointConventionBuilder Form<TPage>(
        string pattern,
        Right? right,
        Func<Visit, Task<Outcome<TPage>>> load,
        Func<Visit, TPage, Task<Outcome<Reply>>> submit,
        Right? toSubmit = null
    )
        where TPage : class
    {
        Get(pattern, right, async visit => (await load(visit)).Select(page => Reply.Show(page)));
        return Post(pattern, toSubmit ?? right, async visit =>
            await (await load(visit)).ThenAsync<Reply>(async page =>
                await submit(visit, page) is var outcome && outcome.IsRefused
                    ? Reply.Show(page, outcome.Refusal)
                    : outcome.Value
            )
        );
    }

    /// <summary>A form whose page needs nothing from the store.</summary>
    public void Form<TPage>(string pattern, Right? right, TPage page, Func<Visit, Task<Outcome<Reply>>> submit)
        where TPage : class =>
        Form(pattern, right, _ => Task.FromResult<Outcome<TPage>>(page), (visit, _) => submit(visit));

    private static async Task<bool> AcceptFormAsync(Visit visit)
    {
        HttpContext http = visit.Call.Http;
        try
        {
            if (!http.Request.HasFormContentType)
                return false;
            visit.Take(await http.Request.ReadFormAsync(http.RequestAborted));
            return await http.RequestServices.GetRequiredService<IAntiforgery>().IsRequestValidAsync(http);
        }
        catch (Exception fault) when (fault is InvalidDataException or (IOException and not BadHttpRequestException))
        {
            return false;
        }
    }

    private static async Task RunAsync(HttpContext http, int depth, Func<Visit, Task<Outcome<Reply>>> handle)
    {
        var visit = new Visit(http, RootOf(http.Request, depth));
        try
        {
            Outcome<Reply> outcome = await handle(visit);
            await (outcome.IsRefused ? FailurePage.Of(outcome.Refusal) : outcome.Value).SendAsync(visit);
        }
        catch (Exception fault)
            when (!http.Response.HasStarted
                && !http.RequestAborted.IsCancellationRequested
                && Failures.Explain(http, fault) is var (status, message)
            )
        {
            http.Response.Clear();
            await FailurePage.Of(status, message).SendAsync(visit);
        }
    }

    /// <summary>
    /// The request's path without the route's own segments, which holds under any path base, prefix or enclosing group.
    /// </summary>
    private static string RootOf(HttpRequest request, int depth) =>
        string.Join('/', request.PathBase.Add(request.Path).ToUriComponent().TrimEnd('/').Split('/')[..^depth]);

    private IEndpointConventionBuilder Map(
        string method,
        string pattern,
        Right? right,
        Func<Visit, Task<Outcome<Reply>>> handle
    )
    {
        int depth = pattern.Split('/', StringSplitOptions.RemoveEmptyEntries).Length;
        IEndpointConventionBuilder route = group.MapMethods(pattern, [method], http => RunAsync(http, depth, handle));
        return right is { } needed ? route.Needs(needed, group) : route.AllowAnonymous();
    }
}
