namespace LimsConformity.IntegrationTests;

/// <summary>A few events of an order cost the same however large it is, also before the server has statistics on it.</summary>
public sealed class VersionLookupTests
{
    private static readonly long[] Wanted = [.. Enumerable.Range(300, 100).Select(version => (long)version)];

    [Fact]
    public async Task A_writer_reads_only_the_events_that_it_asks_for()
    {
        await using Lab lab = await Lab.OpenAsync();
        Guid order = await FillAsync(lab);
        int[] versions = [.. Wanted.Select(version => (int)version)];

        // A writer's transaction has its own settings for the planner.
        Outcome<long> read = await lab.Store.WriteAsync<long>(
            order,
            new("analyst"),
            async (db, _) => await CountReadsAsync(db, () => EventScan.LoadAsync(db, order, versions)),
            Cancellation
        );

        Assert.Equal(Wanted.Length, read.Value);
    }

    [Fact]
    public async Task So_do_a_trace_and_evidence()
    {
        await using Lab lab = await Lab.OpenAsync();
        Guid order = await FillAsync(lab);
        Checkpoint checkpoint = Checkpoint.Parse((await lab.ToolAsync("checkpoint")).Exits(0).Output)!;
        await using Db db = await lab.Store.SnapshotAsync(Cancellation);

        long traced = await CountReadsAsync(db, () => EventView.LoadAsync(db, order, Wanted));
        long proven = await CountReadsAsync(db, () => EventProofs.LoadAsync(db, checkpoint, order, Wanted));

        Assert.Equal((Wanted.Length, Wanted.Length), (traced, proven));
    }

    private static Task<Guid> FillAsync(Lab lab) =>
        lab.OrderWithAsync(Agreed(), [.. Enumerable.Range(0, 500).Select(key => Nitrate($"{key}", "1"))]);

    private static async Task<long> CountReadsAsync(Db db, Func<Task> read)
    {
        long before = await db.RowsReadAsync("mt_events");
        await read();
        return await db.RowsReadAsync("mt_events") - before;
    }
}
