using System.Globalization;
using LimsConformity.Benchmarks;

// docs/performance.md says how to call this.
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
string tool = After("--tool") ?? Bench.Tool;
string? earlier = After("--beside");
(string Name, bool IsUsual, Func<Bench, Task> Run)[] parts =
[
    ("decide", true, bench => Deciding.RunAsync(bench, size)),
    ("issue", true, Issuing.InBatchesAsync),
    ("import", true, Importing.RunAsync),
    ("http", true, Issuing.OverHttpAsync),
    ("order", true, Issuing.InLargeOrderAsync),
    ("samples", true, Conclusions.RunAsync),
    ("start", true, bench => StartUp.RunAsync(bench, tool, earlier)),
    ("scale", true, bench => Scale.RunAsync(bench, size, checksAll: true)),
    ("reads", false, bench => Scale.RunAsync(bench, size, checksAll: false)),
    ("upgrade", false, bench =>
        Upgrading.RunAsync(bench, earlier ?? throw new ArgumentException("Name the earlier tool with --beside."), size)
    ),
];
bool runsUsual = !parts.Any(part => args.Contains(part.Name));

await using Bench setting = await Bench.StartAsync();
Console.WriteLine("| Work | Measured | Baseline | Ratio | Target |\n|---|---|---|---|---|");
foreach (var (_, _, run) in parts.Where(part => runsUsual ? part.IsUsual : args.Contains(part.Name)))
    await run(setting);

string? After(string option) => args.SkipWhile(word => word != option).ElementAtOrDefault(1);
