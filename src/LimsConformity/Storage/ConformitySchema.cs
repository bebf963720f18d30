using LimsConformity.Storage;

namespace LimsConformity;

/// <summary>The numbered SQL files that make the database schema.</summary>
public static class ConformitySchema
{
    internal const string Journal = $"{StoreSetup.Schema}.{JournalTable}";

    internal const string JournalTable = "schema_versions";

    internal static IEnumerable<string> Migrations =>
        typeof(ConformitySchema).Assembly.GetManifestResourceNames().Order(StringComparer.Ordinal);

    /// <summary>
    /// Applies the migrations that the database lacks, all in one transaction, and returns their names. Connect as the
    /// database's owner.
    /// </summary>
    public static Task<IReadOnlyList<string>> MigrateAsync(
        string connectionString,
        CancellationToken cancellation = default
    ) => new Migrator(connectionString).RunAsync(cancellation);

    /// <summary>It writes nothing, so it passes on a standby.</summary>
    internal static async Task CheckAsync(Store store, CancellationToken cancellation)
    {
        await using Db db = await store.ConnectAsync(cancellation);
        Query<bool> pooler = Poolers.IsBefore(db);
        if (await FindMissingAsync(db, pooler) is [var first, ..])
            throw new StoreUnavailableException(
                $"The database schema is behind: it lacks {first}. Run `lims-conformity migrate` as the database's owner."
            );
        store.MayChangeSession = pooler.Rows[0];
    }

    /// <summary>The queries <paramref name="beside"/> share its first round trip.</summary>
    internal static async Task<string[]> FindMissingAsync(Db db, params IQuery[] beside)
    {
        // to_regclass would answer from this session's cache, which may not know yet of a migration that was waited for.
        var hasJournal = new Query<bool>(
            $"SELECT true FROM pg_class WHERE relname = '{JournalTable}' AND relnamespace::regnamespace::text = '{StoreSetup.Schema}'",
            _ => true
        );
        await db.RunAsync([hasJournal, .. beside]);
        List<string> applied = hasJournal.Rows is []
            ? []
            : await db.ListAsync($"SELECT scriptname FROM {Journal}", row => row.GetString(0));
        return applied.Except(Migrations).FirstOrDefault() is { } unknown
            ? throw new StoreUnavailableException(
                $"The database was migrated by a later release ({unknown}). Upgrade LimsConformity."
            )
            : [.. Migrations.Except(applied)];
    }
}
