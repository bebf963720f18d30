namespace LimsConformity.Model;

/// <summary>
/// Which events of an order belong to each result and sample. With it, an order that does not fit in memory is folded a
/// few samples at a time.
/// </summary>
internal sealed class OrderIndex
{
    private readonly Dictionary<string, List<int>> byKey = [];
    private readonly OrderedDictionary<string, SampleEvents> bySample = [];
    private readonly List<int> ofReleases = [];
    private readonly List<int> ofWholeOrder = [];

    /// <summary>The key of every name that any event gave a sample, in the order in which they were first given.</summary>
    public IEnumerable<string> SampleKeys => bySample.Keys;

    public IReadOnlyList<int> OfReleases => ofReleases;

    /// <summary>The versions of the events that bear on every sample, such as agreements.</summary>
    public IReadOnlyList<int> OfWholeOrder => ofWholeOrder;

    /// <summary>Call with each event, oldest first.</summary>
    public void Add(int version, ConformityEvent happened)
    {
        switch (happened)
        {
            case IResultHistory { Key: var key }:
                if (!byKey.TryGetValue(key, out List<int>? versions))
                    byKey[key] = versions = [];
                versions.Add(version);
                if (SampleNamedBy(happened) is { } name)
                    EventsOf(SampleNames.KeyOf(name)).Results.Add(versions);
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
                break;
        }
    }

    public IReadOnlyList<int> OfResult(string key) => byKey[key];

    /// <summary>
    /// The versions that these samples rest on, in order: their own records, the results that ever bore their names, and
    /// the events of the order as a whole.
    /// </summary>
    public IEnumerable<int> OfSamples(IEnumerable<string> keys) =>
        keys.Where(bySample.ContainsKey).SelectMany(key => bySample[key].Versions).Union(ofWholeOrder).Order();

    /// <summary>The keys of these samples, in groups that have about so many events each.</summary>
    public IEnumerable<HashSet<string>> Group(IEnumerable<string> samples, int events)
    {
        HashSet<string> group = [];
        int count = 0;
        foreach (string key in samples)
        {
            group.Add(key);
            count += bySample[key].Versions.Count();
            if (count < events)
                continue;
            yield return group;
            (group, count) = ([], 0);
        }

        if (group.Count > 0)
            yield return group;
    }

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

    /// <param name="Results">The versions of each result that has borne its name.</param>
    /// <param name="Own">The versions of its records and exclusions.</param>
    private sealed record SampleEvents(HashSet<List<int>> Results, List<int> Own)
    {
        public IEnumerable<int> Versions => Results.SelectMany(versions => versions).Concat(Own);
    }
}
