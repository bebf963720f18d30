using System.Diagnostics;

namespace LimsConformity.Benchmarks;

/// <summary>
/// A private PostgreSQL with its default settings, so every commit reaches the disk, and the ways to time work on it.
/// </summary>
internal sealed class Bench(string folder, LocalPostgres postgres) : IAsyncDisposable
{
    public static readonly string Tool = Path.Combine(AppContext.BaseDirectory, "lims-conformity.dll");
    public static readonly string Self = typeof(Bench).Assembly.Location;

    public string Folder => folder;

    public LocalPostgres Postgres => postgres;

    public static async Task<Bench> StartAsync()
    {
        string folder = Directory.CreateTempSubdirectory("lims-conformity-benchmarks-").FullName;
        return new(folder, await LocalPostgres.StartAsync(folder, _ => { }, default));
    }

    public static void Report(
        string work,
        string measured,
        string baseline = "",
        double? ratio = null,
        string reach = ""
    ) =>
        Console.WriteLine(
            $"| {work} | {measured} | {baseline} | {(ratio is null ? "" : $"{ratio:0.00}×")} | {reach} |"
        );

    public static async Task<double> SecondsAsync(Func<Task> work)
    {
        long start = Stopwatch.GetTimestamp();
        await work();
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    public static double Percentile(IEnumerable<double> values, double share) =>
        values.Order().ToList() is var sorted ? sorted[(int)((sorted.Count - 1) * share)] : 0;

    /// <summary>
    /// Runs work and baseline by turns, so that a drift of the machine touches both, and gives the median of each. The
    /// first round warms up.
    /// </summary>
    public static async Task<(double Work, double Baseline)> ByTurnsAsync(
        int rounds,
        Func<int, Task> work,
        Func<int, Task> baseline,
        double share = 0.5
    )
    {
        List<(double Work, double Baseline)> times = [];
        for (int round = 0; round <= rounds; round++)
            times.Add((await SecondsAsync(() => work(round)), await SecondsAsync(() => baseline(round))));
        return (
            Percentile(times.Skip(1).Select(time => time.Work), share),
            Percentile(times.Skip(1).Select(time => time.Baseline), share)
        );
    }

    public static Process Start(string assembly, params string[] arguments) =>
        Process.Start(
            new ProcessStartInfo("dotnet", [assembly, .. arguments])
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        )!;

    /// <summary>Runs a process to its end, discarding its output, and returns its peak memory in MB.</summary>
    public static async Task<long> RunAsync(string assembly, params string[] arguments)
    {
        using Process process = Start(assembly, arguments);
        Task<string> errors = process.StandardError.ReadToEndAsync();
        Task ending = Task.WhenAll(
            process.StandardOutput.BaseStream.CopyToAsync(Stream.Null),
            process.WaitForExitAsync()
        );
        long peak = 0;
        while (await Task.WhenAny(ending, Task.Delay(100)) != ending)
        {
            try
            {
                process.Refresh();
                peak = Math.Max(peak, process.PeakWorkingSet64);
            }
            catch (InvalidOperationException)
            {
                // It has just ended.
            }
        }

        return process.ExitCode == 0
            ? peak >> 20
            : throw new InvalidOperationException($"{assembly} {arguments[0]} failed: {await errors}");
    }

    /// <summary>A migrated database, with its triggers, used with the service's rights.</summary>
    public async Task<Store> OpenAsync(string database) =>
        Store.Open(
            new()
            {
                ConnectionString = await postgres.PrepareAsync(database, asOwner: false, default),
                KeyDirectory = Path.Combine(folder, "keys"),
            }
        );

    public string[] OptionsFor(Store store) => OptionsFor(store.Options.ConnectionString);

    public string[] OptionsFor(string connection) => ["--data", folder, "--connection", connection];

    /// <summary>An empty store that another release of the tool made, and the owner's connection to it.</summary>
    public async Task<string> CreateWithAsync(string tool, string database)
    {
        string owner = await postgres.CreateAsync(database, default);
        await RunAsync(tool, ["migrate", .. OptionsFor(owner)]);
        return owner;
    }

    public async ValueTask DisposeAsync()
    {
        await postgres.DisposeAsync();
        Directory.Delete(folder, recursive: true);
    }
}
