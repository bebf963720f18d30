using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;

namespace LimsConformity.Cli;

/// <summary>
/// Answers what no route did: a fault while checking the caller, an unforeseen one, or a path that leads nowhere.
/// </summary>
internal sealed partial class LastResort(RequestDelegate next, ILogger<LastResort> logger)
{
    public async Task InvokeAsync(HttpContext http)
    {
        try
        {
            await next(http);
            if (http.Response is { HasStarted: false, StatusCode: StatusCodes.Status404NotFound })
                await WriteAsync(http, http.Response.StatusCode, RequestMessages.RouteNotFound);
            else if (http.Response is { HasStarted: false, StatusCode: StatusCodes.Status405MethodNotAllowed })
                await WriteAsync(http, http.Response.StatusCode, RequestMessages.MethodNotAllowed);
        }
        catch (Exception fault) when (!http.Response.HasStarted && !http.RequestAborted.IsCancellationRequested)
        {
            (int, Bilingual)? known = Failures.Explain(http, fault);
            if (known is null)
                LogFault(logger, fault);
            var (status, message) = known ?? (StatusCodes.Status500InternalServerError, RequestMessages.RequestFailed);
            http.Response.Clear();
            await WriteAsync(http, status, message);
        }
    }

    private static Task WriteAsync(HttpContext http, int status, Bilingual message) =>
        Service.IsForPrograms(http.Request)
            ? Problems.Of(status, message.English).ExecuteAsync(http)
            : FailurePage.Of(status, message).SendAsync(new Visit(http, root: ""));

    [LoggerMessage(LogLevel.Error, "A request failed")]
    private static partial void LogFault(ILogger logger, Exception fault);
}
