using LimsConformity.Model;

namespace LimsConformity.Storage;

/// <summary>
/// Keeps the catalogue in memory. Its events never change, so only those published since the last look are read.
/// </summary>
internal sealed class CatalogueCache
{
    private volatile Catalogue known = Catalogue.Empty;

    public async Task<Catalogue> LoadAsync(Db db)
    {
        Catalogue before = known;
        Catalogue after = before.With(
            await db.ListAsync(
                "SELECT version, type, data FROM conformity.mt_events WHERE stream_id = $1 AND version > $2 ORDER BY version",
                row => row.Cited<ConformityEvent>(),
                NamedIds.Catalogue,
                before.Version
            )
        );
        if (after.Version > known.Version)
            known = after;
        return after;
    }

    /// <summary>An agreement that names no specification decides alone, which saves its results a query.</summary>
    public async ValueTask<Catalogue> LoadForAsync(Db db, Order order) =>
        order.Agreed is { Event.Specification: null } ? Catalogue.Empty : await LoadAsync(db);
}
