namespace LimsConformity.IntegrationTests;

public sealed class ListTests
{
    [Fact]
    public async Task Statements_are_filtered_and_paged_and_users_text_is_only_text()
    {
        await using var lab = await Lab.OpenAsync();
        await using var service = await RunningService.StartAsync(lab);
        var first = await lab.OrderAsync(Agreed("simple"), "LB/1/2026", "Wodociągi Łódź");
        var second = await lab.OrderAsync(Agreed("guard-band", "zpd"), "LB/2/2026", "100%'; DROP TABLE --");
        await lab.RecordAsync(
            first,
            Nitrate("a", "1"),
            Nitrate("b", "60") with
            {
                Parameter = "Ołów",
                Method = "PN-EN 1",
            }
        );
        var issuedAt = (await lab.RecordAsync(second, Nitrate("c", "47"), Nitrate("d", "1", uncertainty: null)))[
            0
        ].IssuedAt;
        var today = TimeZoneInfo.ConvertTimeBySystemTimeZoneId(issuedAt, "Europe/Warsaw").Date;
        (string Query, string Keys)[] cases =
        [
            ("statements", "abcd"),
            ($"orders/{second}/statements", "cd"),
            ("statements?order=LB/1/2026", "ab"),
            ($"statements?orderId={first}", "ab"),
            ("statements?client=WODOCIĄGI ŁÓDŹ", "ab"),
            ("statements?client=100%25'; DROP TABLE --", "cd"),
            ("statements?client=%25", ""),
            ("statements?search=lodz", "ab"),
            ("statements?search=_", ""),
            ("statements?sample=c", "c"),
            ("statements?parameter=ołów", "b"),
            ("statements?method=PN-EN 1", "b"),
            ("statements?rule=guard-band", "cd"),
            ("statements?policy=zpd", "cd"),
            ("statements?verdict=fail", "bc"),
            ("statements?verdict=withheld", "d"),
            ("statements?withheld=uncertainty-missing", "d"),
            ("statements?finding=declared-risk-exceeded", "c"),
            ("statements?newestFirst=true", "dcba"),
            ($"statements?sample=c&from={today:yyyy-MM-dd}&to={today:yyyy-MM-dd}", "c"),
            ($"statements?sample=c&from={today.AddDays(1):yyyy-MM-dd}", ""),
            ($"statements?sample=c&to={today.AddDays(-1):yyyy-MM-dd}", ""),
        ];

        foreach (var (query, keys) in cases)
        {
            string found = "";
            string? after = "";
            while (after is not null)
            {
                var page = (
                    await service
                        .As(Role.Auditor)
                        .GetAsync($"{query}{(query.Contains('?') ? '&' : '?')}limit=1&after={after}")
                ).Expect(200);
                (found, after) = (
                    found + string.Concat(page["items"]!.AsArray().Select(item => (string?)item!["key"])),
                    (string?)page["next"]
                );
            }

            Assert.Equal((query, keys), (query, found));
        }
    }

    [Fact]
    public async Task An_uploaded_table_can_be_previewed_and_each_trace_gives_its_row_as_typed()
    {
        await using var lab = await Lab.OpenAsync();
        await using var service = await RunningService.StartAsync(lab);
        var (analyst, order, file) = (
            service.As(Role.Analyst),
            await lab.OrderAsync(Agreed()),
            await File.ReadAllBytesAsync(SampleTable, Cancellation)
        );

        var preview = (await analyst.UploadAsync($"orders/{order}/tables?preview=true", file, "text/csv")).Expect(200);
        Assert.Equal((12, 2), (preview["rows"]!.AsArray().Count, await lab.CountEventsAsync()));
        var nitrate = (await analyst.UploadAsync($"orders/{order}/tables?fileName=woda.csv", file, "text/csv")).Expect(
            200
        )["rows"]![3]!;

        var source = (await analyst.GetAsync($"statements/{nitrate["statement"]!["statementId"]}/trace")).Expect(200)[
            "source"
        ]!;
        Assert.Equal(
            ("woda.csv", 6, Convert.ToHexStringLower(System.Security.Cryptography.SHA256.HashData(file))),
            ((string?)source["fileName"], (int)source["row"]!, (string?)source["sha256"])
        );
        Assert.Equal(
            "W-101;2026-03-02;Azotany;mg/l;47,5;10%;50;1,0-100",
            string.Join(';', source["cells"]!.AsArray().Select(cell => (string?)cell!["text"]))
        );
    }

    [Fact]
    public async Task Decisions_and_advice_store_nothing()
    {
        await using var lab = await Lab.OpenAsync();
        await using var service = await RunningService.StartAsync(lab);

        var answer = (
            await service
                .As(Role.Auditor)
                .PostAsync(
                    "decisions",
                    """{"agreement": {"policy": "zpd", "rule": "simple"}, "requirement": {"specification": "x", "upper": 50}, "result": {"value": 50, "uncertainty": 5}}"""
                )
        ).Expect(200);
        var advice = (
            await service.As(Role.Analyst).PostAsync("advice", """{"lower": -5, "upper": 5, "uncertainty": 3}""")
        )
            .Expect(200)
            .AsArray();

        Assert.Equal(("pass", 0.5), ((string?)answer["verdict"], (double)answer["specificRisk"]!));

        // The root of 5² − 3².
        Assert.Equal(
            4m,
            decimal.Parse(
                (string)advice.Single(rule => (string?)rule!["agreement"]!["rule"] == "rss")!["acceptanceUpper"]!,
                System.Globalization.CultureInfo.InvariantCulture
            )
        );
        Assert.Equal(0, await lab.CountEventsAsync());
    }
}
