using Wolverine.Attributes;
using Wolverine.Runtime;

namespace LimsConformity;

/// <summary>
/// Commits with the events that it names, and then hands them to the host's own message store. They cannot go straight
/// from the module's outbox: a handler with a Marten session marks its message as handled in the host's tables, so one
/// that lay in the module's would be delivered again at every start.
/// </summary>
[MessageIdentity("lims-conformity.announce-events")]
internal sealed record AnnounceEvents : ConformityCommand<int>
{
    public required Guid Stream { get; init; }

    public required long[] Versions { get; init; }

    private protected override void Check(InputCheck check) { }

    private protected override async Task<Outcome<int>> HandleAsync(Store store, CancellationToken cancellation)
    {
        List<ConformityEvent> events;
        await using (Db db = await store.ConnectAsync(cancellation))
        {
            events = await db.ListAsync(
                "SELECT type, data FROM conformity.mt_events WHERE stream_id = $1 AND version = ANY ($2) ORDER BY version",
                row => row.Event<ConformityEvent>(0),
                Stream,
                Versions
            );
        }

        var bus = new MessageBus(store.Messaging!);
        foreach (ConformityEvent happened in events)
            await bus.PublishAsync(happened);
        return events.Count;
    }
}
