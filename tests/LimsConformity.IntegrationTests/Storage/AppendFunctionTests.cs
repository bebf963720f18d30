using Npgsql;

namespace LimsConformity.IntegrationTests;

/// <summary>The function that Marten appends with is the migrations' own. The one that Marten generates is its reference.</summary>
public sealed class AppendFunctionTests
{
    private const string Stored = """
        SELECT line FROM (
            SELECT seq_id, e::text FROM conformity.mt_events e
            UNION ALL SELECT 0, concat_ws(' ', id, type, version, tenant_id, is_archived) FROM conformity.mt_streams) lines (place, line)
        ORDER BY place, line
        """;

    [Fact]
    public async Task It_answers_refuses_and_stores_as_the_function_of_Marten_does()
    {
        await using var migrated = await Lab.OpenAsync();
        await using var generated = await Lab.OpenAsync(isMigrated: false);
        using var marten = Standalone.OpenMarten(generated.Owner);
        await Sql.RunAsync(generated.Owner, marten.Storage.ToDatabaseScript());
        string[] steps =
        [
            Append(stream: 1, events: 3),
            Append(stream: 2, events: 1, expected: "0"),
            Append(stream: 1, events: 300, expected: "3"),
            Append(stream: 1, events: 1, expected: "3"),
            Append(stream: 3, events: 1, expected: "1"),
            Append(stream: 2, events: 1, tenant: "another"),
            "UPDATE conformity.mt_streams SET is_archived = true WHERE version = 1 RETURNING id::text",
            Append(stream: 2, events: 1),
            Append(stream: 1, events: 2),
            Stored,
        ];

        foreach (string step in steps)
            Assert.Equal(await AnswerAsync(generated, step), await AnswerAsync(migrated, step));
        Assert.Equal(
            [306L],
            await migrated.QueryAsync<long>(
                "SELECT count(*) FROM conformity.ledger_pending JOIN conformity.mt_events USING (seq_id, stream_id, version)"
            )
        );
    }

    private static string Append(int stream, int events, string expected = "NULL", string tenant = "*DEFAULT*") =>
        $"""
            SELECT conformity.mt_quick_append_events(md5('{stream}')::uuid, 'order', '{tenant}', array_agg(md5(n::text)::uuid),
                array_agg(('type ' || n)::varchar), array_agg(('class ' || n)::varchar), array_agg(to_jsonb(n)), array_agg(NULL::bytea),
                array_agg(('user ' || n)::varchar), array_agg(to_timestamp(n)), {expected})::text
            FROM generate_series(1, {events}) n
            """;

    private static async Task<List<string>> AnswerAsync(Lab lab, string sql)
    {
        try
        {
            return await lab.QueryAsync<string>(sql);
        }
        catch (PostgresException refusal)
            when (refusal.SqlState is "MT001" or "MT003" or PostgresErrorCodes.RaiseException)
        {
            return [refusal.SqlState];
        }
    }
}
