using System.Text.RegularExpressions;

namespace LimsConformity.IntegrationTests;

/// <summary>
/// A large order that the server has no statistics on is read in batches. Each batch must read its own rows, and not all
/// that follow.
/// </summary>
public sealed class NewOrderTests
{
    private const int Results = 5000;
    private const int Events = 2 * Results;
    private const string Number = "LB/1/2026";

    [Fact]
    public async Task No_command_reads_a_new_order_once_for_each_batch()
    {
        await using Lab lab = await Lab.OpenAsync();
        foreach (string table in (string[])["mt_events", "statements", "preview_items"])
            await Sql.RunAsync(lab.Owner, $"ALTER TABLE conformity.{table} SET (autovacuum_enabled = false)");
        string rows = string.Concat(Enumerable.Range(0, Results).Select(sample => $"S{sample},lead,1,0.1,<=50\n"));
        string file = await lab.SaveAsync("results.csv", $"sample,parameter,result,uncertainty,limit\n{rows}");
        await ReadAsync(lab, "issue", file, "--order", Number, "--client", "c", "--policy", "zpd", "--rule", "simple");

        Reads history = await ReadAsync(lab, "order", Number);
        Reads conclusion = await ReadAsync(lab, "conclusions", "--order", Number, "--sample", "S1");
        Reads list = await ReadAsync(lab, "statements", "--order", Number);

        // With a second preview in the table, the server chooses other indexes for a reissue.
        await ReadAsync(lab, "replay", "--order", Number, "--uncertainty-factor", "3");
        Reads whatIf = await ReadAsync(lab, "replay", "--order", Number, "--uncertainty-factor", "2");
        string preview = Regex.Match(whatIf.Said, @"reissue ([0-9a-f-]{36})").Groups[1].Value;
        Reads reissue = await ReadAsync(lab, "reissue", preview, "--reason", "drift");

        AssertPasses(1, Events, history.Events);
        AssertPasses(1, Events, conclusion.Events);
        AssertPasses(1, Results, list.Statements);

        // Each statement with its row, and again with its result as the life of its key.
        AssertPasses(3, Results, whatIf.Events);

        // To count them for its progress, and to try them.
        AssertPasses(2, Results, whatIf.Statements);

        // To try each, to mark it, to count them, and to list those that were skipped.
        AssertPasses(4, Results, reissue.PreviewItems);
    }

    /// <summary>All rows were read, and at most so many times, with a little room for single lookups.</summary>
    private static void AssertPasses(int most, int rows, long read) => Assert.InRange(read, rows, (most * rows) + 200);

    private static async Task<Reads> ReadAsync(Lab lab, params string[] arguments)
    {
        await Sql.RunAsync(lab.Owner, "SELECT pg_stat_reset()");
        ToolRun run = (await lab.ToolAsync(arguments)).Exits(0);

        // A server process hands in its counts before it leaves this list.
        const string OfTool = "SELECT pid FROM pg_stat_activity WHERE datname = current_database() AND usename <> user";
        await EventuallyAsync(async () => await lab.QueryAsync<int>(OfTool) is []);

        List<long> counts = await lab.QueryAsync<long>(
            """
            SELECT seq_tup_read + idx_tup_fetch FROM pg_stat_user_tables
            WHERE schemaname = 'conformity' AND relname IN ('mt_events', 'preview_items', 'statements') ORDER BY relname
            """
        );
        return new(run.Output + run.Errors, counts[0], counts[1], counts[2]);
    }

    private sealed record Reads(string Said, long Events, long PreviewItems, long Statements);
}
