namespace LimsConformity.IntegrationTests;

public sealed class DemoTests
{
    [Fact]
    public async Task The_demo_shows_every_policy_verdict_and_kind_of_change_and_a_second_start_adds_nothing()
    {
        await using Lab lab = await Lab.OpenAsync();
        await DemoData.FillAsync(lab.Store, Cancellation);
        long events = await lab.CountEventsAsync();

        await DemoData.FillAsync(lab.Store, Cancellation);

        Assert.Equal(events, await lab.CountEventsAsync());
        IReadOnlyList<StatementView> all = await lab.ListAsync(new() { Status = null });
        Assert.Empty(Policy.BuiltIn.Select(policy => policy.Id).Except(all.Select(statement => statement.Policy)));
        Assert.Empty(VerdictCodes.All.Except(all.Select(VerdictCodes.Of)));
        Assert.Empty(Enum.GetValues<StatementStatus>().Except(all.Select(statement => statement.Status)));
        Assert.Contains(all, statement => statement.Kind == StatementKind.Opinion);
        Assert.Equal(
            (Verdict.Fail, "1.11"),
            all.Where(statement => statement is { Sample: "W-1", Parameter: "Wskaźnik azotanowy" })
                .Select(sum => (sum.Verdict, sum.Reported))
                .Single()
        );
        Assert.Contains(all, statement => statement.Grade == Grade.Acceptable);
        Assert.Contains(all, statement => statement.Interval is not null);
        Assert.Contains(all, statement => statement.Indication is not null);
    }
}
