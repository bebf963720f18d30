using Microsoft.Extensions.Logging;

namespace LimsConformity.Storage;

/// <summary>
/// Tells the operator why requests fail or messages wait. An outage fails every one of them, so the same cause is
/// logged once a minute.
/// </summary>
internal sealed partial class FaultLog(ILogger<FaultLog> logger)
{
    private volatile Entry? last;

    public void Note(Exception cause)
    {
        var entry = new Entry(cause.Message, Environment.TickCount64 / 60_000);
        if (entry == last)
            return;
        last = entry;
        Log(logger, cause.Message);
    }

    [LoggerMessage(LogLevel.Error, "The store cannot be used: {Cause}")]
    private static partial void Log(ILogger logger, string cause);

    private sealed record Entry(string Cause, long Minute);
}
