using LimsConformity.Messages;
using LimsConformity.Seals;
using LimsConformity.Storage;

namespace LimsConformity.Verifying;

/// <summary>
/// Walks the leaves in order: each against its event, and the tree that they make against every checkpoint.
/// </summary>
internal sealed class TreeCheck(Db db, string origin, VerifierKey[] keys, HistoryCheck history, FaultList faults)
{
    private readonly Frontier tree = new(0, []);
    private long signedSize;
    private bool isTreeBroken;

    /// <summary>The latest checkpoint that a trusted key signed and that the leaves lead to.</summary>
    public Checkpoint? LastValid { get; private set; }

    /// <summary>
    /// Hands on the events that it meets, so that they are read only once. Returns the number of leaves.
    /// </summary>
    public async Task<long> RunAsync(Func<List<ReadModelCheck.Projected>, Task> follow)
    {
        CheckRoot(await LoadCheckpointsAsync(long.MinValue, 0));
        await foreach (List<Examined> leaves in StoredLeaf.ReadAllAsync(db).MapAhead(Examine).ReadAhead())
        {
            ILookup<long, string> checkpoints = await LoadCheckpointsAsync(tree.Size + 1, tree.Size + leaves.Count);
            foreach (var (leaf, isUnchanged, _) in leaves)
            {
                if (!isUnchanged)
                    Explain(leaf);
                Append(leaf);
                CheckRoot(checkpoints);
            }

            await follow([.. leaves.Select(item => item.Projected).OfType<ReadModelCheck.Projected>()]);
        }

        if (
            await db.ScalarAsync<long?>("SELECT max(size) FROM conformity.ledger_checkpoints") is { } largest
            && largest > tree.Size
        )
            faults.Add(FaultKind.Ledger, FaultMessages.CheckpointBeyondLedger(largest, tree.Size));
        else if (signedSize < tree.Size)
            BreakTree(FaultMessages.LeavesUncovered(signedSize));
        history.Report(keys, faults);
        return tree.Size;
    }

    private static Examined Examine(StoredLeaf leaf) =>
        leaf.Event is { } stored
            ? new(leaf, stored.Matches(leaf.Hashes), ReadModelCheck.Project(stored))
            : new(leaf, IsUnchanged: false, Projected: null);

    private void Explain(StoredLeaf leaf)
    {
        // An event gives its time and its actor twice: in its row, and in its data, which is what people are shown.
        ConformityEvent? shown = leaf.Event is { } stored ? EventTypes.TryRead(stored.Type, stored.Data) : null;
        DateTimeOffset? time = leaf.Event?.Time != leaf.Time ? leaf.Event?.Time : shown?.At;
        string? actor = leaf.Event?.Actor != leaf.Actor ? leaf.Event?.Actor : shown?.By;
        var (kind, detail) =
            leaf.Event is null ? (FaultKind.Deleted, FaultMessages.EventGone(leaf.Index))
            : time is not null && time != leaf.Time
                ? (FaultKind.Backdated, FaultMessages.TimeChanged($"{leaf.Time:O}", $"{time:O}"))
            : actor is not null && actor != leaf.Actor
                ? (
                    FaultKind.Reattributed,
                    FaultMessages.ActorChanged(UserText.Quote(leaf.Actor), UserText.Quote(actor))
                )
            : (FaultKind.Edited, FaultMessages.HashChanged(leaf.Index));
        faults.Add(kind, detail, leaf.Stream, leaf.Version);
    }

    /// <summary>
    /// The tree is built from the stored leaf hashes, so an edited event is one fault and not one for every later
    /// checkpoint.
    /// </summary>
    private void Append(StoredLeaf leaf)
    {
        if (leaf.Index != tree.Size)
            BreakTree(FaultMessages.LeafMissing(tree.Size));
        byte[] hash = leaf.Hashes;
        Array.Resize(ref hash, MerkleTree.HashLength);
        if (!tree.Append(hash).SequenceEqual(leaf.Hashes))
            BreakTree(FaultMessages.InnerHashesWrong(leaf.Index));
    }

    private void CheckRoot(ILookup<long, string> checkpoints)
    {
        history.Follow(tree);
        foreach (Checkpoint? checkpoint in checkpoints[tree.Size].Select(Checkpoint.Parse))
        {
            if (
                checkpoint is null
                || checkpoint.Origin != origin
                || checkpoint.Size != tree.Size
                || !checkpoint.Note.IsSignedBy(keys)
            )
                BreakTree(FaultMessages.CheckpointUntrusted(tree.Size));
            else if (!checkpoint.Root.SequenceEqual(tree.Root))
                BreakTree(FaultMessages.LeavesNotAsSigned(signedSize, tree.Size - 1));
            else
                (signedSize, LastValid) = (tree.Size, checkpoint);
        }
    }

    /// <summary>Everything after the first break differs too, and would only bury it.</summary>
    private void BreakTree(Message detail)
    {
        if (!isTreeBroken)
            faults.Add(FaultKind.Ledger, detail);
        isTreeBroken = true;
    }

    private async Task<ILookup<long, string>> LoadCheckpointsAsync(long from, long to) =>
        (
            await db.ListAsync(
                "SELECT size, note FROM conformity.ledger_checkpoints WHERE size BETWEEN $1 AND $2",
                row => (Size: row.GetInt64(0), Note: row.GetString(1)),
                from,
                to
            )
        ).ToLookup(row => row.Size, row => row.Note);

    private readonly record struct Examined(StoredLeaf Leaf, bool IsUnchanged, ReadModelCheck.Projected? Projected);
}
