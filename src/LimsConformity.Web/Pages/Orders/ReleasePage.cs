namespace LimsConformity.Web;

/// <summary>Shows a manager the draft and its findings, and releases the report.</summary>
internal sealed record ReleasePage(ReportContent Draft)
{
    public const int MaxSamplesShown = 200;

    public static void Map(PageRoutes routes) =>
        routes.Form("/orders/{id}/release", Right.Manage, LoadAsync, (visit, page) => visit.SendAsync(
                new ReleaseReport
                {
                    By = visit.Call.By,
                    OrderId = page.Draft.Order.Id,
                    Language = page.Draft.Language,
                    Acknowledged = [.. visit.Fields.All("acknowledge").Select(Codes.Parse<Finding>).OfType<Finding>()],
                    SeenVersion = visit.Fields.Count("version") ?? 0,
                    Reason = visit.Fields.Text("reason"),
                    Render = ReportFiles.Render,
                },
                _ => $"/orders/{page.Draft.Order.Id}#reports"
            ));

    private static async Task<Outcome<ReleasePage>> LoadAsync(Visit visit) =>
        (
            await visit
                .Fields.Checked(visit.Fields.Code<Language>("language"))
                .ThenAsync(language =>
                    ReportContent.LoadAsync(visit.Call.Store, visit.Call.Id, language, visit.Call.Cancellation)
                )
        ).Select(draft => new ReleasePage(draft));
}
