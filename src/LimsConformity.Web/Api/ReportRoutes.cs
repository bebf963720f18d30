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
                "number",
                "draft"
            ),
            Downloads.ReportAsync
        );

        routes.Add(
            ApiRoute.Get(
                "/orders/{id}/reports",
                "listReports",
                "Lists the released reports, the findings that the next release must acknowledge, and what it would lack",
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
                    [.. draft.Reports.All.Select(ReportView.Of)],
                    MissingDetail.AllOf(draft)
                ))
        );

        routes.Add(
            ApiRoute.Get(
                "/reports/outdated",
                "listOutdatedReports",
                "Lists the released reports that no longer match their orders",
                ["orderId", .. Fields.PagingNames]
            ),
            call =>
                call.Query.Checked((Order: call.Query.Id("orderId"), Paging: call.Query.Paging()))
                    .ThenAsync(asked =>
                        OutdatedReport.ListAsync(call.Store, asked.Order, asked.Paging, call.Cancellation)
                    )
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
                        Reason = body.Reason,
                        AuthoriserName = body.AuthoriserName,
                        AuthoriserFunction = body.AuthoriserFunction,
                        Render = ReportFiles.Render,
                    }
                )
        );
    }

    private sealed record Reports(
        long Version,
        long? Standing,
        IReadOnlyList<Finding> Findings,
        IReadOnlyList<ReportView> Released,
        IReadOnlyList<MissingDetail> Missing
    );

    private sealed record ReleaseRequest(
        Language? Language = null,
        IReadOnlyList<Finding>? Acknowledge = null,
        long? Version = null,
        string? Reason = null,
        string? AuthoriserName = null,
        string? AuthoriserFunction = null
    );
}
