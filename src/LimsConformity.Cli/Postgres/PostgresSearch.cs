namespace LimsConformity.Cli;

/// <summary>Finds the programs for a cluster: those that the settings name, the machine's own, or a download.</summary>
/// <param name="settings">The data folder and its settings.</param>
/// <param name="account">Who runs them.</param>
/// <param name="version">The major version that made the cluster, which no other opens. Null for a new one.</param>
internal sealed class PostgresSearch(Settings settings, ServerAccount account, int? version)
{
    private const int OldestVersion = 15;

    private static readonly (string Parent, string Pattern)[] InstallFolders =
    [
        ("/usr/lib/postgresql", "*"),
        ("/usr", "pgsql-*"),
        ("/opt/homebrew/opt", "postgresql*"),
        ("/usr/local/opt", "postgresql*"),
        ("/Applications/Postgres.app/Contents/Versions", "*"),
        (Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.ProgramFiles), "PostgreSQL"), "*"),
    ];

    private static IEnumerable<string> Installed =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Concat(InstallFolders.SelectMany(place => ProgramsUnder(place.Parent, place.Pattern)))
            .Where(Path.IsPathFullyQualified);

    private string Advice =>
        version is null
            ? $"Install PostgreSQL {OldestVersion} or later (on Debian or Ubuntu: apt install postgresql), or name a server with --connection."
            : $"This store was made by PostgreSQL {version}, and no other major version opens it. Install that one, or name its programs in the setting postgres:programs. To change the version, run `backup` with the old one and `restore` into a new data folder.";

    public async Task<PostgresPrograms> FindAsync(Action<string> note, CancellationToken cancellation)
    {
        string? named = settings.Postgres.Programs;
        if (named is not (null or "" or PostgresSettings.Download))
            return await RequireAsync(Path.GetFullPath(named, settings.Folder));

        var download = new PostgresDownload(settings, account);
        IEnumerable<string> downloaded = download.Folders.SelectMany(folder => ProgramsUnder(folder, "postgres-*"));
        foreach (string bin in named == PostgresSettings.Download ? downloaded : Installed.Concat(downloaded))
        {
            var programs = new PostgresPrograms(bin, account);
            if (Fits((await programs.AskVersionAsync()).Major))
                return programs;
        }

        await account.CheckAsync();
        return await RequireAsync(await DownloadAsync(download, note, cancellation));
    }

    private async Task<string> DownloadAsync(
        PostgresDownload download,
        Action<string> note,
        CancellationToken cancellation
    )
    {
        try
        {
            return await download.InstallAsync(version, note, cancellation);
        }
        catch (Exception fault) when (fault is not UsageException && !cancellation.IsCancellationRequested)
        {
            throw new StoreUnavailableException(
                $"No suitable PostgreSQL was found, and none could be downloaded: {fault.Message.TrimEnd('.')}. "
                    + (fault.InnerException is { } cause ? $"{cause.Message.TrimEnd('.')}. " : "")
                    + $"Run the command again, or name a mirror in the setting postgres:repository. {Advice}"
            );
        }
    }

    private static IEnumerable<string> ProgramsUnder(string parent, string pattern) =>
        Directory.Exists(parent)
            ? Directory
                .GetDirectories(parent, pattern)
                .OrderDescending(StringComparer.Ordinal)
                .Select(found => Path.Combine(found, "bin"))
            : [];

    private bool Fits(int? major) => version is null ? major >= OldestVersion : major == version;

    private async Task<PostgresPrograms> RequireAsync(string bin)
    {
        var programs = new PostgresPrograms(bin, account);
        var (major, output) = await programs.AskVersionAsync();
        if (Fits(major))
            return programs;

        throw new StoreUnavailableException(
            major is null
                ? $"PostgreSQL does not run from {bin}: {output}"
                : $"The programs in {bin} are those of PostgreSQL {major}. {Advice}"
        );
    }
}
