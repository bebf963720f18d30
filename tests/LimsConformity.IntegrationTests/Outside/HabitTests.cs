using System.Text.Json;
using System.Text.Json.Nodes;

namespace LimsConformity.IntegrationTests;

/// <summary>
/// Judges what tests/OutsideHost saw when it went through an ordinary host's habits. It runs once for all.
/// </summary>
[Collection(nameof(PackedHost))]
public sealed class HabitTests
{
    private static readonly Lazy<Task<Dictionary<string, JsonNode?>>> Seen = new(RunAsync);

    [Fact]
    public async Task A_handler_that_takes_a_plain_DbContext_hears_every_statement_once()
    {
        Assert.Empty(await ListAsync("dead letters"));
        Assert.NotEmpty(await ListAsync("heard"));
        Assert.Equal(await ListAsync("stored"), await ListAsync("heard"));
    }

    [Fact]
    public async Task Statements_of_the_command_line_and_from_before_a_handler_existed_are_heard() =>
        Assert.Superset(
            new HashSet<string> { "by the tool", "before a handler" },
            (await ListAsync("heard")).ToHashSet()
        );

    [Fact]
    public async Task Resource_setup_runs_under_the_service_login_and_leaves_the_schema_alone_under_the_owners()
    {
        Assert.Equal("Pass", await TextAsync("resource setup as the service"));
        Assert.Empty(await ListAsync("resource setup as the owner"));
    }

    [Fact]
    public async Task In_a_transaction_scope_a_command_that_is_executed_commits_on_its_own()
    {
        Assert.Equal("Pass", await TextAsync("execute in a scope"));
        Assert.Contains("executed in a scope", await ListAsync("stored"));
    }

    [Fact]
    public async Task A_command_that_is_sent_in_a_transaction_scope_runs_only_if_the_scope_completes()
    {
        Assert.Equal(
            ("sent", "sent"),
            (await TextAsync("send in a scope"), await TextAsync("send in a scope that completes"))
        );
        Assert.Contains("sent in a completed scope", await ListAsync("stored"));
        Assert.DoesNotContain("sent in a scope", await ListAsync("stored"));
    }

    [Fact]
    public async Task A_handler_that_cannot_be_built_stops_the_host()
    {
        Assert.Contains("handler of ConformityStatementWithdrawn cannot be built", await TextAsync("broken handler"));
        Assert.Contains("IUnregistered", await TextAsync("broken handler"));
    }

    [Fact]
    public async Task Handlers_that_have_queues_of_their_own_get_durable_ones() =>
        Assert.Equal(["Durable", "Durable"], await ListAsync("separate queues"));

    [Fact]
    public async Task The_hosts_data_source_outlives_the_module() =>
        Assert.Equal("open", await TextAsync("data source afterwards"));

    [Fact]
    public async Task Tables_conclusions_release_and_the_adviser_have_public_types()
    {
        Assert.Equal(["row 1 Pass", "row 2 Fail"], await ListAsync("table"));
        Assert.Equal(["W-1 Pass", "W-2 Fail"], await ListAsync("conclusions"));
        Assert.Equal("1 %PDF", await TextAsync("release"));
        Assert.Equal("45", await TextAsync("adviser"));
    }

    [Fact]
    public async Task A_release_is_heard_and_is_in_the_librarys_feed()
    {
        Assert.Equal(["report 1 of 2 by a manager"], await ListAsync("heard of releases"));
        Assert.Equal(
            ["ConformityReportReleased", "ConformityStatementIssued", "ConformityStatementIssued"],
            await ListAsync("feed")
        );
    }

    [Fact]
    public async Task Views_can_be_built_compared_and_read_back() =>
        Assert.Equal(["built is stored: False", "built: row 1 Pass", "read back: True"], await ListAsync("views"));

    private static async Task<string?> TextAsync(string habit) => (await FindAsync(habit))?.ToString();

    private static async Task<List<string>> ListAsync(string habit)
    {
        JsonNode? seen = await FindAsync(habit);
        Assert.True(seen is JsonArray, seen?.ToString());
        return [.. seen.Deserialize<string[]>()!.Order(StringComparer.Ordinal)];
    }

    private static async Task<JsonNode?> FindAsync(string habit)
    {
        var all = await Seen.Value;
        Assert.True(
            all.TryGetValue(habit, out JsonNode? seen),
            $"The host never came to it: {JsonSerializer.Serialize(all)}"
        );
        return seen;
    }

    private static async Task<Dictionary<string, JsonNode?>> RunAsync()
    {
        await using var lab = await PackedHost.OpenLabAsync();
        string table = await lab.SaveAsync(
            "table.csv",
            "key;sample;parameter;result;U;limit\nby the tool;W-1;nitrate;12;1;50\n"
        );
        (
            await lab.ToolAsync(
                "issue",
                table,
                "--order",
                "LB/1/2026",
                "--client",
                "Waterworks",
                "--policy",
                "ilac-g8",
                "--rule",
                "simple"
            )
        ).Exits(0);

        await using var host = await PackedHost.StartAsync([
            "habits",
            lab.Options.ConnectionString,
            lab.Owner,
            lab.Options.KeyDirectory,
        ]);
        return (await host.FinishAsync())
            .Exits(0)
            .Json.ToDictionary(line => (string)line["habit"]!, line => line["seen"]);
    }
}
