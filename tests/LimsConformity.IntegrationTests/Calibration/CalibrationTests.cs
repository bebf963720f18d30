using System.Text;
using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace LimsConformity.IntegrationTests;

public sealed class CalibrationTests
{
    private const string Heading = "Sample;Parameter;Stage;Reference value;Indication;U;Unit;Resolution;Limit\n";
    private const string Formula = "±(1% + 2 digits)";
    private const string AsFound = $"M-1;DCV;as found;100.0;100.5;0.1;V;0.1;{Formula}\n";
    private const string AsLeft = $"M-1;DCV;as left;100.0;101.5;0.1;V;0.1;{Formula}\n";
    private const string Left = "M-1/DCV (as left)";

    private static readonly string Points = Path.Combine(Repository, "samples", "calibration.csv");
    private static readonly string Limits = Path.Combine(Repository, "samples", "calibration-limits.csv");

    [Fact]
    public async Task A_point_as_left_that_is_pending_withdrawn_or_void_never_lets_the_one_as_found_pass()
    {
        await using Lab lab = await Lab.OpenAsync();
        var order = new ToolOrder(lab);

        await order.IssueAsync(Heading + AsFound + AsLeft.Replace("101.5", "", StringComparison.Ordinal));
        Assert.Equal(["M-1: incomplete, DCV pending"], await order.ConclusionsAsync());

        // Neither another result as found, nor one as left at another point, is the one that is owed.
        await lab.RecordAsync(
            order.Id,
            Point("again", CalibrationStage.AsFound, "100.0"),
            Point("elsewhere", CalibrationStage.AsLeft, "10.0")
        );
        Assert.Equal(["M-1: incomplete, DCV pending"], await order.ConclusionsAsync());

        await order.IssueAsync(Heading + AsLeft);
        JsonNode conclusion = (await order.RunAsync("conclusions", "--json")).Json.Single();
        Assert.Equal(("fail", "pass"), ((string?)conclusion["conclusion"], (string?)conclusion["asFound"]));

        await order.WithdrawAsync(Left);
        Assert.Equal(["M-1: incomplete, DCV withdrawn"], await order.ConclusionsAsync());
        await order.WithdrawAsync(Left, "--entered-in-error");
        Assert.Equal(["M-1: incomplete, DCV pending"], await order.ConclusionsAsync());

        // The same holds for a result that no row had promised.
        var other = new ToolOrder(lab, "LB/2/2026");
        await other.IssueAsync(Heading + AsFound + AsLeft);
        await other.WithdrawAsync(Left, "--entered-in-error");
        Assert.Equal(["M-1: incomplete, DCV pending"], await other.ConclusionsAsync());
        await other.RunAsync("exclude", "--sample", "M-1", "--parameter", "DCV", "--reason", "it was never adjusted");
        Assert.Equal(["M-1: pass"], await other.ConclusionsAsync());
    }

    [Fact]
    public async Task Corrections_and_reissues_carry_the_point_and_everything_replays()
    {
        await using Lab lab = await Lab.OpenAsync();
        await using RunningService service = await RunningService.StartAsync(lab);
        var order = new ToolOrder(lab);
        await order.IssueAsync(Heading + AsFound + AsLeft);
        await AssertLeftAsync("101.5 - 100.0 = 1.5 of 1.2: fail");

        // Over the API, an indication alone keeps the reference value, resolution and stage.
        JsonNode corrected = (
            await service
                .As(Role.Analyst)
                .PostAsync(
                    $"orders/{order.Id}/corrections",
                    $$$"""{"key": "{{{Left}}}", "reason": "misread", "result": {"indication": 100.1, "uncertainty": 0.1, "unit": "V"}}"""
                )
        ).Expect(200);
        Assert.Equal(("as-left", 12.0), ((string?)corrected["stage"], (double?)corrected["tur"]));
        await AssertLeftAsync("100.1 - 100.0 = 0.1 of 1.2: pass");

        // A row that changes the reference value keeps that indication, and the error and the limit follow both.
        await order.IssueAsync(
            Heading + AsFound + AsLeft.Replace("100.0", "100.2", StringComparison.Ordinal),
            "--correct",
            "another standard"
        );
        await AssertLeftAsync("100.1 - 100.2 = -0.1 of 1.202: pass");

        await lab.ReissueAsync(
            new WhatIf
            {
                Select = new() { OrderId = order.Id, Parameter = "DCV" },
                ResultFactor = "1.02",
                UncertaintyFactor = "2",
            }
        );
        await AssertLeftAsync("102.102 - 100.2 = 1.902 of 1.202: fail");
        Assert.Equal(Formula, (await order.LatestAsync(Left)).Statement.Requirement!.MaximumPermissibleError);

        // A new limit is no longer the formula's. The other side stays where the formula put it.
        await lab.ReissueAsync(
            new WhatIf
            {
                Select = new() { OrderId = order.Id, Parameter = "DCV" },
                Upper = "2",
            }
        );
        await AssertLeftAsync("102.102 - 100.2 = 1.902 of 2: pass");
        Assert.Equal(
            (null, "-1.202"),
            (await order.LatestAsync(Left)).Statement.Requirement is { } limits
                ? (limits.MaximumPermissibleError, limits.Lower)
                : default
        );

        await order.ReleaseAsync();
        Assert.Equal(0, (int)(await lab.ToolAsync("replay", "--json")).Exits(0).Json[^1]["changed"]!);
        await order.RunAsync("evidence", "--output", lab.PathOf("evidence.json"));
        string key = await lab.SaveAsync("key.txt", (await lab.ToolAsync("checkpoint", "--public-key")).Output);
        (await ToolRun.OfAsync("verify-evidence", lab.PathOf("evidence.json"), "--key", key)).Exits(0);
        Assert.Empty(
            await lab.QueryAsync<string>(
                "SELECT type FROM conformity.mt_events WHERE data::text LIKE '%\"tur\"%' OR (data::text LIKE '%\"referenceValue\"%' AND type NOT LIKE '%_v3')"
            )
        );

        async Task AssertLeftAsync(string expected)
        {
            StatementView view = await order.LatestAsync(Left);
            Assert.Equal(
                expected,
                $"{view.Indication} - {view.ReferenceValue} = {view.Reported} of {view.Statement.Requirement!.Upper}: {view.Verdict?.Code()}"
            );
            Assert.Equal(CalibrationStage.AsLeft, view.Stage);
        }
    }

    [Fact]
    public async Task The_example_is_printed_in_every_format_and_its_certificate_reads_back_to_the_same_verdicts()
    {
        await using Lab lab = await Lab.OpenAsync();
        string[] rule = ["--policy", "calibration-lab", "--rule", "non-binary", "--language", "en"];
        var order = new ToolOrder(lab) { Rule = rule };
        await order.PublishAsync(await File.ReadAllTextAsync(Limits, Cancellation));
        await order.IssueAsync(await File.ReadAllTextAsync(Points, Cancellation), "--limits", ToolOrder.Specification);
        JsonNode[] decided = (await ToolRun.OfAsync(["decide", Points, "--limits-file", Limits, "--json", .. rule]))
            .Exits(0)
            .Json;

        // By hand: 10.012 V is 0.012 off against 0.013 with U = 0.0012, and 400.0027 mm is 2.7 µm off against 3 with U
        // = 0.8.
        Assert.Equal(
            "fail pass conditional-pass fail pass pass pass pass pass pass conditional-pass pass pass fail",
            string.Join(' ', decided.Select(answer => answer["verdict"]))
        );
        (await lab.PrintAsync(order.Id)).Says(
            "As found: fail",
            "Reference",
            "Indication",
            "as found",
            "-10.0000",
            "-10.021",
            "±0.013",
            "Error [V]: Napięcie stałe",
            "±(2 + L/400) µm"
        );
        Assert.Contains(
            "400,0000;400,0027;mm",
            Encoding.UTF8.GetString(await lab.ReportAsync(order.Id, ReportFormat.Csv)),
            StringComparison.Ordinal
        );

        string certificate = Encoding.UTF8.GetString(await lab.ReportAsync(order.Id, ReportFormat.Xml));
        var again = new ToolOrder(lab, "LB/2/2026") { Rule = rule };
        ToolRun read = await again.IssueAsync(certificate, "--json");

        string[] members =
        [
            "key",
            "stage",
            "referenceValue",
            "indication",
            "reported",
            "unit",
            "uncertainty",
            "verdict",
            "tur",
        ];
        Assert.Equal(decided.Select(Describe), read.Json.Select(Describe));
        Assert.DoesNotContain("another verdict", read.Errors, StringComparison.Ordinal);
        Assert.Equal(
            (await order.RunAsync("conclusions", "--json")).Output,
            (await again.RunAsync("conclusions", "--json")).Output
        );
        Assert.Equal(
            4,
            XDocument
                .Parse(certificate)
                .Descendants()
                .Count(element => element is { Name.LocalName: "status", Value: "afterAdjustment" })
        );

        // A result that was withdrawn does not come back with a verdict.
        await order.WithdrawAsync("Manometr P-8/Ciśnienie#3");
        var third = new ToolOrder(lab, "LB/3/2026") { Rule = rule };
        await third.IssueAsync(Encoding.UTF8.GetString(await lab.ReportAsync(order.Id, ReportFormat.Xml)));
        Assert.Contains("Manometr P-8: incomplete, Ciśnienie pending", await third.ConclusionsAsync());

        string Describe(JsonNode answer) => string.Join(' ', members.Select(name => answer[name]));
    }

    private static ResultEntry Point(string key, CalibrationStage stage, string value) =>
        new()
        {
            Key = key,
            Sample = "M-1",
            Parameter = "DCV",
            Requirement = new() { Specification = "the data sheet", MaximumPermissibleError = "±1% of reading" },
            Result = new()
            {
                ReferenceValue = value,
                Indication = value,
                Unit = "V",
                Stage = stage,
            },
        };
}
