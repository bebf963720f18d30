using System.Security.Claims;
using Microsoft.AspNetCore.Authorization;

namespace LimsConformity.Web;

/// <summary>What a route asks of its caller. The API and the pages share this one table of roles.</summary>
internal enum Right
{
    /// <summary>Any of the three roles.</summary>
    Read,

    /// <summary>Verify and replay: auditors and managers.</summary>
    Check,

    /// <summary>Orders, agreements, results and corrections: analysts and managers.</summary>
    Record,

    /// <summary>Publish, withdraw, reissue, release and rebuild: managers.</summary>
    Manage,
}

internal static class Access
{
    public static string[] RolesIn(this Right right, LimsConformityOptions options) =>
        right switch
        {
            Right.Read => [options.AuditorRole, options.AnalystRole, options.ManagerRole],
            Right.Check => [options.AuditorRole, options.ManagerRole],
            Right.Record => [options.AnalystRole, options.ManagerRole],
            _ => [options.ManagerRole],
        };

    /// <summary>
    /// A route's own policy would replace the host's default one, and with it a demand such as a second factor.
    /// </summary>
    public static TBuilder Needs<TBuilder>(this TBuilder route, Right right, IEndpointRouteBuilder host)
        where TBuilder : IEndpointConventionBuilder
    {
        IServiceProvider services = host.ServiceProvider;
        AuthorizationPolicy usual = services
            .GetService<IAuthorizationPolicyProvider>()
            ?.GetDefaultPolicyAsync()
            .GetAwaiter()
            .GetResult()
            ?? throw new InvalidOperationException(
                "The routes of LimsConformity need the host's authentication: call AddAuthentication() and AddAuthorization()."
            );
        return route.RequireAuthorization(policy =>
            policy
                .Combine(usual)
                .RequireAuthenticatedUser()
                .RequireRole(right.RolesIn(services.GetRequiredService<Store>().Options))
        );
    }

    /// <summary>
    /// The name that goes on record. It is empty for a caller without one, and every command refuses that.
    /// </summary>
    public static string NameOf(ClaimsPrincipal user) => user.Identity?.Name ?? SubjectOf(user) ?? "";

    /// <summary>
    /// The identifier that goes on record. It is empty if the claim that the host named is missing, and every command
    /// refuses that.
    /// </summary>
    public static string? IdOf(ClaimsPrincipal user, LimsConformityOptions options) =>
        options.PersonIdClaim is { } claim ? user.FindFirstValue(claim) ?? "" : SubjectOf(user);

    private static string? SubjectOf(ClaimsPrincipal user) =>
        user.FindFirstValue(ClaimTypes.NameIdentifier) ?? user.FindFirstValue("sub");
}
