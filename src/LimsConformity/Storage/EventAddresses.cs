using LimsConformity.Model;

namespace LimsConformity.Storage;

/// <summary>
/// Finds a slice of an order among the events themselves, through the indexes of migration 0007. A writer therefore
/// depends on no read model, whose rows could be lost, and reads as little in a large order as in a small one.
/// </summary>
internal static class EventAddresses
{
    /// <summary>
    /// An event's stream with its key, or with its type if it has no key. Queries must spell it as its index does.
    /// </summary>
    public const string Address = "conformity.address_of(stream_id, type, data) COLLATE \"C\"";

    /// <summary>
    /// A correction's stream with the sample and parameter that it gives. Its index holds only corrections.
    /// </summary>
    public const string CorrectedNames = "data ? 'first' AND conformity.names_of(stream_id, data) COLLATE \"C\"";

    public const string LastReportNumber =
        "SELECT coalesce(max((data ->> 'number')::bigint), 0) FROM conformity.mt_events WHERE starts_with(type, 'report_released_v')";

    public static readonly string[] Indexes =
    [
        "mt_events_by_address",
        "mt_events_by_corrected_names",
        "mt_events_by_public_code",
        "mt_events_by_report_number",
        "mt_events_by_person",
        "mt_events_by_description",
        "mt_events_by_described_text",
        "mt_events_by_designation",
        "mt_events_by_series",
        "mt_events_by_authoriser",
        "mt_events_by_statement_key",
        "mt_events_by_order_reference",
        "mt_events_by_client_reference",
        "mt_events_by_subject",
        "mt_events_by_component",
    ];

    public static string OfKey(Guid stream, string key) => $"{stream} key {key}";

    /// <summary>One address for each stored name of a type that has no key.</summary>
    public static string[] OfType<T>(Guid stream) =>
        [.. EventTypes.ByType[typeof(T)].Select(name => $"{stream} type {name}")];

    public static string OfNames(Guid stream, string sample, string parameter) => $"{stream} {sample}/{parameter}";

    /// <summary>The events at some addresses, in no order.</summary>
    public static Query<(Guid Stream, Cited<ConformityEvent> Cited)> Select(string[] addresses) =>
        new(
            $"SELECT stream_id, version, type, data FROM conformity.mt_events WHERE {Address} = ANY ($1)",
            row => (row.GetGuid(0), row.Cited<ConformityEvent>(1)),
            [addresses]
        );

    /// <summary>The events at any number of addresses, by stream and oldest first.</summary>
    public static async Task<ILookup<Guid, Cited<ConformityEvent>>> LoadAsync(Db db, IEnumerable<string> addresses)
    {
        List<(Guid Stream, Cited<ConformityEvent> Cited)> found = [];
        foreach (string[] some in addresses.Distinct().Chunk(5000))
            found.AddRange(await db.ListAsync(Select(some)));
        return ByStream(found);
    }

    public static ILookup<Guid, Cited<ConformityEvent>> ByStream(
        IEnumerable<(Guid Stream, Cited<ConformityEvent> Cited)> found
    ) => found.OrderBy(row => row.Cited.Version).ToLookup(row => row.Stream, row => row.Cited);
}
