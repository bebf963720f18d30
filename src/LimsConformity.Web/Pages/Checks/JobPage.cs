namespace LimsConformity.Web;

/// <summary>
/// A check that runs in the background, and then its result. A finished what-if goes on to its preview.
/// </summary>
internal sealed record JobPage(Job Job)
{
    public static void Map(PageRoutes routes)
    {
        routes.Get("/jobs/{id}", Right.Read, async visit =>
            (await Job.GetAsync(visit.Call.Store, visit.Call.Id, visit.Call.Cancellation)).Select(job =>
                job is { Kind: JobKind.WhatIf, State: JobState.Done }
                    ? Reply.GoTo(visit.Link($"/previews/{job.ResultAs<Preview>()!.Id}"))
                    : Reply.Show(new JobPage(job))
            )
        );
        routes.Post("/jobs/{id}", Right.Check, async visit =>
            (await visit.Call.CancelAsync(visit.Call.Id)).Select(job => Reply.GoTo(visit.Link($"/jobs/{job.Id}")))
        );
    }
}

/// <summary>How far some work has come. A total of 0 is not known yet.</summary>
internal sealed record ProgressBar(long Done, long Total) : IPart;

internal sealed record VerificationResult(Verification Verification) : IPart;

internal sealed record ReplayResult(Reproduction Reproduction) : IPart;
