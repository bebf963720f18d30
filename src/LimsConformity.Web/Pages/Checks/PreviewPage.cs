namespace LimsConformity.Web;

/// <summary>What a what-if would change, and its reissue: the form before, and the progress after.</summary>
internal sealed record PreviewPage(
    Preview Preview,
    Page<StatementChange> Changes,
    bool ShowsAll,
    RecalculationView? Reissue
)
{
    /// <summary>The affected statements that have been corrected, withdrawn or reissued since the preview.</summary>
    public long Overtaken { get; private init; }

    public static void Map(PageRoutes routes)
    {
        routes.Form(
            "/previews/{id}",
            Right.Read,
            LoadAsync,
            async (visit, page) =>
                page.Reissue is { } earlier && earlier.Reason != UserText.Tidy(visit.Fields.Text("reason"))
                    ? Refusal.Conflict("", FormMessages.ReissuedMeanwhile)
                    : await visit.SendAsync(
                        new ReissueStatements
                        {
                            By = visit.Call.By,
                            PreviewId = page.Preview.Id,
                            Reason = visit.Fields.Required("reason"),
                        },
                        reissue => $"/previews/{reissue.Id}"
                    ),
            toSubmit: Right.Manage
        );
        routes.Get("/previews/{id}/changes.csv", Right.Read, async visit =>
            (await Downloads.ChangesAsync(visit.Call, visit.Call.Id, visit.Language)).Select(Reply.Download)
        );
    }

    private static async Task<Outcome<PreviewPage>> LoadAsync(Visit visit)
    {
        Call call = visit.Call;
        bool showsAll = call.Query.Flag("all");
        Outcome<RecalculationView> reissue = await call.Replayer.GetRecalculationAsync(call.Id, call.Cancellation);
        long overtaken = await Preview.CountOvertakenAsync(call.Store, call.Id, call.Cancellation);
        return await (await call.Replayer.GetPreviewAsync(call.Id, call.Cancellation)).ThenAsync(async preview =>
            (
                await call.Replayer.ListChangesAsync(
                    preview.Id,
                    !showsAll,
                    visit.Paging(newestFirst: false),
                    call.Cancellation
                )
            ).Select(changes => new PreviewPage(preview, changes, showsAll, reissue.IsRefused ? null : reissue.Value)
            {
                Overtaken = overtaken,
            })
        );
    }
}

/// <summary>What was tried, and on which statements.</summary>
internal sealed record WhatIfFacts(WhatIf WhatIf) : IPart;

/// <summary>Statements beside what a what-if makes of them.</summary>
internal sealed record ChangeTable(IReadOnlyList<StatementChange> Changes) : IPart;
