using LimsConformity.ReadModels;
using LimsConformity.Replay;
using LimsConformity.Storage;

namespace LimsConformity;

/// <summary>Decides stored statements again. Nothing here issues one; <see cref="ReissueStatements"/> does.</summary>
public sealed class Replayer
{
    private readonly Store store;

    internal Replayer(Store store) => this.store = store;

    /// <summary>
    /// Decides every statement that matches again from the events that it cites, and compares. The filter's default
    /// status, current, selects all.
    /// </summary>
    public async Task<Outcome<Reproduction>> ReproduceAsync(
        StatementFilter? filter = null,
        IProgress<WorkDone>? progress = null,
        CancellationToken cancellation = default
    )
    {
        await using Db db = await store.SnapshotAsync(cancellation);
        StatementFilter selection = filter is { Status: not StatementStatus.Current }
            ? filter
            : (filter ?? new()) with
            {
                Status = null,
            };
        Outcome<StatementFilter> resolved = await selection.ResolveAsync(db);
        return resolved.IsRefused
            ? resolved.Refusal
            : await ReproductionRun.RunAsync(db, resolved.Value, store.Zone, progress);
    }

    /// <summary>
    /// Shows what would change for the statements that stand. The preview is kept for 30 days, so that a manager can
    /// apply it.
    /// </summary>
    public async Task<Outcome<Preview>> PreviewAsync(
        WhatIf whatIf,
        IProgress<WorkDone>? progress = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(whatIf);
        await PreviewRun.ForgetOldAsync(store, cancellation);
        await using Db db = await store.SnapshotAsync(cancellation);
        Outcome<StatementFilter> selected = await CheckAsync(db, whatIf);
        return selected.IsRefused
            ? selected.Refusal
            : await PreviewRun.RunAsync(store, db, whatIf, selected.Value, progress);
    }

    /// <summary>A preview that was made earlier.</summary>
    public async Task<Outcome<Preview>> GetPreviewAsync(Guid previewId, CancellationToken cancellation = default)
    {
        await using Db db = await store.ConnectAsync(cancellation);
        return await Preview.LoadAsync(db, previewId);
    }

    /// <summary>The statements that a preview would replace: by default only those whose verdict flips.</summary>
    public Task<Outcome<Page<StatementChange>>> ListChangesAsync(
        Guid previewId,
        bool onlyFlipped = true,
        Paging? paging = null,
        CancellationToken cancellation = default
    ) =>
        StatementChange.ListAsync(
            store,
            previewId,
            onlyFlipped ? "i.is_flipped" : "true",
            paging ?? new(),
            cancellation
        );

    /// <summary>How far the reissue of a preview has come.</summary>
    public async Task<Outcome<RecalculationView>> GetRecalculationAsync(
        Guid previewId,
        CancellationToken cancellation = default
    )
    {
        await using Db db = await store.SnapshotAsync(cancellation);
        return await RecalculationView.LoadAsync(db, previewId);
    }

    /// <summary>
    /// Recreates every read model from the events, and returns the number of events. Readers go on meanwhile, and
    /// writers wait only for its last step.
    /// </summary>
    public Task<long> RebuildAsync(IProgress<WorkDone>? progress = null, CancellationToken cancellation = default) =>
        Rebuild.RunAsync(store, progress, cancellation);

    /// <summary>The what-if's filter, resolved, unless something in the what-if is wrong.</summary>
    internal async Task<Outcome<StatementFilter>> CheckAsync(Db db, WhatIf whatIf)
    {
        if (whatIf.Check(await store.Catalogue.LoadAsync(db)) is { } refusal)
            return refusal;
        Outcome<StatementFilter> selected = await whatIf.Select.ResolveAsync(db);
        return selected.IsRefused ? selected.Refusal.Under("select") : selected;
    }
}
