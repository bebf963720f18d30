using JasperFx.Events;
using LimsConformity.Model;
using Marten;
using Marten.Services;

namespace LimsConformity.Storage;

/// <summary>
/// Runs a command against one stream: takes the stream's turn, lets the command decide, and commits events, read models
/// and messages together.
/// </summary>
internal static class StreamWriting
{
    // Bounds what is serialized at one time.
    private const int EventsPerBatch = 2000;

    // A writer finds all its rows by key, so one plan for each of its statements serves every value.
    private const string ByKey = $"{Planner.ByKey}, set_config('plan_cache_mode', 'force_generic_plan', true)";

    // The instant is later than the stream's last even if the clock was set back, so time and version always agree.
    private const string Head = """
        SELECT coalesce(max(version), 0), greatest(clock_timestamp(), max(timestamp) + interval '1 microsecond'),
            coalesce((SELECT version FROM conformity.mt_streams WHERE id = $1), 0), clock_timestamp()
        FROM (SELECT version, timestamp FROM conformity.mt_events WHERE stream_id = $1 ORDER BY version DESC LIMIT 1) last
        """;

    /// <summary>
    /// A refusal stores nothing. The <paramref name="reads"/> run once the stream is locked, in the round trip that
    /// locks it.
    /// </summary>
    public static async Task<Outcome<T>> WriteAsync<T>(
        this Store store,
        Guid stream,
        Person by,
        Func<Db, Changes, Task<Outcome<T>>> decide,
        CancellationToken cancellation,
        IQuery[]? reads = null
    )
    {
        using IDisposable turn = await store.Turns.LockAsync(stream, cancellation);
        await using Db db = await store.BeginAsync(cancellation);
        Changes changes = await LockAsync(store, db, stream, by, reads ?? []);
        Outcome<T> outcome = await decide(db, changes);
        if (outcome.IsRefused)
            return outcome;

        await AppendAsync(store, db, changes);
        if (changes.Count > 0)
        {
            foreach (IWriteListener listener in store.WriteListeners)
                await listener.BeforeCommitAsync(db, stream);
        }

        var outbox = new Outbox(store);
        await outbox.AddAsync(db, changes.FollowUps);
        await db.CommitAsync();
        Telemetry.Count(changes);
        await outbox.SendAsync();
        return outcome;
    }

    private static async Task<Changes> LockAsync(Store store, Db db, Guid stream, Person by, IQuery[] reads)
    {
        // Marten numbers new events from the stream's row, and statements cite events by those numbers.
        var head = new Query<(Changes Changes, DateTimeOffset Now)>(
            Head,
            row =>
                row.GetInt64(0) == row.GetInt64(2)
                    ? (new(stream, row.GetInt64(0), by, row.Instant(1)), row.Instant(3))
                    : throw StoreFaultException.Unreadable(),
            stream
        );
        var clocks = new ClockCheck();
        db.Prepares = true;
        await db.RunAsync([
            new Query<bool>($"{Locks.WriterSql}, {ByKey}", _ => true, Locks.KeyOf(stream)),
            head,
            .. reads,
        ]);
        var (changes, now) = head.Rows[0];
        clocks.Judge(store.Troubles, stream, now, changes.At);
        return changes;
    }

    /// <summary>
    /// Takes the events from the changes at once, and hands them to the transaction. Queries that follow the call wait for
    /// that. <paramref name="report"/> hears how far it is.
    /// </summary>
    public static Task AppendAsync(Store store, Db db, Changes changes, Action<WorkDone>? report = null)
    {
        long before = changes.StoredVersion;
        ConformityEvent[] events = changes.LetGo();
        return events is [] ? Task.CompletedTask : db.InTurnAsync(AppendEachAsync);

        async Task AppendEachAsync()
        {
            long version = before;
            foreach (ConformityEvent[] batch in events.Chunk(EventsPerBatch))
            {
                await using IDocumentSession session = store.Documents.Join(db);
                session.LastModifiedBy = changes.By;
                // Marten gives an event its version only when it is stored, which is too late for an inline projection.
                foreach (IEvent wrapper in session.Events.Append(changes.Stream, batch).Events)
                {
                    wrapper.EventTypeName = EventTypes.NameOf((ConformityEvent)wrapper.Data);
                    wrapper.Timestamp = changes.At;
                    wrapper.Version = ++version;
                }

                await session.SaveChangesAsync(db.Cancellation);
                report?.Invoke(new(version - before, events.Length));
            }
        }
    }

    /// <summary>A Marten session that writes inside the transaction and leaves the commit to its owner.</summary>
    public static IDocumentSession Join(this IDocumentStore documents, Db db)
    {
        SessionOptions options = SessionOptions.ForTransaction(db.Transaction!, shouldAutoCommit: false);
        options.Timeout = 0;
        return documents.LightweightSession(options);
    }
}
