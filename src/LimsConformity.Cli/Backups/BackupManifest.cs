namespace LimsConformity.Cli;

/// <summary>
/// What a backup says of itself. docs/backup.md defines the format, and every later release must read it.
/// </summary>
internal sealed record BackupManifest
{
    public const string CurrentFormat = "lims-conformity-backup/1";
    public const string Entry = "manifest.json";
    public const string DigestEntry = "manifest.sha256";
    public const string SettingsEntry = "settings.json";

    public required string Format { get; init; }

    public required Guid Store { get; init; }

    public required DateTimeOffset TakenAt { get; init; }

    /// <summary>The migrations that had made the schema.</summary>
    public required IReadOnlyList<string> Migrations { get; init; }

    public required IReadOnlyList<BackupTable> Tables { get; init; }

    public required IReadOnlyList<BackupSequence> Sequences { get; init; }

    /// <summary>The names of the files in the store's key folder.</summary>
    public required IReadOnlyList<string> KeyFiles { get; init; }

    /// <summary>That of the current signing key. Null for a store that was never sealed.</summary>
    public required string? VerifierKey { get; init; }

    /// <summary>The SHA-256 of every other entry, by its name.</summary>
    public required IReadOnlyDictionary<string, string> Digests { get; init; }

    public static string KeyEntry(string file) => $"keys/{file}";
}

internal sealed record BackupTable(string Name, IReadOnlyList<string> Columns)
{
    public string Entry() => $"tables/{Uri.EscapeDataString(Name)}";
}

internal sealed record BackupSequence(string Name, long Value, bool IsCalled);
