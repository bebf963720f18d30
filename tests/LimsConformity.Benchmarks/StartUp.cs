using System.Diagnostics;

namespace LimsConformity.Benchmarks;

internal static class StartUp
{
    public static async Task RunAsync(Bench bench)
    {
        using Store store = await bench.OpenAsync("start");
        string table = Path.Combine(bench.Folder, "table.csv");
        await File.WriteAllTextAsync(table, "sample,parameter,result,U,limit\nA,lead,3.1,0.6,10\n");
        string[] terms = [table, "--policy", "zpd", "--rule", "simple"];

        await MeasureAsync("`decide` on one row, start to end", _ => Bench.RunAsync(Bench.Tool, ["decide", .. terms]));
        await MeasureAsync("`issue` of one row on a running server, start to end", round =>
            Bench.RunAsync(
                Bench.Tool,
                ["issue", .. terms, "--order", $"{round}", "--client", "c", .. bench.OptionsFor(store)]
            )
        );
        await MeasureAsync("`serve` until it listens", async _ =>
        {
            using Process service = Bench.Start(
                Bench.Tool,
                ["serve", "--urls", "http://127.0.0.1:0", .. bench.OptionsFor(store)]
            );
            bool isListening = await service.StandardOutput.ReadLineAsync() is not null;
            service.Kill();
            if (!isListening)
                throw new InvalidOperationException(await service.StandardError.ReadToEndAsync());
        });
    }

    private static async Task MeasureAsync(string name, Func<int, Task> run) =>
        Bench.Report(name, $"{(await Bench.ByTurnsAsync(5, run, _ => Task.CompletedTask)).Work:0.00} s");
}
