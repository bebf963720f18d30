using LimsConformity.Seals;
using LimsConformity.Storage;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace LimsConformity.Hosting;

/// <summary>
/// Seals at intervals. Every node runs one; the database's lock lets them take turns, so none needs electing.
/// </summary>
internal sealed partial class BackgroundSealer(Store store, ILogger<BackgroundSealer> logger) : BackgroundService
{
    /// <summary>Why the last attempt failed, or null.</summary>
    public string? Fault { get; private set; }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(store.Options.SealingInterval);
        for (bool isFirst = true; isFirst || await timer.WaitForNextTickAsync(stoppingToken); isFirst = false)
        {
            try
            {
                LedgerStatus status = await LedgerStatus.LoadAsync(store, stoppingToken);
                Telemetry.SealingLag.Record(status.LagSeconds);

                // The first round also shows a missing key on a store that is at rest.
                if (status.Pending > 0 || Fault is not null || isFirst)
                    await Sealer.SealAsync(store, progress: null, stoppingToken);
                Fault = null;
            }
            catch (Exception fault) when (!stoppingToken.IsCancellationRequested)
            {
                if (fault.Message != Fault)
                    LogFailure(logger, fault.Message);
                Fault = fault.Message;
            }
        }
    }

    [LoggerMessage(LogLevel.Error, "Events are not being sealed: {Cause}")]
    private static partial void LogFailure(ILogger logger, string cause);
}

/// <summary>Unhealthy while the database is away; degraded while events are recorded but not sealed.</summary>
internal sealed class SealingHealth(Store store, BackgroundSealer sealer) : IHealthCheck
{
    public async Task<HealthCheckResult> CheckHealthAsync(
        HealthCheckContext context,
        CancellationToken cancellationToken = default
    )
    {
        try
        {
            LedgerStatus status = await LedgerStatus.LoadAsync(store, cancellationToken);
            var data = new Dictionary<string, object>
            {
                ["pending"] = status.Pending,
                ["sealingLagSeconds"] = status.LagSeconds,
            };
            return sealer.Fault is null && status.LagSeconds < 60 + (2 * store.Options.SealingInterval.TotalSeconds)
                ? HealthCheckResult.Healthy(data: data)
                : HealthCheckResult.Degraded("Events are not being sealed; the log says why.", data: data);
        }
        catch (Exception fault) when (StoreUnavailableException.FindCause(fault) is not null)
        {
            return HealthCheckResult.Unhealthy("The database is unavailable.");
        }
    }
}
