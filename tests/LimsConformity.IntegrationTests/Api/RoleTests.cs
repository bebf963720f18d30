using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace LimsConformity.IntegrationTests;

public sealed partial class RoleTests
{
    // From the table of roles. Every route that is not named here is open to all three.
    private static readonly Dictionary<Role, string[]> Forbidden = new()
    {
        [Role.Manager] = [],
        [Role.Auditor] =
        [
            "POST orders",
            "POST orders/{id}/agreements",
            "POST orders/{id}/results",
            "POST orders/{id}/corrections",
            "POST orders/{id}/tables",
            "POST orders/{id}/details",
            "POST orders/{id}/samples",
            "POST orders/{id}/exclusions",
            "POST orders/{id}/settlements",
            .. ForManagers,
        ],
        [Role.Analyst] =
        [
            "POST verifications",
            "POST evidence/verifications",
            "POST ledger/checkpoints",
            "POST replays",
            "POST what-ifs",
            "DELETE jobs/{id}",
            .. ForManagers,
        ],
    };

    private static string[] ForManagers =>
        [
            "POST policies",
            "POST specifications",
            "POST specifications/tables",
            "POST statements/{id}/withdrawal",
            "POST previews/{id}/reissue",
            "POST rebuilds",
            "POST laboratory",
            "POST laboratory/logo",
            "DELETE laboratory/logo",
            "POST orders/{id}/reports",
        ];

    [Fact]
    public async Task A_role_is_not_enough_where_the_hosts_default_policy_asks_for_more()
    {
        await using var lab = await Lab.OpenAsync();
        await using var service = await RunningService.StartAsync(lab, host =>
            host.Services.AddAuthorization(rules =>
                rules.DefaultPolicy = new Microsoft.AspNetCore.Authorization.AuthorizationPolicyBuilder()
                    .RequireClaim("amr", "mfa")
                    .Build()
            )
        );

        Assert.Equal(403, (await service.As(Role.Manager).GetAsync("orders")).Status);
        Assert.Equal(403, (await service.As(Role.Manager).GetAsync("/orders")).Status);
    }

    [Fact]
    public async Task Each_role_is_refused_exactly_the_routes_that_are_not_its_own()
    {
        await using var lab = await Lab.OpenAsync();
        await using var service = await RunningService.StartAsync(lab);
        var routes = Routes(service)
            .Where(route => route.Path.StartsWith("/api/v1/", StringComparison.Ordinal))
            .ToList();

        foreach (var (role, expected) in Forbidden)
        {
            List<string> refused = [];
            foreach (var (method, path) in routes)
            {
                int status = (await service.As(role).SendAsync(new(method), Filled(path))).Status;
                Assert.True(status is 200 or 400 or 403 or 404 or 415, $"{method} {path}: {status}");
                if (status == 403)
                    refused.Add($"{method} {path["/api/v1/".Length..]}");
            }

            Assert.Equal(expected.Order(), refused.Order());
        }
    }

    [Fact]
    public async Task Nothing_but_health_and_the_way_in_answers_without_a_caller()
    {
        await using var lab = await Lab.OpenAsync();
        await using var service = await RunningService.StartAsync(lab);
        var stranger = new Api(service.Url, key: null);

        List<string> open = [];
        foreach (var (method, path) in Routes(service).Append(("GET", "/api/v1/unknown")))
        {
            if (
                (await stranger.SendAsync(new(method), Filled(path))).Status
                != (
                    path.StartsWith("/api", StringComparison.Ordinal)
                    || path.StartsWith("/openapi", StringComparison.Ordinal)
                        ? 401
                        : 302
                )
            )
                open.Add(path);
        }

        Assert.Equal(["/forbidden", "/health", "/sign-in"], open.Distinct().Order());
    }

    [Fact]
    public async Task A_key_is_printed_once_stored_only_as_a_hash_and_ends_when_revoked()
    {
        await using var lab = await Lab.OpenAsync();
        await using var service = await RunningService.StartAsync(lab);
        string[] asOwner = ["--data", lab.Folder, "--connection", lab.Owner];

        string printed = (await ToolRun.OfAsync(["keys", "add", "@night shift", "--role", "analyst", .. asOwner]))
            .Exits(0)
            .Output;
        var caller = new Api(service.Url, printed.Trim());

        Assert.Matches(@"^\S{40,}\n$", printed);
        Assert.Equal(
            "@night shift",
            (string?)(await caller.PostAsync("orders", new { number = "1", client = "c" })).Expect(200)["openedBy"]
        );
        Assert.DoesNotContain(
            printed.Trim(),
            string.Concat(await lab.QueryAsync<string>("SELECT k::text FROM conformity.access_keys k"))
                + (await lab.ToolAsync("keys", "list")).Exits(0).Output
        );
        (await ToolRun.OfAsync(["keys", "add", "@Night Shift", "--role", "manager", .. asOwner])).Exits(2);
        (await ToolRun.OfAsync(["keys", "revoke", "@night shift", .. asOwner])).Exits(0);
        (await caller.GetAsync("orders")).Expect(401);
    }

    [Fact]
    public async Task Failed_sign_ins_are_limited_without_locking_out_a_key_that_has_worked()
    {
        await using var lab = await Lab.OpenAsync();
        await using var service = await RunningService.StartAsync(lab);
        (await service.As(Role.Auditor).GetAsync("orders")).Expect(200);

        List<int> statuses = [];
        for (int attempt = 0; attempt <= Gate.FailuresPerMinute; attempt++)
            statuses.Add((await new Api(service.Url, $"wrong-{attempt}").GetAsync("orders")).Status);

        Assert.Equal([.. Enumerable.Repeat(401, Gate.FailuresPerMinute), 429], statuses);
        (await service.As(Role.Auditor).GetAsync("orders")).Expect(200);
    }

    private static IEnumerable<(string Method, string Path)> Routes(RunningService service) =>
        service
            .Services.GetRequiredService<EndpointDataSource>()
            .Endpoints.OfType<RouteEndpoint>()
            .SelectMany(endpoint =>
                (endpoint.Metadata.GetMetadata<HttpMethodMetadata>()?.HttpMethods ?? ["GET"]).Select(method =>
                    (method, "/" + endpoint.RoutePattern.RawText!.TrimStart('/'))
                )
            );

    private static string Filled(string path) => Placeholder().Replace(path, Guid.Empty.ToString());

    [GeneratedRegex(@"\{[^}]+\}")]
    private static partial Regex Placeholder();
}
