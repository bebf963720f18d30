using System.Text;

namespace LimsConformity.IntegrationTests;

[Collection(nameof(Site))]
public sealed class ManagerTests(Site site)
{
    [Fact]
    public async Task A_manager_acknowledges_the_findings_releases_withdraws_and_releases_an_amendment()
    {
        Guid order = await site.OrderAsync(Agreed() with { Language = Language.En });
        await site.Lab.RecordAsync(order, Nitrate("A", "20", uncertainty: null));
        await using Visitor manager = await site.VisitAsync(Role.Manager);
        await manager.OpenAsync($"/orders/{order}");
        await manager.FollowAsync("Review and release");
        Assert.Contains("DRAFT", PrintedReport.Read(await manager.DownloadAsync("PDF")).Text, StringComparison.Ordinal);

        await site.Lab.RecordAsync(order, Nitrate("B", "30"));
        await manager.Page.GetByLabel("Stated without an uncertainty").CheckAsync();
        Assert.Equal(409, await manager.PressAsync("Release the report"));
        await manager.SeesAsync("[role=alert]", "The order has changed since you read the draft");
        await manager.PressAsync("Release the report");

        await manager.SeesAsync("#timeline", "Acknowledged: Stated without an uncertainty");
        byte[] first = await manager.DownloadAsync("PDF", "#reports");
        Assert.DoesNotContain("DRAFT", PrintedReport.Read(first).Text, StringComparison.Ordinal);

        await manager.FollowAsync("nitrate", "#results");
        await manager.FollowAsync("Withdraw", "aside");
        await manager.FillAsync(("Reason", "the sample was spoiled"));
        await manager.PressAsync("Withdraw the statement");
        await manager.SeesAsync("main", "This statement was withdrawn", "the sample was spoiled");

        await manager.FollowAsync("Order", ".trail");
        await manager.SeesAsync("#reports", "The results have changed since");
        await manager.FollowAsync("Review and release");
        await manager.SeesAsync("main", "this will be an amendment", "nitrate (withdrawn)");
        await manager.PressAsync("Release the report");
        await manager.SeesAsync("#reports", "An amendment that replaces no.", "Replaced by no.");
        Assert.Equal(first, await manager.DownloadAsync("PDF", "#reports .report:has-text('Replaced by')"));
    }

    [Fact]
    public async Task An_auditor_previews_a_what_if_and_only_a_manager_reissues_it()
    {
        Guid order = await site.OrderAsync(Agreed("guard-band"), "LB/300/2026");
        await site.Lab.RecordAsync(order, Nitrate("A", "20"), Nitrate("B", "43"));
        await using Visitor auditor = await site.VisitAsync(Role.Auditor);
        await auditor.OpenAsync("/what-if");
        await auditor.FillAsync(("Order number", "LB/300/2026"));
        Assert.Equal(400, await auditor.PressAsync("Show what would change"));
        await auditor.SeesAsync("[role=alert]", "A what-if needs a change");

        await auditor.FillAsync(("Factor on U", "2"));
        await auditor.PressAsync("Show what would change");

        // U = 10 moves the acceptance limit from 45 to 40, past 43.
        await auditor.SeesAsync(
            "main",
            "Statements tried 2 Differ in anything 2 Verdict changes 1",
            "✓ pass → ✕ fail 1",
            "accepts: ≤ 40"
        );
        Assert.Equal(
            3,
            Encoding
                .UTF8.GetString(await auditor.DownloadAsync("Download as CSV"))
                .Split("\r\n", StringSplitOptions.RemoveEmptyEntries)
                .Length
        );
        Assert.Equal(0, await auditor.CountAsync("main form"));

        await using Visitor manager = await site.VisitAsync(Role.Manager);
        await manager.OpenAsync(auditor.Path);
        await manager.FillAsync(("Reason", "the method was revalidated"));
        await manager.PressAsync("Reissue the statements");

        await manager.SeesAsync("#reissue", "Finished. Reissued: 2. Skipped: 0.");
        Assert.Equal(
            [(Verdict.Pass, "manager"), (Verdict.Fail, "manager")],
            (await site.Lab.ListAsync(new() { OrderId = order })).Select(statement =>
                (statement.Verdict!.Value, statement.IssuedBy)
            )
        );
    }

    [Fact]
    public async Task A_running_job_shows_its_progress_refreshes_itself_and_can_be_stopped()
    {
        // A job that no node works on stays as it is for as long as the test looks at it.
        Guid job = Guid.NewGuid();
        await Sql.RunAsync(
            site.Lab.Owner,
            $"INSERT INTO conformity.jobs (id, kind, started_by, state, done, total, started_at) VALUES ('{job}', 'replay', 'auditor', 'running', 30, 120, now() - interval '1 hour')"
        );
        await using Visitor manager = await site.VisitAsync(Role.Manager);
        await manager.OpenAsync($"/jobs/{job}");

        Assert.Equal(0.25, await manager.Page.Locator("progress").EvaluateAsync<double>("bar => bar.position"));
        Assert.Equal(1, await manager.CountAsync("meta[http-equiv=refresh]"));
        await manager.PressAsync("Stop");

        await manager.SeesAsync("main", "It was stopped before the end");
        Assert.Equal(0, await manager.CountAsync("meta[http-equiv=refresh]"));
    }
}
