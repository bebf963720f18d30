using System.Diagnostics;
using System.Text.Json;

namespace LimsConformity;

/// <summary>Tries a what-if on the statements as they stand at one moment, and keeps what it showed.</summary>
internal sealed class PreviewRun(Store store, Db db, WhatIf whatIf, Catalogue catalogue)
{
    private const int MaxCauses = 50;

    private readonly Guid id = Guid.NewGuid();
    private readonly CitedEvents cited = new(db);
    private readonly SelectedParameter? parameter = whatIf.Select.Parameter is { } name ? new(name, catalogue) : null;
    private readonly Dictionary<(string From, string To), long> transitions = [];
    private readonly Dictionary<string, long> clients = [];
    private readonly Dictionary<string, long> notApplicable = [];
    private readonly List<string> units = [];
    private long replayed;
    private long affected;

    public static async Task<Outcome<Preview>> RunAsync(
        Store store,
        Db db,
        WhatIf whatIf,
        IProgress<WorkDone>? progress
    )
    {
        using Activity? activity = Telemetry.Source.StartActivity("WhatIf");
        var run = new PreviewRun(store, db, whatIf, await store.Catalogue.LoadAsync(db));
        StatementFilter selected = run.parameter is null
            ? whatIf.Select
            : await run.parameter.WidenAsync(db, whatIf.Select, store.Zone);
        long total = progress is null ? 0 : await Selection.CountAsync(db, selected, store.Zone);
        await foreach (List<StandingResult> batch in Selection.ReadAsync(db, selected, store.Zone))
        {
            if (run.CheckUnits(batch) is { } refusal)
                return refusal;
            await run.TryAsync(batch);
            progress?.Report(new(run.replayed, total));
        }

        Preview preview = run.Summarize();
        await db.ExecuteAsync(
            "INSERT INTO conformity.previews (id, summary) VALUES ($1, $2::jsonb)",
            preview.Id,
            JsonSerializer.Serialize(preview, ConformityJson.Stored)
        );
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
    private Refusal? CheckUnits(List<StandingResult> batch)
    {
        if (!string.IsNullOrWhiteSpace(whatIf.Unit))
            return null;
        foreach (
            string unit in batch
                .Where(standing => parameter?.Object(standing.Statement) is null)
                .SelectMany(standing =>
                    (string?[])
                        [
                            whatIf.ChangesLimit ? EntryRevision.LimitUnitOf(standing.Statement) : null,
                            whatIf.HasAbsoluteUncertainty ? EntryRevision.ResultUnitOf(standing.Statement) : null,
                        ]
                )
                .OfType<string>()
                .Distinct()
        )
        {
            if (units is [] || Units.PowerBetween(unit, units[0]) != 0)
                units.Add(unit);
        }

        string[] quoted = [.. units.Take(2).Select(UserText.Quote)];
        return quoted is [var one, var other] ? Refusal.Invalid("unit", ReplayMessages.UnitsDiffer(one, other)) : null;
    }

    private async Task TryAsync(List<StandingResult> batch)
    {
        batch.ForEach(standing => cited[standing.Statement.OrderId, standing.Result.Version] = standing.Result.Event);
        await cited.FetchAsync(batch.Select(standing => (standing.Statement.OrderId, standing.Statement)));
        Dictionary<Guid, long> latest = (
            await db.ListAsync(
                "SELECT order_id, max(version) FROM conformity.agreements WHERE order_id = ANY ($1) GROUP BY 1",
                row => (row.GetGuid(0), row.GetInt64(1)),
                batch.Select(standing => standing.Statement.OrderId).Distinct().ToArray()
            )
        ).ToDictionary();

        List<Statement> proposals = [];
        List<bool> flips = [];
        foreach (StandingResult standing in batch)
        {
            Statement old = standing.Statement;
            Order order = cited.OrderBehind(old);
            Cited<DecisionRuleAgreed>? current =
                latest.TryGetValue(order.Id, out long version) && version != old.AgreementVersion
                    ? await store.Agreements.GetAsync(db, order.Id, version)
                    : order.Agreed;
            if (
                Count(old, parameter?.Object(old) ?? Proposal.For(whatIf, standing, order, current, catalogue)) is
                { } proposed
            )
            {
                proposals.Add(proposed with { StatementId = old.StatementId });
                flips.Add(proposed.Decision.Verdict != old.Decision.Verdict);
            }
        }

        await db.ExecuteAsync(
            "INSERT INTO conformity.preview_items SELECT $1, * FROM unnest($2, $3, $4, $5::jsonb[])",
            id,
            proposals.Select(item => item.StatementId).ToArray(),
            proposals.Select(item => item.OrderId).ToArray(),
            flips.ToArray(),
            proposals.Select(item => JsonSerializer.Serialize(item, ConformityJson.Stored)).ToArray()
        );
        (replayed, affected) = (replayed + batch.Count, affected + proposals.Count);
        Telemetry.Replayed.Add(batch.Count);
        cited.Trim();
    }

    /// <summary>Returns the new statement if it differs from the old in anything.</summary>
    private Statement? Count(Statement old, Outcome<Proposal> proposal)
    {
        if (proposal.IsRefused)
        {
            string cause = proposal.Refusal.Problems[0].ToString();
            Increment(
                notApplicable,
                notApplicable.Count < MaxCauses || notApplicable.ContainsKey(cause) ? cause : "other causes"
            );
            return null;
        }

        Statement proposed = proposal.Value.Statement;
        Increment(transitions, (Outcomes.Of(old.Decision), Outcomes.Of(proposed.Decision)));
        if (old.Decision.Verdict != proposed.Decision.Verdict)
            Increment(clients, old.Client);
        return proposal.Value.IsAsShownIn(old) ? null : proposed;
    }

    private Preview Summarize()
    {
        List<string> order = [.. Outcomes.All];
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
        };
    }

    private static void Increment<T>(Dictionary<T, long> counts, T key)
        where T : notnull => counts[key] = counts.GetValueOrDefault(key) + 1;
}
