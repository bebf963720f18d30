using LimsConformity.Model;
using LimsConformity.Seals;
using LimsConformity.Storage;
using Marten;

namespace LimsConformity.Hosting;

/// <summary>
/// The migrations freeze the tables and the function that one version of Marten appends with. A host may bring a later
/// version, which must then show that it still fits them.
/// </summary>
internal static class MartenFit
{
    public static readonly Version Frozen = new(9, 62, 0, 0);

    public static Version Loaded => typeof(IDocumentStore).Assembly.GetName().Version!;

    /// <summary>Appends an event, reads it back and rolls it back.</summary>
    public static async Task RehearseAsync(Store store, CancellationToken cancellation)
    {
        var changes = new Changes(Guid.NewGuid(), storedVersion: 0, new(Telemetry.Name), DateTimeOffset.UnixEpoch);
        SpecificationDropped written = changes.Append(new SpecificationDropped { Name = "rehearsal" }).Event;
        await using Db db = await store.BeginAsync(cancellation);
        try
        {
            await StreamWriting.AppendAsync(store, db, changes);
        }
        catch (Exception fault)
            when (StoreUnavailableException.FindCause(fault) is null && !cancellation.IsCancellationRequested)
        {
            throw Misfit(fault.GetBaseException().Message, fault);
        }

        Leaf? read = await db.FirstAsync(
            $"SELECT {Leaf.Columns} FROM conformity.mt_events e WHERE stream_id = $1",
            Leaf.Read,
            changes.Stream
        );
        bool hasSameHead =
            (read?.Version, read?.Type, read?.Actor, read?.Time)
            == (1, EventTypes.NameOf(written), written.By, written.At);
        if (!hasSameHead || EventTypes.TryRead(read!.Type, read.Data) != written)
            throw Misfit("an event was not stored as it was given", cause: null);
    }

    private static StoreUnavailableException Misfit(string reason, Exception? cause) =>
        new(
            $"Marten {Loaded.ToString(3)} does not fit the module's schema ({reason}). Use Marten {Frozen.ToString(3)}, or a later release of LimsConformity.",
            cause
        );
}
