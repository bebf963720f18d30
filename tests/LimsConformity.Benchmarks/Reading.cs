namespace LimsConformity.Benchmarks;

/// <summary>What people and programs read, in a large store and in a small one by turns.</summary>
internal sealed class Reading(FilledStore large, FilledStore small)
{
    private readonly Random random = new(1);

    public async Task RunAsync()
    {
        await CompareAsync("A trace", 2000, async filled =>
            _ = (await new StatementReader(filled.Store).TraceAsync(Pick(filled.Known).StatementId)).Value
        );
        await CompareAsync("A filtered first page", 2000, async filled =>
            _ = (await new StatementReader(filled.Store).ListAsync(Pick(Filters()))).Value.Items[0]
        );
        await CompareAsync("A search for an id, or for what is not there,", 300, filled =>
            SearchAsync(filled, Pick([StatementIds.Short(Pick(filled.Known).StatementId), $"absent{random.Next()}"]))
        );
        await CompareAsync("A search for a key", 200, filled => SearchAsync(filled, Pick(filled.Known).Key));
        await CompareAsync("A search that a tenth of the store matches", 20, filled =>
            SearchAsync(filled, $"P-{random.Next(10)}")
        );
        await CompareAsync("The home page", 300, filled => filled.Site.GetAsync(""));
        await CompareAsync("A feed page", 300, filled =>
            filled.Site.GetAsync($"api/v1/events?after={random.Next((2 * filled.Statements) - 100)}")
        );
    }

    private static Task<string> SearchAsync(FilledStore filled, string words) =>
        filled.Site.GetAsync($"statements?search={Uri.EscapeDataString(words)}");

    private StatementFilter[] Filters() =>
        [
            new() { Client = $"Client {random.Next(FilledStore.Clients)}" },
            new() { Parameter = $"P-{random.Next(10)}" },
            new() { Verdict = Verdict.Fail },
            new() { Finding = Finding.DeclaredRiskExceeded },
            new() { OrderId = OpenOrder.IdOf($"LB/{random.Next(20)}") },
            new() { Rule = "guard-band", From = new(2020, 1, 1) },
            new() { Sample = $"S-{random.Next(1000)}" },
        ];

    private T Pick<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];

    private async Task CompareAsync(string name, int rounds, Func<FilledStore, Task> read)
    {
        var (work, baseline) = await Bench.ByTurnsAsync(rounds, _ => read(large), _ => read(small), share: 0.95);
        Bench.Report(
            $"{name} at {large.Statements:N0} statements, p95",
            $"{work * 1000:0.0} ms",
            $"{baseline * 1000:0.0} ms at {small.Statements:N0}",
            work / baseline,
            "≤ 2×"
        );
    }
}
