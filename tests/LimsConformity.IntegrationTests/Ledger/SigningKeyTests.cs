using Microsoft.Extensions.Logging;
using static LimsConformity.IntegrationTests.LedgerSteps;

namespace LimsConformity.IntegrationTests;

public sealed class SigningKeyTests
{
    [Fact]
    public async Task A_rotation_keeps_old_checkpoints_and_evidence_valid_and_is_signed_by_both_keys()
    {
        await using var lab = await SealedLabAsync();
        var (oldKey, kept, oldEvidence) = (
            await lab.VerifierKeyAsync(),
            await lab.SealAsync(),
            await lab.EvidenceAsync(OrderId)
        );

        string handover = (await lab.ToolAsync("checkpoint", "--rotate-key")).Exits(0).Output;
        string newKey = (await lab.ToolAsync("checkpoint", "--public-key")).Exits(0).Output.Trim();
        await lab.RecordAsync(OrderId, Nitrate("c", "60"));
        Checkpoint later = await lab.SealAsync();

        Assert.Equal($"{newKey}\n{oldKey}\n", (await lab.ToolAsync("checkpoint", "--all-keys")).Output);
        Assert.Equal((true, true), (Outsider.IsSigned(handover, oldKey), Outsider.IsSigned(handover, newKey)));
        Assert.Equal((false, true), (Outsider.IsSigned(later.Text, oldKey), Outsider.IsSigned(later.Text, newKey)));
        await lab.AssertVerifiedAsync(kept);
        Assert.Equal(VerificationOutcome.Verified, (await CheckEvidenceAsync(oldEvidence, oldKey)).Outcome);
        Assert.Equal(
            VerificationOutcome.Verified,
            (await CheckEvidenceAsync(await lab.EvidenceAsync(OrderId), newKey)).Outcome
        );
    }

    [Fact]
    public async Task A_missing_key_is_an_error_and_never_a_new_key()
    {
        await using var lab = await SealedLabAsync();
        string key = await lab.VerifierKeyAsync();
        Directory.Delete(lab.Options.KeyDirectory, recursive: true);
        await lab.RecordAsync(OrderId, Nitrate("c", "60"));

        string[][] commands =
        [
            ["checkpoint"],
            ["checkpoint", "--public-key"],
            ["checkpoint", "--rotate-key"],
            ["verify"],
            ["evidence", "--order", Number, "--output", lab.PathOf("e.json")],
        ];
        foreach (string[] command in commands)
            Assert.Contains("its signing key is not at", (await lab.ToolAsync(command)).Exits(1).Errors);
        await Assert.ThrowsAsync<StoreFaultException>(lab.VerifierKeyAsync);

        Assert.False(Directory.Exists(lab.Options.KeyDirectory));
        Assert.StartsWith("Not sealed yet: 2 events", (await lab.ToolAsync("verify", "--key", key)).Exits(0).Output);
    }

    [Fact]
    public async Task A_lost_key_is_replaced_only_on_showing_its_verifier_key()
    {
        await using var lab = await SealedLabAsync();
        var (key, kept) = (await lab.VerifierKeyAsync(), await lab.SealAsync());
        string stranger = SigningKey.Generate(kept.Origin).Verifier.ToString();
        Directory.Delete(lab.Options.KeyDirectory, recursive: true);

        (await lab.ToolAsync("checkpoint", "--rotate-key", "--key", stranger)).Exits(1);
        Assert.Contains(
            "not signed by a trusted key",
            (await lab.ToolAsync("verify", "--key", stranger)).Exits(1).Output
        );
        (await lab.ToolAsync("checkpoint", "--rotate-key", "--key", key)).Exits(0);

        Assert.NotEqual(key, await lab.VerifierKeyAsync());
        await lab.AssertVerifiedAsync(kept);
    }

    [Fact]
    public async Task A_host_without_its_key_goes_on_recording_and_reports_itself_degraded()
    {
        await using var lab = await SealedLabAsync();
        string file = lab.KeyFile("signing.key");
        File.Move(file, lab.PathOf("aside"));
        await using var service = await RunningService.StartAsync(lab, host => host.Logging.ClearProviders());
        var analyst = service.As(Role.Analyst);

        await EventuallyAsync(async () =>
            (string?)(await analyst.GetAsync("/health")).Expect(200)["status"] == "degraded"
        );
        (await analyst.PostAsync($"orders/{OrderId}/results", new[] { Nitrate("c", "60") })).Expect(200);
        Assert.False(File.Exists(file));

        File.Move(lab.PathOf("aside"), file);
        await EventuallyAsync(async () =>
            (await analyst.GetAsync("/health")).Expect(200) is var health
            && ((string?)health["status"], (int)health["pending"]!) == ("healthy", 0)
        );
        await lab.AssertVerifiedAsync();
    }

    [Fact]
    public async Task The_private_key_is_in_no_table_and_only_its_owner_can_read_its_file()
    {
        await using var lab = await SealedLabAsync();
        string file = lab.KeyFile("signing.key");
        string secret = (await File.ReadAllTextAsync(file, Cancellation)).Trim().Split('+', 5)[4];

        string everything = (await lab.QueryAsync<string>("SELECT schema_to_xml('conformity', true, false, '')::text"))[
            0
        ];

        Assert.Contains("ledger_checkpoints", everything);
        Assert.DoesNotContain(secret, everything);
        if (!OperatingSystem.IsWindows())
            Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, File.GetUnixFileMode(file));
    }
}
