using System.Text;

namespace LimsConformity.Seals;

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

    public static void Write(string path, string text, bool isSecret = true) =>
        Write(path, Encoding.UTF8.GetBytes(text), isSecret);

    public static void Write(string path, byte[] content, bool isSecret = true)
    {
        string folder = Path.GetDirectoryName(Path.GetFullPath(path))!;
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (isSecret)
            CreateFolder(folder);
        else
            Directory.CreateDirectory(folder);
        if (isSecret && !OperatingSystem.IsWindows())
            options.UnixCreateMode = OwnerOnly;

        string draft = Path.Combine(folder, $".{Guid.NewGuid():N}.tmp");
        using (var file = new FileStream(draft, options))
        {
            file.Write(content);
            file.Flush(flushToDisk: true);
        }

        File.Move(draft, path, overwrite: true);
    }
}
