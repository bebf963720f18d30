using LimsConformity.Feed;
using LimsConformity.Messages;
using LimsConformity.Storage;

namespace LimsConformity;

/// <summary>
/// Every sealed event, whoever wrote it, in the ledger's order. A reader that passes each page's
/// <see cref="FeedPage.Next"/> to the next call gets every event once.
/// </summary>
public sealed class EventFeed
{
    /// <summary>The header of a notification's envelope that holds the event's position.</summary>
    public const string PositionHeader = Announcer.PositionHeader;

    private const int MaxWaitSeconds = 300;

    private readonly Store store;
    private readonly CancellationToken stopping;

    /// <summary>
    /// Waiting readers are answered once <paramref name="stopping"/> is cancelled, to let the host stop.
    /// </summary>
    internal EventFeed(Store store, CancellationToken stopping = default) =>
        (this.store, this.stopping) = (store, stopping);

    /// <summary>Reads the events that follow a place in the ledger.</summary>
    /// <param name="after">An earlier page's <see cref="FeedPage.Next"/>, or a position. Null is the beginning.</param>
    /// <param name="limit">The most events to return, from 1 to 1,000.</param>
    /// <param name="wait">How long to wait for the first event if there is none yet, up to five minutes.</param>
    /// <param name="cancellation">Stops it.</param>
    /// <exception cref="StoreFaultException">
    /// The next event differs from its seal, or it waits for a sealer that is failing.
    /// </exception>
    public async Task<Outcome<FeedPage>> ReadAsync(
        string? after = null,
        int limit = 100,
        TimeSpan wait = default,
        CancellationToken cancellation = default
    )
    {
        if (limit is < 1 or > Paging.MaxLimit)
            return Refusal.Invalid("limit", ListMessages.PageSizeOutOfRange(Paging.MaxLimit));
        if (wait.TotalSeconds is < 0 or > MaxWaitSeconds)
            return Refusal.Invalid("wait", FeedMessages.WaitOutOfRange(MaxWaitSeconds));
        return await FeedCursor.Parse(after).ThenAsync(cursor => AwaitPageAsync(cursor, limit, wait, cancellation));
    }

    /// <summary>
    /// Makes the handlers of all nodes go on from a position: they hear of every statement and release after it, also
    /// of those that they have heard of before. 0 is the beginning.
    /// </summary>
    /// <returns>The number of sealed events after that position.</returns>
    public async Task<Outcome<long>> AnnounceAfterAsync(long position, CancellationToken cancellation = default)
    {
        if (position < 0)
            return Refusal.Invalid("position", FeedMessages.MalformedPosition);

        await using Db db = await store.BeginAsync(cancellation);
        await db.LockAsync(Locks.Announcer);
        long size = (await SealedEvents.OpenAsync(db)).Count;
        if (position > size)
            return Refusal.Conflict("position", FeedMessages.PositionBeyondLedger(size));
        await Announcements.ResetAsync(db, position);
        await db.CommitAsync();
        return size - position;
    }

    private async Task<Outcome<FeedPage>> AwaitPageAsync(
        FeedCursor after,
        int limit,
        TimeSpan wait,
        CancellationToken cancellation
    )
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancellation, stopping);
        patience.CancelAfter(wait);
        while (true)
        {
            bool isLastLook = wait == TimeSpan.Zero || patience.IsCancellationRequested;
            Outcome<FeedPage> page = await ReadPageAsync(after, limit, cancellation);
            if (page.IsRefused || page.Value.Items.Count > 0)
                return page;
            await ThrowIfSealingHasStoppedAsync(cancellation);
            if (isLastLook)
                return page;
            await store.Sealing.WaitAsync(patience.Token);
        }
    }

    private async Task<Outcome<FeedPage>> ReadPageAsync(FeedCursor after, int limit, CancellationToken cancellation)
    {
        await using Db db = await store.ConnectAsync(cancellation);
        SealedEvents ledger = await SealedEvents.OpenAsync(db);
        Outcome<FeedCursor> start = await ledger.LocateAsync(after);
        if (start.IsRefused)
            return start.Refusal;
        List<SealedEvent> events = await ledger.ReadAsync(after.Position, limit);
        FeedCursor next = events is [.., var last] ? last.Cursor : start.Value;
        return new FeedPage { Items = events.ConvertAll(FeedEvent.Of), Next = next.ToString() };
    }

    /// <summary>An empty page would say that nothing has happened. Another node gets time to seal first.</summary>
    private async Task ThrowIfSealingHasStoppedAsync(CancellationToken cancellation)
    {
        if (store.Sealing.Fault is not { } fault)
            return;
        LedgerStatus status = await LedgerStatus.LoadAsync(store, cancellation);
        if (status.LagSeconds <= 2 * store.Options.SealingInterval.TotalSeconds)
            return;

        // After an outage the sealer needs its next round, and the reader need only ask again.
        string reason = $"The feed cannot go on, because the events that follow are not being sealed: {fault.Message}";
        throw StoreUnavailableException.FindCause(fault) is null
            ? new StoreFaultException(reason)
            : new StoreUnavailableException(reason, fault);
    }
}
