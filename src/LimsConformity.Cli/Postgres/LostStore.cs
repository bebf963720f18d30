namespace LimsConformity.Cli;

/// <summary>
/// Keeps a new local store from taking the place of one that was lost. Keys and checkpoints are written only once a
/// store is there, so they show that it was, and an interrupted first start leaves none.
/// </summary>
internal static class LostStore
{
    public static bool HasTraces(Settings settings) => TracesIn(settings).Any();

    /// <summary>Returns whether the data folder holds its store. Nothing is created.</summary>
    /// <exception cref="StoreUnavailableException">It had one, which is gone.</exception>
    public static async Task<bool> CheckAsync(Invocation run)
    {
        // Traces come first: those of a store that another command creates meanwhile are then not seen without it.
        Settings settings = run.Settings;
        List<Trace> traces = [.. TracesIn(settings)];
        if (LocalPostgres.Exists(settings.Folder))
        {
            LocalPostgres local = await run.StartLocalAsync();
            if (await local.FindStoreAsync(LocalPostgres.MainDatabase, run.Cancellation) is not null)
                return true;

            Guid? demo = await local.FindStoreAsync(LocalPostgres.DemoDatabase, run.Cancellation);
            traces.RemoveAll(trace => trace.Store == demo);
        }

        return traces is [var first, ..]
            ? throw new StoreUnavailableException(
                $"The store is gone from {LocalPostgres.FolderIn(settings.Folder)}, but {first.Path} shows that there was one, so no new one is started. "
                    + "Put that folder back, or run `lims-conformity restore BACKUP`. If the store is on a server, name it with --connection. "
                    + "To start an empty store on purpose, in which reports are numbered from 1 again, run `lims-conformity migrate --start-anew`."
            )
            : false;
    }

    private static IEnumerable<Trace> TracesIn(Settings settings)
    {
        foreach (
            string keys in Directory.Exists(settings.KeyDirectory)
                ? Directory.GetDirectories(settings.KeyDirectory)
                : []
        )
        {
            if (Guid.TryParse(Path.GetFileName(keys), out Guid store) && Directory.EnumerateFiles(keys).Any())
                yield return new(keys, store);
        }

        // There may be millions, and one is enough.
        if (
            Directory.Exists(settings.CheckpointDirectory)
            && Directory.EnumerateFiles(settings.CheckpointDirectory, "*.checkpoint").FirstOrDefault() is { } copy
        )
            yield return new(copy, StoreOf(copy));
    }

    private static Guid StoreOf(string checkpoint) =>
        Guid.TryParse(File.ReadLines(checkpoint).FirstOrDefault()?.Split('/')[^1], out Guid store) ? store : Guid.Empty;

    private sealed record Trace(string Path, Guid Store);
}
