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
        string? ofKept =
            kept is null ? null
            : kept.Origin != ring.Origin
                ? $"the kept checkpoint is of the ledger {UserText.Quote(kept.Origin)}, and this is {ring.Origin}: the store was rebuilt, or it is another one"
            : !kept.Note.IsSignedBy(keys)
                ? "the kept checkpoint is not signed by a trusted key: it was altered, or the key was replaced"
            : Departure(kept, "the kept checkpoint");
        if (ofKept is not null)
            faults.Add(FaultKind.History, ofKept);
        if (lastSigned is not null && Departure(lastSigned, "the last checkpoint in the key folder") is { } ofLast)
            faults.Add(FaultKind.History, $"{ofLast}. {KeyRing.AfterRestore}");
    }

    private string? Departure(Checkpoint held, string name) =>
        held.Size > size
            ? $"{name} covers {held.Size} events, but the ledger holds only {size}: the history was cut short"
        : met.Contains(held) ? null
        : $"the first {held.Size} events are not those of {name}: the history was rebuilt";
}
