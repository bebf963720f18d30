namespace LimsConformity.IntegrationTests;

/// <summary>The pages of sums, sampling plans and intervals, in a browser.</summary>
[Collection(nameof(Site))]
public sealed class CombinedPageTests(Site site)
{
    [Fact]
    public async Task A_sum_shows_each_term_with_a_link_to_its_result_which_links_back()
    {
        var sum = (await site.Lab.ListAsync(new() { Parameter = "Wskaźnik azotanowy", Sample = "W-1" })).Single();
        await using Visitor analyst = await site.VisitAsync(Role.Analyst);

        await analyst.OpenAsync($"/statements/{sum.StatementId}");
        await analyst.SeesAsync("#terms", "[Azotany]/50 + [Azotyny]/3", "48 ± 3.94", "0.96", "0.15", "1.11");
        Assert.Equal(0, await analyst.CountAsync("a[href$=correction]"));

        await analyst.FollowAsync("Azotany", within: "#terms");
        await analyst.SeesAsync("#source", "0.1 + 8%");
        await analyst.SeesAsync("#uses", "Wskaźnik azotanowy: fail");
    }

    [Fact]
    public async Task An_uploaded_plan_is_previewed_and_its_page_shows_the_units_against_m_and_M_as_text()
    {
        const string Markup = "<img src=x class=injected>";
        Guid order = await site.OrderAsync(Agreed());
        await using Visitor analyst = await site.VisitAsync(Role.Analyst);
        await analyst.Page.SetViewportSizeAsync(390, 800);

        await analyst.OpenAsync($"/orders/{order}/upload");
        await analyst.Page.SetInputFilesAsync(
            "[name=file]",
            await site.Lab.SaveAsync(
                "plan.csv",
                $"sample;parameter;result;unit;limit\nP;{Markup};<10;cfu/g;n=3, c=1, m=50, M=500\nP;{Markup};20;cfu/g;\nP;{Markup};320;cfu/g;\n"
            )
        );
        await analyst.LeaveAsync(() => analyst.Page.Locator("main button.primary").First.ClickAsync());
        await analyst.SeesAsync("#combined", Markup, "acceptable");
        await analyst.LeaveAsync(() => analyst.Page.Locator("main button.primary").First.ClickAsync());

        var plan = (await site.Lab.ListAsync(new() { OrderId = order })).Single(statement =>
            statement.Grade is not null
        );
        await analyst.OpenAsync($"/statements/{plan.StatementId}");
        await analyst.SeesAsync(
            "#units",
            "At most c = 1 of n = 3 units may lie above m, and none above M",
            Markup,
            "above m, at most M"
        );
        Assert.Equal(
            (3, 0),
            (await analyst.CountAsync("#units .compact .point"), await analyst.CountAsync(".injected"))
        );
        Assert.False(await analyst.Page.EvaluateAsync<bool>("document.documentElement.scrollWidth > innerWidth"));
    }

    [Fact]
    public async Task An_interval_is_shown_with_both_its_reaches_and_is_corrected_with_its_result()
    {
        Guid order = await site.OrderAsync(Agreed("non-binary"));
        var count = Nitrate("P", "280") with
        {
            Requirement = Requirement.Of("the regulation", null, 800),
            Result = new()
            {
                Value = "280",
                Interval = new() { Lower = "85", Upper = "930" },
            },
        };
        await using Visitor analyst = await site.VisitAsync(Role.Analyst);

        await analyst.OpenAsync($"/statements/{(await site.Lab.RecordAsync(order, count))[0].StatementId}");
        await analyst.SeesAsync(
            "main",
            "280 [85; 930]",
            "U(−) = 280 − 85 = 195",
            "U(+) = 930 − 280 = 650",
            "800 − 650 = 150",
            "995 (TL + w)"
        );

        await analyst.FollowAsync("Correct the result");
        await analyst.FillAsync(("Result", "28"), ("Reason", "one dilution too many"));
        await analyst.PressAsync("Record the correction");
        await analyst.SeesAsync("main", "must hold the result");
        await analyst.FillAsync(("Lower end of the interval", "8.5"), ("Upper end of the interval", "93"));
        await analyst.PressAsync("Record the correction");
        await analyst.SeesAsync("main", "28 [8.5; 93]");
    }
}
