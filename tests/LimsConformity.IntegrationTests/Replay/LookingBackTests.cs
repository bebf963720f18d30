using System.Globalization;

namespace LimsConformity.IntegrationTests;

public sealed class LookingBackTests
{
    [Fact]
    public async Task As_of_shows_what_was_known_at_that_instant_and_no_more()
    {
        await using var lab = await Lab.OpenAsync();
        Guid order = await lab.OrderAsync(Agreed());
        StatementView first = (await lab.RecordAsync(order, Nitrate("a", "74")))[0];
        await lab.AgreeAsync(order, Agreed("guard-band") with { Reason = "asked for" });
        StatementView second = await lab.CorrectAsync(order, Nitrate("a", "47"));
        await lab.WithdrawAsync(second);
        var (atFirst, justBefore, atSecond) = (
            Text(first.IssuedAt),
            Text(second.IssuedAt.AddMicroseconds(-1)),
            Text(second.IssuedAt)
        );

        Assert.Equal(("current", null, 4), await TraceAsync(first, justBefore));
        Assert.Equal(("superseded", $"{second.StatementId}", 5), await TraceAsync(first, atSecond));
        Assert.Equal(("current", null, 4), await TraceAsync(second, atSecond));
        Assert.Equal(("withdrawn", null, 5), await TraceAsync(second, "2100-01-01"));
        Assert.Contains(
            "not issued yet",
            (await lab.ToolAsync("trace", $"{second.StatementId}", "--as-of", justBefore)).Exits(2).Errors
        );

        Assert.Equal(("simple", 4), await OrderAsync(atFirst));
        Assert.Equal(("guard-band", 5), await OrderAsync(justBefore));
        (await lab.ToolAsync("order", "LB/1/2026", "--as-of", "2020-01-01")).Exits(2);

        Assert.Equal(["74"], await ReportedAsync(justBefore));
        Assert.Equal(["47"], await ReportedAsync(atSecond));
        Assert.Equal(
            ["47"],
            await ReportedAsync(atSecond.Replace('T', ' ').Replace("-07:00", " -07:00", StringComparison.Ordinal))
        );
        Assert.Empty(await ReportedAsync("2100-01-01"));

        var summary = (await lab.ToolAsync("summary", "--as-of", justBefore, "--json")).Exits(0).Json[0];
        Assert.Equal((1, 0, 0), ((int)summary["current"]!, (int)summary["corrections"]!, (int)summary["superseded"]!));

        static string Text(DateTimeOffset instant) =>
            instant.ToOffset(TimeSpan.FromHours(-7)).ToString("O", CultureInfo.InvariantCulture);

        async Task<(string?, string?, int)> TraceAsync(StatementView view, string asOf)
        {
            var trace = (await lab.ToolAsync("trace", $"{view.StatementId}", "--as-of", asOf, "--json")).Exits(0).Json[
                0
            ];
            return (
                (string?)trace["statement"]!["status"],
                (string?)trace["supersededBy"],
                trace["events"]!.AsArray().Count
            );
        }

        async Task<(string?, int)> OrderAsync(string asOf)
        {
            var lines = (await lab.ToolAsync("order", "LB/1/2026", "--as-of", asOf, "--json")).Exits(0).Json;
            return ((string?)lines[0]["agreement"]!["rule"], lines.Length - 1);
        }

        async Task<IEnumerable<string?>> ReportedAsync(string asOf) =>
            (await lab.ToolAsync("statements", "--as-of", asOf, "--json"))
                .Exits(0)
                .Json.Select(view => (string?)view["reported"]);
    }

    [Fact]
    public async Task The_summary_counts_a_period_by_rule_verdict_and_finding()
    {
        await using var lab = await Lab.OpenAsync();
        Guid simple = await lab.OrderAsync(Agreed());
        var issued = await lab.RecordAsync(
            simple,
            Nitrate("pass", "40"),
            Nitrate("fail", "60"),
            Nitrate("no U", "40", null),
            Nitrate("corrected", "74"),
            Nitrate("withdrawn", "40")
        );
        await lab.CorrectAsync(simple, Nitrate("corrected", "47"));
        await lab.WithdrawAsync(issued[4]);
        await lab.ReissueAsync(
            await lab.PreviewAsync(
                new()
                {
                    Select = new() { Sample = "pass" },
                    Uncertainty = "6",
                }
            )
        );
        Guid late = await lab.OrderAsync(null, "LB/2/2026");
        await lab.RecordAsync(late, Nitrate("late", "47"));
        await lab.AgreeAsync(late, Agreed("non-binary"));
        await lab.RecordAsync(late, Nitrate("withheld", "40", null));
        await lab.RecordAsync(await lab.OrderAsync(null, "LB/3/2026"), Nitrate("waiting", "60"));
        DateOnly day = DateOnly.FromDateTime(
            TimeZoneInfo.ConvertTimeBySystemTimeZoneId(issued[0].IssuedAt, "Europe/Warsaw").DateTime
        );

        Assert.Equivalent(
            new Dictionary<string, string>
            {
                ["current"] = "7",
                ["void"] = "0",
                ["byRule"] = """{"non-binary":2,"simple":4}""",
                ["byVerdict"] = """{"conditional-pass":1,"fail":1,"pass":3,"withheld":2}""",
                ["withheld"] = """{"no-agreed-rule":1,"uncertainty-missing":1}""",
                ["byFinding"] = """{"outside-tolerance":1,"rule-agreed-after-result":1,"uncertainty-missing":1}""",
                ["corrections"] = "1",
                ["reissued"] = "1",
                ["superseded"] = "3",
                ["withdrawn"] = "1",
            },
            await SummaryAsync("--from", day),
            strict: true
        );
        Assert.Equal("0", (await SummaryAsync("--to", day.AddDays(-1)))["current"]);

        async Task<Dictionary<string, string>> SummaryAsync(string option, DateOnly date) =>
            (await lab.ToolAsync("summary", option, date.ToString("O", CultureInfo.InvariantCulture), "--json"))
                .Exits(0)
                .Json[0]
                .AsObject()
                .ToDictionary(field => field.Key, field => field.Value!.ToJsonString());
    }
}
