using System.Collections.Concurrent;
using System.Text.Json.Nodes;

namespace LimsConformity.IntegrationTests;

/// <summary>
/// Four writers, two to an order, and a reader of the feed. Each asks the nodes in turn, and asks again until it is
/// answered.
/// </summary>
internal sealed class SteadyClients : IAsyncDisposable
{
    public const string NoAnswer = "no answer";

    private const int Writers = 4;

    /// <summary>It leaves the processor time for a killed node to start again.</summary>
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(40);

    private readonly Func<int, Api> nodeOf;
    private readonly Task writing;
    private readonly Task reading;
    private int turn;
    private volatile bool stopsWriting;
    private volatile bool stopsAll;

    private SteadyClients(Func<int, Api> nodeOf, Guid[] orders)
    {
        this.nodeOf = nodeOf;
        writing = Task.WhenAll(
            Enumerable
                .Range(0, Writers)
                .Select(writer => Task.Run(() => WriteAsync(writer, orders[writer % orders.Length])))
        );
        reading = Task.Run(ReadAsync);
    }

    /// <summary>The key of each result, and the id of the statement that it was answered with.</summary>
    public ConcurrentQueue<string> Acknowledged { get; } = [];

    /// <summary>Each event of the feed, with its stream and version.</summary>
    public ConcurrentQueue<(long Position, string Place)> Heard { get; } = [];

    /// <summary>How often each status was answered to the writers.</summary>
    public ConcurrentDictionary<string, int> WritersAnswers { get; } = [];

    /// <summary>The same for the reader.</summary>
    public ConcurrentDictionary<string, int> ReadersAnswers { get; } = [];

    public static async Task<SteadyClients> StartAsync(Func<int, Api> nodeOf)
    {
        List<Guid> orders = [];
        foreach (string number in (string[])["LB/1/2026", "LB/2/2026"])
        {
            var order = (Guid)(await nodeOf(0).PostAsync("orders", new { number, client = "c" })).Expect(200)["id"]!;
            (await nodeOf(1).PostAsync($"orders/{order}/agreements", Agreed())).Expect(200);
            orders.Add(order);
        }

        return new(nodeOf, [.. orders]);
    }

    /// <summary>Waits until more results are acknowledged, so that the next kill meets work in flight.</summary>
    public async Task ProgressAsync()
    {
        int goal = Acknowledged.Count + 2 * Writers;
        await EventuallyAsync(() =>
            Task.FromResult(Acknowledged.Count >= goal || writing.IsCompleted || reading.IsCompleted)
        );
        if (await Task.WhenAny(writing, reading, Task.CompletedTask) is { IsFaulted: true } failed)
            await failed;
    }

    /// <summary>Each writer first gets an answer to what it has sent.</summary>
    public Task StopWritingAsync()
    {
        stopsWriting = true;
        return writing.WaitAsync(TimeSpan.FromMinutes(3), Cancellation);
    }

    public async ValueTask DisposeAsync()
    {
        stopsWriting = stopsAll = true;
        await Task.WhenAll(writing, reading);
    }

    private async Task WriteAsync(int writer, Guid order)
    {
        for (int number = 0; !stopsWriting; number++)
        {
            // The first writer of each order sends single results, and the second sends batches.
            ResultEntry[] results =
            [
                .. Enumerable
                    .Range(0, writer < Writers / 2 ? 1 : 3)
                    .Select(row => Nitrate($"{writer}-{number}-{row}", $"{number % 60}")),
            ];
            JsonNode? statements = await AskAsync(WritersAnswers, node =>
                node.PostAsync($"orders/{order}/results", results)
            );
            foreach (var (result, statement) in results.Zip(statements?.AsArray() ?? []))
                Acknowledged.Enqueue($"{result.Key} {statement!["statementId"]}");
        }
    }

    private async Task ReadAsync()
    {
        string next = "0";
        while (
            await AskAsync(ReadersAnswers, node => node.GetAsync($"events?after={next}&limit=1000&wait=1")) is { } page
        )
        {
            foreach (JsonNode? item in page["items"]!.AsArray())
                Heard.Enqueue(((long)item!["position"]!, $"{item["stream"]} {item["version"]}"));
            next = (string)page["next"]!;
        }
    }

    /// <summary>Null once the run has ended.</summary>
    private async Task<JsonNode?> AskAsync(ConcurrentDictionary<string, int> answers, Func<Api, Task<Reply>> ask)
    {
        while (!stopsAll)
        {
            await Task.Delay(Pause, Cancellation);
            Reply? reply = null;
            try
            {
                reply = await ask(nodeOf(Interlocked.Increment(ref turn)));
            }
            catch (HttpRequestException)
            {
                // The node was killed, before or after its commit.
            }

            answers.AddOrUpdate(reply is null ? NoAnswer : $"{reply.Status}", 1, (_, count) => count + 1);
            if (reply?.Status == 200)
                return reply.Expect(200);
        }

        return null;
    }
}
