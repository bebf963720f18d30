using System.Net;
using System.Text.RegularExpressions;

namespace LimsConformity.IntegrationTests;

public sealed class PrintedSearchTests
{
    [Fact]
    public async Task What_a_report_prints_finds_its_statements_and_a_statement_names_its_reports()
    {
        await using Lab lab = await Lab.OpenAsync();
        Guid order = await lab.OrderAsync(Agreed(), "Z/7", "Wodociągi");
        StatementView first = (
            await lab.RecordAsync(order, Nitrate("W-A", "47") with { Method = "PB Żel 12" }, Nitrate("W-B", "20"))
        )[0];
        var sample = new SampleEntry { Name = "W-B", SamplingPlace = "Łąkowa, Müller" };
        _ = (
            await lab.RunAsync(
                new RegisterSample
                {
                    By = "analyst",
                    OrderId = order,
                    Sample = sample,
                }
            )
        ).Value;
        await lab.RecordAsync(
            await lab.OrderAsync(Agreed() with { AgreedWith = "the brewer" }, "Z/8", "Browar"),
            Nitrate("P", "1")
        );
        _ = (await lab.RunAsync(ReportSteps.ReleaseOf(order))).Value;

        await lab.CorrectAsync(order, Nitrate("W-A", "44"));
        await lab.DescribeAsync(new() { ReportPattern = "SB X.{n}" }, "a new series");
        _ = (await lab.RunAsync(ReportSteps.ReleaseOf(order))).Value;

        foreach (
            var (typed, expected) in ((string, string)[])
                [
                    ($"Id:\u00A0{StatementIds.Short(first.StatementId)}", "47"),
                    ("Sprawozdanie nr 1", "47 20"),
                    ("Zmiana do sprawozdania nr 1 z dnia 2026-03-01; zastępuje je", "47 20"),
                    ("Test report no. sb x.1", "20 44"),
                    ("SB X.1", "20 44"),
                    ("Sprawozdanie z badań nr 2", ""),
                    ("Klient: Browar", "1"),
                    ("Próbka W-B", "20"),
                    ("pb zel", "47 44"),
                    ("Miejsce pobrania: lakowa muller", "20"),
                    ("Agreed with: the brewer", "1"),
                    ("100% '; --", ""),
                ]
        )
        {
            PrintedSearch read = (
                await PrintedSearch.ReadAsync(lab.Store, new() { Search = typed, Status = null }, Cancellation)
            ).Value;
            Assert.Equal(
                $"{typed} → {expected}",
                $"{typed} → {string.Join(' ', (await lab.ListAsync(read.Filter)).Select(view => view.Reported))}"
            );
        }

        await using RunningService service = await RunningService.StartAsync(lab);
        foreach (string path in (string[])[$"/statements/{first.StatementId}?", "/statements?search=Report+no.+1&"])
        {
            string page = WebUtility.HtmlDecode((await service.As(Role.Auditor).GetAsync($"{path}lang=en")).Text);
            Assert.Matches(@"Report no\. 1<[\s\S]*Replaced by no\. SB X\.1<", page);
            Assert.DoesNotContain("Report no. SB", page, StringComparison.Ordinal);
        }
    }

    [Fact]
    public async Task A_broad_search_is_counted_on_request_or_once_a_filter_narrows_it()
    {
        await using Lab lab = await Lab.OpenAsync();
        Guid large = await lab.OrderAsync(Agreed(), "Z/1");
        await lab.RecordAsync(
            large,
            Enumerable.Range(0, PrintedSearch.MaxGathered).Select(well => Nitrate($"well {well}", "1"))
        );
        await using RunningService service = await RunningService.StartAsync(lab);
        Assert.Equal("2000", await CountedAsync("search=well"));

        await lab.RecordAsync(await lab.OrderAsync(Agreed(), "Z/2"), Nitrate("the last well", "99"));

        Assert.Contains("the last well", await PageAsync("search=well"));
        Assert.Matches("search=well&count=all[^>]*>Count them all", await PageAsync("search=well"));
        Assert.Equal("", await CountedAsync("search=well"));
        Assert.Equal("2001", await CountedAsync("search=well&count=all"));
        Assert.Equal("1", await CountedAsync("search=well&verdict=fail"));
        Assert.Equal("0", await CountedAsync("search=last+well&order=Z/1"));

        async Task<string> PageAsync(string query) =>
            WebUtility.HtmlDecode((await service.As(Role.Auditor).GetAsync($"/statements?{query}&lang=en")).Text);

        async Task<string> CountedAsync(string query)
        {
            Match count = Regex.Match(await PageAsync(query), "Current statements</span> <b>([^<]*)");
            return string.Concat(count.Groups[1].Value.Where(char.IsDigit));
        }
    }
}
