using System.Data;
using Npgsql;

namespace LimsConformity.Cli;

/// <summary>
/// Fills an empty database from a backup, in one transaction: the schema as it was then, the rows, and the migrations
/// since.
/// </summary>
internal sealed class StoreRestore(BackupArchive backup, KeyFolder keys, Terminal terminal)
{
    // Classes of SQLSTATE.
    private const string BadValue = "22";
    private const string BrokenConstraint = "23";

    private BackupManifest Manifest => backup.Manifest;

    public async Task<Refusal?> RunAsync(string connection, CancellationToken cancellation)
    {
        await using NpgsqlDataSource source = SchemaCatalog.SourceOf(connection);
        await using Db db = await Db.OpenAsync(source, IsolationLevel.ReadCommitted, cancellation);
        await SchemaCatalog.PrepareForCopyAsync(db);
        await db.LockAsync(Locks.Migration);
        if (await SchemaCatalog.ListTablesAsync(db) is not [])
            return Refusal.Invalid("", BackupMessages.RestoreOverStore);
        if (keys.HasOtherKeysThan(Manifest.VerifierKey))
            return Refusal.Invalid("", BackupMessages.RestoreOverOtherKeys(keys.Location));

        await Migrator.CreateStoreAsync(db);
        foreach (string name in ConformitySchema.Migrations.Intersect(Manifest.Migrations))
            await Migrator.ApplyAsync(db, name);
        if (await LoadAsync(db) is { } misfit)
            return Refusal.Invalid("", BackupMessages.BackupDoesNotFit(UserText.Quote(misfit)));
        foreach (string name in ConformitySchema.Migrations.Except(Manifest.Migrations))
            await Migrator.ApplyAsync(db, name);
        await db.ShutOutSharedRoleAsync();

        // Keys go first. Without its keys a store could not be sealed, while keys alone only ask for another restore.
        foreach (string name in Manifest.KeyFiles)
            keys.AddIfMissing(name, backup.Read(BackupManifest.KeyEntry(name)));
        await db.CommitAsync();
        return null;
    }

    /// <summary>Returns the name of a table or a sequence for which the backup and the schema disagree.</summary>
    private async Task<string?> LoadAsync(Db db)
    {
        List<BackupTable> tables = await SchemaCatalog.ListTablesAsync(db);
        string names = string.Join(", ", tables.Select(table => SchemaCatalog.Qualified(table.Name)));

        // Triggers would refuse to drop the rows that migrations put in, and would take old events for new ones.
        List<(string Off, string On)> guards = await SchemaCatalog.ListGuardsAsync(db);
        foreach (var (off, _) in guards)
            await db.ExecuteAsync(off);
        await db.ExecuteAsync($"TRUNCATE {names}");

        IProgress<WorkDone> progress = terminal.Progress("Restoring tables");
        foreach (var (done, table) in tables.Index())
        {
            progress.Report(new(done, tables.Count));
            BackupTable? kept = Manifest.Tables.FirstOrDefault(kept => kept.Name == table.Name);
            if (kept is null || !kept.Columns.ToHashSet().SetEquals(table.Columns) || !await TryCopyAsync(db, kept))
                return table.Name;
        }

        foreach (string name in await SchemaCatalog.ListSequencesAsync(db))
        {
            if (Manifest.Sequences.FirstOrDefault(kept => kept?.Name == name) is not { } sequence)
                return name;
            await db.ExecuteAsync(
                "SELECT setval($1::regclass, $2, $3)",
                SchemaCatalog.Qualified(name),
                sequence.Value,
                sequence.IsCalled
            );
        }

        foreach (var (_, on) in guards)
            await db.ExecuteAsync(on);
        await db.ExecuteAsync($"ANALYZE {names}");

        // Someone's own table in the schema must not stand between a laboratory and its records.
        foreach (BackupTable foreign in Manifest.Tables.ExceptBy(tables.Select(table => table.Name), kept => kept.Name))
            terminal.Warning(
                $"no migration makes the table {UserText.Quote(foreign.Name)}, so it is left out. The backup holds its rows as {foreign.Entry()}."
            );
        return null;
    }

    private async Task<bool> TryCopyAsync(Db db, BackupTable table)
    {
        try
        {
            await using NpgsqlCopyTextWriter rows = await db.Connection.BeginTextImportAsync(
                $"COPY {SchemaCatalog.CopyTarget(table)} FROM STDIN",
                db.Cancellation
            );
            await backup.CopyAsync(table.Entry(), rows.BaseStream, db.Cancellation);
            return true;
        }
        catch (PostgresException fault) when (fault.SqlState[..2] is BadValue or BrokenConstraint)
        {
            terminal.Note($"The database refuses a row: {fault.MessageText}");
            return false;
        }
    }
}
