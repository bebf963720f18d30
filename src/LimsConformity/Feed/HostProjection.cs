using System.Data;
using System.Security.Cryptography;
using System.Text;
using JasperFx;
using JasperFx.Events;
using JasperFx.Events.Projections;
using LimsConformity.Seals;
using LimsConformity.Storage;
using Marten;
using Npgsql;

namespace LimsConformity.Feed;

/// <summary>
/// Runs a host's Marten projection on the module's events, into the host's own store. It follows the feed, where
/// Marten's daemon would follow sequence numbers and could pass a late commit by. An inline one is also run in each of
/// this host's commands. Both ways take one lock and keep one mark for each stream, so every event is applied once.
/// </summary>
internal sealed class HostProjection(
    string name,
    IInlineProjection<IDocumentOperations> projection,
    IDocumentStore documents
) : IWriteListener
{
    private const int BatchSize = 250;

    private readonly long lockKey = Locks.KeyOf(new(SHA256.HashData(Encoding.UTF8.GetBytes(name)).AsSpan(0, 16)));

    public string Name => name;

    /// <summary>Also applies what others have written to the stream, if the feed has not brought that yet.</summary>
    public async Task BeforeCommitAsync(Db db, Guid stream)
    {
        await db.LockAsync(lockKey);
        try
        {
            long applied = await LoadAppliedAsync(db, stream);
            while (await LoadAfterAsync(db, stream, applied) is [.., var last] batch)
            {
                await ApplyAsync(db, batch);
                applied = last.Version;
            }
        }
        catch (Exception fault) when (FindHiddenCause(db, fault) is { } cause)
        {
            throw cause;
        }
    }

    /// <summary>Returns whether it came any further.</summary>
    public async Task<bool> FollowAsync(Store store, CancellationToken cancellation)
    {
        // Read before locking: writers who wait for the lock could hold every connection.
        string? cursor = await PeekCursorAsync(cancellation);
        if (await ReadFeedAsync(store, cursor, cancellation) is not [.., var last] events)
            return false;

        await using Db db = await Db.OpenAsync(
            documents.Storage.Database.CreateConnection(),
            IsolationLevel.ReadCommitted,
            cancellation
        );
        db.TimeoutSeconds = 0;
        await db.LockAsync(lockKey);
        bool wasOvertaken = (await LoadAsync(db, name))?.Cursor != cursor;
        if (wasOvertaken)
            return true;

        foreach (List<Leaf> run in RunsOfOneStream(events))
        {
            long applied = await LoadAppliedAsync(db, run[0].Stream);
            if (run.FindAll(leaf => leaf.Version > applied) is [_, ..] fresh)
                await ApplyAsync(db, fresh);
        }

        await SaveAsync(db, new() { Id = name, Cursor = last.Cursor.ToString() });
        await db.CommitAsync();
        return true;
    }

    /// <summary>
    /// Throws unless the module's connections can write to the host's store. It leaves nothing behind.
    /// </summary>
    public async Task RehearseInlineAsync(Store store, CancellationToken cancellation)
    {
        await using Db db = await store.BeginAsync(cancellation);
        await SaveAsync(db, new() { Id = MarkOf(Guid.NewGuid()) });
    }

    private static async Task<List<SealedEvent>> ReadFeedAsync(
        Store store,
        string? cursor,
        CancellationToken cancellation
    )
    {
        await using Db db = await store.ConnectAsync(cancellation);
        SealedEvents ledger = await SealedEvents.OpenAsync(db);
        Outcome<FeedCursor> start = await FeedCursor.Parse(cursor).ThenAsync(ledger.LocateAsync);
        return start.IsRefused
            ? throw new StoreFaultException(
                $"Its place in the feed is not of this ledger, so it must be rebuilt ({start.Refusal})."
            )
            : await ledger.ReadAsync(start.Value.Position, BatchSize);
    }

    private static Task<List<Leaf>> LoadAfterAsync(Db db, Guid stream, long version) =>
        db.ListAsync(
            Planner.AlongIndex(
                $"SELECT {Leaf.Columns} FROM conformity.mt_events e WHERE stream_id = $1 AND version > $2 ORDER BY version",
                BatchSize
            ),
            Leaf.Read,
            stream,
            version
        );

    /// <summary>Marten applies a stream at a time, so this is what keeps the ledger's order between streams.</summary>
    private static List<List<Leaf>> RunsOfOneStream(List<SealedEvent> events)
    {
        List<List<Leaf>> runs = [];
        foreach (Leaf leaf in events.Select(stored => stored.Leaf))
        {
            if (runs is [] || runs[^1][0].Stream != leaf.Stream)
                runs.Add([]);
            runs[^1].Add(leaf);
        }

        return runs;
    }

    private static IEvent? Wrap(Leaf leaf)
    {
        if (PublicEvents.Read(leaf.Stream, leaf.Type, leaf.Data) is not { } data)
            return null;
        var wrapper = (IEvent)Activator.CreateInstance(typeof(Event<>).MakeGenericType(data.GetType()), data)!;
        wrapper.Id = leaf.Id;
        wrapper.StreamId = leaf.Stream;
        wrapper.Version = leaf.Version;
        wrapper.EventTypeName = leaf.Type;
        wrapper.Timestamp = leaf.Time;
        wrapper.UserName = leaf.Actor;
        wrapper.TenantId = StorageConstants.DefaultTenantId;
        return wrapper;
    }

    /// <summary>
    /// The host's Marten tries again after a passing failure. In the module's transaction that cannot work, and only the
    /// second failure is thrown, which would pass for a mistake of the projection and send the command to the dead letters.
    /// </summary>
    private Exception? FindHiddenCause(Db db, Exception fault)
    {
        if (db.Cancellation.IsCancellationRequested || StoreUnavailableException.FindCause(fault) is not null)
            return null;
        if (db.Connection.State != ConnectionState.Open)
            return new NpgsqlException($"The connection was lost while the projection {name} ran.", fault);
        return fault.GetBaseException() is PostgresException { SqlState: PostgresErrorCodes.InFailedSqlTransaction }
            ? new StoreUnavailableException(
                $"The database stopped the projection {name}, as a lock timeout or a deadlock does. The server's log has the reason.",
                fault
            )
            : null;
    }

    private async Task ApplyAsync(Db db, List<Leaf> ofOneStream)
    {
        Leaf last = ofOneStream[^1];
        await using IDocumentSession session = documents.Join(db);
        if (ofOneStream.Select(Wrap).OfType<IEvent>().ToArray() is [_, ..] events)
        {
            var stream = new StreamAction(last.Stream, StreamActionType.Append) { TenantId = session.TenantId };
            await projection.ApplyAsync(session, [stream.AddEvents(events)], db.Cancellation);
        }

        session.Store(new ProjectionMark { Id = MarkOf(last.Stream), Applied = last.Version });
        await session.SaveChangesAsync(db.Cancellation);
    }

    private async Task<long> LoadAppliedAsync(Db db, Guid stream) =>
        (await LoadAsync(db, MarkOf(stream)))?.Applied ?? 0;

    private async Task<ProjectionMark?> LoadAsync(Db db, string id)
    {
        await using IDocumentSession session = documents.Join(db);
        return await session.LoadAsync<ProjectionMark>(id, db.Cancellation);
    }

    private async Task<string?> PeekCursorAsync(CancellationToken cancellation)
    {
        await using IQuerySession session = documents.QuerySession();
        return (await session.LoadAsync<ProjectionMark>(name, cancellation))?.Cursor;
    }

    private async Task SaveAsync(Db db, ProjectionMark mark)
    {
        await using IDocumentSession session = documents.Join(db);
        session.Store(mark);
        await session.SaveChangesAsync(db.Cancellation);
    }

    private string MarkOf(Guid stream) => $"{name}/{stream}";
}
