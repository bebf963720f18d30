using static LimsConformity.IntegrationTests.ReportSteps;

namespace LimsConformity.IntegrationTests;

public sealed class NumberingTests
{
    [Fact]
    public async Task No_change_of_pattern_and_no_race_gives_a_number_twice()
    {
        (string Pattern, string Printed)[] steps =
        [
            ("", "1"),
            ("{n}", "2"),
            ("A1{n}", "A11"),
            ("a{nn}", "a01"),
            ("A{n}1", "A21"),
            ("A{nnn}", "A002"),
            ("{n}0", "10"),
            ("", "8"),
            ("", "9"),
            ("", "11"),
            ("", "12"),
            ("{n}1", "21"),
            ("a1{n}", "a12"),
        ];
        await using Lab lab = await Lab.OpenAsync();
        foreach (var (index, (pattern, printed)) in steps.Index())
        {
            await lab.DescribeAsync(new() { ReportPattern = pattern }, "another pattern");
            ReportView report = await ReleaseAsync(await lab.OrderWithAsync(Agreed(), Nitrate("A", "20")));
            Assert.Equal((index + 1, printed), (report.Number, report.PrintedNumber));
        }

        await lab.DescribeAsync(new() { ReportPattern = "R-{n}" }, "another pattern");
        List<Guid> orders = [];
        for (int count = 0; count < 4; count++)
            orders.Add(await lab.OrderWithAsync(Agreed(), Nitrate("A", "20")));
        ReportView[] raced = await Task.WhenAll(orders.Select(ReleaseAsync));
        Assert.Equal(["R-1", "R-2", "R-3", "R-4"], raced.Select(report => report.PrintedNumber).Order());

        async Task<ReportView> ReleaseAsync(Guid order) => (await lab.RunAsync(ReleaseOf(order))).Value;
    }

    [Fact]
    public async Task A_series_starts_again_with_each_year_or_order_that_its_pattern_names()
    {
        await using Lab lab = await Lab.OpenAsync();
        var pattern = new NumberPattern("{nnn}/{month}/{year}/{yy}/{order}");
        await lab.DescribeAsync(new() { ReportPattern = pattern.Text });
        Guid order = await lab.OrderAsync(Agreed(), "Z{n}");
        await lab.RecordAsync(order, Nitrate("A", "20"));
        DateOnly day = Moment.Of((await lab.RunAsync(ReleaseOf(order))).Value.ReleasedAt, lab.Store.Zone).Day;

        await using Db db = await lab.Store.ConnectAsync(Cancellation);
        Assert.StartsWith("002/", (await ReportNumbers.NextAsync(db, pattern, day, "Z{n}")).Printed);
        Assert.StartsWith("001/", (await ReportNumbers.NextAsync(db, pattern, day, "Y")).Printed);
        Assert.Equal(
            "001/03/2101/01/Z{n}",
            (await ReportNumbers.NextAsync(db, pattern, new(2101, 3, 9), "Z{n}")).Printed
        );
    }

    [Theory]
    [InlineData("SB/{year}", "pattern-without-counter")]
    [InlineData("{n}/{rok}", "pattern-unreadable")]
    [InlineData("{n}}", "pattern-unreadable")]
    [InlineData("{n}\nA", "pattern-unreadable")]
    [InlineData("{n}-{nn}", "pattern-repeats-placeholder")]
    public void A_pattern_that_cannot_number_reports_is_refused(string pattern, string code) =>
        Assert.Equal(
            code,
            new DescribeLaboratory
            {
                By = "manager",
                Details = new() { CertificatePattern = pattern },
            }
                .FindProblems()
                ?.Problems[0]
                .Code
        );
}
