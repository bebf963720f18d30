using System.Globalization;
using LimsConformity.Benchmarks;

// Usage: [decide] [issue] [http] [order] [samples] [scale] [start] [STATEMENTS]. With no part named, all run.
CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
switch (args)
{
    case ["--rewrite", var file]:
        Deciding.Rewrite(file);
        return;
    case ["--read", var connection]:
        await Scale.ReadEventsAsync(connection);
        return;
}

int size = args.Select(word => int.TryParse(word, out int number) ? number : 0)
    .FirstOrDefault(number => number > 0, 1_000_000);
(string Name, Func<Bench, Task> Run)[] parts =
[
    ("decide", bench => Deciding.RunAsync(bench, size)),
    ("issue", Issuing.InBatchesAsync),
    ("http", Issuing.OverHttpAsync),
    ("order", Issuing.InLargeOrderAsync),
    ("samples", Conclusions.RunAsync),
    ("start", StartUp.RunAsync),
    ("scale", bench => Scale.RunAsync(bench, size)),
];
bool runsAll = !parts.Any(part => args.Contains(part.Name));

await using Bench setting = await Bench.StartAsync();
Console.WriteLine("| Work | Measured | Baseline | Ratio | Reach |\n|---|---|---|---|---|");
foreach (var (_, run) in parts.Where(part => runsAll || args.Contains(part.Name)))
    await run(setting);
