using System.Text.Json;
using LimsConformity.Model;
using LimsConformity.Storage;

namespace LimsConformity.Replay;

internal sealed class ContinueRecalculationHandler(Store store)
    : CommandHandler<ContinueRecalculation, RecalculationStep>(store)
{
    private const string OpenItems = """
        SELECT statement_id, sample, proposal FROM conformity.preview_items
        WHERE preview_id = $1 AND order_id = $2 AND outcome IS NULL ORDER BY statement_id
        """;

    /// <summary>
    /// The next statements of an order, and with a sum, a plan or one of their results the rest of that sample's.
    /// Without the EXISTS, the server would search the order for those even where there are none.
    /// </summary>
    private static readonly string NextStep = $"""
        WITH next AS {Planner.AlongIndex(OpenItems, ContinueRecalculation.StatementsPerStep)}
        SELECT proposal, statement_id FROM next WHERE sample IS NULL
        UNION ALL
        SELECT proposal, statement_id FROM conformity.preview_items
        WHERE EXISTS (SELECT FROM next WHERE sample IS NOT NULL)
            AND preview_id = $1 AND order_id = $2 AND outcome IS NULL AND sample = ANY (ARRAY(SELECT sample FROM next WHERE sample IS NOT NULL))
        ORDER BY statement_id
        """;

    protected override bool StepsAside => true;

    protected override async Task<Outcome<RecalculationStep>> HandleAsync(
        ContinueRecalculation command,
        CancellationToken cancellation
    )
    {
        RecalculationOrdered? ordered;
        Guid? next;
        await using (Db db = await Store.ConnectAsync(cancellation))
        {
            ordered = await RecalculationView.LoadOrderAsync(db, command.Id);
            next = await db.ScalarAsync<Guid?>(
                "SELECT order_id FROM conformity.preview_items WHERE preview_id = $1 AND outcome IS NULL ORDER BY order_id LIMIT 1",
                command.Id
            );
        }

        if (ordered is null)
            return Preview.NotFound;
        if (next is not { } orderId)
            return await Store.WriteAsync(command.Id, ordered.Person, FinishAsync, cancellation);
        return await Store.WriteOrderAsync(
            orderId,
            ordered.Person,
            (db, order, changes) => ReissueAsync(command, ordered, db, order, changes),
            cancellation
        );
    }

    private static async Task<Outcome<RecalculationStep>> FinishAsync(Db db, Changes changes)
    {
        if (changes.StoredVersion == 1)
        {
            var (reissued, skipped) = await RecalculationView.CountAsync(db, changes.Stream);
            changes.Append(new RecalculationFinished { Reissued = reissued, Skipped = skipped });
        }

        return new RecalculationStep(0, IsFinished: true);
    }

    private static ReissueOutcome Judge(Outcome<Proposal>? proposal, Statement shown)
    {
        if (proposal is not { IsRefused: false })
            return ReissueOutcome.ChangedMeanwhile;
        if (!proposal.Value.IsAgreed)
            return ReissueOutcome.NeedsAgreement;
        return proposal.Value.IsAsShownIn(shown) ? ReissueOutcome.Reissued : ReissueOutcome.ChangedMeanwhile;
    }

    private async Task<Outcome<RecalculationStep>> ReissueAsync(
        ContinueRecalculation command,
        RecalculationOrdered ordered,
        Db db,
        Order order,
        Changes changes
    )
    {
        List<Statement> shown = await db.ListAsync(
            NextStep,
            row => JsonSerializer.Deserialize<Statement>(row.Utf8(0), ConformityJson.Stored)!,
            command.Id,
            order.Id
        );

        // Whether a version was in force is judged by what was published before this instant, so no such publication
        // may be unseen.
        await db.AwaitWritersAsync(NamedIds.Catalogue);
        var transitions = new Transitions(order, await Store.Catalogue.LoadAsync(db), changes);
        var proposing = new Proposing(Store, db, ordered.WhatIf, transitions.Catalogue, changes.At);

        List<Statement> measured = shown.FindAll(statement => statement.Combination is null);
        List<Statement> combined = shown.FindAll(statement => statement.Combination is not null);
        Lives lives = await db.LoadLivesAsync(order.Id, combined.Select(statement => statement.Key));
        List<ReissueOutcome> outcomes = [];
        foreach (var (statement, (life, proposal)) in measured.Zip(await proposing.ProposeAsync(measured)))
        {
            outcomes.Add(Judge(proposal, statement));
            if (outcomes[^1] == ReissueOutcome.Reissued)
                lives.Keep(transitions.Redecide(life, proposal!.Value, ordered.Reason, command.Id));
        }

        var reissuing = new Reissuing(
            ordered.WhatIf,
            command.Id,
            ordered.Reason,
            await db.LoadAgreementsAsync(order.Id)
        );
        Combining combining = await db.LoadCombiningAsync(
            transitions,
            lives,
            combined.Select(statement => statement.Key),
            reissuing
        );
        outcomes.AddRange(combined.Select(combining.Reissue));
        if (combining.Run().Refusal is { } refusal)
            return refusal;

        await db.ExecuteAsync(
            "UPDATE conformity.preview_items i SET outcome = o.outcome FROM unnest($2, $3) AS o (id, outcome) WHERE i.preview_id = $1 AND i.statement_id = ANY ($2) AND i.statement_id = o.id",
            command.Id,
            measured.Concat(combined).Select(statement => statement.StatementId).ToArray(),
            outcomes.Select(outcome => outcome.Code()).ToArray()
        );
        changes.FollowUps.Add(command);
        return new RecalculationStep(shown.Count, IsFinished: false);
    }
}
