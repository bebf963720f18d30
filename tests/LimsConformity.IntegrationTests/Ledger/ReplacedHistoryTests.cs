using static LimsConformity.IntegrationTests.LedgerSteps;

namespace LimsConformity.IntegrationTests;

/// <summary>Changes that leave the database consistent in itself.</summary>
public sealed class ReplacedHistoryTests
{
    private const string CutToSix = """
        DELETE FROM conformity.mt_events WHERE version > 6; DELETE FROM conformity.statements WHERE version > 6; UPDATE conformity.mt_streams SET version = 6;
        DELETE FROM conformity.ledger_leaves WHERE leaf_index >= 6; DELETE FROM conformity.ledger_checkpoints WHERE size > 6
        """;

    [Fact]
    public async Task A_history_cut_short_is_found_with_a_kept_checkpoint_even_if_the_key_folder_forgot_it()
    {
        await using var lab = await SealedLabAsync();
        string early = await lab.KeepCheckpointAsync();
        await lab.RecordAsync(OrderId, Nitrate("c", "60"));
        string late = await lab.KeepCheckpointAsync();
        await lab.TamperAsync(CutToSix);
        File.Delete(lab.KeyFile("last.checkpoint"));

        (await lab.ToolAsync("verify", "--checkpoint", early)).Exits(0);
        Assert.StartsWith(
            "history replaced: the kept checkpoint covers 8 events, but the ledger holds only 6",
            (await lab.ToolAsync("verify", "--checkpoint", late)).Exits(1).Output
        );
    }

    [Fact]
    public async Task A_history_rebuilt_whole_with_the_real_key_is_found_with_a_kept_checkpoint()
    {
        await using var lab = await SealedLabAsync();
        string kept = await lab.KeepCheckpointAsync();
        await lab.TamperAsync(
            $$"""
            UPDATE conformity.mt_events SET data = jsonb_set(data, '{entry,result,value}', '"35"') WHERE {{At(5)}};
            DELETE FROM conformity.ledger_leaves; DELETE FROM conformity.ledger_checkpoints;
            INSERT INTO conformity.ledger_pending SELECT seq_id, stream_id, version FROM conformity.mt_events
            """
        );
        Assert.Contains("cut short or rebuilt", (await lab.ToolAsync("checkpoint")).Exits(1).Errors);

        File.Delete(lab.KeyFile("last.checkpoint"));
        await lab.RecordAsync(OrderId, Nitrate("c", "60"));
        await lab.SealAsync();

        await lab.AssertVerifiedAsync();
        Assert.StartsWith(
            "history replaced: the first 6 events are not those of the kept checkpoint",
            (await lab.ToolAsync("verify", "--checkpoint", kept)).Exits(1).Output
        );
    }

    [Fact]
    public async Task A_new_store_in_place_of_the_old_is_found_with_a_kept_checkpoint()
    {
        await using var old = await SealedLabAsync();
        await using var lab = await Lab.OpenAsync(isMigrated: false);
        await Server.MigrateAsync(lab.Owner);
        await lab.OrderAsync(Agreed());
        await lab.SealAsync();

        Assert.Contains(
            "the store was rebuilt, or it is another one",
            (await lab.ToolAsync("verify", "--checkpoint", await old.KeepCheckpointAsync())).Exits(1).Output
        );
    }

    [Fact]
    public async Task A_checkpoint_that_the_database_abandoned_is_a_fault_until_the_restore_is_declared_and_a_warning_ever_after()
    {
        await using var lab = await SealedLabAsync();
        await lab.RecordAsync(OrderId, Nitrate("c", "60"));
        string kept = await lab.KeepCheckpointAsync();
        await lab.TamperAsync(CutToSix);

        Assert.StartsWith(
            "history replaced: the last checkpoint in the key folder covers 8 events",
            (await lab.ToolAsync("verify")).Exits(1).Output
        );
        Assert.Contains("--after-restore", (await lab.ToolAsync("checkpoint")).Exits(1).Errors);
        (await lab.ToolAsync("checkpoint", "--rotate-key")).Exits(1);

        (await lab.ToolAsync("checkpoint", "--rotate-key", "--after-restore")).Exits(0);
        await lab.RecordAsync(OrderId, Nitrate("d", "10"));
        await lab.SealAsync();

        Assert.StartsWith(
            "Warning: a checkpoint of 8 events was given up",
            (await lab.ToolAsync("verify")).Exits(0).Output
        );
        Assert.Equal([8], (await lab.VerifyAsync()).AbandonedCheckpoints);
        (await lab.ToolAsync("verify", "--checkpoint", kept)).Exits(1);

        await using var service = await RunningService.StartAsync(lab);
        var job = await service.As(Role.Auditor).RunJobAsync("verifications", "{}");
        Assert.Matches("given up|porzucono", (await service.As(Role.Auditor).GetAsync($"/jobs/{job["id"]}")).Text);
    }

    [Fact]
    public async Task A_kept_checkpoint_survives_an_editor_but_not_a_forgery()
    {
        await using var lab = await SealedLabAsync();
        string path = await lab.KeepCheckpointAsync();
        string text = await File.ReadAllTextAsync(path, Cancellation);

        Assert.Equal(0, await ExitWithAsync("\uFEFF" + text.Replace("\n", "\r\n", StringComparison.Ordinal) + "\r\n"));
        Assert.Equal(1, await ExitWithAsync(text.Replace("\n6\n", "\n5\n", StringComparison.Ordinal)));
        Assert.Equal(2, await ExitWithAsync("a shopping list"));
        Assert.Equal(2, await ExitWithAsync(""));

        async Task<int> ExitWithAsync(string content)
        {
            await File.WriteAllTextAsync(path, content, Cancellation);
            return (await lab.ToolAsync("verify", "--checkpoint", path)).Code;
        }
    }
}
