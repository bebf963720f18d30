using System.Collections.Concurrent;
using System.Security.Claims;
using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Http;

namespace LimsConformity.Cli;

/// <summary>Turns keys into callers, and limits how often one address may fail.</summary>
internal sealed class Gate(Store store) : IKeySignIn, IDisposable
{
    public const int FailuresPerMinute = 20;

    private const string HashClaim = "key-sha256";

    private readonly PartitionedRateLimiter<HttpContext> failures = PartitionedRateLimiter.Create<HttpContext, string>(
        http =>
            RateLimitPartition.GetFixedWindowLimiter(http.Connection.RemoteIpAddress?.ToString() ?? "", _ =>
                new() { PermitLimit = FailuresPerMinute, Window = TimeSpan.FromMinutes(1) }
            )
    );

    // People behind one proxy share an address, so a key that has worked here is not held up by a neighbour's failures.
    private readonly ConcurrentDictionary<string, bool> accepted = new();

    public async Task<(KeyCheck Check, ClaimsPrincipal? Caller)> CheckAsync(HttpContext http, string key, string scheme)
    {
        string hash = AccessKeys.HashOf(key);
        if (!accepted.ContainsKey(hash) && failures.GetStatistics(http)?.CurrentAvailablePermits == 0)
            return (KeyCheck.TooManyFailures, null);

        if (await AccessKeys.FindAsync(store, hash, http.RequestAborted) is not { } found)
        {
            accepted.TryRemove(hash, out _);
            failures.AttemptAcquire(http).Dispose();
            return (KeyCheck.Unknown, null);
        }

        accepted[hash] = true;
        string role = found.Role switch
        {
            Role.Auditor => store.Options.AuditorRole,
            Role.Analyst => store.Options.AnalystRole,
            _ => store.Options.ManagerRole,
        };
        List<Claim> claims = [new(ClaimTypes.Name, found.Name), new(ClaimTypes.Role, role), new(HashClaim, hash)];
        if (found.PersonId is { } id)
            claims.Add(new(store.Options.PersonIdClaim ?? ClaimTypes.NameIdentifier, id));
        return (KeyCheck.Accepted, new(new ClaimsIdentity(claims, scheme)));
    }

    public async Task<KeyCheck> SignInAsync(HttpContext http, string key)
    {
        var (check, caller) = await CheckAsync(http, key, CookieAuthenticationDefaults.AuthenticationScheme);
        if (caller is not null)
            await http.SignInAsync(CookieAuthenticationDefaults.AuthenticationScheme, caller);
        return check;
    }

    public Task SignOutAsync(HttpContext http) => http.SignOutAsync(CookieAuthenticationDefaults.AuthenticationScheme);

    /// <summary>Revoking a key also ends the visits that began with it.</summary>
    public async Task ValidateAsync(CookieValidatePrincipalContext visit)
    {
        if (
            await AccessKeys.FindAsync(
                store,
                visit.Principal?.FindFirstValue(HashClaim) ?? "",
                visit.HttpContext.RequestAborted
            )
            is null
        )
            visit.RejectPrincipal();
    }

    public void Dispose() => failures.Dispose();
}
