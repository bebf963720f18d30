using Wolverine;
using Wolverine.Attributes;
using Wolverine.Persistence.Durability;
using Wolverine.Runtime;

namespace LimsConformity;

/// <summary>
/// Commits with the events that it names, and then hands them to the host's own message store. They cannot go straight from
/// the module's outbox: a handler with a Marten session marks its message as handled in the host's tables, so one that
/// lay in the module's would be delivered again at every start.
/// </summary>
[MessageIdentity("lims-conformity.announce-events")]
internal sealed record AnnounceEvents : ConformityCommand<int>
{
    public required Guid Stream { get; init; }

    public required long[] Versions { get; init; }

    private protected override void Check(InputCheck check)
    {
    }

    private protected override async Task<Outcome<int>> HandleAsync(Store store, CancellationToken cancellation)
    {
        List<ConformityEvent> events;
        await using (Db db = await store.ConnectAsync(cancellation))
        {
            events = await db.ListAsync(
                "SELECT type, data FROM conformity.mt_events WHERE stream_id = $1 AND version = ANY ($2) ORDER BY version", row => row.Event<ConformityEvent>(0), Stream, Versions);
        }

        IWolverineRuntime runtime = store.Messaging!;
        var context = new MessageContext(runtime);
        context.EnlistInOutbox(new HostOutbox(runtime.Storage, runtime.DurabilitySettings.AssignedNodeNumber));
        foreach (ConformityEvent happened in events)
            await context.PublishAsync(happened);
        await context.FlushOutgoingMessagesAsync();
        return events.Count;
    }

    /// <summary>Stores each message at once and throws if it cannot, where a plain publish would retry in memory and then give up.</summary>
    private sealed class HostOutbox(IMessageStore host, int node) : IEnvelopeTransaction
    {
        public Task PersistIncomingAsync(Envelope envelope) => host.Inbox.StoreIncomingAsync(envelope);

        public Task PersistOutgoingAsync(Envelope envelope) => host.Outbox.StoreOutgoingAsync(envelope, node);

        public Task PersistOutgoingAsync(Envelope[] envelopes) => Task.WhenAll(envelopes.Select(PersistOutgoingAsync));

        public ValueTask RollbackAsync() => ValueTask.CompletedTask;

        public Task<bool> TryMakeEagerIdempotencyCheckAsync(Envelope envelope, DurabilitySettings settings, CancellationToken cancellation) => Task.FromResult(true);
    }
}
