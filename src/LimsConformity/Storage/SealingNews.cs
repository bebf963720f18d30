namespace LimsConformity.Storage;

/// <summary>What this process knows of sealing, for those who wait for the ledger to grow.</summary>
internal sealed class SealingNews
{
    // Other processes seal too, and only a look at the database shows that.
    private static readonly TimeSpan LookAgain = TimeSpan.FromMilliseconds(500);

    private TaskCompletionSource next = new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>Why this host's last attempt to seal failed, or null.</summary>
    public Exception? Fault { get; set; }

    public void TellOfGrowth() =>
        Interlocked.Exchange(ref next, new(TaskCreationOptions.RunContinuationsAsynchronously)).SetResult();

    /// <summary>Returns when the ledger may have grown, or the token is cancelled. It never throws.</summary>
    public async Task WaitAsync(CancellationToken cancellation) =>
        await next.Task.WaitAsync(LookAgain, cancellation).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
}
