using static LimsConformity.IntegrationTests.LedgerSteps;

namespace LimsConformity.IntegrationTests;

public sealed class LedgerApiTests
{
    [Fact]
    public async Task An_auditor_seals_verifies_and_checks_evidence_over_HTTP()
    {
        await using var lab = await SealedLabAsync();
        await using var service = await RunningService.StartAsync(lab);
        var auditor = service.As(Role.Auditor);
        string kept = (string)(await auditor.GetAsync("ledger")).Expect(200)["checkpoint"]!["text"]!;
        string key = (string)(await auditor.GetAsync("ledger/keys")).Expect(200)[0]!;
        await lab.RecordAsync(OrderId, Nitrate("c", "52"));

        Assert.Equal(8, (int)(await auditor.PostAsync("ledger/checkpoints", "{}")).Expect(200)["size"]!);
        Assert.Equal(
            "verified",
            (string?)
                (await auditor.RunJobAsync("verifications", new { Checkpoint = kept, Keys = new[] { key } }))[
                    "result"
                ]!["outcome"]
        );
        (await auditor.PostAsync("verifications", new { Checkpoint = "nonsense" })).Expect(400);

        // RFC 6962, section 2.1.2: from 6 leaves to 8, the proof is the leaves 4 and 5, then 6 and 7, then the first
        // four.
        byte[][] leaves = await Outsider.LeafHashesAsync(lab);
        Assert.Equal(
            [Outsider.Root(leaves.AsSpan(4..6)), Outsider.Root(leaves.AsSpan(6..8)), Outsider.Root(leaves.AsSpan(..4))],
            (await auditor.GetAsync("ledger/consistency?from=6")).Expect(200)["proof"]!
                .AsArray()
                .Select(hash => Convert.FromBase64String((string)hash!))
        );
        (await auditor.GetAsync("ledger/consistency?from=6&to=9")).Expect(400);

        byte[] evidence = (await auditor.GetAsync($"orders/{OrderId}/evidence")).Bytes;
        Assert.Equal(
            "verified",
            (string?)(await auditor.UploadAsync($"evidence/verifications?key={key}", evidence)).Expect(200)["outcome"]
        );
        (await auditor.PostAsync("verifications", """{"keys": []}""")).Expect(400);
        var proven = (
            await auditor.UploadAsync($"evidence/verifications?key={Uri.EscapeDataString(key)}", evidence)
        ).Expect(200);
        Assert.Equal(("verified", 3), ((string?)proven["outcome"], (int)proven["statements"]!));
        evidence[evidence.AsSpan().IndexOf("\"53\""u8) + 1] = (byte)'3';
        Assert.Equal(
            "faulty",
            (string?)(await auditor.UploadAsync("evidence/verifications", evidence)).Expect(200)["outcome"]
        );

        await lab.TamperAsync($"UPDATE conformity.mt_events SET user_name = 'manager' WHERE {At(5)}");
        var fault = (await auditor.RunJobAsync("verifications", "{}"))["result"]!["faults"]![0]!;
        Assert.Equal(
            ("reattributed", Number, 5),
            ((string?)fault["kind"], (string?)fault["orderNumber"], (int)fault["version"]!)
        );
        Assert.Contains(
            "no evidence to give",
            (string?)(await auditor.GetAsync($"orders/{OrderId}/evidence")).Expect(500)["detail"]
        );
    }
}
