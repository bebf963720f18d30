using System.Net;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace LimsConformity.IntegrationTests;

/// <summary>The chart and the arithmetic of the statement page, read from its HTML.</summary>
[Collection(nameof(Site))]
public sealed class ExplanationTests(Site site)
{
    public static TheoryData<string> Rules => [.. DecisionRules.ByName.Keys];

    [Theory]
    [MemberData(nameof(Rules))]
    public async Task Under_every_rule_the_result_is_drawn_in_the_zone_of_its_verdict(string rule)
    {
        RuleParameters parameters = DecisionRules.ByName[rule].Parameters;
        OrderAgreement agreement = Agreed(rule) with
        {
            MaxRisk = parameters.HasFlag(RuleParameters.MaxRisk) ? "0.01" : null,
            GuardBand = parameters.HasFlag(RuleParameters.GuardBand) ? "0.03" : null,
            Description = "a fixed band",
        };
        var limits = new Requirement
        {
            Specification = "the drawing",
            Lower = "1499.8",
            Upper = "1500.2",
            Prior = new() { InTolerance = "0.9" },
        };
        IReadOnlyList<StatementView> statements = await site.Lab.RecordAsync(
            await site.OrderAsync(agreement, $"chart of {rule}"),
            ((string[])["1499.65", "1499.775", "1499.845", "1500.01", "1500.165", "1500.245", "1500.4"]).Select(value =>
                Entry(limits, new() { Value = value, Uncertainty = "0.08" })
            )
        );

        foreach (StatementView statement in statements)
        {
            foreach (XElement plot in Plots(await PageAsync(statement)))
            {
                Assert.Equal($"zone-{statement.Verdict!.Value.Code()}", ZoneOfResult(plot));
                Assert.Single(Of(plot, "density"));
            }
        }

        Assert.Superset(
            new HashSet<Verdict?> { Verdict.Pass, Verdict.Fail },
            statements.Select(statement => statement.Verdict).ToHashSet()
        );
    }

    [Fact]
    public async Task The_chart_is_to_scale_and_its_dark_area_is_the_risk()
    {
        XElement plot = Plots(await PageAsync(Agreed("non-binary"), Nitrate("A", "47.5")))[0];

        // The limits 45, 50 and 55 lie 2.5 to the left of the result, and 2.5 and 7.5 to its right. The tail beyond one
        // u is 0.1587.
        double result = (double)Of(plot, "point").Single().Attribute("cx")!;
        double[] edges = [.. Zones(plot).Skip(1).Select(zone => (double)zone.Attribute("x")! - result)];
        Assert.Equal(
            ["zone-pass", "zone-conditional-pass", "zone-conditional-fail", "zone-fail"],
            Zones(plot).Select(zone => zone.Attribute("class")!.Value)
        );
        Assert.Equal([-1, 1, 3], edges.Select(edge => Math.Round(edge / edges[1], 2)));
        Assert.Equal(0.1587, Of(plot, "risk").Sum(Area) / Area(Of(plot, "density").Single()), tolerance: 0.002);
    }

    [Theory]
    [InlineData(
        "simple",
        """{"upper":"10.0"}""",
        """{"value":"10.04","uncertainty":"0.1"}""",
        "zone-pass",
        "10.0 = 10.0 (AL)|first rounded",
        Rounding.HalfUp
    )]
    [InlineData(
        "guard-band",
        """{"lower":"7"}""",
        """{"value":"7.3","uncertainty":"10%"}""",
        "zone-fail",
        "U = 10% · 7.3 = 0.73|AL = TL + w = 7 + 0.73 = 7.73|7.3 < 7.73 (AL)"
    )]
    [InlineData(
        "guard-band",
        """{"upper":"0.3","unit":"mg/l"}""",
        """{"value":"150","uncertainty":"100","unit":"µg/l"}""",
        "zone-pass",
        "Converted from 150 µg/l|P = Φ(−3) = 0.135%"
    )]
    [InlineData(
        "guarded-rejection",
        """{"upper":"-5"}""",
        """{"value":"-4.5","standardUncertainty":"0.5"}""",
        "zone-pass",
        "U = k·u = 2 · 0.5 = 1|−5 − (−1.0) = −4.0|P = Φ(1) = 84.1%"
    )]
    [InlineData(
        "rss",
        """{"lower":"-5","upper":"5"}""",
        """{"value":"3","uncertainty":"3"}""",
        "zone-pass",
        "T = (5 − (−5)) / 2 = 5|TUR = T/U = 5 / 3 ≈ 1.667|= 5 − 1 = 4|Φ(−5.333) + Φ(−1.333) = 9.12%"
    )]
    [InlineData(
        "rss",
        """{"lower":"-1","upper":"1"}""",
        """{"value":"0","uncertainty":"2"}""",
        "zone-fail",
        "No result could have passed|P = 1 − Φ(−1) − Φ(−1) = 68.3%"
    )]
    [InlineData(
        "simple",
        """{"upper":"2"}""",
        """{"value":"1","uncertainty":"100%","distribution":"lognormal"}""",
        "zone-pass",
        "z = ln(2 / 1) / 0.5 = 1.386|= 8.28%"
    )]
    [InlineData(
        "simple",
        """{"upper":"2"}""",
        """{"value":"1","uncertainty":"2","distribution":"t","degreesOfFreedom":"1"}""",
        "zone-pass",
        "ν = 1|P = F(−1) = 25%"
    )]
    [InlineData("simple", """{"upper":"2"}""", """{"value":"3"}""", "zone-fail", "3 > 2 (AL)")]
    [InlineData(
        "guard-band",
        """{"upper":"2"}""",
        """{"value":"3"}""",
        "zone-outside",
        "The rule needs the measurement uncertainty"
    )]
    [InlineData(
        "guard-band",
        """{"upper":"10"}""",
        """{"value":"0.4","uncertainty":"20%","range":{"lower":"2"}}""",
        "zone-pass",
        "y < 2|The measured value, 0.4,|AL = TL − w = 10 − 0.4 = 9.6"
    )]
    [InlineData("simple", """{"upper":"20"}""", """{"value":">500"}""", "zone-fail", "y > 500|opinion, not accredited")]
    public async Task The_arithmetic_is_in_the_statements_own_numbers(
        string rule,
        string limits,
        string result,
        string zone,
        string lines,
        Rounding? rounding = null
    )
    {
        ResultEntry entry = Entry(
            Read<Requirement>("""{"specification":"X",""" + limits[1..]),
            Read<MeasurementResult>(result)
        );

        string html = await PageAsync(Agreed(rule) with { Rounding = rounding }, entry);

        string text = WebUtility.HtmlDecode(Regex.Replace(html, "<[^>]*>", ""));
        Assert.All(lines.Split('|'), line => Assert.Contains(line, text, StringComparison.Ordinal));
        XElement plot = Plots(html)[0];
        bool isBound = text.Contains("Opinia i interpretacja", StringComparison.Ordinal);
        Assert.Equal((zone, isBound), (ZoneOfResult(plot), Of(plot, "ray").Any()));
        Assert.Equal(!isBound && result.Contains("ncertainty", StringComparison.Ordinal), Of(plot, "density").Any());
    }

    [Fact]
    public async Task Every_statement_has_a_page_however_extreme_its_figures()
    {
        string[] figures = ["0", "1e-27", "-1", "1.2345678901234567", "7e28"];
        Guid order = await site.OrderAsync(Agreed("non-binary"));
        int shown = 0;
        var entries =
            from upper in figures
            from value in figures.Concat(["<0", ">7e28"])
            from uncertainty in (string[])["0", "1e-27", "10%", "1e20"]
            select Entry(
                new() { Specification = "X", Upper = upper },
                new() { Value = value, Uncertainty = uncertainty }
            );
        foreach (ResultEntry entry in entries)
        {
            if (
                await site.Lab.RunAsync(
                    new RecordResults
                    {
                        By = "analyst",
                        OrderId = order,
                        Results = [entry],
                    }
                )
                is not { IsRefused: false } recorded
            )
                continue;
            Assert.DoesNotMatch(@"(?<![\w-]{4})(NaN|Infinity)(?![\w-]{4})|∞", await PageAsync(recorded.Value[0]));
            shown++;
        }

        Assert.InRange(shown, 50, 140);
    }

    private static T Read<T>(string json)
        where T : class => ConformityJson.Read<T>(System.Text.Encoding.UTF8.GetBytes(json)).Value;

    private static ResultEntry Entry(Requirement limits, MeasurementResult result) =>
        new()
        {
            Key = $"{Guid.NewGuid()}",
            Sample = "A",
            Parameter = "x",
            Requirement = limits,
            Result = result,
        };

    /// <summary>The wide drawing and the narrow one.</summary>
    private static XElement[] Plots(string html)
    {
        XElement[] plots =
        [
            .. Regex
                .Matches(html, "<svg class=\"plot.*?</svg>", RegexOptions.Singleline)
                .Select(svg => XElement.Parse(svg.Value)),
        ];
        Assert.Equal(2, plots.Length);
        return plots;
    }

    private static IEnumerable<XElement> Of(XElement plot, string kind) =>
        plot.Elements().Where(shape => shape.Attribute("class")?.Value.Split(' ')[0] == kind);

    private static IEnumerable<XElement> Zones(XElement plot) =>
        plot.Elements("rect").Where(shape => shape.Attribute("class") is not null);

    private static string ZoneOfResult(XElement plot) =>
        Zones(plot)
            .Last(zone => (double)zone.Attribute("x")! <= (double)Of(plot, "point").Single().Attribute("cx")!)
            .Attribute("class")!
            .Value;

    /// <summary>The shoelace formula.</summary>
    private static double Area(XElement polygon)
    {
        double[][] points =
        [
            .. polygon.Attribute("points")!.Value.Split(' ', ',').Select(System.Xml.XmlConvert.ToDouble).Chunk(2),
        ];
        return Math.Abs(
                points.Zip([.. points[1..], points[0]], (from, to) => (from[0] * to[1]) - (to[0] * from[1])).Sum()
            ) / 2;
    }

    private async Task<string> PageAsync(OrderAgreement agreement, ResultEntry entry) =>
        await PageAsync((await site.Lab.RecordAsync(await site.OrderAsync(agreement, $"{Guid.NewGuid()}"), entry))[0]);

    private async Task<string> PageAsync(StatementView statement)
    {
        Reply reply = await site.Service.As(Role.Auditor).GetAsync($"/statements/{statement.StatementId}?lang=en");
        Assert.True(
            reply.Status == 200,
            $"Status {reply.Status} for {statement.Statement.Result} against {statement.Statement.Requirement}"
        );
        return reply.Text;
    }
}
