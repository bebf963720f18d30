using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;

namespace LimsConformity.Cli;

internal sealed class BearerKeyHandler(
    IOptionsMonitor<AuthenticationSchemeOptions> options,
    ILoggerFactory logs,
    UrlEncoder encoder,
    Gate gate
) : AuthenticationHandler<AuthenticationSchemeOptions>(options, logs, encoder)
{
    public const string Name = "Bearer";

    private KeyCheck? check;

    protected override async Task<AuthenticateResult> HandleAuthenticateAsync()
    {
        if (
            Request.Headers.Authorization is not [{ } header]
            || !header.StartsWith($"{Name} ", StringComparison.OrdinalIgnoreCase)
        )
            return AuthenticateResult.NoResult();

        (check, var caller) = await gate.CheckAsync(Context, header[Name.Length..], Name);
        return caller is null
            ? AuthenticateResult.Fail("The key is unknown.")
            : AuthenticateResult.Success(new(caller, Name));
    }

    protected override Task HandleChallengeAsync(AuthenticationProperties properties)
    {
        if (check == KeyCheck.TooManyFailures)
        {
            Response.Headers.RetryAfter = "60";
            return Problems
                .Of(
                    StatusCodes.Status429TooManyRequests,
                    "Too many unknown keys came from this address. Wait a minute."
                )
                .ExecuteAsync(Context);
        }

        Response.Headers.WWWAuthenticate = Name;
        return Problems
            .Of(
                StatusCodes.Status401Unauthorized,
                check is null ? "Send the header Authorization: Bearer KEY." : "The key is unknown or revoked."
            )
            .ExecuteAsync(Context);
    }

    protected override Task HandleForbiddenAsync(AuthenticationProperties properties) =>
        Problems.Of(StatusCodes.Status403Forbidden, "This key's role may not do that.").ExecuteAsync(Context);
}
