using System.Text;

namespace LimsConformity.Storage;

/// <summary>Writes files whole or not at all, and by default for their owner's eyes alone.</summary>
internal static class PrivateFiles
{
    public const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite;

    public static void CreateFolder(string path)
    {
        if (OperatingSystem.IsWindows())
            Directory.CreateDirectory(path);
        else
            Directory.CreateDirectory(path, OwnerOnly | UnixFileMode.UserExecute);
    }

    /// <summary>For a file that must not exist yet. A secret one is closed to others from its first moment.</summary>
    public static FileStreamOptions NewFile(bool isSecret = true)
    {
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.ReadWrite };
        if (isSecret && !OperatingSystem.IsWindows())
            options.UnixCreateMode = OwnerOnly;
        return options;
    }

    public static void Write(string path, string text, bool isSecret = true) =>
        Write(path, Encoding.UTF8.GetBytes(text), isSecret);

    public static void Write(string path, byte[] content, bool isSecret = true)
    {
        string folder = Path.GetDirectoryName(Path.GetFullPath(path))!;
        if (isSecret)
            CreateFolder(folder);
        else
            Directory.CreateDirectory(folder);

        string draft = Path.Combine(folder, $".{Guid.NewGuid():N}.tmp");
        using (var file = new FileStream(draft, NewFile(isSecret)))
        {
            file.Write(content);
            file.Flush(flushToDisk: true);
        }

        File.Move(draft, path, overwrite: true);
    }
}
