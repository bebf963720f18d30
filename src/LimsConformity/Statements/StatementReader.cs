using LimsConformity.Model;
using LimsConformity.ReadModels;
using LimsConformity.Storage;

namespace LimsConformity;

/// <summary>Finds statements, and shows what produced them.</summary>
public sealed class StatementReader
{
    private readonly Store store;

    internal StatementReader(Store store) => this.store = store;

    /// <summary>The statements that match, in the order of issue.</summary>
    public Task<Outcome<Page<StatementView>>> ListAsync(
        StatementFilter filter,
        Paging? paging = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(filter);
        return ListPageAsync(filter, paging ?? new(), cancellation);
    }

    /// <summary>
    /// The rule, uncertainty, limits and events behind one statement, as they are or as they were known at an instant.
    /// </summary>
    public async Task<Outcome<StatementTrace>> TraceAsync(
        Guid statementId,
        DateTimeOffset? asOf = null,
        CancellationToken cancellation = default
    )
    {
        await using Db db = await store.SnapshotAsync(cancellation);
        return await StatementTrace.LoadAsync(db, statementId, asOf);
    }

    /// <summary>
    /// Counts for an assessor. The filter's status is ignored, because the summary counts each status itself.
    /// </summary>
    public async Task<Outcome<PeriodSummary>> SummarizeAsync(
        StatementFilter filter,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(filter);
        await using Db db = await store.ConnectAsync(cancellation);
        Outcome<StatementFilter> resolved = await filter.ResolveAsync(db);
        return resolved.IsRefused ? resolved.Refusal : await PeriodSummary.LoadAsync(db, resolved.Value, store.Zone);
    }

    private async Task<Outcome<Page<StatementView>>> ListPageAsync(
        StatementFilter filter,
        Paging page,
        CancellationToken cancellation
    )
    {
        Outcome<Guid?> after = page.ReadKey<Guid>();
        if (after.IsRefused)
            return after.Refusal;

        await using Db db = await store.ConnectAsync(cancellation);
        Outcome<StatementFilter> resolved = await filter.ResolveAsync(db);
        if (resolved.IsRefused)
            return resolved.Refusal;

        Conditions where = resolved.Value.ToConditions(store.Zone).And($"s.id {page.Beyond} ?", after.Value);
        List<StoredStatement> rows = await StatementRows.LoadAsync(db, where, page.Limit + 1, page.Direction);
        return new Page<StatementView>([.. rows.Select(row => row.AsOf(filter.AsOf).ToView())], page.Limit, view =>
            view.StatementId.ToString()
        );
    }
}
