namespace LimsConformity.IntegrationTests;

[Collection(nameof(Site))]
public sealed class CalibrationPageTests(Site site)
{
    [Fact]
    public async Task An_analyst_uploads_points_sees_them_plotted_and_corrects_an_indication()
    {
        Guid order = await site.OrderAsync(ReportSteps.InEnglish());
        await using Visitor analyst = await site.VisitAsync(Role.Analyst);
        await analyst.OpenAsync($"/orders/{order}/upload");
        await analyst.ChooseFileAsync(
            "File",
            "gauge.csv",
            "Instrument;Point;Reference value;As found;As left;U;Unit;MPE\nG-1;<b>gauge</b>;200.0000;200.0040;200.0026;0.0005;mm;±(2 + L/400) µm"
        );
        await analyst.PressAsync("Show the preview");
        await analyst.SeesAsync("#rows", "as left; reference value 200.0000 mm; indication 200.0026 mm");
        await analyst.PressAsync("Record the results");

        await analyst.FollowAsync("G-1", "#samples");
        await analyst.SeesAsync("#errors", "Error [µm]", "<b>gauge</b>", "as found");
        Assert.Equal(
            (2, 1),
            (
                await analyst.CountAsync(".errors:not(.compact) .whisker"),
                await analyst.CountAsync(".errors:not(.compact) .found")
            )
        );
        await analyst.SeesAsync("#scope", "fail; the result as left counts");

        await analyst.LeaveAsync(() => analyst.Page.Locator("#scope th a").Last.ClickAsync());
        await analyst.SeesAsync(
            "#working",
            "e = 200.0026 − 200.0000 = 0.0026 mm",
            "L/400: 200.0000 / 400 = 0.5 µm",
            "MPE = 2 + 0.5 = 2.5 µm",
            "TUR = T/U = 2.5 / 0.5 = 5"
        );

        await analyst.FollowAsync("Correct the result");
        await analyst.FillAsync(("Indication", "200.0016"), ("Reason", "misread"));
        await analyst.PressAsync("Record the correction");
        await analyst.SeesAsync(".verdict", "✓ conforming", "as left", "1.6 ± 0.5", "±(2 + L/400) µm = ±2.5");
    }
}
