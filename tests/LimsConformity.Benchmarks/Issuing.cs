using System.Net.Http.Json;
using Marten;

namespace LimsConformity.Benchmarks;

internal static class Issuing
{
    private const int Clients = 8;

    public static async Task InBatchesAsync(Bench bench)
    {
        const int Batches = 300;
        using Store store = await bench.OpenAsync("batches");
        using IDocumentStore bare = await OpenBareAsync(bench, "bare_batches");
        object[] events = await EventsOfAsync(store, results: 100);

        var (work, baseline) = await Bench.ByTurnsAsync(
            5,
            round => WriteAndSealAsync(store, $"round {round}", Batches),
            _ => AppendAsync(bare, events, Batches)
        );
        Bench.Report(
            "Issuing in batches of 100, with read models and sealing",
            $"{Batches * 100 / work:N0} a second",
            $"{Batches * 100 / baseline:N0} a second",
            baseline / work,
            "≥ 0.6×"
        );
    }

    /// <summary>As in a host, sealing runs beside the writer. The time ends when the last event is sealed.</summary>
    public static async Task WriteAndSealAsync(Store store, string number, int batches)
    {
        Guid order = await Workload.OpenAsync(store, number);
        Task writing = Task.Run(async () =>
        {
            for (int batch = 0; batch < batches; batch++)
                await Workload.RecordAsync(store, order, batch * 100, 100);
        });

        for (bool isLast = false; !isLast; await Sealer.SealAsync(store, null, default))
            isLast = await Task.WhenAny(writing, Task.Delay(store.Options.SealingInterval)) == writing;
        await writing;
    }

    public static async Task OverHttpAsync(Bench bench)
    {
        const int Each = 500;
        using Store store = await bench.OpenAsync("http");
        using IDocumentStore bare = await OpenBareAsync(bench, "bare_http");
        object[] events = await EventsOfAsync(store, results: 1);
        await using Site site = await Site.StartAsync(bench, store, "http");

        var (work, baseline) = await Bench.ByTurnsAsync(
            7,
            async round =>
            {
                await AllClientsAsync(async client =>
                {
                    Guid order = await Workload.OpenAsync(store, $"{round}/{client}");
                    for (int number = 0; number < Each; number++)
                    {
                        using HttpResponseMessage reply = await site.Http.PostAsJsonAsync(
                            $"api/v1/orders/{order}/results",
                            (ResultEntry[])[Workload.Entry(number)],
                            ConformityJson.Stored
                        );
                        reply.EnsureSuccessStatusCode();
                    }
                });
                await Sealer.SealAsync(store, null, default);
            },
            _ => AllClientsAsync(_ => AppendAsync(bare, events, Each))
        );
        Bench.Report(
            $"Single results over HTTP, {Clients} clients",
            $"{Clients * Each / work:N0} a second",
            $"{Clients * Each / baseline:N0} a second",
            baseline / work,
            "≥ 0.6×"
        );

        static Task AllClientsAsync(Func<int, Task> client) =>
            Task.WhenAll(Enumerable.Range(0, Clients).Select(number => Task.Run(() => client(number))));
    }

    public static async Task InLargeOrderAsync(Bench bench)
    {
        const int Rounds = 500;
        using Store store = await bench.OpenAsync("orders");
        Guid large = await Workload.OpenAsync(store, "large");
        await Workload.RecordAsync(store, large, 0, 10_000);
        List<Guid> small = [];
        for (int number = 0; number <= Rounds; number++)
        {
            small.Add(await Workload.OpenAsync(store, $"small {number}"));
            await Workload.RecordAsync(store, small[^1], 0, 10);
        }

        var (work, baseline) = await Bench.ByTurnsAsync(
            Rounds,
            round => Workload.RecordAsync(store, large, 10_000 + round, 1),
            round => Workload.RecordAsync(store, small[round], 10, 1)
        );
        Bench.Report(
            "One more result in an order of 10,000",
            $"{work * 1000:0.00} ms",
            $"{baseline * 1000:0.00} ms in one of 10",
            work / baseline,
            "≤ 1.5×"
        );
    }

    /// <summary>Marten's own tables, with no trigger, read model or ledger.</summary>
    private static async Task<IDocumentStore> OpenBareAsync(Bench bench, string database)
    {
        string connection = await bench.Postgres.CreateAsync(database, default);
        DocumentStore bare = DocumentStore.For(marten =>
        {
            marten.Connection(StoreSetup.WithDefaults(connection));
            StoreSetup.Configure(marten);
        });
        await bare.Storage.ApplyAllConfiguredChangesToDatabaseAsync(JasperFx.AutoCreate.CreateOrUpdate);
        return bare;
    }

    private static async Task<object[]> EventsOfAsync(Store store, int results)
    {
        Guid order = await Workload.OpenAsync(store, "pattern");
        await Workload.RecordAsync(store, order, 0, results);
        return
        [
            .. (
                await new OrderReader(store).HistoryAsync(order, paging: new() { After = "2", Limit = 2 * results })
            ).Value.Items.Select(happened => happened.Read()!),
        ];
    }

    private static async Task AppendAsync(IDocumentStore bare, object[] events, int commits)
    {
        Guid stream = Guid.NewGuid();
        for (int commit = 0; commit < commits; commit++)
        {
            await using IDocumentSession session = bare.LightweightSession();
            session.Events.Append(stream, events);
            await session.SaveChangesAsync();
        }
    }
}
