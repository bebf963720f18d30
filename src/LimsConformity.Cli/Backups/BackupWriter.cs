using System.Data;
using System.IO.Compression;
using System.Text;
using System.Text.Json;
using Npgsql;

namespace LimsConformity.Cli;

/// <summary>Writes the keys and one snapshot of the database to an archive, while writers go on.</summary>
internal sealed class BackupWriter(ZipArchive archive, Db db)
{
    private readonly Dictionary<string, string> digests = [];

    public static async Task<BackupManifest> WriteAsync(
        string connection,
        Settings settings,
        Stream destination,
        IProgress<WorkDone> progress,
        CancellationToken cancellation
    )
    {
        await using NpgsqlDataSource source = SchemaCatalog.SourceOf(connection);
        List<BackupTable> tables;
        Guid store;
        await using (Db early = await Db.OpenAsync(source, null, cancellation))
        {
            tables = await SchemaCatalog.ListTablesAsync(early);
            store = tables is []
                ? throw new UsageException("The database holds no store, so there is nothing to back up.")
                : await early.ScalarAsync<Guid>("SELECT id FROM conformity.ledger_identity");
        }

        // The last checkpoint is read before the snapshot, which then contains it, and the keys after, which then
        // include every key that signed in it.
        var folder = new KeyFolder(settings.KeyDirectory, store);
        Dictionary<string, byte[]> checkpoints = folder.ReadCheckpoints();
        await using Db db = await Db.OpenAsync(source, IsolationLevel.RepeatableRead, cancellation);
        await SchemaCatalog.PrepareForCopyAsync(db);

        // To an older snapshot, a table that is rewritten meanwhile would look empty.
        await db.ExecuteAsync(
            $"LOCK {string.Join(", ", tables.Select(table => SchemaCatalog.Qualified(table.Name)))} IN ACCESS SHARE MODE"
        );
        bool isSigned = await Checkpoint.LoadLatestAsync(db) is not null;
        string? key = folder.Ring.ReadSigningKey()?.Verifier.ToString();
        if (isSigned && key is null)
            throw folder.Ring.MissingKey();
        Dictionary<string, byte[]> keyFiles = new([.. checkpoints, .. folder.ReadKeys()]);

        await using var archive = new ZipArchive(destination, ZipArchiveMode.Create, leaveOpen: true);
        var writer = new BackupWriter(archive, db);
        foreach (var (name, content) in keyFiles)
            await writer.AddAsync(BackupManifest.KeyEntry(name), content);
        if (Path.Combine(settings.Folder, BackupManifest.SettingsEntry) is var file && File.Exists(file))
            await writer.AddAsync(BackupManifest.SettingsEntry, await File.ReadAllBytesAsync(file, cancellation));

        var manifest = new BackupManifest
        {
            Format = BackupManifest.CurrentFormat,
            Store = store,
            TakenAt = await db.FirstAsync("SELECT now()", row => row.Instant(0)),
            Migrations = await db.ListAsync(
                $"SELECT scriptname FROM {ConformitySchema.Journal} ORDER BY scriptname COLLATE \"C\"",
                row => row.GetString(0)
            ),
            Sequences = await writer.ReadSequencesAsync(),
            Tables = await writer.AddTablesAsync(progress),
            KeyFiles = [.. keyFiles.Keys],
            VerifierKey = key,
            Digests = new Dictionary<string, string>(writer.digests),
        };
        await writer.AddAsync(
            BackupManifest.Entry,
            JsonSerializer.SerializeToUtf8Bytes(manifest, ConformityJson.Output)
        );
        await writer.AddAsync(BackupManifest.DigestEntry, Encoding.UTF8.GetBytes(writer.digests[BackupManifest.Entry]));
        return manifest;
    }

    private async Task<List<BackupTable>> AddTablesAsync(IProgress<WorkDone> progress)
    {
        List<BackupTable> tables = await SchemaCatalog.ListTablesAsync(db);
        foreach (var (done, table) in tables.Index())
        {
            progress.Report(new(done, tables.Count));
            await using NpgsqlCopyTextReader rows = await db.Connection.BeginTextExportAsync(
                $"COPY {SchemaCatalog.CopyTarget(table)} TO STDOUT",
                db.Cancellation
            );
            await AddAsync(table.Entry(), rows.BaseStream);
        }

        return tables;
    }

    /// <summary>A sequence ignores the snapshot, so it stands at or past every number that the snapshot holds.</summary>
    private async Task<List<BackupSequence>> ReadSequencesAsync()
    {
        List<BackupSequence> sequences = [];
        foreach (string name in await SchemaCatalog.ListSequencesAsync(db))
            sequences.AddRange(
                await db.ListAsync(
                    $"SELECT last_value, is_called FROM {SchemaCatalog.Qualified(name)}",
                    row => new BackupSequence(name, row.GetInt64(0), row.GetBoolean(1))
                )
            );
        return sequences;
    }

    private Task AddAsync(string name, byte[] content) => AddAsync(name, new MemoryStream(content));

    private async Task AddAsync(string name, Stream content)
    {
        ZipArchiveEntry entry = archive.CreateEntry(name, CompressionLevel.Fastest);

        // Whoever unpacks the archive by hand gets the keys for their own eyes alone.
        entry.ExternalAttributes = (int)PrivateFiles.OwnerOnly << 16;
        await using Stream packed = await entry.OpenAsync(db.Cancellation);
        digests[name] = await Digesting.CopyAsync(content, packed, db.Cancellation);
    }
}
