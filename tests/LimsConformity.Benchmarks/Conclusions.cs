namespace LimsConformity.Benchmarks;

internal static class Conclusions
{
    private const int Samples = 2000;

    /// <summary>Each round has a store of its own, so that no conclusion is remembered from the last.</summary>
    public static async Task RunAsync(Bench bench)
    {
        using Store store = await bench.OpenAsync("samples");
        Guid order = await Workload.OpenAsync(store, "large");
        for (int first = 0; first < Samples * 10; first += 5000)
            await Workload.RecordAsync(store, order, first, 5000);

        var (work, baseline) = await Bench.ByTurnsAsync(
            7,
            _ => ReadAllAsync(store, (fresh, paging) => new SampleReader(fresh).ListAsync(order, null, paging)),
            _ =>
                ReadAllAsync(store, (fresh, paging) =>
                    new StatementReader(fresh).ListAsync(new() { OrderId = order }, paging)
                )
        );
        Bench.Report(
            $"The conclusions of {Samples:N0} samples with 10 results each",
            $"{work:0.00} s",
            $"{baseline:0.00} s",
            work / baseline,
            "about 1×"
        );
    }

    private static async Task ReadAllAsync<T>(Store store, Func<Store, Paging, Task<Outcome<Page<T>>>> read)
    {
        using Store fresh = Store.Open(store.Options);
        var paging = new Paging { Limit = Paging.MaxLimit };
        while ((await read(fresh, paging)).Value.Next is { } next)
            paging = paging with { After = next };
    }
}
