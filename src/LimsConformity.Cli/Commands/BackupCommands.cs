namespace LimsConformity.Cli;

internal static class BackupCommands
{
    private const string RestoredSettings = "settings.restored.json";

    public static Verb Backup =>
        new(
            "backup",
            "Writes the keys and the data to one file, while work goes on; run it as the database's owner",
            BackUpAsync,
            Inputs.Required("output", "FILE", "The file to write. It holds the private keys")
        );

    public static Verb Restore =>
        new(
            "restore",
            "Restores a backup into a data folder or a database that holds no store, and verifies it",
            RestoreAsync,
            Inputs.Positional("file", "The file that `backup` wrote")
        );

    /// <summary>It does not migrate: the backup before an upgrade is of the store as it was.</summary>
    private static async Task<Outcome<Exit>> BackUpAsync(Invocation run)
    {
        string path = run.Fields.Required("output");
        Outcome<BackupManifest> written = await Files.WriteAsync<BackupManifest>(
            path,
            async file =>
            {
                await run.RequireStoreAsync();
                string connection = run.Settings.Connection
                    ?? (await run.StartLocalAsync()).ConnectionTo(LocalPostgres.MainDatabase);
                IProgress<WorkDone> progress = run.Terminal.Progress("Backing up tables");
                return await BackupWriter.WriteAsync(connection, run.Settings, file, progress, run.Cancellation);
            },
            isSecret: true
        );
        return written.Select(manifest =>
            run.Print(
                new
                {
                    Output = path,
                    manifest.Store,
                    manifest.TakenAt,
                },
                _ => [$"Wrote {path}, with the store {manifest.Store} and its private keys"]
            )
        );
    }

    private static Task<Outcome<Exit>> RestoreAsync(Invocation run) =>
        Files
            .Open(run.Fields.Required("file"))
            .ThenAsync(async file =>
            {
                await using (file)
                {
                    Outcome<BackupArchive> backup = await BackupArchive.CheckAsync(file, run.Cancellation);
                    return await backup.ThenAsync(sound => RestoreAsync(run, sound));
                }
            });

    private static async Task<Outcome<Exit>> RestoreAsync(Invocation run, BackupArchive backup)
    {
        Settings settings = run.Settings;
        string connection = settings.Connection
            ?? await (await run.StartLocalAsync()).CreateAsync(LocalPostgres.MainDatabase, run.Cancellation);
        var restore = new StoreRestore(backup, new(settings.KeyDirectory, backup.Manifest.Store), run.Terminal);
        if (await restore.RunAsync(connection, run.Cancellation) is { } refusal)
            return refusal;

        run.Terminal.Note(
            $"Restored the store {backup.Manifest.Store} as it was at {StatementLines.Time(backup.Manifest.TakenAt, settings.Zone)}."
        );
        OfferSettings(run, backup);
        if (settings.Connection is not null)
            run.Terminal.Note(
                "A backup holds no roles: give them their rights with `migrate --service-role` and `--reader-role`."
            );
        return await VerifyAsync(run);
    }

    /// <summary>They are not put to work, since they may name another machine's folders or the old server.</summary>
    private static void OfferSettings(Invocation run, BackupArchive backup)
    {
        if (!backup.Manifest.Digests.ContainsKey(BackupManifest.SettingsEntry))
            return;

        byte[] kept = backup.Read(BackupManifest.SettingsEntry);
        string own = Path.Combine(run.Settings.Folder, BackupManifest.SettingsEntry);
        if (File.Exists(own) && File.ReadAllBytes(own).SequenceEqual(kept))
            return;

        string offered = Path.Combine(run.Settings.Folder, RestoredSettings);
        PrivateFiles.Write(offered, kept);
        run.Terminal.Note(
            $"The backup's settings are in {offered}. Check them, and rename the file to {BackupManifest.SettingsEntry}."
        );
    }

    /// <summary>A store with faults stays restored. It is as the original was, and may be all that is left of it.</summary>
    private static async Task<Outcome<Exit>> VerifyAsync(Invocation run)
    {
        try
        {
            Outcome<Verification> outcome = await new Ledger(await run.OpenAsync()).VerifyAsync(
                progress: run.Terminal.Progress("Verifying"),
                cancellation: run.Cancellation
            );
            return outcome.Select(verification => LedgerCommands.Print(run, verification));
        }
        catch (OperationCanceledException)
        {
            run.Terminal.Note("Interrupted. The store is restored, but not verified: run `verify`.");
            return Exit.Interrupted;
        }
    }
}
