using System.Text.Json.Nodes;

namespace LimsConformity.IntegrationTests;

public sealed class ReferenceFilterTests
{
    [Fact]
    public async Task Statements_are_found_by_key_and_by_the_references_that_their_orders_have_or_had()
    {
        await using Lab lab = await Lab.OpenAsync();
        string longest = string.Concat(Enumerable.Range(0, 125).Select(_ => $"{Guid.NewGuid():N}"));
        Guid first = await lab.OrderAsync(Agreed(), "1");
        Guid second = await lab.OrderAsync(Agreed(), "2");
        await lab.RecordAsync(first, Nitrate("R-1", "10"), Nitrate("r-1", "11"), Nitrate("R-10", "12"));
        await lab.RecordAsync(second, Nitrate("R-1", "20"));
        await lab.CorrectAsync(second, Nitrate("R-1", "21"));
        await DescribeAsync(first, new() { OrderReference = "Z'1?", ClientReference = "K-7" });
        await DescribeAsync(second, new() { OrderReference = "mistyped", ClientReference = "K-7" });
        DateTimeOffset before = (
            await lab.QueryAsync<DateTimeOffset>("SELECT max(timestamp) FROM conformity.mt_events")
        )[0];
        await DescribeAsync(second, new() { OrderReference = longest, Reason = "mistyped" }, byId: "u-1");

        Assert.Equal("10 21", await FindAsync(new() { Key = " R-1 " }));
        Assert.Equal(
            "20 21",
            await FindAsync(
                new()
                {
                    Key = "R-1",
                    OrderId = second,
                    Status = null,
                }
            )
        );
        Assert.Equal("", await FindAsync(new() { Key = "R-10", OrderId = second }));
        Assert.Equal("10 11 12", await FindAsync(new() { OrderReference = "Z'1?" }));
        Assert.Equal("10 11 12 21", await FindAsync(new() { ClientReference = "K-7" }));
        Assert.Equal("", await FindAsync(new() { ClientReference = "k-7" }));
        Assert.Equal(
            "21",
            await FindAsync(
                new()
                {
                    OrderReference = longest,
                    ClientReference = "K-7",
                    Key = "R-1",
                }
            )
        );
        Assert.Equal("", await FindAsync(new() { OrderReference = "mistyped" }));
        Assert.Equal("21", await FindAsync(new() { OrderReference = "mistyped", AsOf = before }));
        Assert.Equal("", await FindAsync(new() { OrderReference = longest, AsOf = before }));
        Assert.Equal(
            ["key", "orderReference"],
            (
                await lab.Statements.ListAsync(new() { Key = " ", OrderReference = "" }, null, Cancellation)
            ).Refusal?.Problems.Select(problem => problem.Field)
        );

        await using RunningService service = await RunningService.StartAsync(lab);
        Api api = service.As(Role.Auditor);
        JsonNode listed = (await api.GetAsync($"orders/{first}/statements?key=r-1")).Expect(200)["items"]!;
        JsonNode printed = Assert.Single(
            (await lab.ToolAsync("statements", "--order-reference", "Z'1?", "--key", "R-10", "--json")).Exits(0).Json
        );
        Assert.Equal(
            ("11", "12"),
            ((string?)Assert.Single(listed.AsArray())!["reported"], (string?)printed["reported"])
        );
        Assert.Equal(4, (int?)(await api.GetAsync("summary?clientReference=K-7")).Expect(200)["current"]);

        await lab.ReissueAsync(
            new WhatIf
            {
                Select = new() { Key = "R-1", OrderReference = "Z'1?" },
                UncertaintyFactor = "2",
            }
        );
        Assert.Equal("10", await FindAsync(new() { OrderId = first, Status = StatementStatus.Superseded }));
        Assert.Equal(
            ["recalculation_ordered_v3"],
            await lab.QueryAsync<string>("SELECT type FROM conformity.mt_events WHERE data ? 'whatIf'")
        );

        async Task<string> FindAsync(StatementFilter filter) =>
            string.Join(' ', (await lab.ListAsync(filter)).Select(statement => statement.Reported));

        async Task DescribeAsync(Guid order, OrderDescription description, string? byId = null) =>
            _ = (
                await lab.RunAsync(
                    new DescribeOrder
                    {
                        By = "analyst",
                        ById = byId,
                        OrderId = order,
                        Description = description,
                    }
                )
            ).Value;
    }
}
