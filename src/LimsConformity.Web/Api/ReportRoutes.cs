namespace LimsConformity.Web;

internal static class ReportRoutes
{
    public static void Map(Routes routes)
    {
        routes.Add(
            ApiRoute.Get(
                "/orders/{id}/report.{format}",
                "downloadReport",
                "Downloads the report as pdf, xlsx, csv or xml (DCC): a draft until it is released",
                "language",
                "number"
            ),
            Downloads.ReportAsync
        );

        routes.Add(
            ApiRoute.Get(
                "/orders/{id}/reports",
                "listReports",
                "Lists the released reports, and the findings that the next release must acknowledge",
                "language"
            ),
            async call =>
                (
                    await call
                        .Query.Checked(call.Query.Code<Language>("language"))
                        .ThenAsync(language =>
                            ReportContent.LoadAsync(call.Store, call.Id, language, call.Cancellation)
                        )
                ).Select(draft => new Reports(
                    draft.Version,
                    draft.Standing?.Number,
                    [.. draft.Findings.Keys],
                    [.. draft.Released.Select(ReportView.Of)]
                ))
        );

        routes.Add<ReleaseRequest, ReportView>(
            ApiRoute.Post("/orders/{id}/reports", Right.Manage, "releaseReport", "Releases the order's report"),
            (call, body) =>
                call.ExecuteAsync(
                    new ReleaseReport
                    {
                        By = call.By,
                        OrderId = call.Id,
                        Language = body.Language,
                        Acknowledged = body.Acknowledge ?? [],
                        SeenVersion = body.Version,
                        Render = ReportFiles.Render,
                    }
                )
        );
    }

    private sealed record Reports(
        long Version,
        long? Standing,
        IReadOnlyList<Finding> Findings,
        IReadOnlyList<ReportView> Released
    );

    private sealed record ReleaseRequest(
        Language? Language = null,
        IReadOnlyList<Finding>? Acknowledge = null,
        long? Version = null
    );
}
