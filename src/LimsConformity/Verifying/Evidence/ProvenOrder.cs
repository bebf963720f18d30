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
    private readonly OrderIndex index = new();
    private readonly List<Cited<ConformityEvent>> details = [];

    public Guid Id => id;

    public IEnumerable<Cited<ConformityEvent>> Events => Enumerable.Range(1, leaves.Count).Select(Cite);

    /// <summary>The key of every name that any event gave a sample.</summary>
    public IEnumerable<string> SampleKeys => index.SampleKeys;

    public IReadOnlyList<Release> Releases => HistoryOf(index.OfReleases)?.Releases ?? [];

    /// <summary>Call with each event, oldest first.</summary>
    public void Add(ConformityEvent happened, byte[] leaf)
    {
        int version = leaves.Add(leaf) + 1;
        index.Add(version, happened);
        if (happened is OrderDetailsRecorded)
            details.Add(new(version, happened));
    }

    public ConformityEvent? At(long version) =>
        version >= 1 && version <= leaves.Count ? Cite((int)version).Event : null;

    /// <summary>The events of a result, and the records of the order's details.</summary>
    public IReadOnlyList<Cited<ConformityEvent>> PastOf(string key) =>
        [.. index.OfResult(key).Select(Cite), .. details];

    /// <summary>All of it in memory. Null unless it begins by opening an order.</summary>
    public OrderHistory? Whole() => OrderHistory.Of(id, [.. Events]);

    /// <summary>These samples as they stood after an event, in their order.</summary>
    public IEnumerable<Sample> SamplesAt(long version, IReadOnlySet<string> keys)
    {
        OrderHistory history = HistoryOf(index.OfSamples(keys).Where(earlier => earlier <= version))!;
        return history.Samples.Where(sample => keys.Contains(sample.Key));
    }

    public void Dispose() => leaves.Dispose();

    private OrderHistory? HistoryOf(IEnumerable<int> versions) =>
        leaves.Count == 0 ? null : OrderHistory.Of(id, [.. versions.Append(1).Distinct().Order().Select(Cite)]);

    private Cited<ConformityEvent> Cite(int version) =>
        new(
            version,
            recent.Find(version)
                ?? recent.Keep(version, ProofCheck.EventIn(JsonElement.Parse(leaves.Read(version - 1)))!)
        );
}
