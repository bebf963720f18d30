using LimsConformity.Model;
using LimsConformity.Storage;

namespace LimsConformity.Recording;

/// <summary>Concludes the samples of an order that is being written, with about so many events in memory at once.</summary>
internal sealed class SampleScan(Db db, Changes changes, IImportListener listener, int eventsAtOnce)
{
    private readonly OrderIndex index = new();
    private readonly Dictionary<int, Cited<ConformityEvent>> atHand = [];
    private readonly Dictionary<string, long> concludedAt = [];
    private bool hadSamples;

    /// <summary>Call first.</summary>
    public async Task FollowStoredAsync()
    {
        bool isSmall = changes.StoredVersion <= eventsAtOnce;
        await foreach (Cited<ConformityEvent> cited in EventScan.ReadWholeAsync(db, changes.Stream))
        {
            index.Add((int)cited.Version, cited.Event);
            if (isSmall)
                atHand[(int)cited.Version] = cited;
        }

        hadSamples = index.SampleKeys.Any();
    }

    /// <summary>Call each time before the changes let their events go.</summary>
    public void FollowChanges()
    {
        foreach (Cited<ConformityEvent> cited in changes.Cited)
        {
            index.Add((int)cited.Version, cited.Event);
            atHand[(int)cited.Version] = cited;
        }
    }

    /// <summary>
    /// Concludes the samples of the part that was followed last, and forgets its events. If the order had samples of its
    /// own, which must be reported first, all wait until the end.
    /// </summary>
    public async Task ConcludePartAsync(TablePart part)
    {
        if (!hadSamples)
            Report(await FoldAsync([.. part.Samples.Select(name => SampleNames.KeyOf(name))]));

        foreach (int version in atHand.Keys.Except(index.OfWholeOrder).ToArray())
            atHand.Remove(version);
    }

    /// <summary>Call last. It concludes every sample that has not been, or has changed since.</summary>
    public async Task ConcludeAsync()
    {
        FollowChanges();
        string[] due =
        [
            .. index.SampleKeys.Where(key => index.OfSamples([key]).Last() > concludedAt.GetValueOrDefault(key)),
        ];
        await foreach (Group group in FoldEachAsync(index.Group(due, eventsAtOnce)).ReadAhead())
            Report(group);
    }

    private void Report(Group group)
    {
        listener.Concluded(group.History, group.Samples);
        foreach (string key in group.Samples)
            concludedAt[key] = changes.Version;
    }

    private async IAsyncEnumerable<Group> FoldEachAsync(IEnumerable<HashSet<string>> groups)
    {
        foreach (HashSet<string> samples in groups)
            yield return await FoldAsync(samples);
    }

    private async Task<Group> FoldAsync(HashSet<string> samples)
    {
        ILookup<bool, int> byIsAtHand = index.OfSamples(samples).ToLookup(atHand.ContainsKey);
        List<Cited<ConformityEvent>> events = await EventScan.LoadAsync(db, changes.Stream, [.. byIsAtHand[false]]);
        events.AddRange(byIsAtHand[true].Select(version => atHand[version]));
        OrderHistory? history = OrderHistory.Of(changes.Stream, [.. events.OrderBy(cited => cited.Version)]);
        return new(samples, history ?? throw StoreFaultException.Unreadable());
    }

    private sealed record Group(HashSet<string> Samples, OrderHistory History);
}
