using System.Security.Claims;
using System.Security.Cryptography;
using System.Text;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Authentication;
using Microsoft.Extensions.Options;

namespace LimsHost;

/// <summary>Stands in for the LIMS's real sign-in: whoever sends the configured token is a manager.</summary>
internal sealed class TokenHandler(
    IOptionsMonitor<AuthenticationSchemeOptions> options,
    ILoggerFactory logs,
    UrlEncoder encoder,
    IConfiguration settings
) : AuthenticationHandler<AuthenticationSchemeOptions>(options, logs, encoder)
{
    protected override Task<AuthenticateResult> HandleAuthenticateAsync()
    {
        bool isKnown =
            settings["Lims:Token"] is { Length: > 0 } token
            && CryptographicOperations.FixedTimeEquals(
                Encoding.UTF8.GetBytes(Request.Headers.Authorization.ToString()),
                Encoding.UTF8.GetBytes($"Bearer {token}")
            );
        var user = new ClaimsIdentity(
            [new(ClaimTypes.Name, "lims-user"), new(ClaimTypes.Role, "manager")],
            Scheme.Name
        );
        return Task.FromResult(
            isKnown ? AuthenticateResult.Success(new(new(user), Scheme.Name)) : AuthenticateResult.NoResult()
        );
    }
}
