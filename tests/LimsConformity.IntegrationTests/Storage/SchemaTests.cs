using System.Text.RegularExpressions;
using Npgsql;

namespace LimsConformity.IntegrationTests;

public sealed partial class SchemaTests
{
    [Theory]
    [InlineData("UPDATE conformity.mt_events SET user_name = 'x'")]
    [InlineData("DELETE FROM conformity.mt_events")]
    [InlineData("TRUNCATE conformity.mt_events")]
    [InlineData("TRUNCATE conformity.mt_streams CASCADE")]
    [InlineData("DELETE FROM conformity.mt_streams")]
    [InlineData("UPDATE conformity.ledger_leaves SET actor = 'x'")]
    [InlineData("DELETE FROM conformity.ledger_checkpoints")]
    [InlineData("DELETE FROM conformity.documents")]
    public async Task Neither_the_service_nor_the_owner_can_change_a_record(string sql)
    {
        await using var lab = await Lab.OpenAsync();
        await lab.OrderAsync(Agreed());
        await lab.Ledger.SealAsync(Cancellation);

        var ofService = await Assert.ThrowsAsync<PostgresException>(() =>
            Sql.RunAsync(lab.Options.ConnectionString, sql)
        );
        var ofOwner = await Assert.ThrowsAsync<PostgresException>(() => Sql.RunAsync(lab.Owner, sql));

        Assert.Equal(PostgresErrorCodes.InsufficientPrivilege, ofService.SqlState);
        Assert.Contains("refuse_change", ofOwner.Where);
        Assert.Equal(2, await lab.CountEventsAsync());
    }

    [Theory]
    [InlineData("ALTER TABLE conformity.mt_events DISABLE TRIGGER ALL")]
    [InlineData("SET session_replication_role = replica")]
    [InlineData("INSERT INTO conformity.access_keys (sha256, name, role) VALUES ('a', 'b', 'manager')")]
    [InlineData("CREATE TABLE conformity.other (id int)")]
    public async Task The_service_cannot_give_itself_more(string sql)
    {
        await using var lab = await Lab.OpenAsync();

        Assert.Equal(
            PostgresErrorCodes.InsufficientPrivilege,
            (
                await Assert.ThrowsAsync<PostgresException>(() => Sql.RunAsync(lab.Options.ConnectionString, sql))
            ).SqlState
        );
    }

    [Fact]
    public async Task The_migrations_make_the_tables_and_the_signature_that_Marten_would()
    {
        const string Shape = """
            SELECT concat_ws(' ', table_name, column_name, data_type, is_nullable, column_default) FROM information_schema.columns
            WHERE table_schema = 'conformity' AND table_name IN ('mt_events', 'mt_streams')
            UNION ALL SELECT indexdef FROM pg_indexes WHERE schemaname = 'conformity' AND tablename IN ('mt_events', 'mt_streams')
                AND indexname NOT LIKE 'mt_events_by_%'
            UNION ALL SELECT pg_get_function_arguments(oid) || pg_get_function_result(oid) FROM pg_proc WHERE proname = 'mt_quick_append_events'
            """;
        await using var migrated = await Lab.OpenAsync();
        await using var generated = await Lab.OpenAsync(isMigrated: false);
        using var marten = Standalone.OpenMarten(generated.Owner);

        await Sql.RunAsync(generated.Owner, marten.Storage.ToDatabaseScript());

        var expected = await ShapeOfAsync(generated);
        Assert.True(expected.Length > 15);
        Assert.Equal(expected, await ShapeOfAsync(migrated));

        static async Task<string[]> ShapeOfAsync(Lab lab) =>
            [
                .. (await lab.QueryAsync<string>(Shape))
                    .Select(line => Noise().Replace(line, "").ToLowerInvariant())
                    .Order(),
            ];
    }

    [Theory]
    [InlineData("ALTER FUNCTION conformity.mt_quick_append_events RENAME TO of_another_shape")]
    [InlineData(
        "CREATE FUNCTION forget() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN NEW.user_name = NULL; RETURN NEW; END'; CREATE TRIGGER forget BEFORE INSERT ON conformity.mt_events FOR EACH ROW EXECUTE FUNCTION forget()"
    )]
    public async Task A_rehearsal_stores_nothing_and_finds_a_Marten_that_does_not_fit_the_schema(string misfit)
    {
        await using var lab = await Lab.OpenAsync();
        Assert.Equal(MartenFit.Frozen, MartenFit.Loaded);
        await MartenFit.RehearseAsync(lab.Store, Cancellation);
        Assert.Equal(0, await lab.CountEventsAsync());

        await Sql.RunAsync(lab.Owner, misfit);

        var fault = await Assert.ThrowsAsync<StoreUnavailableException>(() =>
            MartenFit.RehearseAsync(lab.Store, Cancellation)
        );
        Assert.Contains("does not fit", fault.Message);
    }

    [Fact]
    public async Task A_named_server_changes_only_through_migrate_and_a_schema_that_is_behind_says_so()
    {
        await using var lab = await Lab.OpenAsync(isMigrated: false);
        string[] asOwner = ["--data", lab.Folder, "--connection", lab.Owner];

        Assert.Contains("migrate", (await ToolRun.OfAsync(["statements", .. asOwner])).Exits(3).Errors);
        Assert.Empty(
            await lab.QueryAsync<string>("SELECT nspname::text FROM pg_namespace WHERE nspname = 'conformity'")
        );
        var runs = await Task.WhenAll(
            Enumerable.Range(0, 3).Select(_ => Task.Run(() => ToolRun.OfAsync(["migrate", "--json", .. asOwner])))
        );

        Assert.Equal(
            Directory.GetFiles(Path.Combine(Repository, "migrations"), "*.sql").Select(Path.GetFileName).Order(),
            runs.SelectMany(run => run.Exits(0).Json[0]["applied"]!.AsArray()).Select(name => (string?)name)
        );
        (await ToolRun.OfAsync(["statements", .. asOwner])).Exits(0);
    }

    [Fact]
    public async Task Migrate_gives_a_role_of_any_name_the_rights_of_the_service()
    {
        await using var lab = await Lab.OpenAsync();
        await Sql.RunAsync(lab.Owner, """CREATE ROLE "lab's; role" """);

        (
            await ToolRun.OfAsync(
                "migrate",
                "--service-role",
                "lab's; role",
                "--data",
                lab.Folder,
                "--connection",
                lab.Owner
            )
        ).Exits(0);

        Assert.Equal(
            [true, false],
            await lab.QueryAsync<bool>(
                "SELECT has_table_privilege('lab''s; role', 'conformity.mt_events', p) FROM unnest(ARRAY['INSERT', 'UPDATE']) p"
            )
        );
    }

    [Fact]
    public async Task A_store_from_a_later_release_is_refused()
    {
        await using var lab = await Lab.OpenAsync();
        await lab.TamperAsync(
            "INSERT INTO conformity.schema_versions (scriptname, applied) VALUES ('9999_later.sql', now())"
        );

        Assert.Contains("later release", (await lab.ToolAsync("statements")).Exits(3).Errors);
    }

    // Comments, spaces, and a default of Marten's that PostgreSQL fixes at the instant of creation.
    [GeneratedRegex(@"--.*|\s+|'\d{4}-[^']+'")]
    private static partial Regex Noise();
}
