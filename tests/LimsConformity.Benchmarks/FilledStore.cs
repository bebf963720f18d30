using System.Collections.Concurrent;
using Npgsql;

namespace LimsConformity.Benchmarks;

/// <summary>A store of sealed statements with its service, and one statement of each order to look for.</summary>
internal sealed record FilledStore(Store Store, Site Site, int Statements, IReadOnlyList<StatementView> Known)
    : IAsyncDisposable
{
    public const int Clients = 20;

    private const int OrderSize = 500;

    public static async Task<FilledStore> FillAsync(Bench bench, string database, int statements)
    {
        Store store = await bench.OpenAsync(database);
        ConcurrentBag<StatementView> known = [];
        await Parallel.ForAsync(
            0,
            statements / OrderSize,
            new ParallelOptions { MaxDegreeOfParallelism = 3 },
            async (number, _) =>
            {
                Guid order = await Workload.OpenAsync(store, $"LB/{number}", $"Client {number % Clients}");
                IReadOnlyList<StatementView> made = await Workload.RecordAsync(
                    store,
                    order,
                    number * OrderSize,
                    OrderSize
                );
                known.Add(made[number * 37 % OrderSize]);
                if (number % 10 == 0)
                    await Sealer.SealAsync(store, null, default);
            }
        );
        await Sealer.SealAsync(store, null, default);

        // What autovacuum and the checkpointer would do in the next minutes, so that they do not run during the
        // measuring.
        await using var owner = NpgsqlDataSource.Create(StoreSetup.WithDefaults(bench.Postgres.ConnectionTo(database)));
        await using Db db = await Db.OpenAsync(owner, null, default);
        await db.ExecuteAsync("VACUUM ANALYZE");
        await db.ExecuteAsync("CHECKPOINT");
        return new(store, await Site.StartAsync(bench, store, database), statements, [.. known]);
    }

    public async ValueTask DisposeAsync()
    {
        await Site.DisposeAsync();
        Store.Dispose();
    }
}
