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

    /// <summary>The listed statements on which the change would come on top of an earlier reissue.</summary>
    public IReadOnlySet<Guid> Revised { get; private init; } = new HashSet<Guid>();

    public static void Map(PageRoutes routes)
    {
        routes.Form("/previews/{id}", Right.Read, LoadAsync, ReissueAsync, toSubmit: Right.Manage);
        routes.Get("/previews/{id}/changes.csv", Right.Read, async visit =>
            (await Downloads.ChangesAsync(visit.Call, visit.Call.Id, visit.Language)).Select(Reply.Download)
        );
    }

    private static async Task<Outcome<Reply>> ReissueAsync(Visit visit, PreviewPage page)
    {
        string reason = visit.Fields.Required("reason");
        if (page.Reissue is { } earlier && earlier.Reason != UserText.Tidy(reason))
            return Refusal.Conflict("", FormMessages.ReissuedMeanwhile);
        if (page.Preview.AlreadyRevised > 0 && !visit.Fields.Flag("compounds"))
            return Refusal.Invalid("", FormMessages.CompoundingUnconfirmed);

        var command = new ReissueStatements
        {
            By = visit.Call.By,
            PreviewId = page.Preview.Id,
            Reason = reason,
        };
        return await visit.SendAsync(command, reissue => $"/previews/{reissue.Id}");
    }

    private static async Task<Outcome<PreviewPage>> LoadAsync(Visit visit)
    {
        Call call = visit.Call;
        bool showsAll = call.Query.Flag("all");
        Outcome<RecalculationView> reissue = await call.Replayer.GetRecalculationAsync(call.Id, call.Cancellation);
        Outcome<Preview> preview = await call.Replayer.GetPreviewAsync(call.Id, call.Cancellation);
        Outcome<Page<StatementChange>> changes = await preview.ThenAsync(found =>
            call.Replayer.ListChangesAsync(found.Id, !showsAll, visit.Paging(newestFirst: false), call.Cancellation)
        );
        if (changes.IsRefused)
            return changes.Refusal;

        IEnumerable<StatementView> standing = changes
            .Value.Items.Select(change => change.Before)
            .Where(before => before.Status == StatementStatus.Current);
        return new PreviewPage(preview.Value, changes.Value, showsAll, reissue.IsRefused ? null : reissue.Value)
        {
            Overtaken = await Preview.CountOvertakenAsync(call.Store, call.Id, call.Cancellation),
            Revised = await EarlierRevisions.FindAsync(call.Store, preview.Value.WhatIf, standing, call.Cancellation),
        };
    }
}

/// <summary>What was tried, and on which statements.</summary>
internal sealed record WhatIfFacts(WhatIf WhatIf) : IPart;

/// <summary>Statements beside what a what-if makes of them.</summary>
internal sealed record ChangeTable(IReadOnlyList<StatementChange> Changes, IReadOnlySet<Guid> Revised) : IPart;
