using System.Globalization;
using System.Net;
using System.Net.Sockets;

namespace LimsConformity.Cli;

/// <summary>
/// The files and the process of a private PostgreSQL cluster. Its caller holds the lock that keeps others out.
/// </summary>
internal sealed class Cluster(string folder, PostgresPrograms programs)
{
    public const string Owner = "conformity_owner";

    private const string Name = "cluster";

    private string Home => programs.Account.Home;

    private string PidFile => Path.Combine(folder, Name, "postmaster.pid");

    /// <summary>Whether anything is left of a cluster.</summary>
    public static bool IsIn(string folder) =>
        new DirectoryInfo(Path.Combine(folder, Name)) is { Exists: true } cluster
        && cluster.EnumerateFileSystemInfos().Any();

    /// <summary>The major version that made the cluster, or null if there is none.</summary>
    public static int? VersionIn(string folder)
    {
        if (!IsIn(folder))
            return null;

        string file = Path.Combine(folder, Name, "PG_VERSION");
        return int.TryParse(ReadOrEmpty(file), CultureInfo.InvariantCulture, out int version)
            ? version
            : throw new StoreUnavailableException(
                $"The local PostgreSQL is damaged: {file} is missing or cannot be read. Move {folder} away, and run `lims-conformity restore BACKUP`."
            );
    }

    /// <summary>
    /// The cluster is made under another name and then renamed, so that an interrupted attempt is never taken for a
    /// store.
    /// </summary>
    public async Task CreateAsync(string password)
    {
        var (draft, passwordFile) = (Path.Combine(folder, "draft"), Path.Combine(folder, "password"));
        if (Directory.Exists(draft))
            Directory.Delete(draft, recursive: true);
        PrivateFiles.Write(passwordFile, password);
        await programs.Account.HandOverAsync(passwordFile);
        var (code, output) = await programs.RunAsync(
            "initdb",
            "-D",
            $"{Home}/draft",
            "-U",
            Owner,
            $"--pwfile={Home}/password",
            "--auth=scram-sha-256",
            "--encoding=UTF8",
            "--locale=C",
            "--data-checksums"
        );
        File.Delete(passwordFile);
        if (code != 0)
            throw new StoreUnavailableException($"The local PostgreSQL could not be created: {output}");

        await File.AppendAllTextAsync(
            Path.Combine(draft, "postgresql.conf"),
            "\nlisten_addresses = '127.0.0.1'\nunix_socket_directories = ''\nmax_connections = 200\njit = off\n"
        );

        // What is there is empty, or deleting it fails.
        string cluster = Path.Combine(folder, Name);
        if (Directory.Exists(cluster))
            Directory.Delete(cluster);
        Directory.Move(draft, cluster);
    }

    /// <summary>Starts the server unless it runs, and returns its port once it accepts connections.</summary>
    public async Task<int> RunAsync(int? preferredPort, CancellationToken cancellation)
    {
        int attempts = 0,
            waits = 0;
        while (true)
        {
            // The lines of postmaster.pid: process, folder, start time, port, socket, address, shared memory, status.
            string[] lines = ReadPidFile();
            bool isRunning = lines is [var process, ..] && await IsRunningAsync(process);
            if (isRunning && lines is [_, _, _, var port, _, _, _, var status] && status.Trim() == "ready")
                return int.Parse(port, CultureInfo.InvariantCulture);

            if (isRunning && ++waits < 6000)
            {
                await Task.Delay(TimeSpan.FromMilliseconds(100), cancellation);
                continue;
            }

            // The port can be taken between choosing it and binding it, and a dead server's children need a moment to
            // leave.
            if (isRunning || ++attempts > 4)
                throw new StoreUnavailableException(
                    $"The local PostgreSQL did not start. Its log, {Path.Combine(folder, "server.log")}, ends: {LogTail()}"
                );
            await Task.Delay(TimeSpan.FromSeconds(attempts - 1), cancellation);
            await programs.RunAsync(
                "pg_ctl",
                "start",
                "-w",
                "-t",
                "600",
                "-D",
                $"{Home}/{Name}",
                "-l",
                $"{Home}/server.log",
                "-o",
                $"-p {FreePort(preferredPort)}"
            );
        }
    }

    public Task StopAsync(string mode = "fast") =>
        programs.RunAsync("pg_ctl", "stop", "-w", "-t", "600", "-m", mode, "-D", $"{Home}/{Name}");

    private static int FreePort(int? preferred)
    {
        try
        {
            using var probe = new TcpListener(IPAddress.Loopback, preferred ?? 0);
            probe.Start();
            return ((IPEndPoint)probe.LocalEndpoint).Port;
        }
        catch (SocketException) when (preferred is not null)
        {
            return FreePort(null);
        }
    }

    /// <summary>
    /// PostgreSQL takes any live process of that number for itself, even one that is dead but not yet reaped.
    /// </summary>
    private async Task<bool> IsRunningAsync(string process)
    {
        if ((await programs.RunAsync("pg_ctl", "status", "-D", $"{Home}/{Name}")).Code != 0)
            return false;
        if (
            !OperatingSystem.IsLinux()
            || ReadOrEmpty($"/proc/{process}/cmdline").Contains("postgres", StringComparison.Ordinal)
        )
            return true;
        File.Delete(PidFile);
        return false;
    }

    private string[] ReadPidFile() =>
        ReadOrEmpty(PidFile) is { Length: > 0 } text ? text.ReplaceLineEndings("\n").TrimEnd('\n').Split('\n') : [];

    private string LogTail() =>
        string.Join(" ", ReadOrEmpty(Path.Combine(folder, "server.log")).Trim().Split('\n').TakeLast(3));

    private static string ReadOrEmpty(string path)
    {
        try
        {
            using var reader = new StreamReader(
                new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete)
            );
            return reader.ReadToEnd();
        }
        catch (IOException)
        {
            return "";
        }
    }
}
