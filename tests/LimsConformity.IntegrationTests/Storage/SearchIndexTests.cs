namespace LimsConformity.IntegrationTests;

public sealed class SearchIndexTests
{
    private const string Indexes =
        "SELECT indexname::text FROM pg_indexes WHERE indexname IN ('statements_by_text', 'mt_events_by_described_text')";

    [Fact]
    public async Task A_search_finds_the_same_with_and_without_trigrams_and_its_text_is_never_a_pattern()
    {
        string[] keys = ["50%x", "50mx", "w_1", "w-1", "wq1", @"z\q", "zq", "żółć"];
        await using var lab = await Lab.OpenAsync();
        await lab.RecordAsync(await lab.OrderAsync(Agreed()), keys.Select(key => Nitrate(key, "1")));
        await AssertFoundAsync();

        await Sql.RunAsync(lab.Owner, "DROP EXTENSION pg_trgm CASCADE");
        Assert.Empty(await lab.QueryAsync<string>(Indexes));
        await AssertFoundAsync();

        await Sql.RunAsync(
            lab.Owner,
            "CREATE SCHEMA \"Host's\"; CREATE EXTENSION pg_trgm SCHEMA \"Host's\"; CALL conformity.index_searches()"
        );
        Assert.Equal(2, (await lab.QueryAsync<string>(Indexes)).Count);
        await AssertFoundAsync();

        async Task AssertFoundAsync()
        {
            foreach (
                var (words, key) in keys.Zip(keys)
                    .Concat([("%", "50%x"), ("_", "w_1"), (@"\", @"z\q"), ("ITRAT OLC", "żółć")])
            )
                Assert.Equal([key], (await lab.ListAsync(new() { Search = words })).Select(found => found.Key));
        }
    }

    [Fact]
    public async Task The_search_is_spelt_as_its_index_is()
    {
        await using var lab = await Lab.OpenAsync();
        Conditions where = new StatementFilter { Search = "nitrate", Status = null }.ToConditions(TimeZoneInfo.Utc);
        await using Db db = await lab.Store.BeginAsync(Cancellation);
        await db.ExecuteAsync("SET LOCAL enable_seqscan = off");

        var plan = await db.ListAsync(
            $"EXPLAIN SELECT FROM conformity.statements s WHERE {where}",
            row => row.GetString(0),
            where.Values
        );

        Assert.Contains(plan, line => line.Contains("statements_by_text"));
    }

    [Fact]
    public async Task A_server_that_refuses_the_extension_is_migrated_all_the_same()
    {
        await using var lab = await Lab.OpenAsync(isMigrated: false);
        await Sql.RunAsync(
            lab.Owner,
            """
            CREATE FUNCTION forbid() RETURNS event_trigger LANGUAGE plpgsql AS 'BEGIN RAISE feature_not_supported; END';
            CREATE EVENT TRIGGER forbid ON ddl_command_start WHEN TAG IN ('CREATE EXTENSION') EXECUTE FUNCTION forbid()
            """
        );

        (await lab.ToolAsAsync(lab.Owner, "migrate")).Exits(0);

        Assert.Empty(await lab.QueryAsync<string>(Indexes));
        (await lab.ToolAsAsync(lab.Owner, ServerSteps.Issue())).Exits(0);
    }
}
