namespace LimsConformity.IntegrationTests;

/// <summary>
/// The store in 1.0.0-tombstones was written by release 1.0.0, whose service twice met a statement timeout between a
/// write's events and its read-model row. It holds three statements, a report and four tombstones.
/// </summary>
public sealed class TombstoneTests
{
    private const string CountSql = "SELECT count(*) FROM conformity.mt_events WHERE type = 'tombstone'";

    [Fact]
    public async Task A_write_that_fails_after_its_events_leaves_none()
    {
        await using Lab lab = await Lab.OpenAsync();
        Guid order = await lab.OrderAsync(Agreed());
        await Sql.RunAsync(lab.Owner, "ALTER TABLE conformity.statements ADD CONSTRAINT never CHECK (false)");

        await Assert.ThrowsAnyAsync<Exception>(() => lab.RecordAsync(order, Nitrate("a", "1")));

        // Marten sends the tombstones later, in one transaction with the row of their stream.
        await EventuallyAsync(async () => await lab.QueryAsync<Guid>(Tombstones.Streams) is not []);
        Assert.Equal(2, await lab.CountEventsAsync());
        await lab.SealAsync();
        await lab.AssertVerifiedAsync();
    }

    [Fact]
    public async Task Those_of_an_earlier_release_stop_neither_a_rebuild_nor_the_feed_nor_a_page()
    {
        await using Lab lab = await UpgradedAsync();

        (await lab.ToolAsync("rebuild")).Exits(0);
        await using var host = new ListeningHost(lab);
        await host.StartAsync();
        FeedPage page = (await host.Feed.ReadAsync(null, cancellation: Cancellation)).Value;
        _ = (await host.Feed.AnnounceAfterAsync(0, Cancellation)).Value;
        await host.CatchUpAsync(lab);

        Assert.Equal(4, page.Items.Count(item => item.Type == "tombstone" && item.ToNotification() is null));
        Assert.Equal(["S-0/P-0", "iron", "lead"], host.Keys.Order(StringComparer.Ordinal));
        Assert.Equal(3, (await lab.ListAsync()).Count);
        Assert.DoesNotContain((await AuditTrail.ListAsync(lab.Store, new(), Cancellation)).Value.Items, happened =>
            happened.Type == "tombstone"
        );
    }

    [Fact]
    public async Task A_backup_keeps_them_because_they_are_sealed()
    {
        await using Lab lab = await UpgradedAsync();
        await using Lab restored = await Lab.OpenAsync(isMigrated: false);

        (await lab.ToolAsAsync(lab.Owner, "backup", "--output", lab.PathOf("store.backup"))).Exits(0);
        (await restored.ToolAsAsync(restored.Owner, "restore", lab.PathOf("store.backup"))).Exits(0);

        Assert.Equal([4], await restored.QueryAsync<long>(CountSql));
        (await restored.ToolAsAsync(restored.Owner, "verify", "--require-sealed")).Exits(0);
    }

    [Fact]
    public async Task An_orders_event_cannot_be_hidden_as_one()
    {
        await using Lab lab = await Lab.OpenAsync();
        Guid order = await lab.OrderAsync(Agreed());
        await lab.TamperAsync(
            $$"""
            UPDATE conformity.mt_events SET type = 'tombstone', data = '{}' WHERE stream_id = '{{order}}' AND version = 2;
            UPDATE conformity.mt_streams SET version = 0
            """
        );
        await lab.SealAsync();

        Assert.Contains((await lab.VerifyAsync()).Faults, fault => fault is { Kind: FaultKind.Edited, Version: 2 });
        (await lab.ToolAsync("rebuild")).Exits(1);
    }

    private static async Task<Lab> UpgradedAsync()
    {
        string release = Path.Combine(StoredReleaseTests.Folder, "1.0.0-tombstones");
        Lab lab = await Lab.OpenAsync(isMigrated: false);
        await Dump.RestoreAsync(lab.Owner, Path.Combine(release, "store.sql.gz"));
        await ConformitySchema.MigrateAsync(lab.Owner, Cancellation);
        (await lab.ToolAsync("checkpoint", "--rotate-key", "--key", Path.Combine(release, "verifier-key.txt"))).Exits(
            0
        );
        Assert.Equal([4], await lab.QueryAsync<long>(CountSql));
        return lab;
    }
}
