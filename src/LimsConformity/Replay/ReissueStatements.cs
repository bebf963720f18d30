using Wolverine.Attributes;

namespace LimsConformity;

/// <summary>
/// Applies a preview: each statement that it affects is superseded (ISO/IEC 17025, 7.8.8 and 7.10). The answer comes at once,
/// and the work goes on in the background, through any crash, until <see cref="RecalculationView.IsFinished"/>.
/// </summary>
[MessageIdentity("lims-conformity.reissue-statements")]
public sealed record ReissueStatements : ConformityCommand<RecalculationView>
{
    /// <summary>The preview, whose id is also the recalculation's.</summary>
    public required Guid PreviewId { get; init; }

    /// <summary>Why. Every new statement carries it.</summary>
    public required string Reason { get; init; }

    private protected override void Check(InputCheck check) => check.RequiredText("reason", Reason, UserText.MaxProse);

    private protected override Task<Outcome<RecalculationView>> HandleAsync(Store store, CancellationToken cancellation) =>
        store.WriteAsync(PreviewId, By, async (db, changes) => await (await Preview.LoadAsync(db, PreviewId)).ThenAsync<RecalculationView>(async preview =>
        {
            Outcome<RecalculationView> earlier = await RecalculationView.LoadAsync(db, PreviewId);
            if (earlier.IsRefused && preview.Affected == 0)
                return Refusal.Conflict("previewId", "the preview affects no statement", "podgląd nie dotyczy żadnego stwierdzenia");
            if (earlier.IsRefused && preview.WhatIf.ChangesTerms && !await IsAnyAgreedAsync(store, db))
            {
                return Refusal.Conflict("previewId", "a change of rule needs the client's new agreement on the order first, and none of these orders has it",
                    "zmiana zasady wymaga najpierw nowego uzgodnienia z klientem, a nie ma go żadne z tych zleceń");
            }

            RecalculationView view = earlier.IsRefused
                ? new(PreviewId, changes.Append(new RecalculationOrdered { WhatIf = preview.WhatIf, Reason = UserText.Tidy(Reason)!, Affected = preview.Affected, Changed = preview.Changed }).Event)
                : earlier.Value;
            if (!view.IsFinished)
                changes.FollowUps.Add(new ContinueRecalculation { Id = PreviewId, By = By });
            return view;
        }), cancellation);

    /// <summary>Whether some order has ever agreed the terms that are proposed for it. If none has, the preview is left unspent.</summary>
    private async Task<bool> IsAnyAgreedAsync(Store store, Db db)
    {
        foreach (var (order, proposed) in await db.ListAsync(
            "SELECT DISTINCT order_id, proposal -> 'agreement' FROM conformity.preview_items WHERE preview_id = $1 AND proposal ? 'agreement'",
            row => (row.GetGuid(0), System.Text.Json.JsonSerializer.Deserialize<Agreement>(row.Utf8(1), ConformityJson.Stored)), PreviewId))
        {
            foreach (long version in await db.ListAsync("SELECT version FROM conformity.agreements WHERE order_id = $1", row => row.GetInt64(0), order))
            {
                if ((await store.Agreements.GetAsync(db, order, version))!.Event.Rule.ToTerms() == proposed)
                    return true;
            }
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
