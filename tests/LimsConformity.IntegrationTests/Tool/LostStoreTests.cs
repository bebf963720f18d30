namespace LimsConformity.IntegrationTests;

public sealed class LostStoreTests
{
    private const string Gone = "The store is gone";

    [Fact]
    public async Task A_lost_store_is_not_replaced_until_it_is_restored_or_given_up_on_purpose()
    {
        // What an interrupted first start leaves is no sign of a store.
        var data = new DataFolder("""{ "checkpointDirectory": "copies" }""");
        Directory.CreateDirectory(data.PathOf("postgres", "draft", "base"));
        await File.WriteAllTextAsync(data.PathOf("postgres-password"), "generated", Cancellation);
        Assert.Contains("There is no store", (await data.ToolAsync("verify")).Exits(2).Errors);
        var (backup, kept) = (data.PathOf("store.backup"), data.PathOf("kept.txt"));
        await using (await data.StartAsync())
        {
            Assert.Contains("There is no store", (await data.ToolAsync("verify")).Exits(2).Errors);
            (await data.IssueAsync("1")).Exits(0);
            (await data.ToolAsync("checkpoint", "--output", kept)).Exits(0);
            (await data.ToolAsync("backup", "--output", backup)).Exits(0);
        }

        Directory.Delete(data.PathOf("postgres"), recursive: true);
        await AssertRefusedAsync(data);
        Assert.False(Directory.Exists(data.PathOf("postgres")));

        Directory.CreateDirectory(data.PathOf("postgres", "cluster"));
        await AssertRefusedAsync(data);

        await using LocalPostgres local = await data.StartAsync();
        await AssertRefusedAsync(data);
        Assert.Equal("generated", await File.ReadAllTextAsync(data.PathOf("postgres-password"), Cancellation));

        Assert.StartsWith("Verified", (await data.ToolAsync("restore", backup)).Exits(0).Output);
        (await data.IssueAsync("2")).Exits(0);
        (await data.ToolAsync("verify", "--checkpoint", kept, "--require-sealed")).Exits(0);
        Assert.Equal(24, (await data.ToolAsync("statements", "--json")).Exits(0).Json.Length);

        // Checkpoints alone are a sign too.
        await Sql.RunAsync(local.ConnectionTo("postgres"), $"DROP DATABASE {LocalPostgres.MainDatabase} WITH (FORCE)");
        Directory.Delete(data.PathOf("keys"), recursive: true);
        await AssertRefusedAsync(data);

        (await data.ToolAsync("migrate", "--start-anew")).Exits(0);
        Assert.Empty((await data.ToolAsync("statements", "--json")).Exits(0).Json);
        (await data.ToolAsync("verify", "--checkpoint", kept)).Exits(1);
    }

    [Fact]
    public async Task The_keys_of_the_demo_are_no_sign_of_a_lost_store()
    {
        var data = new DataFolder();
        await using LocalPostgres local = await data.StartAsync();
        string demo = await local.PrepareAsync(LocalPostgres.DemoDatabase, asOwner: true, Cancellation);
        (await data.ToolAsync("checkpoint", "--connection", demo)).Exits(0);
        Assert.Single(Directory.GetDirectories(data.PathOf("keys")));

        (await data.ToolAsync("migrate")).Exits(0);
    }

    [Fact]
    public async Task A_cluster_of_which_only_a_part_is_left_is_not_touched()
    {
        var data = new DataFolder();
        Directory.CreateDirectory(data.PathOf("postgres", "cluster", "base"));

        Assert.Contains("is damaged", (await data.ToolAsync("migrate", "--start-anew")).Exits(3).Errors);
        Assert.True(Directory.Exists(data.PathOf("postgres", "cluster", "base")));
    }

    private static async Task AssertRefusedAsync(DataFolder data)
    {
        string[][] commands =
        [
            ["verify"],
            ["checkpoint"],
            ["migrate"],
            ["serve", "--urls", "http://127.0.0.1:0"],
            ["backup", "--output", data.PathOf("store.backup")],
        ];
        foreach (string[] command in commands)
            Assert.Contains(Gone, (await data.ToolAsync(command)).Exits(3).Errors);
        Assert.Matches($"{Gone}.*restore.*--start-anew", (await data.IssueAsync("2")).Exits(3).Errors);
    }
}
