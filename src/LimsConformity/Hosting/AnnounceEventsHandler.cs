using LimsConformity.Storage;
using Wolverine.Runtime;

namespace LimsConformity.Hosting;

internal sealed class AnnounceEventsHandler(Store store) : CommandHandler<AnnounceEvents, int>(store)
{
    protected override async Task<Outcome<int>> HandleAsync(AnnounceEvents command, CancellationToken cancellation)
    {
        List<ConformityEvent> events;
        await using (Db db = await Store.ConnectAsync(cancellation))
        {
            events = await db.ListAsync(
                $"SELECT type, data FROM {EventScan.AtVersions} ORDER BY version",
                row => row.Event<ConformityEvent>(0),
                command.Stream,
                command.Versions
            );
        }

        var bus = new MessageBus(Store.Messaging!);
        foreach (ConformityEvent happened in events)
            await bus.PublishAsync(happened);
        return events.Count;
    }
}
