using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using Npgsql;
using static LimsConformity.IntegrationTests.LedgerSteps;

namespace LimsConformity.IntegrationTests;

public sealed class BackupTests
{
    [Fact]
    public async Task Every_row_comes_back_for_an_owner_who_is_no_superuser_and_the_store_goes_on()
    {
        await using var original = await Lab.OpenAsync();
        await EventfulHistory.WriteAsync(original);
        await original.AddKeyAsync(Role.Analyst, "tab\t, line\n, \\. and żółć");
        string kept = await original.KeepCheckpointAsync();
        await original.OrderAsync(null, "LB/unsealed/2026");
        await original.SaveAsync("settings.json", """{ "timeZone": "Asia/Tokyo" }""");
        string backup = await BackUpAsync(original);

        await using var restored = await Lab.OpenAsync(isMigrated: false);
        var owner = new NpgsqlConnectionStringBuilder(restored.Owner) { Password = $"{Guid.NewGuid():N}" };
        owner.Username = $"owner_{owner.Database}";
        await Sql.RunAsync(
            restored.Owner,
            $"CREATE ROLE {owner.Username} LOGIN PASSWORD '{owner.Password}'; ALTER DATABASE {owner.Database} OWNER TO {owner.Username}"
        );
        ToolRun run = await ToolRun.OfAsync(
            "restore",
            backup,
            "--data",
            restored.Folder,
            "--connection",
            owner.ConnectionString
        );

        Assert.StartsWith("Not sealed yet: 1 ", run.Exits(0).Output);
        Assert.Equal(await ContentsAsync(original), await ContentsAsync(restored));
        Assert.Contains("Tokyo", await File.ReadAllTextAsync(restored.PathOf("settings.restored.json"), Cancellation));
        string[] keys = Directory.GetFiles(restored.Options.KeyDirectory, "*", SearchOption.AllDirectories);
        Assert.Equal(4, keys.Length);
        foreach (string secret in keys.Append(backup))
            Assert.True(OperatingSystem.IsWindows() || File.GetUnixFileMode(secret) == PrivateFiles.OwnerOnly, secret);

        await AdmitServiceAsync(restored);
        await restored.RecordAsync(await restored.OrderAsync(Agreed(), "LB/later/2026"), Nitrate("a", "1"));
        await restored.SealAsync();
        (await restored.ToolAsync("verify", "--checkpoint", kept, "--require-sealed")).Exits(0);

        long events = await restored.CountEventsAsync();
        Assert.Contains("never overwritten", (await AsOwnerAsync(restored, "restore", backup)).Exits(2).Errors);
        Assert.Equal(events, await restored.CountEventsAsync());
    }

    [Fact]
    public async Task A_backup_beside_a_writer_and_a_sealer_holds_all_that_came_before_it()
    {
        await using var original = await SealedLabAsync();
        using var stop = new CancellationTokenSource();
        int written = 0;
        Task writing = Task.Run(
            async () =>
            {
                while (!stop.IsCancellationRequested)
                {
                    await original.RecordAsync(OrderId, Nitrate($"w{written}", "1"));
                    await original.SealAsync();
                    Interlocked.Increment(ref written);
                }
            },
            Cancellation
        );
        await EventuallyAsync(() => Task.FromResult(written > 2 || writing.IsCompleted));
        string kept = await original.KeepCheckpointAsync();

        // The lock holds the backup between its first look at the keys and its snapshot, while the key is changed.
        Task<string> backingUp;
        await using (var blocker = new NpgsqlConnection(original.Owner))
        {
            await blocker.OpenAsync(Cancellation);
            await using var held = await blocker.BeginTransactionAsync(Cancellation);
            await using var command = new NpgsqlCommand("LOCK conformity.access_keys", blocker);
            await command.ExecuteNonQueryAsync(Cancellation);
            backingUp = BackUpAsync(original);
            await EventuallyAsync(async () =>
                await original.QueryAsync<int>(
                    "SELECT pid FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'relation'"
                )
                    is [_]
            );
            (await original.ToolAsync("checkpoint", "--rotate-key")).Exits(0);
            int goal = written + 2;
            await EventuallyAsync(() => Task.FromResult(written >= goal || writing.IsCompleted));
        }

        string backup = await backingUp;
        await stop.CancelAsync();
        await writing;

        await using var restored = await Lab.OpenAsync(isMigrated: false);
        (await AsOwnerAsync(restored, "restore", backup)).Exits(0);
        (await AsOwnerAsync(restored, "checkpoint")).Exits(0);
        (await AsOwnerAsync(restored, "verify", "--checkpoint", kept, "--require-sealed")).Exits(0);
    }

    [Fact]
    public async Task Keys_that_are_there_stay_and_show_that_the_backup_is_older()
    {
        await using var original = await SealedLabAsync();
        string older = await BackUpAsync(original);
        await original.RecordAsync(OrderId, Nitrate("c", "1"));
        await original.SealAsync();
        await using var restored = await Lab.OpenAsync(isMigrated: false);
        string folder = Path.GetDirectoryName(original.KeyFile("signing.key"))!;
        string copy = Directory
            .CreateDirectory(Path.Combine(restored.Options.KeyDirectory, Path.GetFileName(folder)))
            .FullName;
        Array.ForEach(Directory.GetFiles(folder), file => File.Copy(file, Path.Combine(copy, Path.GetFileName(file))));

        (await original.ToolAsync("checkpoint", "--rotate-key")).Exits(0);
        Assert.Contains(
            "older or other keys",
            (await AsOwnerAsync(restored, "restore", await BackUpAsync(original))).Exits(2).Errors
        );

        Assert.Contains("--after-restore", (await AsOwnerAsync(restored, "restore", older)).Exits(1).Output);
        (await AsOwnerAsync(restored, "checkpoint", "--rotate-key", "--after-restore")).Exits(0);
        Assert.Contains("of 8 events was given up", (await AsOwnerAsync(restored, "verify")).Exits(0).Output);

        File.Delete(restored.KeyFile("signing.key"));
        (await AsOwnerAsync(restored, "backup", "--output", restored.PathOf("keyless"))).Exits(1);
        Assert.False(File.Exists(restored.PathOf("keyless")));
    }

    [Fact]
    public async Task A_backup_of_an_earlier_schema_is_migrated_on()
    {
        string release = Path.Combine(StoredReleaseTests.Folder, "1.0.0");
        await using var original = await Lab.OpenAsync(isMigrated: false);
        Assert.Contains(
            "holds no store",
            (await AsOwnerAsync(original, "backup", "--output", original.PathOf("none"))).Exits(2).Errors
        );
        await Dump.RestoreAsync(original.Owner, Path.Combine(release, "store.sql.gz"));

        // Its signing key was never kept, so a new one stands in, beside the key that verifies its checkpoints.
        Guid store = (await original.QueryAsync<Guid>("SELECT id FROM conformity.ledger_identity"))[0];
        string verifier = await File.ReadAllTextAsync(Path.Combine(release, "verifier-key.txt"), Cancellation);
        new KeyRing(original.Options.KeyDirectory, store).Renew([VerifierKey.Parse(verifier.Trim())!]);
        await using var restored = await Lab.OpenAsync(isMigrated: false);

        (await AsOwnerAsync(restored, "restore", await BackUpAsync(original))).Exits(0);

        await ConformitySchema.MigrateAsync(original.Owner, Cancellation);
        Assert.Equal(await ContentsAsync(original), await ContentsAsync(restored));
        (await AsOwnerAsync(restored, "verify", "--checkpoint", Path.Combine(release, "checkpoint.txt"))).Exits(0);
    }

    [Fact]
    public async Task A_damaged_backup_is_refused_by_name_and_leaves_nothing()
    {
        await using var original = await SealedLabAsync();
        await Sql.RunAsync(original.Owner, "CREATE TABLE conformity.\"my/\"\"notes\" (line text)");
        byte[] sound = await File.ReadAllBytesAsync(await BackUpAsync(original), Cancellation);
        await using var target = await Lab.OpenAsync(isMigrated: false);
        const string Events = "tables/mt_events";

        (byte[] File, string Cause)[] damaged =
        [
            ([], "cut short"),
            (sound[..^1], "cut short"),
            (sound[..(sound.Length / 2)], "cut short"),
            (Flipped(sound, sound.AsSpan().IndexOf(Encoding.UTF8.GetBytes(Events)) + 100), Events),
            (Edited(sound, Events, "\"53\"", "\"35\"", resums: false), Events),
            (Edited(sound, "keys/signing.key", "+", "-", resums: false), "signing.key"),
            (Edited(sound, BackupManifest.Entry, "mt_streams", "mt_stream", resums: false), BackupManifest.Entry),
            (Edited(sound, BackupManifest.Entry, "backup/1", "backup/2"), "later release"),
            (Edited(sound, BackupManifest.Entry, "0002_", "9999_"), "later release"),
            (Edited(sound, BackupManifest.Entry, "\"signing.key", "\"../signing.key"), BackupManifest.Entry),
            (Edited(sound, BackupManifest.Entry, "\"user_name\"", "\"other\""), "does not fit"),
            (Edited(sound, "tables/statements", "\t", "\t\t"), "does not fit"),
        ];
        foreach (var (file, cause) in damaged)
        {
            Assert.Contains(cause, (await RestoreAsync(file)).Exits(2).Errors);
            Assert.Empty(
                await target.QueryAsync<string>(
                    "SELECT nspname::text FROM pg_namespace WHERE nspname LIKE 'conformity%'"
                )
            );
            Assert.False(Directory.Exists(target.Options.KeyDirectory));
        }

        // Whoever also works the digests out again gets past those, but not past the ledger.
        ToolRun forged = (await RestoreAsync(Edited(sound, Events, "\"53\"", "\"35\""))).Exits(1);
        Assert.Contains("edited: ", forged.Output);
        Assert.Contains("no migration makes the table", forged.Errors);

        async Task<ToolRun> RestoreAsync(byte[] file)
        {
            await File.WriteAllBytesAsync(target.PathOf("damaged"), file, Cancellation);
            return await AsOwnerAsync(target, "restore", target.PathOf("damaged"));
        }
    }

    private static Task<ToolRun> AsOwnerAsync(Lab lab, params string[] arguments) =>
        ToolRun.OfAsync([.. arguments, "--data", lab.Folder, "--connection", lab.Owner]);

    private static async Task AdmitServiceAsync(Lab lab)
    {
        string login = new NpgsqlConnectionStringBuilder(lab.Options.ConnectionString).Username!;
        (await AsOwnerAsync(lab, "migrate", "--service-role", login)).Exits(0);
    }

    private static async Task<string> BackUpAsync(Lab lab)
    {
        string path = lab.PathOf($"{Guid.NewGuid():N}.backup");
        (await AsOwnerAsync(lab, "backup", "--output", path)).Exits(0);
        return path;
    }

    /// <summary>The rows of every table in any schema, and every sequence, trigger and constraint.</summary>
    private static Task<List<string>> ContentsAsync(Lab lab) =>
        lab.QueryAsync<string>(
            """
            SELECT format('%s %s', oid::regclass, query_to_xml(format('SELECT md5(string_agg(t::text, chr(10) ORDER BY t::text)) FROM %s t', oid::regclass), true, true, ''))
            FROM pg_class WHERE relkind = 'r' AND relnamespace::regnamespace::text NOT IN ('pg_catalog', 'information_schema')
                AND relpersistence <> 't' AND relname <> 'schema_versions'
            UNION ALL SELECT scriptname FROM conformity.schema_versions
            UNION ALL SELECT concat(sequencename, ' ', last_value) FROM pg_sequences WHERE sequencename NOT LIKE 'schema_versions%'
            UNION ALL SELECT concat(pg_get_triggerdef(oid), tgenabled) FROM pg_trigger WHERE NOT tgisinternal
            UNION ALL SELECT concat(conname, pg_get_constraintdef(oid)) FROM pg_constraint WHERE contype = 'f'
            ORDER BY 1
            """
        );

    private static byte[] Flipped(byte[] file, int at) => [.. file[..at], (byte)~file[at], .. file[(at + 1)..]];

    private static byte[] Edited(byte[] file, string entry, string old, string edited, bool resums = true)
    {
        using var copy = new MemoryStream();
        copy.Write(file);
        using (var zip = new ZipArchive(copy, ZipArchiveMode.Update, leaveOpen: true))
        {
            var digest = Replace(zip, entry, old, edited);
            if (resums && entry != BackupManifest.Entry)
                digest = Replace(zip, BackupManifest.Entry, digest.Before, digest.After);
            if (resums)
                Replace(zip, BackupManifest.DigestEntry, digest.Before, digest.After);
        }

        return copy.ToArray();

        static (string Before, string After) Replace(ZipArchive zip, string name, string old, string edited)
        {
            using Stream content = zip.GetEntry(name)!.Open();
            string before = new StreamReader(content).ReadToEnd();
            Assert.Contains(old, before);
            byte[] after = Encoding.UTF8.GetBytes(before.Replace(old, edited, StringComparison.Ordinal));
            content.SetLength(0);
            content.Write(after);
            return (
                Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(before))),
                Convert.ToHexStringLower(SHA256.HashData(after))
            );
        }
    }
}
