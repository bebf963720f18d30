namespace LimsConformity.Web;

/// <summary>The state of the ledger, and the start of a verification.</summary>
internal sealed record VerifyPage(LedgerStatus Status, IReadOnlyList<string> Keys)
{
    public static void Map(PageRoutes routes) =>
        routes.Form<VerifyPage>(
            "/verify",
            Right.Check,
            async visit => new VerifyPage(
                await visit.Call.Ledger.GetStatusAsync(visit.Call.Cancellation),
                await visit.Call.Ledger.GetVerifierKeysAsync(visit.Call.Cancellation)
            ),
            (visit, _) =>
                visit.StartAsync(
                    new()
                    {
                        By = visit.Call.By,
                        Kind = JobKind.Verify,
                        Checkpoint = visit.Fields.Text("checkpoint"),
                        Keys = visit.Lines("key") is [_, ..] keys ? keys : null,
                    }
                )
        );
}

/// <summary>The heading that the checks share, with the way to each.</summary>
internal sealed record CheckTabs(JobKind Current) : IPart
{
    public static string PathOf(JobKind kind) =>
        kind switch
        {
            JobKind.Replay => "/replay",
            JobKind.WhatIf => "/what-if",
            _ => "/verify",
        };
}
