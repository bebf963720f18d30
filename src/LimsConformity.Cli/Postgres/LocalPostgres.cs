using System.Security.Cryptography;
using System.Text;
using Npgsql;

namespace LimsConformity.Cli;

/// <summary>
/// A share in the private PostgreSQL under the data folder. The first command starts it and the last one stops it;
/// the operating system's file locks count them, so a killed command is not counted.
/// </summary>
internal sealed class LocalPostgres : IAsyncDisposable
{
    public const string MainDatabase = "conformity";
    public const string DemoDatabase = "demo";

    private const string ClusterFolder = "postgres";
    private const string ServiceLogin = "conformity_local";

    private readonly string data;
    private readonly string password;
    private readonly FileStream share;
    private readonly Action<string> note;
    private int port;

    private LocalPostgres(string data, Cluster cluster, string password, int port, Action<string> note)
    {
        (this.data, Cluster, this.password, this.port, this.note) = (data, cluster, password, port, note);
        share = new(Path.Combine(data, "postgres-users.lock"), FileMode.OpenOrCreate, FileAccess.Read, FileShare.Read);
    }

    public Cluster Cluster { get; }

    private string ServicePassword =>
        Convert.ToHexStringLower(HMACSHA256.HashData(Encoding.UTF8.GetBytes(password), "service"u8));

    public static string FolderIn(string data) => Path.Combine(data, ClusterFolder);

    public static bool Exists(string data) => Cluster.IsIn(FolderIn(data));

    public static Task<LocalPostgres> StartAsync(string data, Action<string> note, CancellationToken cancellation) =>
        StartAsync(Settings.Load(data, connection: null), note, cancellation);

    public static async Task<LocalPostgres> StartAsync(
        Settings settings,
        Action<string> note,
        CancellationToken cancellation
    )
    {
        string data = settings.Folder;
        var (folder, passwordFile) = (FolderIn(data), Path.Combine(data, "postgres-password"));
        PrivateFiles.CreateFolder(data);
        PrivateFiles.CreateFolder(folder);
        await using FileStream turn = await TakeTurnAsync(data, cancellation);

        int? version = Cluster.VersionIn(folder);
        var search = new PostgresSearch(settings, await ServerAccount.OfAsync(folder), version);
        var cluster = new Cluster(folder, await search.FindAsync(note, cancellation));
        if (version is null)
        {
            note($"Creating a local PostgreSQL in {data}");

            // A password that is there may be that of a lost cluster, which can still turn up.
            if (!File.Exists(passwordFile))
                PrivateFiles.Write(passwordFile, RandomNumberGenerator.GetHexString(64, lowercase: true));
            await cluster.CreateAsync((await File.ReadAllTextAsync(passwordFile, cancellation)).Trim());
        }

        if (!File.Exists(passwordFile))
            throw new StoreUnavailableException(
                $"The local PostgreSQL's password, {passwordFile}, is missing. Restore it from its backup."
            );

        // A service that outlived a crash of the server still calls the port that it knew.
        string portFile = Path.Combine(data, "postgres-port");
        int? known =
            File.Exists(portFile) && int.TryParse(await File.ReadAllTextAsync(portFile, cancellation), out int number)
                ? number
                : null;
        int port = await cluster.RunAsync(known, cancellation);
        if (port != known)
            PrivateFiles.Write(portFile, $"{port}");
        return new(
            data,
            cluster,
            (await File.ReadAllTextAsync(passwordFile, CancellationToken.None)).Trim(),
            port,
            note
        );
    }

    public string ConnectionTo(string database, bool asOwner = true) =>
        new NpgsqlConnectionStringBuilder
        {
            Host = "127.0.0.1",
            Port = port,
            Database = database,
            Username = asOwner ? Cluster.Owner : ServiceLogin,
            Password = asOwner ? password : ServicePassword,
            SslMode = SslMode.Disable,
            GssEncryptionMode = GssEncryptionMode.Disable,
            RequireAuth = "ScramSHA256",
        }.ConnectionString;

    /// <summary>
    /// Creates a database and the service's roles if they are missing, and returns the owner's connection string.
    /// </summary>
    public async Task<string> CreateAsync(string database, CancellationToken cancellation)
    {
        await using FileStream turn = await TakeTurnAsync(data, cancellation);
        await using var source = NpgsqlDataSource.Create(ConnectionTo("postgres"));
        await using Db db = await Db.OpenAsync(source, null, cancellation);
        if (!await db.ScalarAsync<bool>("SELECT to_regrole($1) IS NOT NULL", ServiceLogin))
            await db.ExecuteAsync(
                $"CREATE ROLE conformity_service NOLOGIN; CREATE ROLE {ServiceLogin} LOGIN PASSWORD '{ServicePassword}' IN ROLE conformity_service"
            );
        if (!await db.ScalarAsync<bool>("SELECT EXISTS (SELECT FROM pg_database WHERE datname = $1)", database))
            await db.ExecuteAsync($"CREATE DATABASE {database}");
        return ConnectionTo(database);
    }

    public async Task<string> PrepareAsync(string database, bool asOwner, CancellationToken cancellation)
    {
        await new Migrator(await CreateAsync(database, cancellation)) { ServiceRole = ServiceLogin }.RunAsync(
            cancellation
        );
        return ConnectionTo(database, asOwner);
    }

    /// <summary>The id of the store in a database, or null if there is no such database or it holds none.</summary>
    public async Task<Guid?> FindStoreAsync(string database, CancellationToken cancellation)
    {
        try
        {
            await using var source = NpgsqlDataSource.Create(ConnectionTo(database));
            await using Db db = await Db.OpenAsync(source, null, cancellation);
            return await db.ScalarAsync<Guid>("SELECT id FROM conformity.ledger_identity");
        }
        catch (PostgresException fault)
            when (fault.SqlState is PostgresErrorCodes.InvalidCatalogName or PostgresErrorCodes.UndefinedTable)
        {
            return null;
        }
    }

    public async Task EnsureRunningAsync(CancellationToken cancellation)
    {
        await using FileStream turn = await TakeTurnAsync(data, cancellation);
        port = await Cluster.RunAsync(port, cancellation);
    }

    /// <summary>Starts the server again whenever it has crashed, until cancelled.</summary>
    public async Task KeepRunningAsync(CancellationToken cancellation)
    {
        while (!cancellation.IsCancellationRequested)
        {
            try
            {
                await Task.Delay(TimeSpan.FromSeconds(5), cancellation);
                await EnsureRunningAsync(cancellation);
            }
            catch (Exception fault) when (fault is OperationCanceledException or StoreUnavailableException)
            {
                if (fault is StoreUnavailableException)
                    note(fault.Message);
            }
        }
    }

    public async ValueTask DisposeAsync()
    {
        await using FileStream turn = await TakeTurnAsync(data, CancellationToken.None);
        await share.DisposeAsync();
        await using FileStream? alone = LockFile.TryTake(share.Name);
        if (alone is null)
            return;
        await VacuumAsync();
        await Cluster.StopAsync();
    }

    /// <summary>
    /// A server that runs for seconds at a time never gets to its own autovacuum, and would plan queries blind.
    /// </summary>
    private async Task VacuumAsync()
    {
        try
        {
            await using var source = NpgsqlDataSource.Create(StoreSetup.WithDefaults(ConnectionTo(MainDatabase)));
            await using Db db = await Db.OpenAsync(source, null, CancellationToken.None);
            foreach (
                string table in await db.ListAsync(
                    "SELECT relid::regclass::text FROM pg_stat_user_tables WHERE n_mod_since_analyze > 1000 + n_live_tup / 10",
                    row => row.GetString(0)
                )
            )
                await db.ExecuteAsync($"VACUUM ANALYZE {table}");
        }
        catch (NpgsqlException)
        {
            // There is no store yet, or the server has crashed. The next command catches up.
        }
    }

    private static Task<FileStream> TakeTurnAsync(string data, CancellationToken cancellation) =>
        LockFile.TakeAsync(Path.Combine(data, "postgres-start.lock"), cancellation);
}
