using System.Text.Json;
using LimsConformity.Messages;
using LimsConformity.Model;
using LimsConformity.Storage;

namespace LimsConformity.Replay;

internal sealed class ReissueStatementsHandler(Store store)
    : CommandHandler<ReissueStatements, RecalculationView>(store)
{
    protected override Task<Outcome<RecalculationView>> HandleAsync(
        ReissueStatements command,
        CancellationToken cancellation
    ) =>
        Store.WriteAsync(
            command.PreviewId,
            command.Person,
            async (db, changes) =>
            {
                Outcome<RecalculationView> earlier = await RecalculationView.LoadAsync(db, command.PreviewId);
                Outcome<RecalculationView> reissue = earlier.IsRefused
                    ? await OrderAsync(command, db, changes)
                    : earlier;
                if (reissue is { IsRefused: false, Value.IsFinished: false })
                    changes.FollowUps.Add(new ContinueRecalculation { Id = command.PreviewId, By = command.By });
                return reissue;
            },
            cancellation
        );

    private async Task<Outcome<RecalculationView>> OrderAsync(ReissueStatements command, Db db, Changes changes)
    {
        Outcome<Preview> found = await Preview.LoadAsync(db, command.PreviewId);
        if (found.IsRefused)
            return found.Refusal;

        Preview preview = found.Value;
        if (preview.Affected == 0)
            return Refusal.Conflict("previewId", ReplayMessages.NothingToReissue);
        if (preview.WhatIf.ChangesTerms && !await IsAnyAgreedAsync(db, preview.Id))
            return Refusal.Conflict("previewId", ReplayMessages.RuleNotAgreed);

        var ordered = new RecalculationOrdered
        {
            WhatIf = preview.WhatIf,
            Reason = UserText.Tidy(command.Reason)!,
            Affected = preview.Affected,
            Changed = preview.Changed,
        };
        return new RecalculationView(preview.Id, changes.Append(ordered).Event);
    }

    /// <summary>
    /// Whether the rule proposed for some statement is in the agreement that it cites, or in its order's latest. If
    /// none is, the preview is left unspent.
    /// </summary>
    private async Task<bool> IsAnyAgreedAsync(Db db, Guid preview)
    {
        var proposed = await db.ListAsync(
            """
            SELECT DISTINCT order_id, (proposal -> 'agreementVersion')::bigint, proposal -> 'agreement', (proposal -> 'policyVersion')::int
            FROM conformity.preview_items WHERE preview_id = $1 AND proposal ? 'agreement'
            """,
            row =>
                (
                    row.GetGuid(0),
                    row.OrDefault<long?>(1),
                    JsonSerializer.Deserialize<Agreement>(row.Utf8(2), ConformityJson.Stored),
                    row.GetInt32(3)
                ),
            preview
        );
        foreach (var (order, version, terms, policyVersion) in proposed)
        {
            Cited<DecisionRuleAgreed>?[] onRecord =
            [
                await Store.Agreements.GetAsync(db, order, version),
                (await Store.LoadOrderAsync(db, order))?.Agreed,
            ];
            if (
                onRecord.Any(agreed =>
                    agreed?.Event.Rule is { } rule && rule.ToTerms() == terms && rule.PolicyVersion == policyVersion
                )
            )
                return true;
        }

        return false;
    }
}
