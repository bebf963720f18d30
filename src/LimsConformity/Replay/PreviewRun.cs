using System.Diagnostics;
using LimsConformity.Messages;
using LimsConformity.Model;
using LimsConformity.Storage;

namespace LimsConformity.Replay;

/// <summary>Tries a what-if on the statements as they stand at one moment, and keeps what it showed.</summary>
internal sealed class PreviewRun(Store store, Db db, WhatIf whatIf, Catalogue catalogue)
{
    private readonly Guid id = Guid.NewGuid();
    private readonly Proposing proposing = new(store, db, whatIf, catalogue, DateTimeOffset.MaxValue);
    private readonly SelectedParameter? parameter = whatIf.Select.Parameter is { } name ? new(name, catalogue) : null;

    private readonly EarlierRevisions revised = new(whatIf, store.Zone);

    /// <summary>
    /// The orders whose conclusions, sums or plans may change, each with the keys of the sums and plans that are
    /// selected.
    /// </summary>
    private readonly Dictionary<Guid, HashSet<string>> ordersToRead = [];

    private readonly PreviewCounts counts = new();
    private readonly List<string> units = [];
    private long replayed;

    private PreviewItems Items => field ??= new(db, id);

    /// <summary><paramref name="selected"/> is the what-if's own filter, resolved.</summary>
    public static async Task<Outcome<Preview>> RunAsync(
        Store store,
        Db db,
        WhatIf whatIf,
        StatementFilter selected,
        IProgress<WorkDone>? progress
    )
    {
        using Activity? activity = Telemetry.Source.StartActivity("WhatIf");
        await db.ExecuteAsync($"SELECT {Planner.ByKey}");
        var run = new PreviewRun(store, db, whatIf, await store.Catalogue.LoadAsync(db));
        if (run.parameter is not null)
            selected = await run.parameter.WidenAsync(db, selected, store.Zone);

        long total = progress is null ? 0 : await Selection.CountAsync(db, selected, store.Zone);
        await foreach (List<StoredStatement> rows in Selection.ReadAsync(db, selected, store.Zone))
        {
            List<Statement> batch = rows.ConvertAll(stored => stored.Statement);
            if (run.CheckUnits(batch) is { } refusal)
                return refusal;
            await run.TryAsync(batch);
            progress?.Report(new(run.replayed, total));
        }

        foreach (var (order, combined) in run.ordersToRead)
            await run.ConcludeAsync(order, combined);

        var doubts = new SelectionWarnings(db, store.Zone);
        Preview preview = run.counts.ToPreview() with
        {
            Id = run.id,
            WhatIf = whatIf,
            Replayed = run.replayed,
            Affected = run.Items.Count,
            AlreadyRevised = run.revised.Count,
            Warnings =
            [
                .. run.replayed == 0 ? await doubts.ExplainEmptyAsync(whatIf.Select, selected) : [],
                .. await doubts.FindUndatedAsync(selected),
                .. run.revised.Warnings,
            ],
        };
        await preview.SaveAsync(db);
        await db.CommitAsync();
        return preview;
    }

    public static async Task ForgetOldAsync(Store store, CancellationToken cancellation)
    {
        await using Db db = await store.ConnectAsync(cancellation);
        await db.ExecuteAsync(
            "DELETE FROM conformity.previews p WHERE made_at < now() - interval '30 days' AND NOT EXISTS (SELECT FROM conformity.mt_streams WHERE id = p.id)"
        );
    }

    /// <summary>A bare "10" must not mean µg/l for one statement and mg/l for the next.</summary>
    private Refusal? CheckUnits(List<Statement> batch)
    {
        if (!string.IsNullOrWhiteSpace(whatIf.Unit))
            return null;

        foreach (
            string unit in batch
                .Where(statement =>
                    parameter?.Exclude(statement) is null && (statement.Combination is null || parameter is not null)
                )
                .SelectMany(UnitsAtStake)
                .OfType<string>()
                .Distinct()
        )
        {
            if (units is [] || Units.PowerBetween(unit, units[0]) != 0)
                units.Add(unit);
        }

        return units is [var one, var other, ..]
            ? Refusal.Invalid("unit", ReplayMessages.UnitsDiffer(UserText.Quote(one), UserText.Quote(other)))
            : null;

        string?[] UnitsAtStake(Statement statement) =>
            [
                whatIf.ChangesLimit ? EntryRevision.LimitUnitOf(statement) : null,
                whatIf.HasAbsoluteUncertainty || whatIf.ResultShift is not null ? Values.UnitOf(statement) : null,
            ];
    }

    /// <summary>Sums and plans wait until all their results have been tried.</summary>
    private async Task TryAsync(List<Statement> batch)
    {
        foreach (Statement combined in batch.Where(statement => statement.Combination is not null))
        {
            if (parameter?.Exclude(combined) is { } other)
                counts.Count(combined, other);
            else
                ToRead(combined.OrderId).Add(combined.Key);
        }

        List<Statement> measured = batch.FindAll(statement => statement.Combination is null);
        List<(Statement Old, Statement Proposed)> affected = [];
        foreach (var (old, (life, proposal)) in measured.Zip(await proposing.ProposeAsync(measured)))
        {
            // The row says that it stands, and its events say otherwise.
            if (proposal is null)
                throw StoreFaultException.Unreadable();
            if (
                counts.Count(old, parameter?.Exclude(old) ?? proposal) is not { } proposed
                || !proposed.Affects(old, whatIf)
            )
                continue;

            revised.Note(life);
            affected.Add((old, proposed.Statement));
            if (
                old.Decision.Verdict != proposed.Statement.Decision.Verdict
                || old.Decision.Verdict is null
                || MayBeTerm(proposed.Statement)
            )
                ToRead(old.OrderId);
        }

        foreach (
            var unread in affected
                .Where(item => !ordersToRead.ContainsKey(item.Old.OrderId))
                .GroupBy(item => item.Old.OrderId)
                .ToList()
        )
        {
            if (await db.FindCitingAsync(unread.Select(item => item.Old.StatementId)) is not [])
                ToRead(unread.Key);
        }

        await Items.AddAsync(affected);
        replayed += batch.Count;
        Telemetry.Replayed.Add(batch.Count);
    }

    private bool MayBeTerm(Statement statement) =>
        statement.Specification is { } use
        && catalogue.VersionsOf(use.Name).Any(version => Sums.Of(version).Touching(statement.Parameter).Any());

    private HashSet<string> ToRead(Guid order)
    {
        ordersToRead.TryAdd(order, []);
        return ordersToRead[order];
    }

    /// <summary>Brings an order's sums and plans along, and concludes it twice: as it is, and as it would be.</summary>
    private async Task ConcludeAsync(Guid order, HashSet<string> selected)
    {
        OrderHistory before = await db.LoadHistoryAsync(order) ?? throw StoreFaultException.Unreadable();
        var combined = CombinedPreview.Of(before, await Items.LoadAsync(order), selected, whatIf, catalogue);
        List<(Statement Old, Statement Proposed)> affected = [];
        foreach (var (old, proposal, isAffected) in combined.Items)
        {
            replayed += old is not null && selected.Contains(old.Key) ? 0 : 1;
            if (counts.Count(old, proposal) is { } proposed && isAffected && old is not null)
                affected.Add((old, proposed.Statement));
        }

        if (combined.Items.Count > 0)
        {
            await Items.AddAsync(affected);
            await Items.KeepTogetherAsync(
                combined
                    .Items.Where(item => item.IsAffected)
                    .SelectMany(item => (Statement?[])[item.Old, item.Proposal.Value.Statement])
                    .OfType<Statement>()
            );
        }

        counts.Compare(before, combined.After);
    }
}
