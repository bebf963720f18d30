using static LimsConformity.IntegrationTests.ReportSteps;

namespace LimsConformity.IntegrationTests;

public sealed class SampleSpecificationTests : SampleScenario
{
    [Fact]
    public async Task A_name_that_the_specification_lacks_stays_open_until_it_is_settled()
    {
        string table = TableOf("W-1;Mangan;20;µg/l", "W-1;Zelazo og.;250;µg/l", "W-1;Wapń;80;mg/l");
        ToolRun issued = await Order.IssueAsync(table);

        Assert.Contains("'Żelazo'", issued.Output);
        Assert.EndsWith("! Open: Zelazo og. (not found in the specification)\n", issued.Output);
        Assert.Equal(["W-1: incomplete, Zelazo og. unmatched"], await Order.ConclusionsAsync());
        (await Order.TryAsync("settle", "Zelazo og.", "--means", "Zelazko", "--reason", "a guess")).Exits(2);

        await Order.RunAsync("settle", "Zelazo og.", "--means", "Żelazo", "--reason", "the analyser's name for it");
        await Order.IssueAsync(table);

        Assert.Equal(["W-1: fail"], await Order.ConclusionsAsync());
        Assert.Equal(3, (await Lab.ListAsync()).Count);
    }

    [Fact]
    public async Task A_name_without_a_requirement_is_printed_and_acknowledged()
    {
        await Order.IssueAsync(TableOf("W-1;Mangan;20;µg/l", "W-1;Temperatura;12;°C"));

        await Order.RunAsync("settle", "Temperatura", "--no-requirement", "--reason", "for information only");

        Assert.Equal(["W-1: pass"], await Order.ConclusionsAsync());
        Assert.Contains("item-excluded", (await Lab.RunAsync(ReleaseOf(Order.Id))).Refusal!.ToString());
        (await Lab.PrintAsync(Order.Id)).Says(
            "conforming in the parameters tested (1)",
            "Left out of the conclusion: Temperatura",
            "for information only"
        );
    }

    [Fact]
    public async Task A_what_if_names_the_samples_whose_conclusion_flips()
    {
        await Order.IssueAsync(TableOf("W-1;Mangan;40;µg/l", "W-2;Mangan;40;µg/l", "W-2;Żelazo;250;µg/l"));

        ToolRun tried = await Order.RunAsync("replay", "--parameter", "Mangan", "--upper", "30");

        Assert.Contains("Sample W-1 of LB/1/2026: pass → fail", tried.Output);
        Assert.DoesNotContain("Sample W-2", tried.Output);
    }

    [Fact]
    public async Task The_sentence_names_the_specification_and_only_a_future_date_draws_a_note()
    {
        ToolRun issued = await Order.IssueAsync(
            "próbka;parametr;wynik;jednostka;data pobrania\nW-1;Mangan;20;µg/l;2199-01-01\n"
        );

        Assert.Contains("woda", (await Order.LatestAsync("W-1/Mangan")).Text);
        Assert.DoesNotContain("wymaganiem", issued.Output);
        Assert.Contains(
            "future",
            Assert.Single(issued.Errors.Split('\n', StringSplitOptions.RemoveEmptyEntries), line =>
                !line.StartsWith("Recording", StringComparison.Ordinal)
                && !line.StartsWith("Sealing", StringComparison.Ordinal)
            )
        );
    }

    [Fact]
    public async Task The_samples_date_selects_the_version_and_one_that_comes_later_must_be_acknowledged()
    {
        await Order.PublishAsync("parametr;jednostka;NDS\nMangan;µg/l;100\n", from: "2025-01-01");
        await Order.IssueAsync(TableOf("W-2;Mangan;80;µg/l"));
        await Order.RunAsync("sample", "W-1", "--sampled-at", "2024-06-01");
        await Order.RunAsync("sample", "W-2", "--sampled-at", "2024-06-01");

        await Order.IssueAsync(TableOf("W-1;Mangan;80;µg/l"));
        await Lab.RecordAsync(
            Order.Id,
            new ResultEntry
            {
                Key = "x",
                Sample = "w-1",
                Parameter = "Mangan",
                Result = new() { Value = "70", Unit = "µg/l" },
            }
        );
        await CorrectAsync("x", correction => correction with { Method = "ICP" });

        Assert.Equal([2, 1, 1], (await Lab.ListAsync()).Select(view => view.Statement.Specification!.Version));
        Assert.Contains("specification-not-in-force", (await Lab.RunAsync(ReleaseOf(Order.Id))).Refusal!.ToString());
        (await Lab.PrintAsync(Order.Id)).Says("Sample: W-2", "▲", "Sample: W-1", "was not in force for the sample");
        (await Lab.ToolAsync("replay")).Exits(0);
    }

    [Fact]
    public async Task A_result_that_no_version_covers_is_withheld_and_cannot_be_said_to_have_no_requirement()
    {
        await Order.IssueAsync("próbka;parametr;wynik;jednostka;data pobrania\nW-1;Żelazo;950;µg/l;2019-01-01\n");

        (await Order.TryAsync("settle", "Żelazo", "--no-requirement", "--reason", "for information")).Exits(2);

        Assert.Equal(["W-1: incomplete, Żelazo withheld"], await Order.ConclusionsAsync());
    }

    [Fact]
    public async Task Neither_dropping_nor_changing_the_specification_closes_an_unmatched_name()
    {
        await Order.IssueAsync(TableOf("W-1;Mangan;20;µg/l", "W-1;Arsen;250;µg/l"));
        await Lab.AgreeAsync(Order.Id, Agreed() with { DropSpecification = true, Reason = "dropped" });
        Assert.Equal(["W-1: incomplete, Arsen unmatched"], await Order.ConclusionsAsync());
        await Order.RunAsync("settle", "Arsen", "--no-requirement", "--reason", "for information");
        (
            await Lab.ToolAsync(
                "specifications",
                "publish",
                await Lab.SaveAsync("other.csv", "parametr;jednostka;NDS\nArsen;µg/l;10\n"),
                "--name",
                "other",
                "--from",
                "2020-01-01"
            )
        ).Exits(0);

        await Lab.AgreeAsync(Order.Id, Agreed() with { Specification = "other", Reason = "another" });

        Assert.Equal(["W-1: incomplete, Arsen unmatched"], await Order.ConclusionsAsync());
        await Order.RunAsync("settle", "Arsen", "--means", "Arsen", "--reason", "the new specification has it");
        Assert.Equal(["W-1: fail"], await Order.ConclusionsAsync());
    }

    [Fact]
    public async Task An_undated_result_under_another_version_than_its_samples_other_results_must_be_acknowledged()
    {
        await Order.PublishAsync("parametr;jednostka;NDS\nMangan;µg/l;100\n", from: "2025-01-01");
        await Order.IssueAsync("próbka;parametr;wynik;jednostka;data pobrania\nW-1;Żelazo;10;µg/l;2024-06-01\n");

        await Order.IssueAsync(TableOf("W-1;Mangan;80;µg/l"));

        ReportContent draft = (await ReportContent.LoadAsync(Lab.Store, Order.Id, null, Cancellation)).Value;
        Assert.Equal(1, draft.Findings[Finding.SpecificationNotInForce]);
    }
}
