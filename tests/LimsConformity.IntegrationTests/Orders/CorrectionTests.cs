using System.Text;
using System.Text.Json.Nodes;

namespace LimsConformity.IntegrationTests;

public sealed class CorrectionTests
{
    [Fact]
    public async Task A_late_repeat_of_a_corrected_file_does_not_undo_a_newer_one()
    {
        await using var lab = await Lab.OpenAsync();
        await using var service = await RunningService.StartAsync(lab);
        var order = await lab.OrderAsync(Agreed());
        (await UploadAsync(service, order, null, "47")).Expect(200);
        (await UploadAsync(service, order, "first", "48")).Expect(200);
        (await UploadAsync(service, order, "second", "55")).Expect(200);

        Assert.Contains(
            "another reason",
            (await UploadAsync(service, order, "first", "48")).Expect(409).ToJsonString()
        );
        Assert.Equal("55", Assert.Single(await lab.ListAsync()).Reported);
        (await UploadAsync(service, order, "third", "48")).Expect(200);
        Assert.Equal("48", Assert.Single(await lab.ListAsync()).Reported);
    }

    [Fact]
    public async Task A_corrected_file_that_lost_a_row_names_the_statement_that_still_stands()
    {
        await using var lab = await Lab.OpenAsync();
        await using var service = await RunningService.StartAsync(lab);
        var order = await lab.OrderAsync(Agreed());
        (await UploadAsync(service, order, null, "47", "55")).Expect(200);

        Assert.Empty(Notes(await UploadAsync(service, order, "mistyped", "46", "55")));
        Assert.EndsWith(": 'S/N#2'", (string?)Assert.Single(Notes(await UploadAsync(service, order, "dropped", "55"))));
    }

    [Fact]
    public async Task A_result_that_was_moved_to_another_sample_is_neither_overwritten_nor_doubled_unseen()
    {
        await using var lab = await Lab.OpenAsync();
        await using var service = await RunningService.StartAsync(lab);
        var order = await lab.OrderAsync(Agreed());
        (await UploadAsync(service, order, null, "55")).Expect(200);
        await lab.RunAsync(
            new CorrectResult
            {
                By = "analyst",
                OrderId = order,
                Correction = new()
                {
                    Key = "S/N",
                    Reason = "mislabelled",
                    Sample = "D",
                    Result = Nitrate("", "55").Result,
                },
            }
        );

        Assert.Contains("D, N", (string?)(await UploadAsync(service, order, "the real S", "10")).Expect(409)["detail"]);
        Assert.Contains(
            "change nothing",
            (string?)Assert.Single(Notes(await UploadAsync(service, order, "back again", "55")))
        );
        Assert.Equal(
            ("D", Verdict.Fail),
            (await lab.ListAsync()).Select(statement => (statement.Sample, statement.Verdict)).Single()
        );

        var doubled = await service
            .As(Role.Analyst)
            .UploadAsync(
                $"orders/{order}/tables?preview=true",
                "sample;parameter;result;limit\nd;n;55;50\n"u8.ToArray()
            );
        Assert.EndsWith("adds to them: 'S/N'", (string?)Assert.Single(Notes(doubled)));
    }

    [Theory]
    [InlineData(null, "µg/l", "result.unit")]
    [InlineData("mg/l", null, "requirement.unit")]
    [InlineData(null, null, "result.unit")]
    public async Task A_correction_that_drops_a_unit_is_refused_where_the_figure_would_change_its_meaning(
        string? resultUnit,
        string? limitUnit,
        string field
    )
    {
        await using var lab = await Lab.OpenAsync();
        var order = await lab.OrderAsync(Agreed());
        var lead = Nitrate("a", "0.02", "0.002") with
        {
            Requirement = new()
            {
                Specification = "the regulation",
                Upper = "10",
                Unit = "µg/l",
            },
        };
        await lab.RecordAsync(order, lead);

        // 0.03 mg/l is 30 µg/l and fails; with either unit gone, 0.03 against 10 would pass.
        var correction = new Correction
        {
            Key = "a",
            Reason = "typo",
            Result = new() { Value = "0.03", Unit = resultUnit },
            Requirement = lead.Requirement with { Unit = limitUnit },
        };
        var outcome = await lab.RunAsync(
            new CorrectResult
            {
                By = "analyst",
                OrderId = order,
                Correction = correction,
            }
        );

        Assert.Equal(field, outcome.Refusal?.Problems[0].Field);
        Assert.Equal(Verdict.Fail, Assert.Single(await lab.ListAsync()).Verdict);
    }

    [Fact]
    public async Task A_correction_may_leave_out_a_unit_that_the_limit_shares()
    {
        await using var lab = await Lab.OpenAsync();
        var order = await lab.OrderAsync(Agreed());
        await lab.RecordAsync(order, Nitrate("a", "74"));

        var corrected = await lab.CorrectAsync(order, Nitrate("a", "47") with { Result = new() { Value = "47" } });

        Assert.Equal(Verdict.Pass, corrected.Verdict);
        Assert.Contains(Finding.UnitAssumed, corrected.Findings);
    }

    private static JsonArray Notes(Reply reply) => reply.Expect(200)["notes"]!.AsArray();

    private static Task<Reply> UploadAsync(
        RunningService service,
        Guid order,
        string? reason,
        params string[] results
    ) =>
        service
            .As(Role.Analyst)
            .UploadAsync(
                $"orders/{order}/tables{(reason is null ? "" : $"?correct={reason}")}",
                Encoding.UTF8.GetBytes(
                    $"sample;parameter;result;U;limit;unit\n{string.Concat(results.Select(result => $"S;N;{result};1;50;mg/l\n"))}"
                )
            );
}
