using System.Collections.Concurrent;

namespace LimsConformity.IntegrationTests;

/// <summary>
/// Four clients that send single results, and send each again until it is acknowledged, as a careful LIMS would.
/// </summary>
internal sealed class Load
{
    private readonly ConcurrentDictionary<string, Guid> acknowledged = [];
    private readonly ConcurrentDictionary<int, bool> statuses = [];
    private readonly Task running;
    private volatile bool isStopping;

    public Load(Guid order, Func<int, Api> nodeOf) =>
        running = Task.WhenAll(
            Enumerable.Range(0, 4).Select(client => Task.Run(() => RunAsync(order, client, nodeOf)))
        );

    /// <summary>Every status that was answered. A broken connection is none.</summary>
    public IEnumerable<int> Statuses => statuses.Keys.Order();

    public Task ProgressAsync()
    {
        int goal = acknowledged.Count + 20;
        return EventuallyAsync(() => Task.FromResult(acknowledged.Count >= goal || running.IsFaulted));
    }

    /// <summary>
    /// Every acknowledged result has exactly one statement, the host has heard of each, and the store verifies.
    /// </summary>
    public async Task AssertNothingIsLostAsync(string connection, string folder, SampleHost host)
    {
        isStopping = true;
        await running;

        var stored = await Sql.ListAsync<string>(
            connection,
            "SELECT concat(data #>> '{statement,key}', ' ', data #>> '{statement,statementId}') FROM conformity.mt_events WHERE data ? 'statement'"
        );
        Assert.Equal(acknowledged.Select(pair => $"{pair.Key} {pair.Value}").Order(), stored.Order());
        await EventuallyAsync(async () =>
            !acknowledged.Values.Select(id => $"issued {id}").Except(await host.NoticesAsync()).Any()
        );
        await EventuallyAsync(async () =>
            await Sql.ListAsync<long>(connection, "SELECT count(*) FROM conformity.ledger_pending") is [0]
        );
        Assert.StartsWith(
            "Verified",
            (await ToolRun.OfAsync("verify", "--data", folder, "--connection", connection)).Exits(0).Output
        );
    }

    private async Task RunAsync(Guid order, int client, Func<int, Api> nodeOf)
    {
        for (int number = 0; !isStopping; number++)
        {
            string key = $"{client}-{number}";
            await EventuallyAsync(async () =>
            {
                try
                {
                    Reply reply = await nodeOf(client)
                        .PostAsync($"orders/{order}/results", new[] { Nitrate(key, "12") });
                    statuses[reply.Status] = true;
                    return reply.Status == 200 && acknowledged.TryAdd(key, (Guid)reply.Expect(200)[0]!["statementId"]!);
                }
                catch (HttpRequestException)
                {
                    return false;
                }
            });
        }
    }
}
