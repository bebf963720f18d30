using Npgsql;
using Testcontainers.PostgreSql;

namespace LimsConformity.IntegrationTests;

/// <summary>
/// One PostgreSQL for the whole run: a container where there is a Docker engine, and the product's private cluster
/// otherwise.
/// </summary>
public sealed class Server : IAsyncLifetime
{
    public const string Template = "migrated";

    private const string ServiceLogin = "test_service";

    private static readonly string ServicePassword = Guid.NewGuid().ToString("N");
    private static string owner = "";

    private PostgreSqlContainer? container;
    private LocalPostgres? local;

    public static string Folder { get; } = Directory.CreateTempSubdirectory("lims-conformity-tests-").FullName;

    private static bool HasDocker =>
        !string.IsNullOrEmpty(Environment.GetEnvironmentVariable("DOCKER_HOST"))
        || File.Exists("/var/run/docker.sock")
        || File.Exists(@"\\.\pipe\docker_engine");

    /// <summary>
    /// The owner is a superuser. The other login has only the rights that the migrations give the service.
    /// </summary>
    public static string ConnectionTo(string database, bool asOwner)
    {
        var settings = new NpgsqlConnectionStringBuilder(owner) { Database = database };
        if (!asOwner)
            (settings.Username, settings.Password) = (ServiceLogin, ServicePassword);
        return settings.ConnectionString;
    }

    public static async Task<string> CreateDatabaseAsync(string template)
    {
        string name = $"test_{Guid.NewGuid():N}";
        await Sql.RunAsync(owner, $"CREATE DATABASE {name} TEMPLATE {template}");
        return name;
    }

    /// <summary>Makes a new store that the tests' one service login reaches, through the shared role.</summary>
    public static Task MigrateAsync(string ownersConnection) =>
        new Migrator(ownersConnection) { ServiceRole = ServiceRights.SharedRole }.RunAsync(CancellationToken.None);

    public static Task DropDatabaseAsync(string name) => Sql.RunAsync(owner, $"DROP DATABASE {name} WITH (FORCE)");

    public async ValueTask InitializeAsync()
    {
        owner = await StartContainerAsync()
            ?? (local = await LocalPostgres.StartAsync(Folder, _ => { }, CancellationToken.None)).ConnectionTo(
                "postgres"
            );

        // Tests of crashes start clusters of their own, with durability on.
        await Sql.RunAsync(owner, "ALTER SYSTEM SET fsync = off");
        await Sql.RunAsync(owner, "SELECT pg_reload_conf()");
        await Sql.RunAsync(owner, $"CREATE DATABASE {Template}");
        await MigrateAsync(ConnectionTo(Template, asOwner: true));
        await Sql.RunAsync(
            owner,
            $"CREATE ROLE {ServiceLogin} LOGIN PASSWORD '{ServicePassword}' IN ROLE conformity_service"
        );
    }

    public async ValueTask DisposeAsync()
    {
        if (container is not null)
            await container.DisposeAsync();
        if (local is not null)
            await local.DisposeAsync();
        Directory.Delete(Folder, recursive: true);
    }

    private async Task<string?> StartContainerAsync()
    {
        if (!HasDocker)
            return null;
        try
        {
            container = new PostgreSqlBuilder("postgres:17").WithCommand("-c", "max_connections=300").Build();
            await container.StartAsync();
            return container.GetConnectionString();
        }
        catch (Exception fault)
        {
            TestContext.Current.SendDiagnosticMessage(
                $"Docker did not start PostgreSQL, so the private cluster is used: {fault.Message}"
            );
            container = null;
            return null;
        }
    }
}
