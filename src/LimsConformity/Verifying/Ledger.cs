using LimsConformity.Seals;
using LimsConformity.Storage;
using LimsConformity.Verifying;

namespace LimsConformity;

/// <summary>
/// The signed Merkle tree over all events. It shows that nothing has changed since a checkpoint that someone else
/// holds.
/// </summary>
public sealed class Ledger
{
    private readonly Store store;

    internal Ledger(Store store) => this.store = store;

    /// <summary>
    /// Checks an evidence file with nothing but the verifier keys, and decides each of its statements again.
    /// </summary>
    public static Task<Outcome<Verification>> VerifyEvidenceAsync(
        Stream evidence,
        IEnumerable<string> verifierKeys,
        CancellationToken cancellation = default
    ) => VerifierKey.ParseAll(verifierKeys).ThenAsync(keys => EvidenceCheck.RunAsync(evidence, keys, cancellation));

    /// <summary>Seals every event that is committed, and returns the latest checkpoint.</summary>
    /// <exception cref="StoreFaultException">
    /// The signing key is missing, or the ledger does not go on from its last checkpoint.
    /// </exception>
    public Task<Checkpoint> SealAsync(CancellationToken cancellation = default) =>
        Sealer.SealAsync(store, progress: null, cancellation);

    /// <summary>How far sealing has come, and the latest checkpoint.</summary>
    public Task<LedgerStatus> GetStatusAsync(CancellationToken cancellation = default) =>
        LedgerStatus.LoadAsync(store, cancellation);

    /// <summary>
    /// The public keys: the current one first, then every earlier one. A new store gets its key with its first
    /// checkpoint.
    /// </summary>
    /// <exception cref="StoreFaultException">
    /// The store has checkpoints, but the key folder holds no key of it.
    /// </exception>
    public async Task<IReadOnlyList<string>> GetVerifierKeysAsync(CancellationToken cancellation = default)
    {
        await using Db db = await store.ConnectAsync(cancellation);
        KeyRing ring = await KeyRing.OpenAsync(store, db);
        bool isSigned = await db.ScalarAsync<bool>("SELECT EXISTS (SELECT FROM conformity.ledger_checkpoints)");
        VerifierKey[] keys = ring.ReadVerifiers();
        return isSigned && keys is [] ? throw ring.MissingKey() : [.. keys.Select(key => key.ToString())];
    }

    /// <summary>
    /// Checks the events against the ledger, the ledger against its checkpoints, and the read models against the
    /// events.
    /// </summary>
    /// <param name="keptCheckpoint">
    /// A checkpoint that was kept elsewhere. It shows a history that was cut short or rebuilt whole, even by someone
    /// who holds the key folder.
    /// </param>
    /// <param name="verifierKeys">The keys to trust. The default is those in the key folder.</param>
    /// <param name="progress">Hears how far the check has come.</param>
    /// <param name="cancellation">Stops it.</param>
    public Task<Outcome<Verification>> VerifyAsync(
        string? keptCheckpoint = null,
        IEnumerable<string>? verifierKeys = null,
        IProgress<WorkDone>? progress = null,
        CancellationToken cancellation = default
    ) =>
        Trust
            .Read(keptCheckpoint, verifierKeys)
            .ThenAsync<Verification>(async trust => await StoreCheck.RunAsync(store, trust, progress, cancellation));

    /// <summary>Seals, and writes an order's evidence file. Nothing is written if it is refused.</summary>
    public Task<Outcome<Checkpoint>> ExportEvidenceAsync(
        Guid orderId,
        Stream destination,
        CancellationToken cancellation = default
    ) => EvidenceExport.RunAsync(store, orderId, destination, cancellation);
}
