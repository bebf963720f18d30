using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using static LimsConformity.IntegrationTests.LedgerSteps;

namespace LimsConformity.IntegrationTests;

public sealed class EvidenceTests
{
    [Fact]
    public async Task Changing_or_removing_any_value_fails_the_check()
    {
        await using var lab = await Lab.OpenAsync();
        await lab.PublishOwnPolicyAsync(version: 1, multiplier: "1");
        await lab.PublishNitrateLimitAsync("50", new(2020, 1, 1));
        Guid order = await lab.OrderAsync(Agreed(policy: "food-lab") with { Specification = EventfulHistory.Water });
        await lab.RecordAsync(order, Nitrate("a", "47") with { Requirement = null });
        await lab.AgreeAsync(order, Agreed("guard-band", EventfulHistory.OwnPolicy) with { Reason = "asked for" });
        await lab.SealAsync();
        (await lab.ToolAsync("checkpoint", "--rotate-key")).Exits(0);
        var (file, key) = (JsonNode.Parse(await lab.EvidenceAsync(order))!, await lab.VerifierKeyAsync());
        Assert.Equal(
            (5, 2, 1),
            (file["events"]!.AsArray().Count, file["publications"]!.AsArray().Count, file["policies"]!.AsArray().Count)
        );

        foreach (JsonNode node in Descendants(file).ToList())
        {
            JsonNode parent = node.Parent!;
            string path = node.GetPath();
            JsonNode changed = node.GetValueKind() switch
            {
                JsonValueKind.String => Flip((string)node!),
                JsonValueKind.Number => (double)node + 1,
                JsonValueKind.True or JsonValueKind.False => !(bool)node,
                JsonValueKind.Array => new JsonArray([
                    .. node.AsArray().Select(item => item!.DeepClone()),
                    node.AsArray().LastOrDefault()?.DeepClone(),
                ]),
                _ => new JsonObject([
                    .. node.AsObject().Select(member => KeyValuePair.Create(member.Key, member.Value?.DeepClone())),
                    new("extra", 1),
                ]),
            };
            node.ReplaceWith(changed);
            Assert.False(await PassesAsync(), $"Changed {path}");
            changed.ReplaceWith(node);

            Action restore = Remove(parent, node);
            Assert.False(await PassesAsync(), $"Removed {path}");
            restore();
        }

        Assert.True(await PassesAsync());
        string manifest = (string)file["manifest"]!;
        file["manifest"] = $"{manifest}— someone {Convert.ToBase64String(new byte[68])}\n";
        Assert.False(await PassesAsync());

        async Task<bool> PassesAsync() =>
            (await CheckEvidenceAsync(JsonSerializer.SerializeToUtf8Bytes(file), key)).Outcome
            != VerificationOutcome.Faulty;
    }

    [Fact]
    public async Task The_file_holds_nothing_of_another_client_and_is_checked_with_no_database()
    {
        string folder,
            key;
        await using (var lab = await SealedLabAsync())
        {
            Guid other = await lab.OrderAsync(Agreed(policy: "zpd"), "LB/77/2026", "Brewery");
            await lab.RecordAsync(other, Nitrate("wort", "12.3456"));
            await lab.PublishNitrateLimitAsync("25", new(2020, 1, 1));
            await lab.ReissueAsync(await lab.PreviewAsync(new() { UncertaintyFactor = "2" }));
            (folder, key) = (lab.Folder, await lab.VerifierKeyAsync());
            (await lab.ToolAsync("evidence", "--order", Number, "--output", lab.PathOf("evidence.json"))).Exits(0);

            string text = await File.ReadAllTextAsync(lab.PathOf("evidence.json"), Cancellation);
            Assert.Contains("Waterworks", text);
            Assert.All(["Brewery", "LB/77", "wort", "12.3456", $"{other}", "\"zpd\"", EventfulHistory.Water], secret =>
                Assert.DoesNotContain(secret, text)
            );
        }

        var (file, unused) = (Path.Combine(folder, "evidence.json"), Path.Combine(folder, "unused"));
        ToolRun run = (await ToolRun.OfAsync("verify-evidence", file, "--key", key, "--data", unused)).Exits(0);

        Assert.Equal($"Verified: 12 sealed events and 4 statements of the order {Number}.\n", run.Output);
        Assert.False(Directory.Exists(unused));
        (
            await ToolRun.OfAsync(
                "verify-evidence",
                file,
                "--key",
                SigningKey.Generate(key.Split('+')[0]).Verifier.ToString(),
                "--data",
                unused
            )
        ).Exits(1);
        (await ToolRun.OfAsync("verify-evidence", file, "--data", unused)).Exits(2);
        (await ToolRun.OfAsync("verify-evidence", SampleTable, "--key", key, "--data", unused)).Exits(2);
    }

    [Fact]
    public async Task A_file_that_another_program_has_reformatted_still_passes()
    {
        await using var lab = await SealedLabAsync();
        string compact = JsonNode.Parse(await lab.EvidenceAsync(OrderId))!.ToJsonString();
        string respelt =
            "\uFEFF" + compact.Replace("\"version\":4}", "\"version\":4.0}", StringComparison.Ordinal) + "\r\n";

        Assert.Contains("4.0}", respelt);
        Assert.Equal(
            VerificationOutcome.Verified,
            (await CheckEvidenceAsync(Encoding.UTF8.GetBytes(respelt), await lab.VerifierKeyAsync())).Outcome
        );
    }

    [Fact]
    public async Task A_wrong_statement_that_was_duly_sealed_fails_when_it_is_decided_again()
    {
        await using var lab = await Lab.OpenAsync();
        await lab.RecordAsync(await lab.OrderAsync(Agreed()), Nitrate("a", "53"));
        await lab.TamperAsync(
            $$"""UPDATE conformity.mt_events SET data = jsonb_set(data, '{statement,decision,verdict}', '"pass"') WHERE {{At(4)}}"""
        );

        Fault fault = Assert.Single(
            (await CheckEvidenceAsync(await lab.EvidenceAsync(OrderId), await lab.VerifierKeyAsync())).Faults
        );

        Assert.Equal((FaultKind.Statement, Number, 4), (fault.Kind, fault.OrderNumber, fault.Version));
    }

    [Theory]
    [InlineData("UPDATE conformity.mt_events SET user_name = 'manager' WHERE version = 5")]
    [InlineData("DELETE FROM conformity.mt_events WHERE version = 6")]
    [InlineData(
        "UPDATE conformity.ledger_leaves SET hashes = overlay(hashes PLACING sha256('x') FROM 33) WHERE leaf_index = 1"
    )]
    public async Task No_file_is_written_for_an_order_that_cannot_be_proven(string change)
    {
        await using var lab = await SealedLabAsync();
        await lab.TamperAsync(change);
        string path = lab.PathOf("evidence.json");

        Assert.Contains(
            "no evidence to give",
            (await lab.ToolAsync("evidence", "--order", Number, "--output", path)).Exits(1).Errors
        );
        (await lab.ToolAsync("evidence", "--order", "LB/404/2026", "--output", path)).Exits(2);
        Assert.False(File.Exists(path));
    }

    private static IEnumerable<JsonNode> Descendants(JsonNode node) =>
        (node is JsonObject members ? members.Select(member => member.Value) : node as JsonArray ?? [])
            .OfType<JsonNode>()
            .SelectMany(child => Descendants(child).Prepend(child));

    private static string Flip(string text) =>
        text.Length == 0
            ? "x"
            : text.Remove(text.Length / 2, 1).Insert(text.Length / 2, text[text.Length / 2] == 'a' ? "b" : "a");

    /// <summary>Returns what puts it back.</summary>
    private static Action Remove(JsonNode parent, JsonNode node)
    {
        if (parent is JsonArray items)
        {
            int index = node.GetElementIndex();
            items.RemoveAt(index);
            return () => items.Insert(index, node);
        }

        string name = node.GetPropertyName();
        parent.AsObject().Remove(name);
        return () => parent[name] = node;
    }
}
