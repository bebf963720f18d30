using System.Text.Json;
using System.Text.Json.Nodes;

namespace LimsConformity.IntegrationTests;

/// <summary>What any release stored must open, whole, in this one.</summary>
public sealed class StoredReleaseTests
{
    public static string Folder => Path.Combine(Repository, "tests", "LimsConformity.IntegrationTests", "Releases");

    public static TheoryData<string> Releases =>
        [
            .. Directory
                .GetDirectories(Folder, "*.*.*")
                .Select(folder => Path.GetFileName(folder))
                .Where(name => char.IsDigit(name[0])),
        ];

    public static TheoryData<string> Backups =>
        [
            .. Directory
                .GetFiles(Folder, "store.backup", SearchOption.AllDirectories)
                .Select(file => Directory.GetParent(file)!.Name),
        ];

    public static TheoryData<string> Types =>
        [
            .. EventTypes.ByName.Keys.Union(
                Directory
                    .GetFiles(Path.Combine(Folder, "Events"))
                    .Select(file => Path.GetFileNameWithoutExtension(file))
            ),
        ];

    [Theory]
    [MemberData(nameof(Types))]
    public void A_golden_event_is_read_and_written_again_with_nothing_lost_or_added(string type)
    {
        byte[] golden = File.ReadAllBytes(Path.Combine(Folder, "Events", $"{type}.json"));

        JsonNode? written = JsonSerializer.SerializeToNode(
            EventTypes.TryRead(type, golden),
            EventTypes.ByName[type],
            ConformityJson.Stored
        );

        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(golden), written), written?.ToJsonString());
    }

    [Theory]
    [MemberData(nameof(Releases))]
    public async Task A_released_store_migrates_reads_verifies_and_replays(string release)
    {
        await using var lab = await Lab.OpenAsync(isMigrated: false);
        await Dump.RestoreAsync(lab.Owner, PathOf(release, "store.sql.gz"));
        JsonNode[] then =
        [
            .. File.ReadLines(PathOf(release, "statements.jsonl")).Select(line => JsonNode.Parse(line)!),
        ];

        await ConformitySchema.MigrateAsync(lab.Owner, Cancellation);

        var now = (await lab.ToolAsync("statements", "--status", "all", "--json")).Exits(0).Json;
        Assert.Equal(then.Length, now.Length);
        foreach (var (old, read) in then.Zip(now))
        {
            Assert.All(old.AsObject(), field =>
                Assert.True(JsonNode.DeepEquals(field.Value, read[field.Key]), field.Key)
            );
            (await lab.ToolAsync("trace", (string)old["statementId"]!)).Exits(0);
        }

        Assert.StartsWith(
            "Verified",
            (
                await lab.ToolAsync(
                    "verify",
                    "--checkpoint",
                    PathOf(release, "checkpoint.txt"),
                    "--key",
                    PathOf(release, "verifier-key.txt")
                )
            )
                .Exits(0)
                .Output
        );
        Assert.Equal(
            $$"""{"replayed":{{then.Length}},"changed":0}""",
            (await lab.ToolAsync("replay", "--json")).Exits(0).Json[^1].ToJsonString()
        );
        Assert.Contains(
            "report 1",
            (await lab.ToolAsync("report", "--order", "LB/1/2026", "--number", "1", "--output", lab.PathOf("old.pdf")))
                .Exits(0)
                .Output
        );
        Assert.Equal(
            Verdict.Pass,
            (await lab.RecordAsync(OpenOrder.IdOf("LB/1/2026"), Nitrate("after the upgrade", "1")))[0].Verdict
        );
    }

    [Theory]
    [MemberData(nameof(Backups))]
    public async Task A_released_backup_restores_and_its_ledger_goes_on(string release)
    {
        await using var lab = await Lab.OpenAsync(isMigrated: false);

        (await lab.ToolAsAsync(lab.Owner, "restore", PathOf(release, "store.backup"))).Exits(0);

        Assert.Equal(
            File.ReadLines(PathOf(release, "statements.jsonl"))
                .Select(line => (string?)JsonNode.Parse(line)!["statementId"]),
            (await lab.ToolAsAsync(lab.Owner, "statements", "--status", "all", "--json"))
                .Exits(0)
                .Json.Select(read => (string?)read["statementId"])
        );
        (await lab.ToolAsAsync(lab.Owner, ServerSteps.Issue("after the restore"))).Exits(0);
        (
            await lab.ToolAsAsync(
                lab.Owner,
                "verify",
                "--require-sealed",
                "--checkpoint",
                PathOf(release, "checkpoint.txt")
            )
        ).Exits(0);
    }

    [Theory]
    [MemberData(nameof(Releases))]
    public async Task A_released_evidence_file_verifies(string release) =>
        Assert.StartsWith(
            "Verified",
            (
                await ToolRun.OfAsync(
                    "verify-evidence",
                    PathOf(release, "evidence.json"),
                    "--key",
                    PathOf(release, "verifier-key.txt")
                )
            )
                .Exits(0)
                .Output
        );

    [Fact]
    public void No_released_migration_is_edited() =>
        Pinned.AssertEqual(
            "tests/LimsConformity.IntegrationTests/Releases/migrations.txt",
            string.Concat(
                Directory
                    .GetFiles(Path.Combine(Repository, "migrations"))
                    .Order()
                    .Select(file =>
                        $"{Convert.ToHexStringLower(System.Security.Cryptography.SHA256.HashData(File.ReadAllBytes(file)))}  {Path.GetFileName(file)}\n"
                    )
            )
        );

    private static string PathOf(string release, string name) => Path.Combine(Folder, release, name);
}
