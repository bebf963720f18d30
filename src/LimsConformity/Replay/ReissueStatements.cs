using System.Text.Json;
using Wolverine.Attributes;

namespace LimsConformity;

/// <summary>
/// Applies a preview: each statement that it affects is superseded (ISO/IEC 17025, 7.8.8 and 7.10). The answer comes at
/// once, and the work goes on in the background, through any crash, until <see cref="RecalculationView.IsFinished"/>.
/// </summary>
[MessageIdentity("lims-conformity.reissue-statements")]
public sealed record ReissueStatements : ConformityCommand<RecalculationView>
{
    /// <summary>The preview, whose id is also the recalculation's.</summary>
    public required Guid PreviewId { get; init; }

    /// <summary>Why. Every new statement carries it.</summary>
    public required string Reason { get; init; }

    private protected override void Check(InputCheck check) => check.RequiredText("reason", Reason, UserText.MaxProse);

    private protected override Task<Outcome<RecalculationView>> HandleAsync(
        Store store,
        CancellationToken cancellation
    ) =>
        store.WriteAsync(
            PreviewId,
            By,
            async (db, changes) =>
                await (await Preview.LoadAsync(db, PreviewId)).ThenAsync<RecalculationView>(async preview =>
                {
                    Outcome<RecalculationView> earlier = await RecalculationView.LoadAsync(db, PreviewId);
                    if (earlier.IsRefused && preview.Affected == 0)
                        return Refusal.Conflict("previewId", ReplayMessages.NothingToReissue);
                    if (earlier.IsRefused && preview.WhatIf.ChangesTerms && !await IsAnyAgreedAsync(store, db))
                    {
                        return Refusal.Conflict("previewId", ReplayMessages.RuleNotAgreed);
                    }

                    RecalculationView view = earlier.IsRefused
                        ? new(
                            PreviewId,
                            changes
                                .Append(
                                    new RecalculationOrdered
                                    {
                                        WhatIf = preview.WhatIf,
                                        Reason = UserText.Tidy(Reason)!,
                                        Affected = preview.Affected,
                                        Changed = preview.Changed,
                                    }
                                )
                                .Event
                        )
                        : earlier.Value;
                    if (!view.IsFinished)
                        changes.FollowUps.Add(new ContinueRecalculation { Id = PreviewId, By = By });
                    return view;
                }),
            cancellation
        );

    /// <summary>
    /// Whether the rule proposed for some statement is in the agreement that it cites, or in its order's latest. If
    /// none is, the preview is left unspent.
    /// </summary>
    private async Task<bool> IsAnyAgreedAsync(Store store, Db db)
    {
        foreach (
            var (order, version, terms, policyVersion) in await db.ListAsync(
                """
                SELECT order_id, unnest(ARRAY[cited, (SELECT max(version) FROM conformity.agreements WHERE order_id = p.order_id)]), terms, policy_version FROM (
                    SELECT DISTINCT order_id, (proposal -> 'agreementVersion')::bigint AS cited, proposal -> 'agreement' AS terms, (proposal -> 'policyVersion')::int AS policy_version
                    FROM conformity.preview_items WHERE preview_id = $1 AND proposal ? 'agreement') p
                """,
                row =>
                    (
                        row.GetGuid(0),
                        row.OrDefault<long?>(1),
                        JsonSerializer.Deserialize<Agreement>(row.Utf8(2), ConformityJson.Stored),
                        row.GetInt32(3)
                    ),
                PreviewId
            )
        )
        {
            if (
                await store.Agreements.GetAsync(db, order, version) is { Event.Rule: var agreed }
                && agreed.ToTerms() == terms
                && agreed.PolicyVersion == policyVersion
            )
                return true;
        }

        return false;
    }
}

internal sealed record RecalculationOrdered : ConformityEvent
{
    public required WhatIf WhatIf { get; init; }

    public required string Reason { get; init; }

    public required long Affected { get; init; }

    public required long Changed { get; init; }
}

internal sealed record RecalculationFinished : ConformityEvent
{
    public required long Reissued { get; init; }

    public required IReadOnlyList<SkippedStatement> Skipped { get; init; }
}
