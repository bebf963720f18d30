using System.Net;
using MysticMind.PostgresEmbed;

namespace LimsConformity.Cli;

/// <summary>Installs a build of zonky's embedded-postgres-binaries from a Maven repository.</summary>
internal sealed class PostgresDownload(Settings settings, ServerAccount account)
{
    private const string FolderName = "lims-conformity-postgres";

    private const UnixFileMode OpenToAll =
        PrivateFiles.OwnerOnly
        | UnixFileMode.UserExecute
        | UnixFileMode.GroupRead
        | UnixFileMode.GroupExecute
        | UnixFileMode.OtherRead
        | UnixFileMode.OtherExecute;

    private static readonly TimeSpan LongestSilence = TimeSpan.FromMinutes(2);

    /// <summary>A new cluster gets the first. The others open a cluster whose programs the machine has lost.</summary>
    private static readonly string[] Pinned = ["18.3.0", "17.9.0", "16.13.0", "15.17.0"];

    private readonly string folder = settings.Postgres.DownloadDirectory is { Length: > 0 } named
        ? Path.GetFullPath(named, settings.Folder)
        : DefaultFolder(settings.Folder);

    /// <summary>Where downloads stand. Releases up to 1.2.0 put theirs beside the cluster.</summary>
    public string[] Folders => [folder, Path.Combine(LocalPostgres.FolderIn(settings.Folder), "pg_embed", "binaries")];

    private Uri Repository =>
        Uri.TryCreate(
            settings.Postgres.Repository is { Length: > 0 } mirror ? mirror : PgServerOptions.DefaultMavenRepo,
            UriKind.Absolute,
            out Uri? address
        ) && address is { Scheme: "https" or "http", UserInfo: "", Query: "", Fragment: "" }
            ? address
            : throw new UsageException(
                "A setting is wrong: postgres:repository must be an https or http address, with no password or query."
            );

    /// <summary>
    /// Returns the folder of the programs. They get their name only once they have run, and each attempt starts in an
    /// empty draft, because the library would use a damaged archive again.
    /// </summary>
    public async Task<string> InstallAsync(int? major, Action<string> note, CancellationToken cancellation)
    {
        Uri repository = Repository;
        string version = Pinned.FirstOrDefault(pinned => major is null || pinned.Split('.')[0] == $"{major}")
            ?? throw new NotSupportedException($"this release knows no build of version {major}");
        var (target, draft) = (Path.Combine(folder, $"postgres-{version}"), Path.Combine(folder, "draft"));
        CreateOpenFolder(folder);
        await using FileStream turn = await LockFile.TakeAsync(Path.Combine(folder, "download.lock"), cancellation);
        if ((await AskVersionAsync(target)).Major is not null)
            return Path.Combine(target, "bin");

        note($"Downloading PostgreSQL {version} from {repository} to {folder}");
        try
        {
            Delete(draft);
            CreateOpenFolder(draft);
            string unpacked = await UnpackAsync(repository, version, draft, cancellation);
            Array.ForEach(Directory.GetFileSystemEntries(draft, "*", SearchOption.AllDirectories), Open);
            if (await AskVersionAsync(unpacked) is (null, var cause))
                throw new IOException($"the download does not run: {cause}");

            Delete(target);
            Directory.Move(unpacked, target);
            return Path.Combine(target, "bin");
        }
        finally
        {
            Delete(draft);
        }
    }

    /// <summary>The programs find their libraries by their real path, which root's home would close to them.</summary>
    private static string DefaultFolder(string data)
    {
        if (ServerAccount.IsRoot)
            return Path.Combine("/var/lib", FolderName);

        string own = Environment.GetFolderPath(
            Environment.SpecialFolder.LocalApplicationData,
            Environment.SpecialFolderOption.DoNotVerify
        );
        return Path.Combine(own is "" ? data : own, FolderName);
    }

    private static async Task<string> UnpackAsync(
        Uri repository,
        string version,
        string draft,
        CancellationToken cancellation
    )
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        patience.CancelAfter(LongestSilence);
        using var client = new HttpClient(new ChecksumOrNothing(new() { UseProxy = !repository.IsLoopback }));
        await using var server = new PgServer(
            new PgServerOptions
            {
                PgVersion = version,
                MavenRepo = repository.AbsoluteUri,
                DbDir = draft,
                BinariesDir = draft,
                HttpClient = client,
                InstallProgress = new Watchdog(patience),
            }
        );
        try
        {
            await server.InstallAsync(patience.Token);
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            throw new TimeoutException("the repository stopped answering");
        }

        await FlushAsync(server.InstallDir);
        return server.InstallDir;
    }

    /// <summary>A loss of power must not leave empty files under the name of a whole installation.</summary>
    private static async Task FlushAsync(string installation)
    {
        foreach (FileInfo file in new DirectoryInfo(installation).GetFiles("*", SearchOption.AllDirectories))
        {
            if (file.LinkTarget is not null)
                continue;
            await using FileStream written = file.Open(FileMode.Open, FileAccess.Write);
            written.Flush(flushToDisk: true);
        }
    }

    private static void CreateOpenFolder(string path)
    {
        if (!Directory.Exists(path))
            Open(Directory.CreateDirectory(path).FullName);
    }

    /// <summary>Whatever root's umask is, the server's account must be able to read the programs.</summary>
    private static void Open(string path)
    {
        if (!OperatingSystem.IsWindows() && new FileInfo(path).LinkTarget is null)
            File.SetUnixFileMode(path, OpenToAll);
    }

    private static void Delete(string path)
    {
        if (Directory.Exists(path))
            Directory.Delete(path, recursive: true);
    }

    private Task<(int? Major, string Output)> AskVersionAsync(string installation) =>
        new PostgresPrograms(Path.Combine(installation, "bin"), account).AskVersionAsync("postgres");

    /// <summary>
    /// Ends the attempt if the request for the checksum fails. The library would try again, find the archive there
    /// already, and take it unchecked.
    /// </summary>
    private sealed class ChecksumOrNothing(SocketsHttpHandler inner) : DelegatingHandler(inner)
    {
        protected override async Task<HttpResponseMessage> SendAsync(
            HttpRequestMessage request,
            CancellationToken cancellationToken
        )
        {
            if (!request.RequestUri!.AbsolutePath.EndsWith(".sha256", StringComparison.Ordinal))
                return await base.SendAsync(request, cancellationToken);
            try
            {
                HttpResponseMessage response = await base.SendAsync(request, cancellationToken);
                await response.Content.LoadIntoBufferAsync(cancellationToken);
                return response.StatusCode == HttpStatusCode.NotFound ? response : response.EnsureSuccessStatusCode();
            }
            catch (HttpRequestException fault)
            {
                throw new PostgresEmbedException($"its checksum could not be read: {fault.Message}");
            }
        }
    }

    private sealed class Watchdog(CancellationTokenSource patience) : IProgress<PgInstallProgress>
    {
        public void Report(PgInstallProgress value) => patience.CancelAfter(LongestSilence);
    }
}
