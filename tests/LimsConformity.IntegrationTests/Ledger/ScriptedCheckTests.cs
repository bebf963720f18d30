using static LimsConformity.IntegrationTests.LedgerSteps;

namespace LimsConformity.IntegrationTests;

/// <summary>What a nightly script needs of the ledger's commands.</summary>
public sealed class ScriptedCheckTests
{
    [Fact]
    public async Task A_checkpoint_goes_to_its_file_whole_and_the_earlier_one_stays_when_sealing_fails()
    {
        await using var lab = await SealedLabAsync();
        string folder = Directory.CreateDirectory(lab.PathOf("kept")).FullName;
        var (kept, keys) = (Path.Combine(folder, "kept.checkpoint"), Path.Combine(folder, "verifier.keys"));

        (await lab.ToolAsync("checkpoint", "--output", kept, "--json")).Exits(0);
        (await lab.ToolAsync("checkpoint", "--rotate-key", "--output", lab.PathOf("nowhere/x"))).Exits(2);
        (await lab.ToolAsync("checkpoint", "--all-keys", "--output", keys)).Exits(0);

        string text = (await lab.SealAsync()).Text;
        Assert.Equal(text, await File.ReadAllTextAsync(kept, Cancellation));
        Assert.Equal([await lab.VerifierKeyAsync()], await File.ReadAllLinesAsync(keys, Cancellation));
        (await lab.ToolAsync("verify", "--checkpoint", kept, "--key", keys)).Exits(0);

        File.Delete(lab.KeyFile("signing.key"));
        (await lab.ToolAsync("checkpoint", "--output", kept)).Exits(1);
        Assert.Equal(text, await File.ReadAllTextAsync(kept, Cancellation));
        Assert.Equal([kept, keys], Directory.GetFiles(folder).Order());
    }

    [Fact]
    public async Task Unsealed_events_fail_the_check_only_where_that_is_asked_for()
    {
        await using var lab = await SealedLabAsync();
        await lab.RecordAsync(OrderId, Nitrate("c", "1"));

        (await lab.ToolAsync("verify")).Exits(0);
        Assert.StartsWith("Not sealed yet: 2", (await lab.ToolAsync("verify", "--require-sealed")).Exits(1).Output);

        await lab.SealAsync();
        (await lab.ToolAsync("verify", "--require-sealed")).Exits(0);
    }
}
