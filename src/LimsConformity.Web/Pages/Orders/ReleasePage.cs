namespace LimsConformity.Web;

/// <summary>Shows a manager the draft, what it lacks and its findings, and releases the report.</summary>
internal sealed record ReleasePage(ReportContent Draft, ReleaseOutlook Outlook)
{
    public const int MaxSamplesShown = 200;

    /// <summary>What the draft prints of the laboratory. The order's version says nothing of that.</summary>
    public Seen Seen => Seen.Of((object?[])[Draft.Laboratory, Draft.Logo?.Sha256()]);

    public static void Map(PageRoutes routes) =>
        routes.Form("/orders/{id}/release", Right.Manage, LoadAsync, SubmitAsync);

    private static async Task<Outcome<Reply>> SubmitAsync(Visit visit, ReleasePage page)
    {
        if (page.Seen.Check(visit) is { } stale)
            return stale;

        var release = new ReleaseReport
        {
            By = visit.Call.By,
            OrderId = page.Draft.Order.Id,
            Language = page.Draft.Language,
            Acknowledged = [.. visit.Fields.All("acknowledge").Select(Codes.Parse<Finding>).OfType<Finding>()],
            SeenVersion = visit.Fields.Count("version") ?? 0,
            Reason = visit.Fields.Text("reason"),
            AuthoriserName = visit.Fields.Text("authoriserName"),
            AuthoriserFunction = visit.Fields.Text("authoriserFunction"),
            Render = ReportFiles.Render,
        };
        return await visit.SendAsync(release, _ => $"/orders/{page.Draft.Order.Id}#reports");
    }

    private static async Task<Outcome<ReleasePage>> LoadAsync(Visit visit)
    {
        Call call = visit.Call;
        Outcome<ReportContent> draft = await visit
            .Fields.Checked(visit.Fields.Code<Language>("language"))
            .ThenAsync(language => ReportContent.LoadAsync(call.Store, call.Id, language, call.Cancellation));
        if (draft.IsRefused)
            return draft.Refusal;

        var releaser = new Person(call.By, UserText.Tidy(call.ById));
        ReleaseOutlook outlook = await ReleaseOutlook.LoadAsync(call.Store, draft.Value, releaser, call.Cancellation);
        visit.Suggest("authoriserName", outlook.LastAuthoriser?.Name ?? call.By);
        visit.Suggest("authoriserFunction", outlook.LastAuthoriser?.Function);
        return new ReleasePage(draft.Value, outlook);
    }
}

/// <summary>
/// What ISO/IEC 17025 asks of a report and is not on record, each with the way to where it is recorded.
/// </summary>
internal sealed record MissingList(ReportContent Draft) : IPart;
