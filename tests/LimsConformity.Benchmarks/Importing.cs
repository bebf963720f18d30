namespace LimsConformity.Benchmarks;

internal static class Importing
{
    private const int Rows = 200_000;

    /// <summary>Once each, in a store of its own. The tool's time includes its start, the file and what it prints.</summary>
    public static async Task RunAsync(Bench bench)
    {
        using Store ofBatches = await bench.OpenAsync("import_batches");
        using Store ofTable = await bench.OpenAsync("import_table");
        string[] table = await Workload.SaveTableAsync(bench.Folder, Rows);

        double baseline = await Bench.SecondsAsync(() => Issuing.WriteAndSealAsync(ofBatches, "batches", Rows / 100));
        long peak = 0;
        double work = await Bench.SecondsAsync(async () =>
            peak = await Bench.RunAsync(
                Bench.Tool,
                ["issue", .. table, "--order", "table", "--client", "Waterworks", .. bench.OptionsFor(ofTable)]
            )
        );
        Bench.Report(
            $"`issue` of {Rows:N0} rows",
            $"{work:0.0} s, {peak} MB",
            $"{baseline:0.0} s in batches",
            work / baseline,
            "≤ 1.3×, < 500 MB"
        );
    }
}
