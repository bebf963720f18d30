using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace LimsConformity.IntegrationTests;

[Collection(nameof(Site))]
public sealed class PageAccessTests(Site site)
{
    private static readonly Dictionary<string, Role[]> Restricted = new (Role[] Roles, string[] Routes)[]
    {
        (
            [Role.Analyst, Role.Manager],
            [
                "/orders/new",
                "/orders/{id}/agreement",
                "/orders/{id}/upload",
                "/orders/{id}/results",
                "/orders/{id}/template.xlsx",
                "/orders/{id}/details",
                "/orders/{id}/samples/edit",
                "/orders/{id}/sample/item",
                "/statements/{id}/correction",
            ]
        ),
        ([Role.Auditor, Role.Manager], ["/verify", "/replay", "/what-if", "/keys", "/audit-trail", "POST /jobs/{id}"]),
        (
            [Role.Manager],
            [
                "/orders/{id}/release",
                "/statements/{id}/withdrawal",
                "POST /previews/{id}",
                "POST /keys",
                "POST /laboratory",
                "/specifications/publish",
                "/specifications/template.xlsx",
                "/policy-editor",
            ]
        ),
    }
        .SelectMany(group => group.Routes.Select(route => KeyValuePair.Create(route, group.Roles)))
        .ToDictionary();

    [Fact]
    public async Task Every_route_admits_the_roles_that_the_API_admits_and_every_post_needs_its_token()
    {
        var routes = (
            from endpoint in site
                .Service.Services.GetRequiredService<EndpointDataSource>()
                .Endpoints.OfType<RouteEndpoint>()
            let pattern = endpoint.RoutePattern.RawText!
            where !Regex.IsMatch(pattern, "^/(api|openapi|health)")
            select (
                Method: endpoint.Metadata.GetRequiredMetadata<IHttpMethodMetadata>().HttpMethods.Single(),
                Pattern: pattern
            )
        ).ToList();
        Assert.Empty(
            Restricted.Keys.Except(
                routes.SelectMany(route => (string[])[route.Pattern, $"{route.Method} {route.Pattern}"])
            )
        );

        foreach (var (method, pattern) in routes)
        {
            Role[] admitted = Restricted.GetValueOrDefault($"{method} {pattern}")
                ?? Restricted.GetValueOrDefault(pattern)
                ?? Enum.GetValues<Role>();
            string path = pattern
                .Replace("{id}", $"{Guid.NewGuid()}", StringComparison.Ordinal)
                .Replace("{format}", "pdf", StringComparison.Ordinal);
            foreach (Role? role in (Role?[])[null, .. Enum.GetValues<Role>().Cast<Role?>()])
            {
                Api caller = role is { } known ? site.Service.As(known) : new(site.Service.Url, null);
                Reply reply = await caller.SendAsync(
                    new(method),
                    path,
                    method == "POST" ? new FormUrlEncodedContent([new("number", "X"), new("client", "X")]) : null
                );
                int expected =
                    pattern == "/forbidden" ? 403
                    : role is null && pattern != "/sign-in" ? 302
                    : role is not null && !admitted.Contains(role.Value) ? 403
                    : method == "POST" ? 400
                    : pattern == "/sign-out" ? 303
                    : path == pattern ? 200
                    : 404;
                Assert.True(expected == reply.Status, $"{method} {pattern} as {role}: {reply.Status}, not {expected}");
                Assert.Equal(expected == 400, reply.Text.Contains("Formularz wygasł", StringComparison.Ordinal));
            }
        }
    }

    [Fact]
    public async Task A_form_without_its_token_is_refused_and_stores_nothing()
    {
        await using Visitor analyst = await site.VisitAsync(Role.Analyst);
        await analyst.OpenAsync("/orders/new");
        await analyst.FillAsync(("Order number", "LB/400/2026"), ("Client", "Waterworks"));
        await analyst.Page.Locator("main [name=__RequestVerificationToken]").EvaluateAsync("token => token.remove()");

        Assert.Equal(400, await analyst.PressAsync("Open the order"));

        await analyst.SeesAsync("main", "Nothing was stored.");
        Assert.True((await site.Lab.Orders.GetAsync(OpenOrder.IdOf("LB/400/2026"), null, Cancellation)).IsRefused);
    }

    [Fact]
    public async Task Signing_in_returns_to_the_page_that_was_asked_for_and_signing_out_ends_the_visit()
    {
        await using Visitor visitor = await site.VisitAsync(null);
        await visitor.OpenAsync("/orders?search=betonu");
        await visitor.SignInAsync("not a key");
        await visitor.SeesAsync("[role=alert]", "this key is unknown");
        Assert.DoesNotContain("not a key", await visitor.Page.ContentAsync(), StringComparison.Ordinal);

        await visitor.SignInAsync(site.Service.KeyOf(Role.Auditor));
        Assert.Equal("/orders?search=betonu", visitor.Path);
        Assert.Equal(403, await visitor.OpenAsync("/orders/new"));
        await visitor.SeesAsync("h1", "Your role does not allow this");

        await visitor.PressAsync("Sign out");
        await visitor.OpenAsync("/orders");
        await visitor.SeesAsync("h1", "Sign in");
    }

    [Fact]
    public async Task No_address_in_a_request_leads_off_the_site()
    {
        // Each names the test's own service, so a guard that fails still reaches nothing else.
        string host = new Uri(site.Service.Url).Authority;
        await using Visitor visitor = await site.VisitAsync(null);
        foreach (string start in (string[])["http://", "//", "/\\", "/\t/"])
        {
            await visitor.OpenAsync($"/sign-in?returnUrl={Uri.EscapeDataString($"{start}{host}/orders")}");
            await visitor.SignInAsync(site.Service.KeyOf(Role.Auditor));
            Assert.Equal("/", visitor.Path);
        }

        Assert.Equal(404, await visitor.OpenAsync($"{site.Service.Url}//{host}/orders"));
        Assert.Equal(0, await visitor.CountAsync("a[href^='//']"));
    }

    [Theory]
    [InlineData("/?from=yesterday", 400, "Issued from: &#x27;yesterday&#x27; is not a date")]
    [InlineData("/?verdict=good&search=a&search=b", 400, "Verdict: must be one of")]
    [InlineData("/?after=x", 400, "This was not accepted")]
    [InlineData("/orders?search=%00", 400, "Search: contains a control character")]
    [InlineData("/statements/x?", 404, "There is no such statement.")]
    public async Task A_mistyped_address_gets_a_page_that_says_what_is_wrong(string path, int status, string words)
    {
        Reply reply = await site.Service.As(Role.Auditor).GetAsync($"{path}&lang=en");

        Assert.Equal((status, "text/html"), (reply.Status, reply.MediaType));
        Assert.Contains(words, reply.Text, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Under_a_hosts_path_base_and_prefix_every_link_stays_there_and_no_sign_in_is_offered()
    {
        await using Lab lab = await Lab.OpenAsync();
        Guid statement = (await lab.RecordAsync(await lab.OrderAsync(Agreed()), Nitrate("A", "20")))[0].StatementId;
        await using WebApplication host = Service.Build(lab.Options, lab.Folder, "http://127.0.0.1:0", builder =>
            builder.Services.RemoveAll<IKeySignIn>().AddSingleton<IStartupFilter, UnderPathBase>()
        );
        host.MapGroup("/sites/{site}").MapLimsConformityPages();
        await host.StartAsync(Cancellation);
        var manager = new Api(host.Urls.Single(), await lab.AddKeyAsync(Role.Manager));

        const string Root = "/lims/sites/north/conformity";
        foreach (string page in (string[])["", "/", "/orders/", $"/statements/{statement}"])
        {
            Reply reply = await manager.GetAsync(Root + page);
            string[] links =
            [
                .. Regex.Matches(reply.Text, "(?:href|action)=\"(/[^\"]*)").Select(link => link.Groups[1].Value),
            ];
            Assert.Contains($"{Root}/orders", links);
            Assert.All(links, link => Assert.Matches($"^{Root}/(?!sign-)", link));
        }

        Assert.Equal(404, (await manager.GetAsync($"{Root}/sign-in")).Status);
        await host.StopAsync(Cancellation);
    }

    private sealed class UnderPathBase : IStartupFilter
    {
        public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) =>
            pipeline => next(pipeline.UsePathBase("/lims"));
    }
}
