using System.Globalization;
using LimsConformity.Storage;
using Wolverine;
using Wolverine.Runtime;

namespace LimsConformity.Feed;

/// <summary>
/// Hands the feed's statements and releases to the host's own message store, and then records how far it came. A crash
/// between the two repeats some, and loses none. Every node runs one; the database's lock lets them take turns.
/// </summary>
internal sealed class Announcer(Store store)
{
    public const string PositionHeader = "lims-conformity-position";

    private const int BatchSize = 250;

    /// <summary>The notifications that the host has a route for; none until <see cref="FindRoutes"/> has run.</summary>
    public Type[] Heard { get; private set; } = [];

    /// <summary>
    /// A long history is fed in no faster than the handlers take it. It would otherwise fill the memory, and lie in the
    /// inbox until Wolverine took it for forgotten and ran it twice.
    /// </summary>
    private bool AreHandlersBusy =>
        Heard
            .SelectMany(type => store.Messaging!.RoutingFor(type).Routes)
            .Select(route => store.Messaging!.Endpoints.FindListenerCircuit(route.Describe().Endpoint))
            .Any(queue => queue?.QueueCount >= BatchSize);

    /// <summary>Routes are known only once Wolverine has started.</summary>
    public void FindRoutes() =>
        Heard = [.. PublicEvents.Types.Where(type => store.Messaging!.RoutingFor(type).Routes.Length > 0)];

    /// <summary>Returns whether it came any further. Cancelling lets it record that first.</summary>
    public async Task<bool> AnnounceNextAsync(CancellationToken cancellation)
    {
        if (Heard is [])
            return false;

        await using Db db = await store.BeginAsync(CancellationToken.None);
        bool hasTurn =
            !AreHandlersBusy && await db.ScalarAsync<bool>($"SELECT pg_try_advisory_xact_lock({Locks.Announcer})");
        Dictionary<Type, long> positions = await Announcements.LoadAsync(db, Heard);
        long start = positions.Values.Min();
        SealedEvents ledger = await SealedEvents.OpenAsync(db);
        long waiting = Math.Max(0, ledger.Count - start);
        Telemetry.Unannounced.Record(waiting);
        if (!hasTurn || waiting == 0)
            return false;

        List<SealedEvent> events = await ledger.ReadAsync(start, BatchSize);
        long reached = start;
        try
        {
            foreach (SealedEvent next in events.TakeWhile(_ => !cancellation.IsCancellationRequested))
            {
                if (IsNews(next, positions))
                    await PublishAsync(next);
                reached = next.Position;
            }
        }
        finally
        {
            // Also after a failure: one that lasts would otherwise repeat the messages before it without end.
            await Announcements.AdvanceAsync(db, positions, reached);
            await db.CommitAsync();
        }

        return true;
    }

    /// <summary>The sealed events that announcing has not reached, and how long ago the first was sealed.</summary>
    public async Task<(long Count, double Seconds)> MeasureLagAsync(CancellationToken cancellation)
    {
        await using Db db = await store.ConnectAsync(cancellation);
        long position = (await Announcements.LoadAsync(db, Heard)).Values.Min();
        double seconds = await db.ScalarAsync<double>(
            "SELECT extract(epoch FROM clock_timestamp() - signed_at)::float8 FROM conformity.ledger_checkpoints WHERE size > $1 ORDER BY size, number LIMIT 1",
            position
        );
        SealedEvents ledger = await SealedEvents.OpenAsync(db);
        return (Math.Max(0, ledger.Count - position), seconds);
    }

    private static bool IsNews(SealedEvent next, Dictionary<Type, long> positions) =>
        PublicEvents.TypeOf(next.Leaf.Type) is { } type
        && positions.TryGetValue(type, out long announced)
        && next.Position > announced;

    private ValueTask PublishAsync(SealedEvent next) =>
        new MessageBus(store.Messaging!).PublishAsync(
            PublicEvents.Read(next.Leaf.Stream, next.Leaf.Type, next.Leaf.Data),
            new DeliveryOptions().WithHeader(PositionHeader, next.Position.ToString(CultureInfo.InvariantCulture))
        );
}
