using LimsConformity.Feed;
using LimsConformity.Storage;
using Microsoft.Extensions.Diagnostics.HealthChecks;

namespace LimsConformity.Hosting;

/// <summary>
/// Unhealthy while nothing can be recorded; degraded while some commands fail, or events are recorded but not sealed,
/// announced or projected.
/// </summary>
internal sealed class ConformityHealth(Store store, BackgroundWork work, Announcer announcer) : IHealthCheck
{
    private const int PatienceSeconds = 60;

    /// <summary>Whether an event has waited too long to be sealed.</summary>
    public static bool Lags(LedgerStatus status, LimsConformityOptions options) =>
        status.LagSeconds >= PatienceSeconds + (2 * options.SealingInterval.TotalSeconds);

    public async Task<HealthCheckResult> CheckHealthAsync(
        HealthCheckContext context,
        CancellationToken cancellationToken = default
    )
    {
        try
        {
            return await ExamineAsync(cancellationToken);
        }
        catch (Exception fault) when (StoreUnavailableException.FindCause(fault) is not null)
        {
            return HealthCheckResult.Unhealthy("The database is unavailable.");
        }
    }

    private async Task<HealthCheckResult> ExamineAsync(CancellationToken cancellation)
    {
        ServerState server = await ServerState.LoadAsync(store, cancellation);
        if (!server.TakesEvents)
            return HealthCheckResult.Unhealthy("The database is read-only, or the login may not add events.");
        if (ClockCheck.IsAhead(server.Now))
            return HealthCheckResult.Unhealthy("The database's clock is ahead of this node's, so nothing is recorded.");

        LedgerStatus status = await LedgerStatus.LoadAsync(store, cancellation);
        var data = new Dictionary<string, object>
        {
            ["pending"] = status.Pending,
            ["sealingLagSeconds"] = status.LagSeconds,
            ["fsync"] = server.Fsync,
        };
        List<string> troubles =
        [
            .. work.Failures.Concat(store.Troubles.Recent).Select(failure => $"{failure}; the log says why."),
        ];
        if (store.Sealing.Fault is null && Lags(status, store.Options))
            troubles.Add("Events are not being sealed in time.");

        if (announcer.Heard.Length > 0)
        {
            var (count, seconds) = await announcer.MeasureLagAsync(cancellation);
            data["unannounced"] = count;
            if (seconds >= PatienceSeconds)
                troubles.Add("The host's handlers are more than a minute behind the feed.");
        }

        return troubles is []
            ? HealthCheckResult.Healthy(data: data)
            : HealthCheckResult.Degraded(string.Join(' ', troubles), data: data);
    }
}
