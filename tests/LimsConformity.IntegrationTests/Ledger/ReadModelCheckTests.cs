using static LimsConformity.IntegrationTests.LedgerSteps;

namespace LimsConformity.IntegrationTests;

public sealed class ReadModelCheckTests
{
    private static readonly string[] Changes =
    [
        "INSERT INTO conformity.orders VALUES (gen_random_uuid(), now(), '')",
        "UPDATE conformity.orders SET opened_at = now()",
        "DELETE FROM conformity.orders",
        "INSERT INTO conformity.client_names SELECT order_id, 2, client, search FROM conformity.client_names",
        "UPDATE conformity.client_names SET client = 'another'",
        "DELETE FROM conformity.client_names",
        "INSERT INTO conformity.reports SELECT 2, order_id, version FROM conformity.reports",
        "UPDATE conformity.reports SET number = 2",
        "UPDATE conformity.reports SET version = 3",
        "UPDATE conformity.statements SET status = 'withdrawn' WHERE status = 'void'",
        "UPDATE conformity.statements SET (status, voided_at) = ('withdrawn', NULL) WHERE status = 'void'",
        "UPDATE conformity.statements SET voided_at = now() WHERE status = 'void'",
        "UPDATE conformity.statements SET ended_at = NULL WHERE status = 'void'",
        "UPDATE conformity.statements SET status = 'void' WHERE status = 'withdrawn'",
        "UPDATE conformity.statements SET (status, voided_at) = ('void', ended_at) WHERE status = 'withdrawn'",
        "UPDATE conformity.statements SET status = 'superseded' WHERE status = 'withdrawn'",
        "UPDATE conformity.statements SET (status, ended_version, ended_at) = ('current', NULL, NULL) WHERE status = 'withdrawn'",
        """
            UPDATE conformity.statements SET (status, ended_version, ended_at) =
                (SELECT status, ended_version, ended_at FROM conformity.statements WHERE status = 'withdrawn') WHERE status = 'current'
            """,
    ];

    [Fact]
    public async Task A_row_that_is_added_changed_or_lost_is_found_in_every_table_and_for_every_ending()
    {
        await using var lab = await SealedLabAsync();
        await lab.ReleaseFirstReportAsync(OrderId);
        var more = await lab.RecordAsync(OrderId, Nitrate("c", "1"), Nitrate("d", "2"));
        foreach (var (statement, isError) in more.Zip([false, true]))
        {
            var withdrawal = new WithdrawStatement
            {
                By = "manager",
                StatementId = statement.StatementId,
                Reason = "spoilt",
                EnteredInError = isError,
            };
            Assert.Null((await lab.RunAsync(withdrawal)).Refusal);
        }

        var renaming = new DescribeOrder
        {
            By = "manager",
            OrderId = OrderId,
            Description = new() { Client = "Renamed", Reason = "merger" },
        };
        Assert.Null((await lab.RunAsync(renaming)).Refusal);
        await lab.SealAsync();

        foreach (string change in Changes)
        {
            await lab.AssertVerifiedAsync();
            await lab.TamperAsync(change);

            Assert.True((await lab.VerifyAsync()).Faults.Any(fault => fault.Kind == FaultKind.ReadModel), change);
            await Rebuild.RunAsync(lab.Store, null, Cancellation);
        }
    }
}
