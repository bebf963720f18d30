using static LimsConformity.IntegrationTests.LedgerSteps;

namespace LimsConformity.IntegrationTests;

public sealed class TamperingTests
{
    private const string Copy =
        "INSERT INTO conformity.mt_events (seq_id, id, stream_id, version, data, type, timestamp, user_name) SELECT 900, gen_random_uuid(), stream_id";

    [Theory]
    [InlineData("edited", 6, """SET data = jsonb_set(data, '{statement,decision,verdict}', '"pass"')""")]
    [InlineData("edited", 5, """SET data = jsonb_set(data, '{entry,result,value}', '"35"')""")]
    [InlineData("edited", 1, """SET data = jsonb_set(data, '{number}', '"LB/9/2026"')""")]
    [InlineData("edited", 6, "SET type = 'conformity_statement_withheld_v1'")]
    [InlineData("edited", 6, "SET type = 'unknown'")]
    [InlineData("edited", 3, "SET id = gen_random_uuid()")]
    [InlineData("edited", 4, "SET data = '1e400'")]
    [InlineData("backdated", 2, "SET timestamp = timestamp - interval '1 microsecond'")]
    [InlineData("backdated", 2, """SET data = jsonb_set(data, '{at}', '"2020-01-01T00:00:00+00:00"')""")]
    [InlineData("re-attributed", 5, "SET user_name = 'manager'")]
    [InlineData("re-attributed", 5, """SET data = jsonb_set(data, '{by}', '"manager"')""")]
    public async Task A_changed_event_is_named(string kind, int version, string change)
    {
        await using var lab = await SealedLabAsync();
        await lab.TamperAsync($"UPDATE conformity.mt_events {change} WHERE {At(version)}");

        string line = await FirstFaultAsync(lab);

        Assert.StartsWith($"{kind}: order {Number}, event {version} (", line);
        Assert.Contains(
            (await lab.QueryAsync<Guid>($"SELECT id FROM conformity.mt_events WHERE {At(version)}"))[0].ToString(),
            line
        );
    }

    [Theory]
    [InlineData(1)]
    [InlineData(6)]
    public async Task A_deleted_event_is_named(int version)
    {
        await using var lab = await SealedLabAsync();
        await lab.TamperAsync(
            $"DELETE FROM conformity.mt_events WHERE {At(version)}; UPDATE conformity.mt_streams SET version = (SELECT max(version) FROM conformity.mt_events)"
        );

        Assert.StartsWith($"deleted: order {Number}, event {version}, ", await FirstFaultAsync(lab));
    }

    [Fact]
    public async Task An_event_deleted_with_its_leaf_is_named_and_the_tree_is_broken()
    {
        await using var lab = await SealedLabAsync();
        await lab.TamperAsync(
            $"DELETE FROM conformity.mt_events WHERE {At(3)}; DELETE FROM conformity.ledger_leaves WHERE {At(3)}"
        );

        var faults = (await lab.VerifyAsync()).Faults;

        Assert.Contains(faults, fault => fault is { Kind: FaultKind.Deleted, OrderNumber: Number, Version: 3 });
        Assert.Contains(faults, fault => fault.Kind == FaultKind.Ledger);
    }

    [Fact]
    public async Task An_event_deleted_before_it_was_sealed_is_named()
    {
        await using var lab = await SealedLabAsync();
        await lab.RecordAsync(OrderId, Nitrate("c", "60"));
        await lab.TamperAsync(
            $"DELETE FROM conformity.mt_events WHERE {At(8)}; UPDATE conformity.mt_streams SET version = 7"
        );
        await lab.SealAsync();

        Assert.StartsWith($"deleted: order {Number}, event 8, ", await FirstFaultAsync(lab));
    }

    [Theory]
    [InlineData(7, "")]
    [InlineData(5, "DROP INDEX conformity.pk_mt_events_stream_and_version;")]
    public async Task An_inserted_event_is_named(int version, string preparation)
    {
        await using var lab = await SealedLabAsync();
        await lab.TamperAsync(
            $"{preparation} {Copy}, {version}, data, type, timestamp, user_name FROM conformity.mt_events WHERE {At(5)}"
        );
        await lab.SealAsync();

        Assert.Contains(
            $"inserted: order {Number}, event {version} (measurement_result_recorded_v1 ",
            (await lab.ToolAsync("verify")).Exits(1).Output
        );
    }

    [Fact]
    public async Task A_sealed_event_cannot_be_passed_off_as_waiting_for_a_new_leaf()
    {
        await using var lab = await SealedLabAsync();
        await lab.TamperAsync(
            $"INSERT INTO conformity.ledger_pending SELECT seq_id, stream_id, version FROM conformity.mt_events WHERE {At(5)}"
        );

        Assert.Contains("nothing is sealed", (await lab.ToolAsync("checkpoint")).Exits(1).Errors);
        Assert.StartsWith($"inserted: order {Number}, event 5 ", await FirstFaultAsync(lab));
    }

    [Theory]
    [InlineData(
        "UPDATE conformity.ledger_leaves SET hashes = overlay(hashes PLACING sha256('x') FROM 65) WHERE leaf_index = 3"
    )]
    [InlineData("DELETE FROM conformity.ledger_leaves WHERE leaf_index = 5")]
    [InlineData("UPDATE conformity.ledger_checkpoints SET note = replace(note, E'\\n6\\n', E'\\n5\\n')")]
    [InlineData("DELETE FROM conformity.ledger_checkpoints")]
    public async Task A_damaged_ledger_is_found_and_is_not_signed_again(string change)
    {
        await using var lab = await SealedLabAsync();
        await lab.RecordAsync(OrderId, Nitrate("c", "60"));
        await lab.TamperAsync(change);

        Assert.Contains("ledger damaged: ", (await lab.ToolAsync("verify")).Exits(1).Output);
        await Assert.ThrowsAsync<StoreFaultException>(lab.SealAsync);
    }

    [Fact]
    public async Task An_event_changed_together_with_every_hash_above_it_is_found_by_the_signed_root()
    {
        await using var lab = await SealedLabAsync();
        await lab.TamperAsync($"UPDATE conformity.mt_events SET user_name = 'manager' WHERE {At(6)}");
        byte[][] leaves = await Outsider.LeafHashesAsync(lab);
        await lab.TamperAsync(
            $@"UPDATE conformity.ledger_leaves SET hashes = '\x{Convert.ToHexString([.. leaves[5], .. Outsider.Root(leaves.AsSpan(4..))])}' WHERE {At(6)}"
        );

        Assert.Equal(
            "ledger damaged: the leaves from 0 to 5 are not those that were signed",
            await FirstFaultAsync(lab)
        );
        await Assert.ThrowsAsync<StoreFaultException>(lab.SealAsync);
    }

    [Theory]
    [InlineData(6, "UPDATE conformity.statements SET outcome = 'pass' WHERE version = 6")]
    [InlineData(6, "DELETE FROM conformity.statements WHERE version = 6")]
    [InlineData(4, "UPDATE conformity.statements SET status = 'withdrawn' WHERE version = 4")]
    [InlineData(4, "UPDATE conformity.statements SET ended_at = now() WHERE version = 4")]
    [InlineData(4, "UPDATE conformity.statements SET findings = '{unit-assumed}' WHERE version = 4")]
    [InlineData(4, "UPDATE conformity.statements SET id = gen_random_uuid() WHERE version = 4")]
    [InlineData(
        4,
        "CREATE TEMP TABLE s AS SELECT * FROM conformity.statements WHERE version = 4; UPDATE s SET id = gen_random_uuid(); INSERT INTO conformity.statements TABLE s"
    )]
    [InlineData(4, "UPDATE conformity.statements SET voided_at = now() WHERE version = 4")]
    [InlineData(1, "UPDATE conformity.orders SET search = ''")]
    [InlineData(8, "DELETE FROM conformity.reports")]
    public async Task A_changed_read_model_is_named_and_rebuild_restores_it(int version, string change)
    {
        await using var lab = await SealedLabAsync();
        await lab.ReleaseFirstReportAsync(OrderId);
        await lab.SealAsync();
        await lab.TamperAsync(change);

        string line = await FirstFaultAsync(lab);
        Assert.StartsWith($"read model differs: order {Number}, event {version} ", line);
        Assert.Contains("rebuild", line);

        (await lab.ToolAsync("rebuild")).Exits(0);
        await lab.AssertVerifiedAsync();
    }

    [Fact]
    public async Task A_change_to_any_column_of_a_statement_s_row_is_found_before_and_after_sealing()
    {
        await using var lab = await SealedLabAsync();
        await lab.CorrectAsync(OrderId, Nitrate("a", "61"));
        await lab.TamperAsync("CREATE TABLE public.kept AS TABLE conformity.statements");
        var changes = await lab.QueryAsync<string>(
            """
            SELECT column_name || ' = ' || CASE data_type WHEN 'uuid' THEN 'gen_random_uuid()' WHEN 'bigint' THEN '99' WHEN 'text' THEN '''x''' WHEN 'ARRAY' THEN '''{x}''' ELSE 'now()' END
            FROM information_schema.columns WHERE (table_schema, table_name) = ('conformity', 'statements')
            """
        );
        Assert.NotEmpty(changes);
        changes.Add(
            "(status, ended_version, ended_at) = (CASE status WHEN 'current' THEN 'withdrawn' ELSE 'current' END, NULL, NULL)"
        );

        // The statement of event 4 is sealed and superseded; that of event 8 is current and waits for the sealer.
        foreach (var (change, version) in changes.SelectMany(change => new[] { (change, 4), (change, 8) }))
        {
            await lab.TamperAsync(
                $"DELETE FROM conformity.statements; INSERT INTO conformity.statements TABLE public.kept; UPDATE conformity.statements SET {change} WHERE version = {version}"
            );
            Assert.True(
                (await lab.VerifyAsync()).Faults.Any(fault =>
                    fault is { Kind: FaultKind.ReadModel, OrderNumber: Number }
                ),
                $"{change} in {version}"
            );
        }
    }

    [Theory]
    [InlineData("UPDATE conformity.documents SET content = 'x'")]
    [InlineData("DELETE FROM conformity.documents WHERE sha256 = (SELECT min(sha256) FROM conformity.documents)")]
    public async Task A_changed_file_of_a_released_report_is_named(string change)
    {
        await using var lab = await SealedLabAsync();
        await lab.ReleaseFirstReportAsync(OrderId);
        await lab.SealAsync();
        await lab.TamperAsync(change);

        Assert.StartsWith(
            $"report file differs: order {Number}, event 8 (report_released_v1 ",
            await FirstFaultAsync(lab)
        );
    }

    [Fact]
    public async Task Every_fault_is_counted_and_the_first_thousand_are_listed()
    {
        await using var lab = await SealedLabAsync();
        await lab.TamperAsync(
            $"""
            INSERT INTO conformity.mt_events (seq_id, id, stream_id, version, data, type, timestamp)
            SELECT 100 + n, gen_random_uuid(), stream_id, 6 + n, data, type, timestamp FROM conformity.mt_events, generate_series(1, 2500) n
            WHERE {At(5)}
            """
        );

        Verification verification = await lab.VerifyAsync();

        Assert.Equal((2500, 1000), (verification.FaultCount, verification.Faults.Count));
    }

    [Fact]
    public async Task Events_that_wait_for_the_sealer_are_never_shown_as_verified()
    {
        await using var lab = await SealedLabAsync();
        Guid statement = (await lab.RecordAsync(OrderId, Nitrate("c", "60")))[0].StatementId;

        var answer = (await lab.ToolAsync("verify", "--json")).Exits(0).Json.Single();
        Assert.Equal(
            ("not-sealed-yet", 6, 2),
            ((string?)answer["outcome"], (int)answer["sealed"]!, (int)answer["pending"]!)
        );
        Assert.DoesNotContain("verified", (await lab.ToolAsync("verify")).Output, StringComparison.OrdinalIgnoreCase);
        Assert.Equal(
            [(Sealing.Sealed, 0), (Sealing.Sealed, 1), (Sealing.NotSealedYet, null), (Sealing.NotSealedYet, null)],
            await PlacesAsync()
        );

        Checkpoint checkpoint = await lab.SealAsync();
        Assert.Equal("Verified: 8 sealed events.\n", (await lab.ToolAsync("verify")).Exits(0).Output);
        Assert.Equal(
            checkpoint.Text,
            (await lab.Statements.TraceAsync(statement, null, Cancellation)).Value.Events[^1].Checkpoint
        );
        Assert.EndsWith(
            "sealed, leaf 7, checkpoint 8\n",
            (await lab.ToolAsync("trace", $"{statement}")).Exits(0).Output
        );

        await lab.TamperAsync($"UPDATE conformity.mt_events SET user_name = 'manager' WHERE {At(7)}");
        Assert.Equal(
            [(Sealing.Sealed, 0), (Sealing.Sealed, 1), (Sealing.Broken, 6), (Sealing.Sealed, 7)],
            await PlacesAsync()
        );

        async Task<(Sealing, long?)[]> PlacesAsync() =>
            [
                .. (await lab.Statements.TraceAsync(statement, null, Cancellation)).Value.Events.Select(happened =>
                    (happened.Sealing, happened.Leaf)
                ),
            ];
    }

    private static async Task<string> FirstFaultAsync(Lab lab) =>
        (await lab.ToolAsync("verify")).Exits(1).Output.Split('\n')[0];
}
