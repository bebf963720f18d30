using System.Text.Json;
using LimsConformity.Model;
using LimsConformity.Storage;

namespace LimsConformity.Verifying;

/// <summary>
/// An order's proven events. Their content waits in a spool; memory holds only which versions belong to each result
/// and sample.
/// </summary>
internal sealed class ProvenOrder(Guid id) : IDisposable
{
    private readonly Spool leaves = new();
    private readonly Recent<int, ConformityEvent> recent = new(capacity: 512);
    private readonly Dictionary<string, List<int>> byKey = [];
    private readonly Dictionary<string, SampleEvents> bySample = [];
    private readonly List<int> ofReleases = [];
    private readonly List<int> ofWholeOrder = [];
    private readonly List<Cited<ConformityEvent>> details = [];

    public Guid Id => id;

    public IEnumerable<Cited<ConformityEvent>> Events => Enumerable.Range(1, leaves.Count).Select(Cite);

    /// <summary>The key of every name that any event gave a sample.</summary>
    public IEnumerable<string> SampleKeys => bySample.Keys;

    public IReadOnlyList<Release> Releases => HistoryOf(ofReleases)?.Releases ?? [];

    /// <summary>Call with each event, oldest first.</summary>
    public void Add(ConformityEvent happened, byte[] leaf)
    {
        int version = leaves.Add(leaf) + 1;
        switch (happened)
        {
            case IResultHistory { Key: var key }:
                byKey.TryAdd(key, []);
                byKey[key].Add(version);
                if (SampleNamedBy(happened) is { } name)
                    EventsOf(SampleNames.KeyOf(name)).Results.Add(byKey[key]);
                break;
            case SampleRegistered registered:
                EventsOf(registered.Key).Own.Add(version);
                EventsOf(SampleNames.KeyOf(registered.Name)).Own.Add(version);
                break;
            case ItemExcluded excluded:
                EventsOf(SampleNames.KeyOf(excluded.Sample)).Own.Add(version);
                break;
            case ReportConcluded or ReportReleased:
                ofReleases.Add(version);
                break;
            default:
                ofWholeOrder.Add(version);
                if (happened is OrderDetailsRecorded)
                    details.Add(new(version, happened));
                break;
        }
    }

    public ConformityEvent? At(long version) =>
        version >= 1 && version <= leaves.Count ? Cite((int)version).Event : null;

    /// <summary>The events of a result, and the records of the order's details.</summary>
    public IReadOnlyList<Cited<ConformityEvent>> PastOf(string key) => [.. byKey[key].Select(Cite), .. details];

    /// <summary>All of it in memory. Null unless it begins by opening an order.</summary>
    public OrderHistory? Whole() => OrderHistory.Of(id, [.. Events]);

    /// <summary>
    /// These samples as they stood after an event, in their order. Each rests on its own records, on the results that
    /// ever bore its name, and on the events of the order as a whole.
    /// </summary>
    public IEnumerable<Sample> SamplesAt(long version, IReadOnlySet<string> keys)
    {
        IEnumerable<int> needed = keys.Where(bySample.ContainsKey)
            .Select(key => bySample[key])
            .SelectMany(sample => sample.Results.SelectMany(versions => versions).Concat(sample.Own))
            .Concat(ofWholeOrder);
        return HistoryOf(needed.Where(earlier => earlier <= version))!
            .Samples.Where(sample => keys.Contains(sample.Key));
    }

    public void Dispose() => leaves.Dispose();

    private static string? SampleNamedBy(ConformityEvent happened) =>
        happened switch
        {
            ResultEvent result => result.Entry.Sample,
            IStatementEvent made => made.Statement.Sample,
            ResultAwaited awaited => awaited.Sample,
            _ => null,
        };

    private SampleEvents EventsOf(string sample) =>
        bySample.TryGetValue(sample, out SampleEvents? known) ? known : bySample[sample] = new([], []);

    private OrderHistory? HistoryOf(IEnumerable<int> versions) =>
        leaves.Count == 0 ? null : OrderHistory.Of(id, [.. versions.Append(1).Distinct().Order().Select(Cite)]);

    private Cited<ConformityEvent> Cite(int version) =>
        new(
            version,
            recent.Find(version)
                ?? recent.Keep(version, ProofCheck.EventIn(JsonElement.Parse(leaves.Read(version - 1)))!)
        );

    /// <param name="Results">The versions of each result that has borne its name.</param>
    /// <param name="Own">The versions of its records and exclusions.</param>
    private sealed record SampleEvents(HashSet<List<int>> Results, List<int> Own);
}
