using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;
using MysticMind.PostgresEmbed;

namespace LimsConformity.Cli;

/// <summary>The machine's PostgreSQL programs, run on one folder.</summary>
internal sealed partial class PostgresPrograms(string bin, string folder)
{
    private const int OldestVersion = 15;
    private const int DownloadedVersion = 17;

    private static readonly (string Parent, string Pattern)[] InstallFolders =
    [
        ("/usr/lib/postgresql", "*"),
        ("/usr", "pgsql-*"),
        ("/opt/homebrew/opt", "postgresql*"),
        ("/usr/local/opt", "postgresql*"),
        ("/Applications/Postgres.app/Contents/Versions", "*"),
        (Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.ProgramFiles), "PostgreSQL"), "*"),
    ];

    /// <summary>PostgreSQL refuses to run as root, so root runs it as another user.</summary>
    public static bool IsRoot => !OperatingSystem.IsWindows() && Environment.IsPrivilegedProcess;

    /// <summary>
    /// The folder as the programs reach it. Root hands it over already open, because that other user may not pass
    /// through root's home.
    /// </summary>
    public string Home => IsRoot ? "/proc/self/fd/9" : folder;

    private static string User =>
        File.ReadLines("/etc/passwd").Any(line => line.StartsWith("postgres:", StringComparison.Ordinal))
            ? "postgres"
            : "nobody";

    /// <summary>Finds the programs of <paramref name="version"/>, or the newest if there is no cluster yet.</summary>
    public static async Task<PostgresPrograms> FindAsync(
        string folder,
        int? version,
        Action<string> note,
        CancellationToken cancellation
    )
    {
        IEnumerable<string> candidates = (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Concat(
                InstallFolders
                    .Where(place => Directory.Exists(place.Parent))
                    .SelectMany(place =>
                        Directory.GetDirectories(place.Parent, place.Pattern).OrderDescending(StringComparer.Ordinal)
                    )
                    .Select(found => Path.Combine(found, "bin"))
            )
            .Where(Path.IsPathFullyQualified)
            .Where(found =>
                File.Exists(Program(found, "pg_ctl"))
                && File.Exists(Program(found, "initdb"))
                && File.Exists(Program(found, "postgres"))
            );
        foreach (string found in candidates)
        {
            Match printed = MajorVersion().Match((await ExecuteAsync(Program(found, "pg_ctl"), ["--version"])).Output);
            if (
                printed.Success
                && int.Parse(printed.Value, CultureInfo.InvariantCulture) is var major
                && (version is null ? major >= OldestVersion : major == version)
            )
                return new(found, folder);
        }

        string advice =
            $"Install PostgreSQL {(version is null ? $"{OldestVersion} or later" : $"{version}, which made this store")} (on Debian or Ubuntu: apt install postgresql), or name a server with --connection.";
        if (IsRoot || version is not (null or DownloadedVersion))
            throw new StoreUnavailableException($"No suitable PostgreSQL was found. {advice}");
        try
        {
            note($"No PostgreSQL is installed; using a download of version {DownloadedVersion}.");
            return new(await DownloadAsync(folder, cancellation), folder);
        }
        catch (Exception fault) when (!cancellation.IsCancellationRequested)
        {
            throw new StoreUnavailableException(
                $"No suitable PostgreSQL was found, and none could be downloaded ({fault.Message}). {advice}"
            );
        }
    }

    /// <summary>Gives a file or folder to the user that the programs run as.</summary>
    public static async Task HandOverAsync(string path)
    {
        if (IsRoot && await ExecuteAsync("chown", ["-h", User, path]) is { Code: not 0 } failed)
            throw new StoreUnavailableException($"{path} cannot be given to the user {User}: {failed.Output}");
    }

    public Task<(int Code, string Output)> RunAsync(string program, params string[] arguments) =>
        IsRoot
            ? ExecuteAsync(
                "/bin/sh",
                [
                    "-c",
                    """exec 9<"$1"; user=$2; shift 2; exec setpriv --reuid="$user" --regid="$(id -g "$user")" --clear-groups "$@" """,
                    "sh",
                    folder,
                    User,
                    Program(bin, program),
                    .. arguments,
                ]
            )
            : ExecuteAsync(Program(bin, program), arguments);

    private static async Task<string> DownloadAsync(string folder, CancellationToken cancellation)
    {
        await using var server = new PgServer(
            new PgServerOptions { PgVersion = $"{DownloadedVersion}", DbDir = folder }
        );
        await server.InstallAsync(cancellation);
        return Path.Combine(server.InstallDir, "bin");
    }

    private static string Program(string bin, string name) =>
        Path.Combine(bin, OperatingSystem.IsWindows() ? $"{name}.exe" : name);

    private static async Task<(int Code, string Output)> ExecuteAsync(string program, IEnumerable<string> arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = Path.GetPathRoot(AppContext.BaseDirectory),
        };
        foreach (
            string name in start
                .Environment.Keys.Where(name => name.StartsWith("PG", StringComparison.Ordinal))
                .ToList()
        )
            start.Environment.Remove(name);
        start.Environment["LC_ALL"] = "C";

        using Process process = Process.Start(start)!;
        Task<string[]> output = Task.WhenAll(
            process.StandardOutput.ReadToEndAsync(),
            process.StandardError.ReadToEndAsync()
        );
        await process.WaitForExitAsync();

        // On Windows a started server inherits the pipes and keeps them open.
        await Task.WhenAny(output, Task.Delay(TimeSpan.FromSeconds(OperatingSystem.IsWindows() ? 1 : 30)));
        return (process.ExitCode, output.IsCompletedSuccessfully ? string.Concat(await output).Trim() : "");
    }

    [GeneratedRegex(@"(?<=\(PostgreSQL\) )\d+")]
    private static partial Regex MajorVersion();
}
