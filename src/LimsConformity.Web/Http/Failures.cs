namespace LimsConformity.Web;

/// <summary>The status and the words for whatever stops a request.</summary>
internal static class Failures
{
    public static int StatusOf(Refusal refusal) =>
        refusal.Kind switch
        {
            RefusalKind.NotFound => StatusCodes.Status404NotFound,
            RefusalKind.Conflict => StatusCodes.Status409Conflict,
            _ => StatusCodes.Status400BadRequest,
        };

    /// <summary>Null for a fault that nobody foresaw, which is left to the host to log.</summary>
    public static (int Status, Bilingual Message)? Explain(HttpContext http, Exception fault)
    {
        if ((fault as StoreFaultException ?? StoreUnavailableException.FindCause(fault)) is { } cause)
            http.RequestServices.GetRequiredService<FaultLog>().Note(cause);
        return Explain(fault);
    }

    private static (int Status, Bilingual Message)? Explain(Exception fault) =>
        fault switch
        {
            BadHttpRequestException bad => (
                bad.StatusCode,
                new(bad.Message, "Żądanie jest zbyt duże albo nie dotarło w całości.")
            ),
            StoreFaultException found => (StatusCodes.Status500InternalServerError, found.Cause),
            _ when StoreUnavailableException.FindCause(fault) is not null => (
                StatusCodes.Status503ServiceUnavailable,
                RequestMessages.DatabaseUnavailable
            ),
            _ => null,
        };
}
