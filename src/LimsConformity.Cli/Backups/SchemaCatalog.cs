using Npgsql;

namespace LimsConformity.Cli;

/// <summary>
/// The store's schema as PostgreSQL's catalog has it, so that a backup misses no table that a later migration adds.
/// </summary>
internal static class SchemaCatalog
{
    private const string InSchema =
        $"c.relnamespace = (SELECT oid FROM pg_namespace WHERE nspname = '{StoreSetup.Schema}')";

    /// <summary>The journal of migrations is left out: applying them writes it.</summary>
    public static Task<List<BackupTable>> ListTablesAsync(Db db) =>
        db.ListAsync(
            $"""
            SELECT c.relname::text, ARRAY(
                SELECT attname::text FROM pg_attribute WHERE attrelid = c.oid AND attnum > 0 AND NOT attisdropped AND attgenerated = '' ORDER BY attnum)
            FROM pg_class c WHERE {InSchema} AND c.relkind = 'r' AND c.relname <> $1 ORDER BY 1
            """,
            row => new BackupTable(row.GetString(0), row.GetFieldValue<string[]>(1)),
            ConformitySchema.JournalTable
        );

    public static Task<List<string>> ListSequencesAsync(Db db) =>
        db.ListAsync(
            $"SELECT c.relname::text FROM pg_class c WHERE {InSchema} AND c.relkind = 'S' AND NOT starts_with(c.relname, $1) ORDER BY 1",
            row => row.GetString(0),
            ConformitySchema.JournalTable
        );

    /// <summary>For each trigger and foreign key, the SQL that takes it off and the SQL that puts it back as it was.</summary>
    public static Task<List<(string Off, string On)>> ListGuardsAsync(Db db) =>
        db.ListAsync(
            $"""
            SELECT format('ALTER TABLE %s DISABLE TRIGGER %I', c.oid::regclass, tgname),
                   format('ALTER TABLE %s ENABLE %s TRIGGER %I', c.oid::regclass, CASE tgenabled WHEN 'A' THEN 'ALWAYS' WHEN 'R' THEN 'REPLICA' END, tgname)
            FROM pg_trigger JOIN pg_class c ON c.oid = tgrelid WHERE {InSchema} AND NOT tgisinternal AND tgenabled <> 'D'
            UNION ALL
            SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', c.oid::regclass, conname),
                   format('ALTER TABLE %s ADD CONSTRAINT %I %s', c.oid::regclass, conname, pg_get_constraintdef(k.oid))
            FROM pg_constraint k JOIN pg_class c ON c.oid = conrelid WHERE {InSchema} AND contype = 'f'
            """,
            row => (row.GetString(0), row.GetString(1))
        );

    public static string Qualified(string name) => $"{StoreSetup.Schema}.{Quoted(name)}";

    public static string CopyTarget(BackupTable table) =>
        $"{Qualified(table.Name)} ({string.Join(", ", table.Columns.Select(Quoted))})";

    /// <summary>
    /// For this transaction: no time limit, no row hidden, and values in the text that every server reads alike.
    /// </summary>
    public static Task PrepareForCopyAsync(Db db) =>
        db.ExecuteAsync(
            """
            SET LOCAL statement_timeout = 0; SET LOCAL idle_in_transaction_session_timeout = 0; SET LOCAL row_security = off;
            SET LOCAL datestyle = 'ISO, YMD'; SET LOCAL intervalstyle = postgres; SET LOCAL extra_float_digits = 3
            """
        );

    public static NpgsqlDataSource SourceOf(string connection) =>
        NpgsqlDataSource.Create(
            new NpgsqlConnectionStringBuilder(StoreSetup.WithDefaults(connection)) { CommandTimeout = 0 }
        );

    private static string Quoted(string name) => $"\"{name.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
}
