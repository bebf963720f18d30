using System.Diagnostics;
using System.Text.Json;
using LimsConformity.Messages;
using LimsConformity.Model;
using LimsConformity.Storage;

namespace LimsConformity.Replay;

/// <summary>Tries a what-if on the statements as they stand at one moment, and keeps what it showed.</summary>
internal sealed class PreviewRun(Store store, Db db, WhatIf whatIf, Catalogue catalogue)
{
    private const int MaxCauses = 50;

    private readonly Guid id = Guid.NewGuid();
    private readonly Proposing proposing = new(store, db, whatIf, catalogue, DateTimeOffset.MaxValue);
    private readonly SelectedParameter? parameter = whatIf.Select.Parameter is { } name ? new(name, catalogue) : null;
    private readonly Dictionary<(string From, string To), long> transitions = [];
    private readonly Dictionary<string, long> clients = [];
    private readonly Dictionary<string, long> notApplicable = [];
    private readonly List<Problem> causes = [];
    private readonly EarlierRevisions revised = new(whatIf, store.Zone);
    private readonly HashSet<Guid> ordersToConclude = [];
    private readonly List<string> units = [];
    private long replayed;
    private long affected;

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

        var doubts = new SelectionWarnings(db, store.Zone);
        Preview preview = await run.SummarizeAsync() with
        {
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

    private static void Increment<T>(Dictionary<T, long> counts, T key)
        where T : notnull => counts[key] = counts.GetValueOrDefault(key) + 1;

    /// <summary>A bare "10" must not mean µg/l for one statement and mg/l for the next.</summary>
    private Refusal? CheckUnits(List<Statement> batch)
    {
        if (!string.IsNullOrWhiteSpace(whatIf.Unit))
            return null;

        foreach (
            string unit in batch
                .Where(statement => parameter?.Exclude(statement) is null)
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

    private async Task TryAsync(List<Statement> batch)
    {
        List<Statement> proposals = [];
        List<bool> flips = [];
        foreach (var (old, (life, proposal)) in batch.Zip(await proposing.ProposeAsync(batch)))
        {
            // The row says that it stands, and its events say otherwise.
            if (proposal is null)
                throw StoreFaultException.Unreadable();
            if (Count(old, parameter?.Exclude(old) ?? proposal) is not { } proposed)
                continue;

            revised.Note(life);
            proposals.Add(proposed with { StatementId = old.StatementId });
            flips.Add(proposed.Decision.Verdict != old.Decision.Verdict);
        }

        await db.ExecuteAsync(
            "INSERT INTO conformity.preview_items SELECT $1, * FROM unnest($2, $3, $4, $5::jsonb[])",
            id,
            proposals.Select(item => item.StatementId).ToArray(),
            proposals.Select(item => item.OrderId).ToArray(),
            flips.ToArray(),
            proposals.Select(item => JsonSerializer.Serialize(item, ConformityJson.Stored)).ToArray()
        );
        replayed += batch.Count;
        affected += proposals.Count;
        Telemetry.Replayed.Add(batch.Count);
    }

    /// <summary>Returns the new statement if it differs from the old in anything.</summary>
    private Statement? Count(Statement old, Outcome<Proposal> proposal)
    {
        if (proposal.IsRefused)
        {
            Problem cause = proposal.Refusal.Problems[0];
            if (notApplicable.Count >= MaxCauses && !notApplicable.ContainsKey(cause.ToString()))
                cause = new("", ReplayMessages.OtherCauses);
            if (!notApplicable.ContainsKey(cause.ToString()))
                causes.Add(cause);

            Increment(notApplicable, cause.ToString());
            return null;
        }

        Statement proposed = proposal.Value.Statement;
        Increment(transitions, (VerdictCodes.Of(old.Decision), VerdictCodes.Of(proposed.Decision)));
        if (old.Decision.Verdict != proposed.Decision.Verdict)
            Increment(clients, proposed.Client);
        if (!proposal.Value.Affects(old, whatIf))
            return null;

        if (old.Decision.Verdict != proposed.Decision.Verdict || old.Decision.Verdict is null)
            ordersToConclude.Add(old.OrderId);
        return proposed;
    }

    private async Task<Preview> SummarizeAsync()
    {
        List<string> order = [.. VerdictCodes.All];
        var (flipCount, flips) = await ConclusionFlips.FindAsync(db, id, ordersToConclude);
        return new()
        {
            Id = id,
            WhatIf = whatIf,
            Replayed = replayed,
            Changed = clients.Values.Sum(),
            Affected = affected,
            Transitions =
            [
                .. transitions
                    .Select(pair => new Transition(pair.Key.From, pair.Key.To, pair.Value))
                    .OrderBy(step => (order.IndexOf(step.From), order.IndexOf(step.To))),
            ],
            Clients = clients,
            NotApplicable = notApplicable,
            Causes = causes,
            AlreadyRevised = revised.Count,
            SamplesChanged = flipCount,
            Samples = flips,
        };
    }
}
