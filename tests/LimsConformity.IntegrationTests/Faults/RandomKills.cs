using System.Diagnostics;
using System.Globalization;

namespace LimsConformity.IntegrationTests;

/// <summary>
/// Two nodes serve steady writers and a reader of the feed, while a node or the database is killed at random. It runs
/// only when asked for: docs/backup.md gives the command.
/// </summary>
public sealed class RandomKills
{
    [Fact]
    public async Task Nothing_acknowledged_is_lost_or_doubled_and_the_feed_has_no_gap()
    {
        Assert.SkipWhen(Environment.GetEnvironmentVariable("RANDOM_KILLS") is null, "RANDOM_KILLS is not set.");
        int kills = NumberIn("RANDOM_KILLS", 200),
            seed = NumberIn("RANDOM_KILLS_SEED", 1);
        var (random, clock) = (new Random(seed), Stopwatch.StartNew());
        await using var site = await KillableSite.StartAsync();
        await using var clients = await SteadyClients.StartAsync(site.NodeOf);

        Dictionary<string, int> done = [];
        for (int kill = 0; kill < kills; kill++)
        {
            await clients.ProgressAsync();
            await Task.Delay(random.Next(300), Cancellation);
            var (victim, killing) = random.Next(3) switch
            {
                0 => ("a node", site.KillNodeAsync(random.Next(2))),
                1 => ("the database", site.KillDatabaseAsync()),
                _ => ("a process of the database", site.KillBackendAsync(random.Next())),
            };
            await killing;
            done[victim] = done.GetValueOrDefault(victim) + 1;
        }

        await clients.ProgressAsync();
        await clients.StopWritingAsync();

        List<string> stored = await Sql.ListAsync<string>(
            site.Owner,
            "SELECT concat(data #>> '{statement,key}', ' ', data #>> '{statement,statementId}') FROM conformity.mt_events WHERE data ? 'statement'"
        );
        List<string> events = await Sql.ListAsync<string>(
            site.Owner,
            "SELECT concat(stream_id, ' ', version) FROM conformity.mt_events"
        );
        await EventuallyAsync(() => Task.FromResult(clients.Heard.Count >= events.Count));
        ToolRun verified = await site.VerifyAsync();

        int lost = clients.Acknowledged.Except(stored).Count();
        int doubled = stored.Count - stored.DistinctBy(statement => statement.Split(' ')[0]).Count();
        int gaps = clients.Heard.Index().Count(item => item.Item.Position != item.Index + 1);
        TestContext.Current.TestOutputHelper!.WriteLine(
            $"""
            Seed {seed}: {kills} kills in {clock.Elapsed.TotalSeconds:0} s ({Listed(done)})
            Results: {clients.Acknowledged.Count} acknowledged, {stored.Count} stored, {lost} lost, {doubled} doubled
            Answers to the writers: {Listed(clients.WritersAnswers)}
            Answers to the reader: {Listed(clients.ReadersAnswers)}
            Feed: {clients.Heard.Count} of {events.Count} events, {gaps} out of place
            {verified.Output}
            """
        );
        Assert.Equal((0, 0, 0), (lost, doubled, gaps));
        Assert.Equal(clients.Acknowledged.Order(), stored.Order());
        Assert.Equal(events.Order(), clients.Heard.Select(item => item.Place).Order());
        verified.Exits(0);
        Assert.Empty(
            clients
                .WritersAnswers.Keys.Concat(clients.ReadersAnswers.Keys)
                .Except(["200", "503", SteadyClients.NoAnswer])
        );
    }

    private static string Listed(IEnumerable<KeyValuePair<string, int>> counts) =>
        string.Join(", ", counts.OrderBy(pair => pair.Key).Select(pair => $"{pair.Value} x {pair.Key}"));

    /// <summary>A variable that holds no number, such as "yes", asks for the default.</summary>
    private static int NumberIn(string variable, int otherwise) =>
        int.TryParse(Environment.GetEnvironmentVariable(variable), CultureInfo.InvariantCulture, out int number)
            ? number
            : otherwise;
}
