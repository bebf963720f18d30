using System.Data;
using Npgsql;

namespace LimsConformity.Storage;

/// <summary>
/// Applies migrations. The lock, the scripts and the journal share one transaction on one connection, so nothing is left
/// behind on a pooler's session, and a failed upgrade leaves a store that the earlier release still opens.
/// </summary>
internal sealed class Migrator(string ownersConnection)
{
    private const string CreateJournal = $"""
        CREATE TABLE IF NOT EXISTS {ConformitySchema.Journal} (
            schemaversionsid serial CONSTRAINT "PK_schema_versions_Id" PRIMARY KEY,
            scriptname varchar(255) NOT NULL,
            applied timestamp NOT NULL)
        """;

    /// <summary>Hears why the work waits.</summary>
    public Action<string> Note { get; init; } = _ => { };

    /// <summary>A role that is given the service's rights if it lacks them.</summary>
    public string? ServiceRole { get; init; }

    public async Task<IReadOnlyList<string>> RunAsync(CancellationToken cancellation)
    {
        await using var source = NpgsqlDataSource.Create(
            new NpgsqlConnectionStringBuilder(StoreSetup.WithDefaults(ownersConnection))
            {
                Pooling = false,
                Enlist = false,
            }
        );
        await using Db db = await Db.OpenAsync(source, IsolationLevel.ReadCommitted, cancellation);
        string[] applied = await ConformitySchema.FindMissingAsync(db) is [] ? [] : await UpgradeAsync(db);
        if (ServiceRole is not null && !await db.HasServiceRightsAsync(ServiceRole))
            await db.GrantServiceRightsAsync(ServiceRole);
        await db.CommitAsync();
        return applied;
    }

    public static async Task CreateStoreAsync(Db db)
    {
        if (await db.ScalarAsync<string>("SHOW server_encoding") != "UTF8")
            throw new StoreUnavailableException(
                "The database must have the encoding UTF8. Create it with ENCODING 'UTF8'."
            );
        if (!await db.ScalarAsync<bool>("SELECT to_regnamespace($1) IS NOT NULL", StoreSetup.Schema))
            await db.ExecuteAsync($"CREATE SCHEMA {StoreSetup.Schema}");
        await db.ExecuteAsync(CreateJournal);
    }

    public static async Task ApplyAsync(Db db, string name)
    {
        using var script = new StreamReader(typeof(Migrator).Assembly.GetManifestResourceStream(name)!);
        try
        {
            await db.ExecuteAsync(await script.ReadToEndAsync(db.Cancellation));
        }
        catch (NpgsqlException fault)
        {
            throw new StoreUnavailableException(
                $"The migration {name} failed and was rolled back: {fault.Message}",
                fault
            );
        }

        await db.ExecuteAsync(
            $"INSERT INTO {ConformitySchema.Journal} (scriptname, applied) VALUES ($1, now() AT TIME ZONE 'UTC')",
            name
        );
    }

    private async Task<string[]> UpgradeAsync(Db db)
    {
        if (await db.FindHolderAsync(Locks.Migration) is { } holder)
            Note(
                $"Waiting for another migration, in the server's process {holder}. If none is running, an earlier release left its lock in a pooler: end that process with pg_terminate_backend."
            );
        await db.LockAsync(Locks.Migration);

        string[] missing = await ConformitySchema.FindMissingAsync(db);
        bool isNew = missing.Length == ConformitySchema.Migrations.Count();
        if (isNew)
            await CreateStoreAsync(db);
        foreach (string name in missing)
            await ApplyAsync(db, name);
        if (isNew)
            await db.ShutOutSharedRoleAsync();
        return missing;
    }
}
