namespace LimsConformity.Cli;

/// <summary>The files that commands read and write.</summary>
internal static class Files
{
    public static Outcome<FileStream> Open(string path) =>
        File.Exists(path)
            ? new FileStream(
                path,
                FileMode.Open,
                FileAccess.Read,
                FileShare.ReadWrite | FileShare.Delete,
                bufferSize: 0
            )
            : Refusal.Invalid("", ToolMessages.FileNotFound(path));

    public static Outcome<TableFile> ReadTable(string path) =>
        ReadBytes(path, TableLimits.MaxFileBytes, TableLimits.FileTooLarge)
            .Select(bytes => new TableFile(Path.GetFileName(path), bytes));

    /// <summary>A short text, in any encoding that a table may have.</summary>
    public static Outcome<string> ReadText(string path) =>
        ReadBytes(path, 1 << 20, Refusal.Invalid("", ToolMessages.TextFileTooLarge(path))).Then(TextDecoding.Decode);

    public static Outcome<T> ReadJson<T>(string path)
        where T : class =>
        ReadText(path).Then(text => ConformityJson.Read<T>(System.Text.Encoding.UTF8.GetBytes(text)));

    /// <summary>The file appears whole or not at all, and an earlier one stays if the work fails.</summary>
    public static async Task<Outcome<T>> WriteAsync<T>(
        string path,
        Func<Stream, Task<Outcome<T>>> write,
        bool isSecret = false
    )
    {
        // A device such as /dev/stdout must never be replaced by a file.
        if (
            string.IsNullOrWhiteSpace(path)
            || Directory.Exists(path)
            || Path.GetDirectoryName(Path.GetFullPath(path)) is not ({ } folder and not "/dev")
            || !Directory.Exists(folder)
        )
            return Refusal.Invalid("output", ToolMessages.FolderNotFound(path));

        string draft = Path.Combine(folder, $".{Guid.NewGuid():N}.tmp");
        FileStream file;
        try
        {
            file = new(draft, PrivateFiles.NewFile(isSecret));
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return Refusal.Invalid("output", ToolMessages.FolderNotWritable(folder));
        }

        try
        {
            Outcome<T> outcome;
            await using (file)
            {
                outcome = await write(file);
                file.Flush(flushToDisk: true);
            }

            if (!outcome.IsRefused)
                File.Move(draft, path, overwrite: true);
            return outcome;
        }
        finally
        {
            File.Delete(draft);
        }
    }

    public static Outcome<byte[]> ReadBytes(string path, int limit, Refusal tooLarge) =>
        Open(path)
            .Then<byte[]>(file =>
            {
                using (file)
                {
                    if (file.CanSeek && file.Length > limit)
                        return tooLarge;

                    // A pipe has no length, so the limit is also kept while reading.
                    using var content = new MemoryStream();
                    byte[] block = new byte[1 << 16];
                    int count;
                    while (content.Length <= limit && (count = file.Read(block)) > 0)
                        content.Write(block, 0, count);
                    return content.Length > limit ? tooLarge : content.ToArray();
                }
            });
}
