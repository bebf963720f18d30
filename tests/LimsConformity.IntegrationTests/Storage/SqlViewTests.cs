using System.Security.Cryptography;
using System.Text.RegularExpressions;
using Npgsql;
using static LimsConformity.IntegrationTests.ReportSteps;

namespace LimsConformity.IntegrationTests;

public sealed class SqlViewTests
{
    private static string Page => File.ReadAllText(Path.Combine(Repository, "docs", "sql.md"));

    [Fact]
    public async Task A_reader_sees_each_statement_and_release_before_and_after_a_rebuild()
    {
        await using Lab lab = await Lab.OpenAsync();
        string reader = await AddReaderAsync(lab);
        Guid order = await lab.OrderAsync(InEnglish("guard-band"));
        IReadOnlyList<StatementView> issued = await lab.RecordAsync(
            order,
            Nitrate("plain", "47.50", "10%"),
            Nitrate("converted", "20") with
            {
                Result = MeasurementResult.Of(20000, 1500, "µg/l"),
            },
            Nitrate("bound", "<0.5", uncertainty: null),
            Nitrate("mismatch", "3") with
            {
                Result = MeasurementResult.Of(3, 1, "°C"),
            },
            Nitrate("words", "absent", uncertainty: null) with
            {
                Requirement = new() { Specification = "the regulation", Expected = "absent" },
            }
        );
        ReleaseReport release = ReleaseOf(order) with { Acknowledged = Enum.GetValues<Finding>() };
        _ = (await lab.RunAsync(release)).Value;
        await lab.CorrectAsync(order, Nitrate("plain", "4.0e1", "4"));
        _ = (
            await lab.RunAsync(
                new WithdrawStatement
                {
                    By = "manager",
                    StatementId = issued[1].StatementId,
                    Reason = "spoiled",
                }
            )
        ).Value;
        (await lab.ToolAsync("describe", "--order", "LB/1/2026", "--order-reference", "Z-1")).Exits(0);
        _ = (await lab.RunAsync(release with { ById = "u-4" })).Value;
        string pdf = Convert.ToHexStringLower(
            SHA256.HashData(await lab.ReportAsync(order, ReportFormat.Pdf, number: 2))
        );

        await CheckAsync();
        await lab.TamperAsync("DELETE FROM conformity.statements; DELETE FROM conformity.reports");
        await lab.Replayer.RebuildAsync(null, Cancellation);
        await CheckAsync();

        async Task CheckAsync()
        {
            Assert.Equal(
                [
                    "plain|superseded|47.5|4.75|50|45.25|guard-band|fail",
                    "converted|withdrawn|20|1.5|50|48.5|guard-band|pass",
                    "bound|current|||50||guard-band|",
                    "mismatch|current|3|1|50||guard-band|",
                    "words|current|||||guard-band|pass",
                    "plain|current|40|4|50|46|guard-band|pass",
                ],
                await RowsAsync(
                    "key, status, trim_scale(value), trim_scale(uncertainty), upper_limit, trim_scale(acceptance_upper), rule, verdict",
                    "statements ORDER BY statement_id"
                )
            );
            Assert.Equal(
                ["<0.5|mg/l|mg/l|uncertainty-missing", "3|°C|mg/l|unit-mismatch"],
                await RowsAsync(
                    "reported, unit, limit_unit, withheld",
                    "statements WHERE key IN ('bound', 'mismatch') ORDER BY key"
                )
            );
            Assert.Equal(
                [issued[0].IssuedAt],
                await Sql.ListAsync<DateTimeOffset>(
                    reader,
                    $"SELECT issued_at FROM conformity_views.statements WHERE statement_id = '{issued[0].StatementId}'"
                )
            );
            Assert.Equal(
                ["LB/1/2026|Waterworks|Z-1"],
                await RowsAsync("order_number, client, order_reference", "orders")
            );
            Assert.Equal(
                ["1|en|manager||{}|f", "2|en|manager|u-4|{1}|t"],
                await RowsAsync(
                    $"report_number, language, released_by, released_by_id, replaces, pdf_sha256 = '{pdf}'",
                    "releases ORDER BY report_number"
                )
            );
            Assert.Equal(
                ["1|5|0", "2|5|1"],
                await RowsAsync(
                    "report_number, count(*), sum(shown_as_withdrawn::int)",
                    "released_statements GROUP BY report_number ORDER BY report_number"
                )
            );
        }

        Task<List<string>> RowsAsync(string columns, string source) =>
            Sql.ListAsync<string>(
                reader,
                $"SELECT concat({columns.Replace(", ", ", '|', ", StringComparison.Ordinal)}) FROM conformity_views.{source}"
            );
    }

    [Fact]
    public async Task An_interval_and_a_calibration_point_have_their_own_columns()
    {
        await using Lab lab = await Lab.OpenAsync();
        await lab.RecordAsync(
            await lab.OrderAsync(Agreed()),
            Nitrate("interval", "20") with
            {
                Result = new()
                {
                    Value = "20",
                    Interval = new() { Lower = "12", Upper = "35" },
                    Unit = "mg/l",
                },
            },
            Nitrate("point", "20") with
            {
                Result = new()
                {
                    Indication = "10.5",
                    ReferenceValue = "10",
                    Stage = CalibrationStage.AsLeft,
                    Unit = "mg/l",
                },
            }
        );

        Assert.Equal(
            ["20 12 35", "0.5 10 as-left"],
            await lab.QueryAsync<string>(
                "SELECT concat_ws(' ', value, uncertainty, interval_lower, interval_upper, reference_value, stage, combination, grade) FROM conformity_views.statements ORDER BY key"
            )
        );
    }

    [Fact]
    public async Task A_reader_writes_nothing_and_reads_no_table_and_no_other_store()
    {
        await using Lab lab = await Lab.OpenAsync();
        await using Lab other = await Lab.OpenAsync();
        string reader = await AddReaderAsync(lab);
        await AddReaderAsync(other);
        string elsewhere = new NpgsqlConnectionStringBuilder(reader)
        {
            Database = new NpgsqlConnectionStringBuilder(other.Owner).Database,
        }.ConnectionString;
        string role = new NpgsqlConnectionStringBuilder(reader).Username!;

        await RefusedAsync(reader, "SELECT * FROM conformity.access_keys");
        await RefusedAsync(reader, "DELETE FROM conformity.statements");
        await RefusedAsync(reader, "CREATE TABLE conformity_views.other (id int)");
        await RefusedAsync(reader, "DROP VIEW conformity_views.statements");
        await RefusedAsync(reader, $"CALL conformity.grant_service_rights('{role}')");
        await RefusedAsync(elsewhere, "SELECT * FROM conformity_views.statements");
        Assert.Equal(
            ["orders SELECT", "released_statements SELECT", "releases SELECT", "statements SELECT"],
            await lab.QueryAsync<string>(
                $"""
                SELECT (relname || ' ' || privilege) COLLATE "C"
                FROM pg_class, unnest(ARRAY['SELECT', 'INSERT', 'UPDATE', 'DELETE', 'TRUNCATE', 'REFERENCES', 'TRIGGER']) privilege
                WHERE relnamespace::regnamespace::text LIKE 'conformity%' AND relkind IN ('r', 'v') AND has_table_privilege('{role}', oid, privilege)
                ORDER BY 1
                """
            )
        );

        // A member of the service's role reaches every store on the server, even one that must first switch to it.
        await Sql.RunAsync(lab.Owner, $"CREATE ROLE {role}_too NOINHERIT IN ROLE conformity_service");
        Assert.Contains("role of its own", (await GrantAsync(lab, $"{role}_too")).Exits(2).Errors);
        Assert.Contains("reader-role", (await GrantAsync(lab, "public")).Exits(2).Errors);

        static async Task RefusedAsync(string connection, string sql) =>
            Assert.Equal(
                PostgresErrorCodes.InsufficientPrivilege,
                (await Assert.ThrowsAsync<PostgresException>(() => Sql.RunAsync(connection, sql))).SqlState
            );
    }

    [Theory]
    [MemberData(nameof(StoredReleaseTests.Releases), MemberType = typeof(StoredReleaseTests))]
    public async Task The_views_show_a_released_store_as_the_library_does_and_the_manuals_queries_run(string release)
    {
        await using Lab lab = await Lab.OpenAsync(isMigrated: false);
        await Dump.RestoreAsync(lab.Owner, Path.Combine(StoredReleaseTests.Folder, release, "store.sql.gz"));
        string reader = await AddReaderAsync(lab);

        IEnumerable<string> expected = (await lab.ListAsync(new() { Status = null })).Select(view =>
            $"{view.StatementId} {view.Status.Code()} {view.Verdict?.Code()} {view.Reported} {view.Text}"
        );
        Assert.Equal(
            expected,
            await Sql.ListAsync<string>(
                reader,
                "SELECT concat(statement_id, ' ', status, ' ', verdict, ' ', reported, ' ', sentence) FROM conformity_views.statements ORDER BY statement_id"
            )
        );
        Assert.Equal(
            await lab.QueryAsync<string>(
                "SELECT coalesce(data ->> 'replaces', '') FROM conformity.mt_events WHERE type LIKE 'report_released_v%' ORDER BY data -> 'number'"
            ),
            await Sql.ListAsync<string>(
                reader,
                "SELECT array_to_string(replaces, ',') FROM conformity_views.releases ORDER BY report_number"
            )
        );
        foreach (string view in (string[])["orders", "statements", "releases", "released_statements"])
            Assert.NotEmpty(
                await Sql.ListAsync<string>(reader, $"SELECT whole::text FROM conformity_views.{view} whole")
            );

        MatchCollection queries = Regex.Matches(Page, "```sql(.*?)```", RegexOptions.Singleline);
        Assert.NotEmpty(queries);
        foreach (Match query in queries)
            await Sql.RunAsync(reader, query.Groups[1].Value);
        Assert.All(
            await Sql.ListAsync<string>(
                reader,
                "SELECT column_name::text FROM information_schema.columns WHERE table_schema = 'conformity_views'"
            ),
            column => Assert.Contains($"`{column}`", Page)
        );
    }

    private static Task<ToolRun> GrantAsync(Lab lab, string role) =>
        ToolRun.OfAsync("migrate", "--reader-role", role, "--data", lab.Folder, "--connection", lab.Owner);

    /// <summary>Gives the connection string of a new login.</summary>
    private static async Task<string> AddReaderAsync(Lab lab)
    {
        var login = new NpgsqlConnectionStringBuilder(lab.Owner)
        {
            Username = $"reader_{Guid.NewGuid():N}",
            Password = $"{Guid.NewGuid():N}",
        };
        await Sql.RunAsync(lab.Owner, $"CREATE ROLE {login.Username} LOGIN PASSWORD '{login.Password}'");
        (await GrantAsync(lab, login.Username)).Exits(0);
        return login.ConnectionString;
    }
}
