using System.Text.Json;
using CsCheck;

namespace LimsConformity.IntegrationTests;

public sealed class RepeatedCommandTests
{
    private static readonly string[] Rules = ["simple", "guard-band", "non-binary"];

    [Fact]
    public async Task A_late_repeat_of_a_correction_does_not_undo_a_newer_one()
    {
        await using var lab = await Lab.OpenAsync();
        var order = await lab.OrderAsync(Agreed());
        await lab.RecordAsync(order, Nitrate("a", "10"));
        var first = new CorrectResult
        {
            By = "analyst",
            OrderId = order,
            Correction = new()
            {
                Key = "a",
                Reason = "typo",
                Result = Nitrate("a", "20").Result,
            },
        };
        await lab.RunAsync(first);
        var newer = await lab.CorrectAsync(order, Nitrate("a", "60"), "typo");

        Assert.Equal(RefusalKind.Conflict, (await lab.RunAsync(first)).Refusal?.Kind);
        Assert.Equal("60", Assert.Single(await lab.ListAsync()).Reported);
        Assert.Equal(
            "20",
            (await lab.RunAsync(first with { Correction = first.Correction with { Supersedes = newer.StatementId } }))
                .Value
                .Reported
        );
        Assert.Equal("60", (await lab.CorrectAsync(order, Nitrate("a", "60"), "measured again")).Reported);
    }

    [Fact]
    public async Task A_late_repeat_of_an_agreement_does_not_undo_a_newer_one()
    {
        await using var lab = await Lab.OpenAsync();
        var order = await lab.OrderAsync(Agreed("simple"));
        var first = new AgreeDecisionRule
        {
            By = "analyst",
            OrderId = order,
            Agreement = Agreed("guard-band") with { Reason = "asked" },
        };
        await lab.RunAsync(first);
        await lab.AgreeAsync(order, Agreed("simple") with { Reason = "asked" });

        // 47 passes the limit of 50 under the simple rule, and fails it with a guard band of 5.
        Assert.Equal(RefusalKind.Conflict, (await lab.RunAsync(first)).Refusal?.Kind);
        Assert.Equal(Verdict.Pass, (await lab.RecordAsync(order, Nitrate("a", "47")))[0].Verdict);
        await lab.AgreeAsync(order, first.Agreement with { Reason = "asked again" });
        Assert.Equal(Verdict.Fail, (await lab.RecordAsync(order, Nitrate("b", "47")))[0].Verdict);
    }

    [Fact]
    public async Task Any_command_sent_twice_writes_nothing_the_second_time()
    {
        await using var lab = await Lab.OpenAsync();
        var random = new PCG(stream: 1, seed: 17025);
        HashSet<string> wrote = [];

        for (int step = 0; step < 300; step++)
        {
            var (number, key, value) = (
                $"LB/{(step / 60) + random.Next(2)}",
                $"k{random.Next(6)}",
                $"{44 + random.Next(3) * 5}"
            );
            var order = OpenOrder.IdOf(number);
            var known = (
                await lab.Statements.ListAsync(new() { OrderId = order, Status = null }, cancellation: Cancellation)
            )
                is { IsRefused: false } found
                ? found.Value.Items
                : [];
            await (
                random.Next(9) switch
                {
                    0 => TwiceAsync(
                        new OpenOrder
                        {
                            By = "a",
                            Number = number,
                            Client = "Waterworks",
                        }
                    ),
                    1 => TwiceAsync(
                        new AgreeDecisionRule
                        {
                            By = "a",
                            OrderId = order,
                            Agreement = Agreed(Rules[random.Next(3)]) with
                            {
                                Reason = random.Next(2) == 0 ? null : "asked",
                            },
                        }
                    ),
                    2 or 3 => TwiceAsync(
                        new RecordResults
                        {
                            By = "a",
                            OrderId = order,
                            Results = [Nitrate(key, value)],
                        }
                    ),
                    4 => TwiceAsync(
                        new CorrectResult
                        {
                            By = "a",
                            OrderId = order,
                            Correction = new()
                            {
                                Key = key,
                                Reason = "typo",
                                Result = Nitrate(key, value).Result,
                            },
                        }
                    ),
                    5 when known.Count > 0 => TwiceAsync(
                        new WithdrawStatement
                        {
                            By = "m",
                            StatementId = known[(int)random.Next((uint)known.Count)].StatementId,
                            Reason = "void",
                        }
                    ),
                    6 => TwiceAsync(
                        new PublishSpecification
                        {
                            By = "m",
                            Specification = new()
                            {
                                Name = "water",
                                InForceFrom = new(2026, 1, 1 + (int)random.Next(2)),
                                Limits =
                                [
                                    new()
                                    {
                                        Parameter = "nitrate",
                                        Requirement = new() { Specification = "s", Upper = value },
                                    },
                                ],
                            },
                        }
                    ),
                    7 => TwiceAsync(
                        new PublishPolicy { By = "m", Text = EditedPolicy.Text(version: 1 + (int)random.Next(3)) }
                    ),
                    _ => TwiceAsync(
                        new ReleaseReport
                        {
                            By = "m",
                            OrderId = order,
                            Acknowledged = Enum.GetValues<Finding>(),
                            Render = ReportFiles.Render,
                        }
                    ),
                }
            );
        }

        Assert.Equal(8, wrote.Count);

        async Task TwiceAsync<T>(ConformityCommand<T> command)
        {
            long before = await lab.CountEventsAsync();
            var first = await lab.RunAsync(command);
            long between = await lab.CountEventsAsync();
            var second = await lab.RunAsync(command);

            Assert.Equal(between, await lab.CountEventsAsync());
            Assert.Equal(Describe(first), Describe(second));
            if (first.IsRefused)
                Assert.Equal(before, between);
            if (between > before)
                wrote.Add(command.GetType().Name);
        }

        static string Describe<T>(Outcome<T> outcome) =>
            outcome.Refusal?.ToString() ?? JsonSerializer.Serialize(outcome.Value, ConformityJson.Output);
    }
}
