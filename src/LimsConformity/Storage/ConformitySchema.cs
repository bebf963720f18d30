using DbUp;
using DbUp.Engine;
using LimsConformity.Storage;
using Npgsql;

namespace LimsConformity;

/// <summary>The numbered SQL files that make the database schema.</summary>
public static class ConformitySchema
{
    private const string Journal = "schema_versions";

    internal static IEnumerable<string> Migrations =>
        typeof(ConformitySchema).Assembly.GetManifestResourceNames().Order(StringComparer.Ordinal);

    /// <summary>
    /// Applies the migrations that the database lacks, each in a transaction, and returns their names. Connect as the
    /// database's owner.
    /// </summary>
    public static async Task<IReadOnlyList<string>> MigrateAsync(
        string connectionString,
        CancellationToken cancellation = default
    )
    {
        string unpooled = new NpgsqlConnectionStringBuilder(StoreSetup.WithDefaults(connectionString))
        {
            Pooling = false,
            Enlist = false,
        }.ConnectionString;
        await using var source = NpgsqlDataSource.Create(unpooled);
        await using Db db = await Db.OpenAsync(source, null, cancellation);
        await db.ExecuteAsync($"SELECT pg_advisory_lock({Locks.Migration})");
        if (await FindMissingAsync(db) is [])
            return [];

        if (await db.ScalarAsync<string>("SHOW server_encoding") != "UTF8")
            throw new StoreUnavailableException(
                "The database must have the encoding UTF8. Create it with ENCODING 'UTF8'."
            );
        if (!await db.ScalarAsync<bool>("SELECT to_regnamespace($1) IS NOT NULL", StoreSetup.Schema))
            await db.ExecuteAsync($"CREATE SCHEMA {StoreSetup.Schema}");

        DatabaseUpgradeResult result = DeployChanges
            .To.PostgresqlDatabase(unpooled)
            .WithScriptsEmbeddedInAssembly(typeof(ConformitySchema).Assembly)
            .JournalToPostgresqlTable(StoreSetup.Schema, Journal)
            .WithVariablesDisabled()
            .WithTransactionPerScript()
            .Build()
            .PerformUpgrade();
        return result.Successful
            ? [.. result.Scripts.Select(script => script.Name)]
            : throw new StoreUnavailableException(
                $"The migration {result.ErrorScript?.Name} failed and was rolled back: {result.Error.Message}",
                result.Error
            );
    }

    internal static async Task CheckAsync(Store store, CancellationToken cancellation)
    {
        await using Db db = await store.ConnectAsync(cancellation);
        if (await FindMissingAsync(db) is [var first, ..])
            throw new StoreUnavailableException(
                $"The database schema is behind: it lacks {first}. Run `lims-conformity migrate` as the database's owner."
            );
    }

    private static async Task<string[]> FindMissingAsync(Db db)
    {
        List<string> applied = await db.ScalarAsync<bool>(
            "SELECT to_regclass($1) IS NOT NULL",
            $"{StoreSetup.Schema}.{Journal}"
        )
            ? await db.ListAsync($"SELECT scriptname FROM {StoreSetup.Schema}.{Journal}", row => row.GetString(0))
            : [];
        return applied.Except(Migrations).FirstOrDefault() is { } unknown
            ? throw new StoreUnavailableException(
                $"The database was migrated by a later release ({unknown}). Upgrade LimsConformity."
            )
            : [.. Migrations.Except(applied)];
    }
}
