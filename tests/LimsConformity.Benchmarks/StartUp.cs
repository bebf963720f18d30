using System.Diagnostics;

namespace LimsConformity.Benchmarks;

/// <summary>Whole runs of the tool, by turns with an earlier release if one is given.</summary>
internal static class StartUp
{
    public static async Task RunAsync(Bench bench, string tool, string? earlier)
    {
        string[] table = await Workload.SaveTableAsync(bench.Folder, rows: 1);
        Dictionary<string, string[]> stores = [];
        foreach (string each in ((string?[])[tool, earlier]).OfType<string>())
            stores[each] = bench.OptionsFor(await bench.CreateWithAsync(each, $"start_{stores.Count}"));

        await MeasureAsync("`decide` of one row, start to end", "≤ 0.5×", (each, _) =>
            Bench.RunAsync(each, ["decide", .. table])
        );
        await MeasureAsync("`issue` of one row on a running server, start to end", "≤ 0.5×", (each, round) =>
            Bench.RunAsync(each, ["issue", .. table, "--order", $"{round}", "--client", "c", .. stores[each]])
        );
        await MeasureAsync("`serve` until it listens", "", (each, _) => ListenAsync(each, stores[each]));

        async Task MeasureAsync(string name, string target, Func<string, int, Task> run)
        {
            var (work, baseline) = await Bench.ByTurnsAsync(
                7,
                round => run(tool, round),
                round => earlier is null ? Task.CompletedTask : run(earlier, round)
            );
            if (earlier is null)
                Bench.Report(name, $"{work:0.00} s");
            else
                Bench.Report(name, $"{work:0.00} s", $"{baseline:0.00} s", work / baseline, target);
        }
    }

    private static async Task ListenAsync(string tool, string[] store)
    {
        using Process service = Bench.Start(tool, ["serve", "--urls", "http://127.0.0.1:0", .. store]);
        bool isListening = await service.StandardOutput.ReadLineAsync() is not null;
        service.Kill();
        if (!isListening)
            throw new InvalidOperationException(await service.StandardError.ReadToEndAsync());
    }
}
