namespace LimsConformity.Benchmarks;

internal static class Upgrading
{
    private const int OrderSize = 50_000;

    /// <summary>An earlier release fills a store. This one migrates it, and must then verify and replay it.</summary>
    public static async Task RunAsync(Bench bench, string earlier, int statements)
    {
        string[] store = bench.OptionsFor(await bench.CreateWithAsync(earlier, "upgrade"));
        string[] table = await Workload.SaveTableAsync(bench.Folder, OrderSize);
        await Parallel.ForAsync(0, statements / OrderSize, async (number, _) =>
            await Bench.RunAsync(
                earlier,
                ["issue", .. table, "--order", $"LB/{number}", "--client", "Waterworks", .. store]
            )
        );

        double seconds = await Bench.SecondsAsync(() => Bench.RunAsync(Bench.Tool, ["migrate", .. store]));
        await Bench.RunAsync(Bench.Tool, ["verify", "--require-sealed", .. store]);
        await Bench.RunAsync(Bench.Tool, ["replay", .. store]);
        Bench.Report($"`migrate` of an earlier release's store with {statements:N0} statements", $"{seconds:0} s");
    }
}
