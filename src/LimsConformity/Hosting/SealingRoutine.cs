using LimsConformity.Feed;
using LimsConformity.Seals;
using LimsConformity.Storage;

namespace LimsConformity.Hosting;

/// <summary>
/// Seals at intervals. Every node runs one; the database's lock lets them take turns, so none needs electing.
/// </summary>
internal sealed class SealingRoutine(Store store, Announcer announcer, IEnumerable<HostProjection> projections)
    : IRoutine
{
    private static readonly TimeSpan FollowersPatience = TimeSpan.FromSeconds(1);

    private bool hasSucceeded;

    public string Failure =>
        HasFollowers
            ? "Events are not being sealed, so the host's handlers and projections hear of nothing new"
            : "Events are not being sealed";

    private bool HasFollowers => announcer.Heard.Length > 0 || projections.Any();

    private TimeSpan Interval =>
        HasFollowers && store.Options.SealingInterval > FollowersPatience
            ? FollowersPatience
            : store.Options.SealingInterval;

    public async Task<bool> RunRoundAsync(CancellationToken cancellation)
    {
        try
        {
            LedgerStatus status = await LedgerStatus.LoadAsync(store, cancellation);
            Telemetry.SealingLag.Record(status.LagSeconds);

            // The first round also shows a missing key on a store that is at rest.
            if (status.Pending > 0 || !hasSucceeded)
                await Sealer.SealAsync(store, progress: null, cancellation);
            (hasSucceeded, store.Sealing.Fault) = (true, null);
            return false;
        }
        catch (Exception fault) when (!cancellation.IsCancellationRequested)
        {
            (hasSucceeded, store.Sealing.Fault) = (false, fault);
            throw;
        }
    }

    public Task RestAsync(CancellationToken cancellation) => Task.Delay(Interval, cancellation);
}
