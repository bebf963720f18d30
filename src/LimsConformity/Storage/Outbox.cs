using Marten;
using Wolverine.Marten;

namespace LimsConformity.Storage;

/// <summary>
/// Wolverine's outbox in the module's own database. Messages are stored with the events, and sent only after the
/// commit.
/// </summary>
internal sealed class Outbox(Store store)
{
    private MartenOutbox? outbox;

    public async Task AddAsync(Db db, IReadOnlyCollection<object> messages)
    {
        if (messages.Count == 0 || store.Messaging is not { } runtime)
            return;

        await using IDocumentSession session = store.Documents.Join(db);
        int ownListeners = session.Listeners.Count;
        outbox ??= new MartenOutbox(runtime, session);
        outbox.OverrideStorage(runtime.FindAncillaryStoreForMarkerType(typeof(IConformityDocumentStore)));
        outbox.Enroll(session);

        // Enrolling makes the session send on SaveChanges, which here comes before the commit.
        while (session.Listeners.Count > ownListeners)
            session.Listeners.RemoveAt(ownListeners);
        foreach (object message in messages)
            await outbox.PublishAsync(message);
        await session.SaveChangesAsync(db.Cancellation);
    }

    public Task SendAsync() => outbox?.FlushOutgoingMessagesAsync() ?? Task.CompletedTask;
}
