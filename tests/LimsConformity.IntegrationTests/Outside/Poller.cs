using System.Collections.Concurrent;
using System.Text.Json.Nodes;

namespace LimsConformity.IntegrationTests;

/// <summary>
/// Follows GET /events, asking the nodes in turn. All that it remembers between requests is <c>next</c>.
/// </summary>
internal sealed class Poller : IAsyncDisposable
{
    private readonly ConcurrentQueue<JsonNode> heard = [];
    private readonly Task running;
    private volatile bool isStopping;

    public Poller(Func<int, Api> nodeOf) => running = Task.Run(() => RunAsync(nodeOf));

    public JsonNode[] Heard => [.. heard];

    public Task HearAsync(Func<JsonNode[], bool> isEnough) =>
        EventuallyAsync(async () =>
        {
            if (running.IsCompleted)
                await running;
            return isEnough(Heard);
        });

    public async ValueTask DisposeAsync()
    {
        isStopping = true;
        await running;
    }

    private async Task RunAsync(Func<int, Api> nodeOf)
    {
        string next = "";
        for (int turn = 0; !isStopping; turn++)
        {
            try
            {
                JsonNode page = (await nodeOf(turn).GetAsync($"events?after={next}&limit=70&wait=1")).Expect(200);
                foreach (JsonNode? item in page["items"]!.AsArray())
                    heard.Enqueue(item!);
                next = (string)page["next"]!;
            }
            catch (HttpRequestException)
            {
                await Task.Delay(100, Cancellation);
            }
        }
    }
}
