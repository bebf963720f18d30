using System.Text.Json;
using Wolverine.Attributes;

namespace LimsConformity;

internal sealed record RecalculationStep(int Handled, bool IsFinished);

/// <summary>
/// Reissues the next statements of one order. They are marked as dealt with in the transaction that supersedes them,
/// under the order's lock, so neither a crash nor a second runner issues one twice.
/// </summary>
[MessageIdentity("lims-conformity.continue-recalculation")]
internal sealed record ContinueRecalculation : ConformityCommand<RecalculationStep>
{
    public const int StatementsPerStep = 500;

    public required Guid Id { get; init; }

    private protected override void Check(InputCheck check) { }

    private protected override async Task<Outcome<RecalculationStep>> HandleAsync(
        Store store,
        CancellationToken cancellation
    )
    {
        RecalculationOrdered? ordered;
        Guid? next;
        await using (Db db = await store.ConnectAsync(cancellation))
        {
            ordered = await RecalculationView.LoadOrderAsync(db, Id);
            next = await db.ScalarAsync<Guid?>(
                "SELECT order_id FROM conformity.preview_items WHERE preview_id = $1 AND outcome IS NULL ORDER BY order_id LIMIT 1",
                Id
            );
        }

        return ordered is null ? Preview.NotFound
            : next is { } order
                ? await store.WriteOrderAsync(
                    order,
                    ordered.By,
                    (db, current, changes) => ReissueAsync(store, db, current, ordered, changes),
                    cancellation
                )
            : await store.WriteAsync(Id, ordered.By, FinishAsync, cancellation);
    }

    private async Task<Outcome<RecalculationStep>> ReissueAsync(
        Store store,
        Db db,
        Order order,
        RecalculationOrdered ordered,
        Changes changes
    )
    {
        Dictionary<Guid, Statement> shown = (
            await db.ListAsync(
                $"SELECT statement_id, proposal FROM conformity.preview_items WHERE preview_id = $1 AND order_id = $2 AND outcome IS NULL ORDER BY statement_id LIMIT {StatementsPerStep}",
                row => (row.GetGuid(0), JsonSerializer.Deserialize<Statement>(row.Utf8(1), ConformityJson.Stored)!),
                Id,
                order.Id
            )
        ).ToDictionary();
        Catalogue catalogue = await store.Catalogue.LoadAsync(db);
        Dictionary<Guid, ReissueOutcome> outcomes = shown.Keys.ToDictionary(
            id => id,
            _ => ReissueOutcome.ChangedMeanwhile
        );
        foreach (
            StandingResult standing in await StandingResult.LoadAsync(
                db,
                new Conditions().And("s.id = ANY (?)", shown.Keys.ToArray()),
                tail: ""
            )
        )
        {
            Guid id = standing.Statement.StatementId;
            Order cited = order with
            {
                Agreed = await store.Agreements.GetAsync(db, order.Id, standing.Statement.AgreementVersion),
            };
            if (
                standing.Stored.Status == StatementStatus.Current
                && Proposal.For(ordered.WhatIf, standing, cited, order.Agreed, catalogue)
                    is { IsRefused: false } proposal
            )
                outcomes[id] = Apply(standing, proposal.Value, shown[id], ordered, changes);
        }

        await db.ExecuteAsync(
            "UPDATE conformity.preview_items i SET outcome = o.outcome FROM unnest($2, $3) AS o (id, outcome) WHERE i.preview_id = $1 AND i.statement_id = ANY ($2) AND i.statement_id = o.id",
            Id,
            outcomes.Keys.ToArray(),
            outcomes.Values.Select(Codes.Code).ToArray()
        );
        changes.FollowUps.Add(this);
        return new RecalculationStep(shown.Count, IsFinished: false);
    }

    private ReissueOutcome Apply(
        StandingResult standing,
        Proposal proposal,
        Statement shown,
        RecalculationOrdered ordered,
        Changes changes
    )
    {
        if (!proposal.IsAgreed)
            return ReissueOutcome.NeedsAgreement;
        if (!proposal.IsAsShownIn(shown))
            return ReissueOutcome.ChangedMeanwhile;

        // A revised limit or uncertainty goes on record as a correction, so the new statement replays from its events
        // like any other.
        Cited<ResultEvent> result =
            proposal.Basis.Result == standing.Result
                ? standing.Result
                : changes.Append<ResultEvent>(
                    (MeasurementResultCorrected)proposal.Basis.Result.Event with
                    {
                        Reason = ordered.Reason,
                        Recalculation = Id,
                    }
                );
        Issuing.Supersede(
            standing,
            proposal.Statement with
            {
                ResultVersion = result.Version,
            },
            result,
            SupersedingCause.Recalculation,
            ordered.Reason,
            changes,
            Id
        );
        return ReissueOutcome.Reissued;
    }

    private async Task<Outcome<RecalculationStep>> FinishAsync(Db db, Changes changes)
    {
        if (changes.StoredVersion == 1)
        {
            var (reissued, skipped) = await RecalculationView.CountAsync(db, Id);
            changes.Append(new RecalculationFinished { Reissued = reissued, Skipped = skipped });
        }

        return new RecalculationStep(0, IsFinished: true);
    }
}
