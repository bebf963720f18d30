using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;

namespace LimsConformity.Cli;

/// <summary>A backup whose every entry was found to be as it was written.</summary>
internal sealed class BackupArchive(ZipArchive zip, BackupManifest manifest)
{
    /// <summary>For the entries that are read whole: the manifest, the keys and the settings.</summary>
    private const int MaxSmallEntry = 16 << 20;

    public BackupManifest Manifest => manifest;

    /// <summary>Reads the whole file once. The caller keeps it open for as long as it uses the answer.</summary>
    public static async Task<Outcome<BackupArchive>> CheckAsync(FileStream file, CancellationToken cancellation)
    {
        if (!file.CanSeek)
            return Refuse(BackupMessages.BackupCutShort(file.Name));

        string? part = null;
        try
        {
            var zip = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true);
            if (zip.GetEntry(BackupManifest.Entry) is null)
                return Refuse(BackupMessages.BackupCutShort(file.Name));

            part = BackupManifest.Entry;
            byte[] written = Read(zip, BackupManifest.Entry);
            if (
                Convert.ToHexStringLower(SHA256.HashData(written))
                != Encoding.UTF8.GetString(Read(zip, BackupManifest.DigestEntry))
            )
                throw new InvalidDataException();
            if (
                JsonSerializer.Deserialize<Heading>(written, ConformityJson.Output)?.Format
                is var format
                    and not BackupManifest.CurrentFormat
            )
                return Refuse(BackupMessages.BackupOfLaterRelease(UserText.Quote(format ?? "")));

            BackupManifest manifest = JsonSerializer.Deserialize<BackupManifest>(written, ConformityJson.Input)!;
            if (!IsSound(manifest))
                throw new InvalidDataException();
            if (manifest.Migrations.Except(ConformitySchema.Migrations).FirstOrDefault() is { } unknown)
                return Refuse(BackupMessages.BackupOfLaterRelease(UserText.Quote(unknown)));

            var backup = new BackupArchive(zip, manifest);
            foreach (string entry in manifest.Digests.Keys)
                await backup.CopyAsync(part = entry, Stream.Null, cancellation);
            return backup;
        }
        catch (Exception fault) when (fault is InvalidDataException or JsonException or NotSupportedException)
        {
            return Refuse(
                part is null
                    ? BackupMessages.BackupCutShort(file.Name)
                    : BackupMessages.BackupAltered(file.Name, UserText.Quote(part))
            );
        }

        static Refusal Refuse(Message cause) => Refusal.Invalid("", cause);
    }

    public byte[] Read(string name) => Read(zip, name);

    public async Task CopyAsync(string name, Stream destination, CancellationToken cancellation)
    {
        await using Stream content = await (zip.GetEntry(name) ?? throw new InvalidDataException()).OpenAsync(
            cancellation
        );
        if (await Digesting.CopyAsync(content, destination, cancellation) != manifest.Digests[name])
            throw new InvalidDataException($"The backup's entry {name} changed while it was being read.");
    }

    /// <summary>Every entry that it names has a digest, and no key file would land outside the key folder.</summary>
    private static bool IsSound(BackupManifest manifest) =>
        manifest.Migrations is [_, ..]
        && manifest.KeyFiles.All(KeyFolder.IsKeyFile)
        && manifest.KeyFiles.Select(BackupManifest.KeyEntry).All(manifest.Digests.ContainsKey)
        && manifest.Tables.All(table => table?.Name is not null && manifest.Digests.ContainsKey(table.Entry()));

    private static byte[] Read(ZipArchive zip, string name)
    {
        if (zip.GetEntry(name) is not { Length: >= 0 and <= MaxSmallEntry } entry)
            throw new InvalidDataException($"The backup's entry {name} is missing or too large.");

        using Stream content = entry.Open();
        byte[] bytes = new byte[entry.Length];
        return bytes[..content.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false)];
    }

    private sealed record Heading(string? Format);
}
