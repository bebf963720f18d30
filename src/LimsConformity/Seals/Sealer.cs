using System.Diagnostics;
using LimsConformity.Storage;

namespace LimsConformity.Seals;

/// <summary>
/// Moves pending events into the tree and signs it. Leaves, checkpoint and the end of pending are one transaction under
/// one lock.
/// </summary>
internal static class Sealer
{
    public const int BatchSize = 5000;

    /// <summary>Seals every event that was committed before the call, and returns the latest checkpoint.</summary>
    public static async Task<Checkpoint> SealAsync(
        Store store,
        IProgress<WorkDone>? progress,
        CancellationToken cancellation
    )
    {
        using Activity? activity = Telemetry.Source.StartActivity("Seal");
        long total = progress is null ? 0 : (await LedgerStatus.LoadAsync(store, cancellation)).Pending;
        long done = 0;
        while (true)
        {
            var (checkpoint, count) = await SealBatchAsync(store, cancellation);
            progress?.Report(new(done += count, Math.Max(done, total)));
            if (count < BatchSize)
                return checkpoint;
        }
    }

    /// <summary>
    /// Signs the tree with a new key, and with the old one if it is still there, so that its holders can trust the
    /// change.
    /// </summary>
    public static async Task<Checkpoint> RotateAsync(
        Store store,
        VerifierKey[] alsoTrusted,
        bool afterRestore,
        CancellationToken cancellation
    )
    {
        await using Db db = await store.BeginAsync(cancellation);
        await db.LockAsync(Locks.Sealer);
        KeyRing ring = await KeyRing.OpenAsync(store, db);
        VerifierKey[] earlier = [.. ring.ReadVerifiers().Concat(alsoTrusted).DistinctBy(key => key.ToString())];
        Checkpoint? last = await Checkpoint.LoadLatestAsync(db);
        Frontier tree = await LoadTrustedTreeAsync(db, ring, last, earlier);
        if (await FindAbandonedAsync(db, ring, last) is { } abandoned)
            ring.SetAside(afterRestore ? abandoned : throw CutShort(abandoned));

        SigningKey? old = ring.ReadSigningKey();
        SigningKey key = ring.Renew(earlier);
        return await CommitAsync(store, db, ring, Checkpoint.Sign(ring.Origin, tree, old is null ? [key] : [key, old]));
    }

    /// <summary>The checkpoint that was last signed here, if the database's history does not go on from it.</summary>
    private static async Task<Checkpoint?> FindAbandonedAsync(Db db, KeyRing ring, Checkpoint? last) =>
        ring.ReadLastSigned() is { } remembered
        && remembered.Text != last?.Text
        && !await StoredTree.ExtendsAsync(db, remembered, last)
            ? remembered
            : null;

    private static async Task<(Checkpoint Checkpoint, int Count)> SealBatchAsync(
        Store store,
        CancellationToken cancellation
    )
    {
        await using Db db = await store.BeginAsync(cancellation);
        await db.LockAsync(Locks.Sealer);
        KeyRing ring = await KeyRing.OpenAsync(store, db);
        Checkpoint? last = await Checkpoint.LoadLatestAsync(db);
        if (await FindAbandonedAsync(db, ring, last) is { } abandoned)
            throw CutShort(abandoned);

        VerifierKey[] verifiers = ring.ReadVerifiers();
        Frontier tree = await LoadTrustedTreeAsync(db, ring, last, verifiers);
        SigningKey key = ring.ReadSigningKey() ?? (last is null ? ring.Renew(verifiers) : throw ring.MissingKey());
        int count = await PendingEvents.MoveIntoAsync(db, tree, BatchSize);
        if (count == 0 && last is not null)
        {
            Publish(store, ring, last);
            return (last, 0);
        }

        Checkpoint signed = await CommitAsync(store, db, ring, Checkpoint.Sign(ring.Origin, tree, [key]));
        Telemetry.Sealed.Add(count);
        return (signed, count);
    }

    /// <summary>
    /// The tree that a trusted key last signed. Whatever is added to it is consistent with that checkpoint by
    /// construction.
    /// </summary>
    private static async Task<Frontier> LoadTrustedTreeAsync(
        Db db,
        KeyRing ring,
        Checkpoint? last,
        VerifierKey[] trusted
    )
    {
        if (last is not null && (last.Origin != ring.Origin || !last.Note.IsSignedBy(trusted)))
            throw trusted is []
                ? ring.MissingKey()
                : new StoreFaultException(
                    "The last checkpoint is not signed by any key in the key folder, so nothing is sealed. Run `lims-conformity verify`.",
                    "Ostatniego punktu kontrolnego nie podpisano żadnym kluczem z folderu kluczy. Uruchom weryfikację zapisów."
                );

        long leaves = await db.ScalarAsync<long>(
            "SELECT coalesce(max(leaf_index) + 1, 0) FROM conformity.ledger_leaves"
        );
        Frontier tree = await StoredTree.LoadFrontierAsync(db, last?.Size ?? 0);
        return leaves == tree.Size && (last is null || tree.Root.SequenceEqual(last.Root))
            ? tree
            : throw new StoreFaultException(
                "The ledger no longer matches its last checkpoint, so nothing is sealed. Run `lims-conformity verify`.",
                "Rejestr nie zgadza się już z ostatnim punktem kontrolnym. Uruchom weryfikację zapisów."
            );
    }

    private static async Task<Checkpoint> CommitAsync(Store store, Db db, KeyRing ring, Checkpoint checkpoint)
    {
        await db.ExecuteAsync(
            "INSERT INTO conformity.ledger_checkpoints (size, note) VALUES ($1, $2)",
            checkpoint.Size,
            checkpoint.Text
        );
        await db.CommitAsync();
        store.Sealing.TellOfGrowth();
        Publish(store, ring, checkpoint);
        return checkpoint;
    }

    /// <summary>
    /// Only after the commit: a checkpoint that left the database and was then rolled back would look like a forged
    /// history.
    /// </summary>
    private static void Publish(Store store, KeyRing ring, Checkpoint checkpoint)
    {
        if (
            ring.ReadLastSigned() is not { } remembered
            || (remembered.Size <= checkpoint.Size && remembered.Text != checkpoint.Text)
        )
            ring.Remember(checkpoint);
        if (
            store.Options.CheckpointDirectory is { Length: > 0 } folder
            && Path.Combine(folder, checkpoint.FileName) is var copy
            && !File.Exists(copy)
        )
            PrivateFiles.Write(copy, checkpoint.Text, isSecret: false);
    }

    private static StoreFaultException CutShort(Checkpoint abandoned) =>
        new(
            $"The database's history does not go on from the checkpoint of {abandoned.Size} events that was last signed here: it was cut short or rebuilt, so nothing is sealed. "
                + KeyRing.AfterRestore,
            "Historia w bazie danych nie wynika z ostatnio podpisanego punktu kontrolnego: skrócono ją albo odtworzono ze starszej kopii."
        );
}
