using System.Runtime.CompilerServices;
using System.Text;

namespace LimsConformity.IntegrationTests;

[Collection(nameof(Site))]
public sealed class SamplePageTests(Site site)
{
    [Fact]
    public async Task An_analyst_settles_an_unmatched_name_in_one_step_and_the_sample_fails()
    {
        await using Visitor analyst = await UploadAsync(
            Role.Analyst,
            ["W-1;Mangan;20;µg/l", "W-1;Zelazo og.;250;µg/l"]
        );
        await analyst.SeesAsync("#samples", "incomplete", "Open: Zelazo og. (not found in the specification)");

        await analyst.FollowAsync("W-1", "#samples");
        await analyst.SeesAsync("#scope", "Nearest names: Żelazo");
        await analyst.FollowAsync("Settle this");
        await analyst.FillAsync(("Reason", "the analyser's name for it"));
        Assert.Equal(400, await analyst.PressAsync("Record"));
        await analyst.Field("What is to be done").SelectOptionAsync("It is Żelazo");
        await analyst.PressAsync("Record");

        await analyst.SeesAsync("#conclusion", "Non-conforming in the parameters tested (2)");
    }

    [Fact]
    public async Task A_pending_result_is_shown_before_the_release_and_its_exclusion_must_be_acknowledged()
    {
        await using Visitor analyst = await UploadAsync(Role.Analyst, ["W-1;Mangan;20;µg/l", "W-1;Enterokoki;w toku;"]);
        await using Visitor manager = await site.VisitAsync(Role.Manager);
        string release = $"{analyst.Path}/release";
        await manager.OpenAsync(release);
        await manager.SeesAsync("main", "Samples with open parameters: 1", "Open: Enterokoki (no result yet)");

        await analyst.FollowAsync("W-1", "#samples");
        await analyst.FollowAsync("Settle this");
        await analyst.Field("What is to be done").SelectOptionAsync("exclude");
        await analyst.FillAsync(("Reason", "the bottle broke"));
        await analyst.PressAsync("Record");

        await manager.OpenAsync(release);
        await manager.SeesAsync(
            "main",
            "✓ pass",
            "the bottle broke",
            "A parameter was left out of a sample's conclusion"
        );
    }

    [Fact]
    public async Task Two_spellings_are_one_failing_sample_and_a_row_that_was_entered_in_error_leaves_it()
    {
        await using Visitor manager = await UploadAsync(Role.Manager, ["W-1;Mangan;20;µg/l", "w-1;Żelazo;250;µg/l"]);
        await manager.SeesAsync("#samples", "Samples (1)", "✕ fail");

        await manager.FollowAsync("Żelazo", "#results");
        await manager.FollowAsync("Withdraw", "aside");
        await manager.FillAsync(("Reason", "a row of another order"));
        await manager.PressAsync("Withdraw the statement");
        await manager.FollowAsync("Order", ".trail");
        await manager.SeesAsync("#samples", "incomplete", "Żelazo (withdrawn)");

        await manager.FollowAsync("W-1", "#samples");
        await manager.FollowAsync("Żelazo", "#scope");
        await manager.FollowAsync("Mark as entered in error");
        await manager.FillAsync(("Reason", "a row of another order"));
        await manager.PressAsync("Withdraw the statement");
        await manager.SeesAsync("main", "its result was entered in error");
        await manager.FollowAsync("Order", ".trail");
        await manager.SeesAsync("#samples", "✓ pass");
        Assert.DoesNotContain("Żelazo", PrintedReport.Read(await manager.DownloadAsync("PDF", "#reports")).Text);
    }

    [Fact]
    public async Task An_ordered_parameter_and_a_corrected_client_outdate_a_released_report()
    {
        await using Visitor analyst = await UploadAsync(Role.Analyst, ["W-1;Mangan;20;µg/l"]);
        Guid order = Guid.Parse(analyst.Path.Split('/')[^1]);
        await site.Lab.ReleaseFirstReportAsync(order);

        await analyst.FollowAsync("Add a sample");
        await analyst.FillAsync(("Sample", "w-1"), ("Ordered groups", "A"), ("Place of sampling", "the kitchen"));
        await analyst.PressAsync("Record the sample");
        await analyst.SeesAsync("#samples", "Open: Żelazo (no result yet)");
        await analyst.FollowAsync("Change the details");
        await analyst.FillAsync(("Client", "Wodociągi Gminne"));
        Assert.Equal(400, await analyst.PressAsync("Record the details"));
        await analyst.FillAsync(("Reason", "the full name"));
        await analyst.PressAsync("Record the details");

        await analyst.OpenAsync("/reports/outdated");
        await analyst.SeesAsync(
            "main",
            "Wodociągi Gminne",
            "A sample's conclusion has changed. Details have been corrected"
        );
    }

    [Fact]
    public async Task An_export_is_mapped_once_on_the_page_and_the_profile_then_serves_the_page_the_API_and_the_tool()
    {
        const string Export = "Próbka;Parametr;Xa;Xb;Jednostka;NDS\nW-1;Mangan;48;4;µg/l;50\n";
        Guid order = await site.OrderAsync(Agreed("guard-band"));
        await using Visitor analyst = await site.VisitAsync(Role.Analyst);
        await analyst.OpenAsync($"/orders/{order}/upload");
        await analyst.ChooseFileAsync("File", "export.csv", Export);
        Assert.Equal(400, await analyst.PressAsync("Show the preview"));

        await analyst.Field("Role of column C").SelectOptionAsync("Result");
        await analyst.Field("Role of column D").SelectOptionAsync("Expanded uncertainty U");
        await analyst.PressAsync("Read it again");
        await analyst.SeesAsync("#rows", "48 ± 4", "✕ fail");
        await analyst.FillAsync(("Save as a profile", "Analyser"));
        await analyst.PressAsync("Record the results");

        await analyst.FollowAsync("Upload results");
        await analyst.ChooseFileAsync(
            "File",
            "next.csv",
            "Xb;Xa;Próbka;Parametr;Jednostka;NDS\n3;20;W-2;Mangan;µg/l;50\n"
        );
        await analyst.Field("Profile").SelectOptionAsync("Analyser");
        await analyst.PressAsync("Show the preview");
        await analyst.SeesAsync("#rows", "20 ± 3", "✓ pass");
        Reply uploaded = await site
            .Service.As(Role.Analyst)
            .UploadAsync($"orders/{order}/tables?profile=analyser&preview=true", Encoding.UTF8.GetBytes(Export));
        Assert.Equal("fail", (string?)uploaded.Expect(200)["rows"]![0]!["statement"]!["verdict"]);
        ToolRun decided = await site.Lab.ToolAsync(
            "decide",
            await site.Lab.SaveAsync("export.csv", Export),
            "--profile",
            "Analyser",
            "--policy",
            "ilac-g8",
            "--rule",
            "guard-band",
            "--json"
        );
        Assert.Equal("fail", (string?)decided.Exits(0).Json[0]["verdict"]);
    }

    [Fact]
    public async Task A_form_drops_nothing_that_it_did_not_show()
    {
        await using Visitor analyst = await UploadAsync(Role.Analyst, ["W-1;Mangan;20;µg/l"]);
        var (path, order) = (analyst.Path, new ToolOrder(site.Lab, nameof(A_form_drops_nothing_that_it_did_not_show)));
        await analyst.OpenAsync($"{path}/samples/edit?name=W-1");
        await order.RunAsync("sample", "W-1", "--parameter", "Żelazo");
        await analyst.FillAsync(("Description", "tap water"), ("Reason", "described"));
        Assert.Equal(409, await analyst.PressAsync("Record the sample"));

        await analyst.OpenAsync($"{path}/samples/edit");
        await analyst.FillAsync(("Sample", "w-1"), ("Ordered parameters", "Mangan"), ("Reason", "one more"));
        Assert.Equal(400, await analyst.PressAsync("Record the sample"));

        await order.RunAsync("describe", "--client-address", "Line 1\nLine 2");
        await analyst.OpenAsync($"{path}/details");
        await analyst.FillAsync(("Purpose", "monitoring"));
        await analyst.PressAsync("Record the details");

        OrderDetails details = (await site.Lab.Orders.GetAsync(order.Id, null, Cancellation)).Value.Details;
        Assert.Equal(("Line 1\nLine 2", "monitoring"), (details.ClientAddress, details.Purpose));
        Assert.Equal(["W-1: incomplete, Żelazo pending"], await order.ConclusionsAsync());
    }

    [Fact]
    public async Task A_correction_of_a_withdrawn_result_is_recorded_and_warns_of_a_later_agreement()
    {
        await using Visitor analyst = await UploadAsync(Role.Analyst, ["W-1;Mangan;20;µg/l"]);
        var order = new ToolOrder(
            site.Lab,
            nameof(A_correction_of_a_withdrawn_result_is_recorded_and_warns_of_a_later_agreement)
        );
        await order.WithdrawAsync("W-1/Mangan");
        await site.Lab.AgreeAsync(order.Id, Agreed() with { DropSpecification = true, Reason = "dropped" });

        await analyst.OpenAsync($"/statements/{(await order.LatestAsync("W-1/Mangan")).StatementId}/correction");
        await analyst.SeesAsync(
            "main",
            "The order has a later agreement",
            "no specification",
            "only another value brings it back"
        );
        await analyst.UnfoldAsync("Limits, names and dates");
        await analyst.FillAsync(("Sample", "W-2"), ("Reason", "the wrong bottle"));

        Assert.Equal(200, await analyst.LeaveAsync(() => analyst.Field("Sample").PressAsync("Enter")));
        Assert.Equal(["W-2: incomplete, Mangan withdrawn"], await order.ConclusionsAsync());
    }

    /// <summary>Uploads the rows to an order with the specification of <see cref="SampleScenario"/>, and ends on the order's
    /// page.
    /// </summary>
    private async Task<Visitor> UploadAsync(Role role, string[] rows, [CallerMemberName] string name = "")
    {
        await new ToolOrder(site.Lab).PublishAsync(SampleScenario.Limits);
        Guid order = await site.OrderAsync(
            Agreed() with
            {
                Specification = ToolOrder.Specification,
                Language = Language.En,
            },
            name
        );
        Visitor visitor = await site.VisitAsync(role);
        await visitor.OpenAsync($"/orders/{order}/upload");
        await visitor.ChooseFileAsync("File", "results.csv", SampleScenario.TableOf(rows));
        await visitor.PressAsync("Show the preview");
        await visitor.SeesAsync("#samples", "W-1");
        await visitor.PressAsync("Record the results");
        return visitor;
    }
}
