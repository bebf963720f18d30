using LimsConformity.Storage;

namespace LimsConformity.Hosting;

/// <summary>Keeps a follower of the feed going: the announcer, or one of the host's projections.</summary>
internal sealed class FollowingRoutine(Store store, string failure, Func<CancellationToken, Task<bool>> follow)
    : IRoutine
{
    public string Failure => failure;

    public Task<bool> RunRoundAsync(CancellationToken cancellation) => follow(cancellation);

    public Task RestAsync(CancellationToken cancellation) => store.Sealing.WaitAsync(cancellation);
}
