using LimsConformity.Messages;
using LimsConformity.Seals;

namespace LimsConformity.Verifying;

/// <summary>
/// Compares the tree with the checkpoints that are held outside the database. Only those show a history that was cut
/// short or rebuilt whole.
/// </summary>
internal sealed class HistoryCheck(Checkpoint? kept, KeyRing ring)
{
    private readonly Checkpoint? lastSigned = ring.ReadLastSigned();
    private readonly Checkpoint[] abandoned = ring.ReadAbandoned();
    private readonly HashSet<Checkpoint> met = [];
    private long size;

    /// <summary>
    /// The sizes of the checkpoints that were given up after a restore, and that the tree does not go on from.
    /// </summary>
    public long[] Abandoned => [.. abandoned.Except(met).Select(checkpoint => checkpoint.Size).Order()];

    private ILookup<long, Checkpoint> BySize =>
        field ??= abandoned
            .Append(kept)
            .Append(lastSigned)
            .OfType<Checkpoint>()
            .ToLookup(checkpoint => checkpoint.Size);

    /// <summary>Call with the tree at each of its sizes.</summary>
    public void Follow(Frontier tree)
    {
        size = tree.Size;
        if (BySize.Contains(size))
            met.UnionWith(BySize[size].Where(checkpoint => checkpoint.Root.SequenceEqual(tree.Root)));
    }

    public void Report(VerifierKey[] keys, FaultList faults)
    {
        if (kept is not null && FaultOfKept(kept, keys) is { } ofKept)
            faults.Add(FaultKind.History, ofKept);

        var inFolder = new Bilingual(
            "the last checkpoint in the key folder",
            "ostatni punkt kontrolny w folderze kluczy"
        );
        if (lastSigned is not null && Departure(lastSigned, inFolder) is { } ofLast)
            faults.Add(FaultKind.History, FaultMessages.UnlessRestored(ofLast));
    }

    private Message? FaultOfKept(Checkpoint held, VerifierKey[] keys)
    {
        if (held.Origin != ring.Origin)
            return FaultMessages.KeptOfOtherLedger(UserText.Quote(held.Origin), ring.Origin);

        return held.Note.IsSignedBy(keys)
            ? Departure(held, new("the kept checkpoint", "zachowany punkt kontrolny"))
            : FaultMessages.KeptUntrusted;
    }

    private Message? Departure(Checkpoint held, Bilingual name)
    {
        if (held.Size > size)
            return FaultMessages.HistoryShorter(name, held.Size, size);

        return met.Contains(held) ? null : FaultMessages.HistoryOther(name, held.Size);
    }
}
