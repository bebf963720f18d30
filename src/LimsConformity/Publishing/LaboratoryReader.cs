using System.Globalization;
using LimsConformity.Model;
using LimsConformity.Storage;

namespace LimsConformity.Publishing;

/// <summary>Reads the laboratory's details, its logo and the changes to them.</summary>
internal sealed class LaboratoryReader(Store store)
{
    /// <summary>What holds until the details are first recorded.</summary>
    public LaboratoryState FromSettings
    {
        get
        {
            Laboratory set = store.Options.Laboratory;
            return new(
                new()
                {
                    Name = UserText.Tidy(set.Name),
                    Address = UserText.Tidy(set.Address),
                    Contact = UserText.Tidy(set.Contact),
                    Accreditation = UserText.Tidy(set.Accreditation),
                    CountryCode = set.CountryCode,
                }
            );
        }
    }

    public async Task<LaboratoryState> LoadAsync(CancellationToken cancellation)
    {
        await using Db db = await store.SnapshotAsync(cancellation);
        return await LoadAsync(db);
    }

    public async Task<LaboratoryState> LoadAsync(Db db)
    {
        LaboratoryDescribed? described = await LatestAsync<LaboratoryDescribed>(db);
        LaboratoryState laboratory = described is null ? FromSettings : new(described.Details, IsRecorded: true);
        return laboratory with { Logo = (await LatestAsync<LaboratoryLogoChanged>(db))?.Logo };
    }

    /// <summary>The details alone, which spares reading the logo.</summary>
    public async Task<LaboratoryDetails> LoadDetailsAsync(CancellationToken cancellation)
    {
        await using Db db = await store.ConnectAsync(cancellation);
        return (await LatestAsync<LaboratoryDescribed>(db))?.Details ?? FromSettings.Details;
    }

    /// <summary>Every change, each with its place in the ledger.</summary>
    public Task<Outcome<Page<EventView>>> HistoryAsync(Paging page, CancellationToken cancellation) =>
        page.ReadKey<long>()
            .ThenAsync<Page<EventView>>(async after =>
            {
                await using Db db = await store.SnapshotAsync(cancellation);
                Conditions where = new Conditions()
                    .AndParent("e.stream_id", NamedIds.Laboratory)
                    .And($"e.version {page.Beyond} ?", after);
                List<EventView> events = await EventView.LoadAsync(
                    db,
                    where,
                    $"e.version {page.Direction}",
                    page.Limit + 1
                );
                return new Page<EventView>(events, page.Limit, happened =>
                    happened.Version.ToString(CultureInfo.InvariantCulture)
                );
            });

    private static Task<T?> LatestAsync<T>(Db db)
        where T : ConformityEvent =>
        db.FirstAsync(
            "SELECT type, data FROM conformity.mt_events WHERE stream_id = $1 AND type = ANY ($2) ORDER BY version DESC LIMIT 1",
            row => row.Event<T>(0),
            NamedIds.Laboratory,
            EventTypes.NamesOf<T>()
        );
}
