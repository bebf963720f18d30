namespace LimsConformity.Storage;

/// <summary>Numbered records, in memory while they are few and in a temporary file from then on.</summary>
internal sealed class Spool : IDisposable
{
    public const int MaxInMemory = 1 << 18;

    private readonly List<long> starts = [0];
    private Stream content = new MemoryStream();
    private bool hasAskedForFile;

    public int Count => starts.Count - 1;

    /// <summary>Returns its number. Every record is added before the first is read.</summary>
    public int Add(ReadOnlySpan<byte> record)
    {
        if (!hasAskedForFile && starts[^1] + record.Length > MaxInMemory)
            MoveToFile();
        content.Write(record);
        starts.Add(starts[^1] + record.Length);
        return Count - 1;
    }

    public byte[] Read(int number)
    {
        byte[] record = new byte[starts[number + 1] - starts[number]];
        content.Position = starts[number];
        content.ReadExactly(record);
        return record;
    }

    public void Dispose() => content.Dispose();

    /// <summary>Where no temporary file can be made, as in a read-only container, memory has to do.</summary>
    private static FileStream? TryCreateFile()
    {
        string path = Path.Combine(Path.GetTempPath(), $"lims-conformity-{Guid.NewGuid():N}.tmp");
        FileStreamOptions options = PrivateFiles.NewFile();
        options.Share = FileShare.None;
        options.BufferSize = 1 << 14;
        if (OperatingSystem.IsWindows())
            options.Options = FileOptions.DeleteOnClose;
        try
        {
            var file = new FileStream(path, options);

            // Without a name, it goes with the process, even one that is killed.
            if (!OperatingSystem.IsWindows())
                File.Delete(path);
            return file;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private void MoveToFile()
    {
        hasAskedForFile = true;
        if (TryCreateFile() is not { } file)
            return;

        using var memory = (MemoryStream)content;
        content = file;
        memory.WriteTo(file);
    }
}
