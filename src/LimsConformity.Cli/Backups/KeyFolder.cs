namespace LimsConformity.Cli;

/// <summary>One store's keys as files, for a backup.</summary>
internal sealed class KeyFolder(string keyDirectory, Guid store)
{
    public KeyRing Ring { get; } = new(keyDirectory, store);

    public string Location { get; } = Path.Combine(keyDirectory, store.ToString());

    /// <summary>A name with a leading dot is a draft that is still being written.</summary>
    public static bool IsKeyFile(string name) => name is [not '.', ..] && name.IndexOfAny(['/', '\\', ':', '\0']) < 0;

    public Dictionary<string, byte[]> ReadCheckpoints() => Read(checkpoints: true);

    public Dictionary<string, byte[]> ReadKeys() => Read(checkpoints: false);

    /// <summary>Whether the folder has keys that do not go on from this one, so that they could not sign for it.</summary>
    public bool HasOtherKeysThan(string? verifierKey) =>
        verifierKey is not null
        && Ring.ReadVerifiers() is [_, ..] held
        && held.All(key => key.ToString() != verifierKey);

    /// <summary>A file that is there stays. It may be the only copy of a later key, or show that events are lost.</summary>
    public void AddIfMissing(string name, byte[] content)
    {
        PrivateFiles.CreateFolder(keyDirectory);
        if (!File.Exists(PathOf(name)))
            PrivateFiles.Write(PathOf(name), content);
    }

    private Dictionary<string, byte[]> Read(bool checkpoints) =>
        (Directory.Exists(Location) ? new DirectoryInfo(Location).GetFiles() : [])
            .Where(file => IsKeyFile(file.Name) && (file.Extension == ".checkpoint") == checkpoints)
            .ToDictionary(file => file.Name, file => File.ReadAllBytes(file.FullName));

    private string PathOf(string name) => Path.Combine(Location, name);
}
