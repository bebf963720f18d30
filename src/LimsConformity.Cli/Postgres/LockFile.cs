namespace LimsConformity.Cli;

/// <summary>A turn among processes. The operating system ends it with its holder, so a killed one holds none.</summary>
internal static class LockFile
{
    public static async Task<FileStream> TakeAsync(string path, CancellationToken cancellation)
    {
        while (true)
        {
            if (TryTake(path) is { } turn)
                return turn;
            await Task.Delay(TimeSpan.FromMilliseconds(50), cancellation);
        }
    }

    public static FileStream? TryTake(string path)
    {
        try
        {
            return new(path, FileMode.OpenOrCreate, FileAccess.Read, FileShare.None);
        }
        catch (IOException) when (File.Exists(path))
        {
            return null;
        }
    }
}
