namespace LimsConformity.Web;

/// <summary>The body <c>{}</c>.</summary>
internal sealed record NoArguments;

/// <summary>The body of a request that needs nothing but its reason.</summary>
internal sealed record Justification
{
    public required string Reason { get; init; }
}

internal static class ReplayRoutes
{
    public static void Map(Routes routes)
    {
        routes.Add<StatementFilter, Job>(
            Starts(
                "/replays",
                Right.Check,
                "replay",
                "Starts a job that decides the selected statements again and compares"
            ),
            (call, filter) =>
                call.StartAsync(
                    new()
                    {
                        By = call.By,
                        Kind = JobKind.Replay,
                        Filter = filter,
                    }
                )
        );

        routes.Add<WhatIf, Job>(
            Starts(
                "/what-ifs",
                Right.Check,
                "previewWhatIf",
                "Starts a job that previews a change; its result is a preview"
            ),
            (call, whatIf) =>
                call.StartAsync(
                    new()
                    {
                        By = call.By,
                        Kind = JobKind.WhatIf,
                        WhatIf = whatIf,
                    }
                )
        );

        routes.Add<NoArguments, Job>(
            Starts("/rebuilds", Right.Manage, "rebuild", "Starts a job that recreates the read models"),
            (call, _) => call.StartAsync(new() { By = call.By, Kind = JobKind.Rebuild })
        );

        routes.Add(
            ApiRoute.Get("/jobs/{id}", "getJob", "Shows a job's progress, and its result once it is done"),
            call => Job.GetAsync(call.Store, call.Id, call.Cancellation)
        );

        routes.Add(new ApiRoute(HttpMethods.Delete, "/jobs/{id}", Right.Check, "cancelJob", "Cancels a job"), call =>
            call.CancelAsync(call.Id)
        );

        routes.Add(ApiRoute.Get("/previews/{id}", "getPreview", "Shows the counts of a what-if"), call =>
            call.Replayer.GetPreviewAsync(call.Id, call.Cancellation)
        );

        routes.Add(
            ApiRoute.Get(
                "/previews/{id}/changes",
                "listChanges",
                "Lists the statements that flip, or with 'all' every one that would be reissued",
                ["all", .. Fields.PagingNames]
            ),
            call =>
                call.Query.Checked((All: call.Query.Flag("all"), Paging: call.Query.Paging()))
                    .ThenAsync(asked =>
                        call.Replayer.ListChangesAsync(call.Id, !asked.All, asked.Paging, call.Cancellation)
                    )
        );

        routes.Add(
            ApiRoute.Get("/previews/{id}/changes.csv", "downloadChanges", "Downloads a what-if as CSV", "language"),
            call =>
                call.Query.Checked(call.Query.Code<Language>("language"))
                    .ThenAsync(language => Downloads.ChangesAsync(call, call.Id, language ?? Language.Pl))
        );

        routes.Add<Justification, RecalculationView>(
            Starts(
                "/previews/{id}/reissue",
                Right.Manage,
                "reissue",
                "Starts to supersede the statements of a what-if"
            ),
            (call, body) =>
                call.ExecuteAsync(
                    new ReissueStatements
                    {
                        By = call.By,
                        PreviewId = call.Id,
                        Reason = body.Reason,
                    }
                )
        );

        routes.Add(ApiRoute.Get("/previews/{id}/reissue", "getReissue", "Shows how far a reissue has come"), call =>
            call.Replayer.GetRecalculationAsync(call.Id, call.Cancellation)
        );
    }

    private static ApiRoute Starts(string pattern, Right right, string name, string summary) =>
        ApiRoute.Post(pattern, right, name, summary) with
        {
            Status = StatusCodes.Status202Accepted,
        };
}
