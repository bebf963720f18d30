using Microsoft.Playwright;

namespace LimsConformity.IntegrationTests;

[Collection(nameof(Site))]
public sealed class LaboratoryPageTests(Site site)
{
    [Fact]
    public async Task The_release_page_leads_a_manager_to_what_is_missing_and_the_report_prints_what_they_record()
    {
        await using Lab lab = await Lab.OpenAsync();
        lab.Options.Laboratory.Name = null;
        await using RunningService service = await RunningService.StartAsync(lab);
        Guid order = await lab.OrderWithAsync(ReportSteps.InEnglish(), Nitrate("W-1", "20"));
        await using Visitor manager = await site.VisitAsync(Role.Manager, service: service);
        await manager.OpenAsync($"/orders/{order}/release");
        await manager.SeesAsync("#obstacles", "A report must name the laboratory");
        await manager.SeesAsync(
            "#missing",
            "The laboratory's address (7.8.2.1 b)",
            "The date of receipt (7.8.2.1 h) W-1"
        );

        await manager.FollowAsync("The laboratory's name", "#missing");
        await manager.FillAsync(
            ("Laboratory's name", "Water & <Food>"),
            ("Laboratory's address", "1 Example Street"),
            ("Numbers of test reports", "SB")
        );
        await ChooseLogoAsync("not a picture"u8.ToArray());
        Assert.Equal(400, await manager.PressAsync("Record the details"));
        await manager.SeesAsync("[role=alert]", "Logo file: a logo must be a PNG or JPEG file");
        Assert.Equal(400, await manager.PressAsync("Record the details"));
        await manager.SeesAsync("[role=alert]", "Numbers of test reports: needs a counter");
        await manager.FillAsync(("Numbers of test reports", "SB-{nn}"));
        await ChooseLogoAsync(Pictures.Png(40, 20));
        await manager.PressAsync("Record the details");
        await manager.SeesAsync("aside", "Test report SB-01", "Logo set", "Laboratory's name: Water & <Food>");
        await manager.SeesAsync("footer", "Water & <Food>");
        Assert.Equal(40, await manager.Page.Locator("img.logo").EvaluateAsync<int>("logo => logo.naturalWidth"));

        // A form that was left open would undo this.
        await lab.DescribeAsync(new() { Accreditation = "AB 0000" });
        Assert.Equal(409, await manager.PressAsync("Record the details"));

        // Nor is a draft released under a heading that its releaser has not read.
        await manager.OpenAsync($"/orders/{order}/release");
        await lab.DescribeAsync(new() { Contact = "laboratory@example.org" });
        Assert.Equal(409, await manager.PressAsync("Release the report"));

        await manager.OpenAsync($"/orders/{order}/release");
        Assert.Equal(0, await manager.CountAsync("#obstacles, #missing li:has-text('7.8.2.1 b')"));
        await manager.SeesAsync("#title", "Test report no. SB-01");
        await manager.FillAsync(
            ("Your name, as the report prints it", "The Head"),
            ("Your function", "Technical Manager")
        );
        await manager.PressAsync("Release the report");
        await manager.SeesAsync("#reports", "no. SB-01");
        PrintedReport
            .Read(await manager.DownloadAsync("PDF", "#reports"))
            .Says("Water & <Food>", "AB 0000", "no. SB-01", "The Head Technical Manager");

        await manager.OpenAsync($"/orders/{order}/release?language=pl");
        Assert.Equal("Technical Manager", await manager.Field("Your function").InputValueAsync());

        Task ChooseLogoAsync(byte[] content) =>
            manager
                .Field("Logo file")
                .SetInputFilesAsync(
                    new FilePayload
                    {
                        Name = "logo.png",
                        MimeType = "image/png",
                        Buffer = content,
                    }
                );
    }
}
