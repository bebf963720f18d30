using Npgsql;

namespace LimsConformity.Benchmarks;

/// <summary>Reading, replaying and verifying a large store.</summary>
internal static class Scale
{
    public static async Task RunAsync(Bench bench, int statements, bool checksAll)
    {
        await using FilledStore small = await FilledStore.FillAsync(bench, "small", 10_000);
        await using FilledStore large = await FilledStore.FillAsync(bench, "large", statements);
        await new Reading(large, small).RunAsync();
        if (checksAll)
            await CheckAllAsync(bench, large.Store, statements);
    }

    private static async Task CheckAllAsync(Bench bench, Store large, int statements)
    {
        double reading = 0;
        for (int round = 0; round < 2; round++)
            reading = await Bench.SecondsAsync(() =>
                Bench.RunAsync(Bench.Self, "--read", large.Options.ConnectionString)
            );
        foreach (var (command, target) in ((string, double)[])[("replay", 0.6), ("verify", 0.5)])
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
                $"≥ {target}×, < 500 MB"
            );
        }

        await using Db db = await large.ConnectAsync(default);
        Bench.Report(
            "Stored for a statement, with its result, indexes and leaves",
            $"{await db.ScalarAsync<long>("SELECT pg_database_size(current_database())") / statements:N0} bytes"
        );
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
}
