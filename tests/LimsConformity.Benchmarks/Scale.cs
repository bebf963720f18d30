using Npgsql;

namespace LimsConformity.Benchmarks;

/// <summary>Reading, replaying and verifying a large store.</summary>
internal static class Scale
{
    private const int OrderSize = 500;
    private const int Clients = 20;

    public static async Task RunAsync(Bench bench, int statements)
    {
        using Store small = await bench.OpenAsync("small");
        using Store large = await bench.OpenAsync("large");
        List<Guid> inSmall = await FillAsync(bench, small, "small", 10_000);
        List<Guid> inLarge = await FillAsync(bench, large, "large", statements);

        var random = new Random(1);
        await CompareAsync("A trace", async store =>
            _ = (await new StatementReader(store).TraceAsync(Pick(store == large ? inLarge : inSmall))).Value
        );
        await CompareAsync("A filtered first page", async store =>
        {
            StatementFilter[] filters =
            [
                new() { Client = $"Client {random.Next(Clients)}" },
                new() { Parameter = $"P-{random.Next(10)}" },
                new() { Verdict = Verdict.Fail },
                new() { Finding = Finding.DeclaredRiskExceeded },
                new() { OrderId = OpenOrder.IdOf($"LB/{random.Next(20)}") },
                new() { Rule = "guard-band", From = new(2020, 1, 1) },
                new() { Sample = $"S-{random.Next(1000)}" },
            ];
            _ = (await new StatementReader(store).ListAsync(Pick(filters))).Value.Items[0];
        });

        double reading = 0;
        for (int round = 0; round < 2; round++)
            reading = await Bench.SecondsAsync(() =>
                Bench.RunAsync(Bench.Self, "--read", large.Options.ConnectionString)
            );
        foreach (string command in (string[])["replay", "verify"])
        {
            long peak = 0;
            double seconds = await Bench.SecondsAsync(async () =>
                peak = await Bench.RunAsync(Bench.Tool, [command, .. bench.OptionsFor(large)])
            );
            Bench.Report(
                $"`{command}` of {statements:N0} statements",
                $"{seconds:0.0} s, {peak} MB",
                $"{reading:0.0} s",
                reading / seconds,
                "≥ 0.5×, < 500 MB"
            );
        }

        await using Db db = await large.ConnectAsync(default);
        Bench.Report(
            "Stored for a statement, with its result, indexes and leaves",
            $"{await db.ScalarAsync<long>("SELECT pg_database_size(current_database())") / statements:N0} bytes"
        );

        T Pick<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];

        async Task CompareAsync(string name, Func<Store, Task> read)
        {
            var (work, baseline) = await Bench.ByTurnsAsync(2000, _ => read(large), _ => read(small), share: 0.95);
            Bench.Report(
                $"{name} at {statements:N0} statements, p95",
                $"{work * 1000:0.00} ms",
                $"{baseline * 1000:0.00} ms at 10,000",
                work / baseline,
                "≤ 2×"
            );
        }
    }

    /// <summary>The baseline: every event is read and deserialized.</summary>
    public static async Task ReadEventsAsync(string connection)
    {
        await using var source = NpgsqlDataSource.Create(StoreSetup.WithDefaults(connection));
        await using NpgsqlCommand command = source.CreateCommand("SELECT type, data FROM conformity.mt_events");
        await using NpgsqlDataReader rows = await command.ExecuteReaderAsync();
        while (await rows.ReadAsync())
            _ = EventTypes.TryRead(rows.GetString(0), rows.Utf8(1))
                ?? throw new InvalidOperationException("An event cannot be read.");
    }

    private static async Task<List<Guid>> FillAsync(Bench bench, Store store, string database, int statements)
    {
        System.Collections.Concurrent.ConcurrentBag<Guid> ids = [];
        await Parallel.ForAsync(
            0,
            statements / OrderSize,
            new ParallelOptions { MaxDegreeOfParallelism = 3 },
            async (number, _) =>
            {
                Guid order = await Workload.OpenAsync(store, $"LB/{number}", $"Client {number % Clients}");
                foreach (
                    StatementView statement in await Workload.RecordAsync(store, order, number * OrderSize, OrderSize)
                )
                    ids.Add(statement.StatementId);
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
        return [.. ids];
    }
}
