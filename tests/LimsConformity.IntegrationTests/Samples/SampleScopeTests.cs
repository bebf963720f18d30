using System.Text.Json.Nodes;

namespace LimsConformity.IntegrationTests;

public sealed class SampleScopeTests : SampleScenario
{
    [Fact]
    public async Task Names_that_differ_only_in_case_are_one_sample()
    {
        await Order.IssueAsync(TableOf("W-1;Mangan;20;µg/l", "w-1;Żelazo;250;µg/l"));

        Assert.Equal(["W-1: fail"], await Order.ConclusionsAsync());
        await AssertEveryFormatSaysAsync("non-conforming in the parameters tested (2)");
    }

    [Fact]
    public async Task A_withdrawn_duplicate_blocks_its_sample_until_it_is_void()
    {
        await Order.IssueAsync(TableOf("W-1;Mangan;20;µg/l", "W-1;Mangan;21;µg/l"));
        string duplicate = (await Lab.ListAsync())[1].Key;
        await Order.WithdrawAsync(duplicate);
        Assert.Equal(["W-1: incomplete, Mangan withdrawn"], await Order.ConclusionsAsync());
        (await Order.TryAsync("exclude", "--sample", "W-1", "--parameter", "Mangan", "--reason", "in the way")).Exits(
            2
        );

        await Order.WithdrawAsync(duplicate, "--entered-in-error");

        Assert.Equal(["W-1: pass"], await Order.ConclusionsAsync());
        Assert.Equal(StatementStatus.Void, (await Order.LatestAsync(duplicate)).Status);
    }

    [Fact]
    public async Task What_was_ordered_is_pending_until_it_is_tested_or_excluded()
    {
        await using var service = await RunningService.StartAsync(Lab);
        Api analyst = service.As(Role.Analyst);
        await Order.IssueAsync(TableOf("W-1;Mangan;20;µg/l", "W-1;Żelazo;nie badano;µg/l"));
        Assert.Equal(["W-1: pass"], await Order.ConclusionsAsync());

        (
            await analyst.PostAsync(
                $"orders/{Order.Id}/samples",
                """{"name": "w-1", "groups": ["A"], "parameters": ["Enterokoki"]}"""
            )
        ).Expect(200);
        (await analyst.PostAsync($"orders/{Order.Id}/samples", """{"name": "W-1", "parameters": []}""")).Expect(400);
        (
            await analyst.PostAsync(
                $"orders/{Order.Id}/exclusions",
                """{"sample": "W-1", "parameter": "Mangan", "reason": "no"}"""
            )
        ).Expect(409);
        (
            await analyst.PostAsync(
                $"orders/{Order.Id}/exclusions",
                """{"sample": "W-1", "parameter": "Enterokoki", "reason": "the bottle broke"}"""
            )
        ).Expect(200);

        JsonNode sample = (await analyst.GetAsync($"orders/{Order.Id}/samples")).Expect(200)["items"]![0]!;
        Assert.Equal(
            ("incomplete", 1, "Żelazo", "pending"),
            (
                (string?)sample["conclusion"],
                (int)sample["compared"]!,
                (string?)sample["open"]![0]!["parameter"],
                (string?)sample["open"]![0]!["cause"]
            )
        );
        Assert.Equal(
            3,
            (await analyst.GetAsync($"orders/{Order.Id}/samples/trace?name=w-1")).Expect(200)["items"]!.AsArray().Count
        );
    }

    [Fact]
    public async Task A_parameter_that_is_announced_again_after_its_value_or_row_was_made_void_is_pending()
    {
        string waiting = TableOf("W-1;Mangan;20;µg/l", "W-1;Żelazo;w toku;", "W-1;Enterokoki;w toku;");
        await Order.IssueAsync(TableOf("W-1;Mangan;20;µg/l", "W-1;Żelazo;950;µg/l", "W-1;Enterokoki;w toku;"));
        await Order.WithdrawAsync("W-1/Żelazo", "--entered-in-error");
        await Order.RunAsync(
            "exclude",
            "--sample",
            "W-1",
            "--parameter",
            "Enterokoki",
            "--entered-in-error",
            "--reason",
            "a slip"
        );
        Assert.Equal(["W-1: pass"], await Order.ConclusionsAsync());

        await Order.IssueAsync(waiting);

        Assert.Equal(["W-1: incomplete, Żelazo pending, Enterokoki pending"], await Order.ConclusionsAsync());
    }

    [Fact]
    public async Task A_result_that_turns_out_to_be_another_samples_leaves_its_row_pending()
    {
        await Order.IssueAsync(TableOf("W-1;Mangan;20;µg/l", "W-1;Żelazo;w toku;"));
        await Order.IssueAsync(TableOf("W-1;Żelazo;5;µg/l"));

        await CorrectAsync("W-1/Żelazo", correction => correction with { Sample = "W-2" });

        Assert.Equal(["W-1: incomplete, Żelazo pending", "W-2: pass"], await Order.ConclusionsAsync());
        await Order.RunAsync(
            "exclude",
            "--sample",
            "W-1",
            "--parameter",
            "Żelazo",
            "--entered-in-error",
            "--reason",
            "the row was W-2's too"
        );
        Assert.Equal(["W-1: pass", "W-2: pass"], await Order.ConclusionsAsync());
    }

    [Theory]
    [InlineData("W-2", "W-2: fail")]
    [InlineData(null, "W-1: fail")]
    public async Task A_void_result_comes_back_when_it_is_moved_or_restored_on_purpose(
        string? sample,
        string conclusion
    )
    {
        await Order.IssueAsync(TableOf("W-1;Żelazo;950;µg/l"));
        await Order.WithdrawAsync("W-1/Żelazo", "--entered-in-error");
        Guid? seen = sample is null ? (await Order.LatestAsync("W-1/Żelazo")).StatementId : null;

        await CorrectAsync("W-1/Żelazo", correction => correction with { Sample = sample, Supersedes = seen });

        Assert.Equal([conclusion], await Order.ConclusionsAsync());
        Assert.Contains(Finding.ReplacesWithdrawn, (await Order.LatestAsync("W-1/Żelazo")).Findings);
    }

    [Fact]
    public async Task A_key_that_is_used_again_for_something_else_closes_and_hides_no_pending_row()
    {
        const string Header = "klucz;próbka;parametr;wynik;jednostka\n";
        await Order.IssueAsync(Header + "1;W-1;Mangan;20;µg/l\n2;W-1;Żelazo;w toku;\n");

        (await Order.TryIssueAsync(Header + "1;W-1;Enterokoki;w toku;\n")).Exits(2);
        (await Order.TryIssueAsync(Header + "2;W-2;Żelazo;w toku;\n")).Exits(2);
        await Order.IssueAsync(Header + "2;W-2;Mangan;20;µg/l\n");

        Assert.Equal(["W-1: incomplete, Żelazo pending", "W-2: pass"], await Order.ConclusionsAsync());
    }
}
