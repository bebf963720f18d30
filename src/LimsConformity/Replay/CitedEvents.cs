using LimsConformity.Model;
using LimsConformity.Storage;

namespace LimsConformity.Replay;

/// <summary>
/// The events that a batch of statements rests on, read afresh for one run and held in bounded memory.
/// </summary>
internal sealed class CitedEvents(Db db)
{
    private const int Capacity = 1000;

    private readonly Dictionary<(Guid Stream, long Version), ConformityEvent?> known = [];

    public ConformityEvent? this[Guid stream, long version]
    {
        get => known.GetValueOrDefault((stream, version));
        set => known[(stream, version)] = value;
    }

    /// <summary>What each statement rests on, in their order.</summary>
    public async Task<Citations[]> LoadAsync(IReadOnlyList<(Guid Stream, Statement Statement)> statements)
    {
        await FetchAsync(statements);
        Citations[] cited =
        [
            .. statements.Select(made => Citations.Of(made.Statement, version => this[made.Stream, version])),
        ];
        if (known.Count > Capacity)
            known.Clear();

        int[] withPast =
        [
            .. Enumerable.Range(0, cited.Length).Where(index => cited[index].NeedPast(statements[index].Statement)),
        ];
        ILookup<string, Cited<ConformityEvent>> pasts = await LoadPastsAsync([
            .. withPast.SelectMany(AddressesOf).Distinct(),
        ]);
        foreach (int index in withPast)
            cited[index] = cited[index] with
            {
                Past = [.. AddressesOf(index).SelectMany(address => pasts[address]).OrderBy(past => past.Version)],
            };
        return cited;

        string[] AddressesOf(int index) =>
            [
                EventAddresses.OfKey(statements[index].Stream, statements[index].Statement.Key),
                .. EventAddresses.OfType<OrderDetailsRecorded>(statements[index].Stream),
            ];
    }

    /// <summary>An event that cannot be read is left out. Its statement then differs, and the run goes on.</summary>
    private async Task<ILookup<string, Cited<ConformityEvent>>> LoadPastsAsync(string[] addresses)
    {
        List<(string Address, long Version, ConformityEvent? Event)> rows = addresses is []
            ? []
            : await db.ListAsync(
                $"SELECT {EventAddresses.Address}, version, type, data FROM conformity.mt_events WHERE {EventAddresses.Address} = ANY ($1)",
                row => (row.GetString(0), row.GetInt64(1), EventTypes.TryRead(row.GetString(2), row.Utf8(3))),
                [addresses]
            );
        return rows.Where(row => row.Event is not null)
            .ToLookup(row => row.Address, row => new Cited<ConformityEvent>(row.Version, row.Event!));
    }

    /// <summary>Reads, in one query, whatever the statements cite that is not at hand.</summary>
    private async Task FetchAsync(IEnumerable<(Guid Stream, Statement Statement)> statements)
    {
        (Guid Stream, long Version)[] wanted =
        [
            .. statements.SelectMany(PlacesOf).Where(place => !known.ContainsKey(place)).Distinct(),
        ];
        if (wanted is [])
            return;

        var found = await db.ListAsync(
            """
            SELECT w.stream, w.version, e.type, e.data FROM unnest($1, $2) AS w (stream, version)
            CROSS JOIN LATERAL (SELECT type, data FROM conformity.mt_events WHERE stream_id = w.stream AND version = w.version LIMIT 1) e
            """,
            row => ((row.GetGuid(0), row.GetInt64(1)), EventTypes.TryRead(row.GetString(2), row.Utf8(3))),
            wanted.Select(place => place.Stream).ToArray(),
            wanted.Select(place => place.Version).ToArray()
        );
        foreach (var (place, happened) in found)
            known[place] = happened;

        static IEnumerable<(Guid Stream, long Version)> PlacesOf((Guid Stream, Statement Statement) made) =>
            Citations.VersionsOf(made.Statement).Select(version => (made.Stream, version));
    }
}
