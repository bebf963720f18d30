using JasperFx.Events;
using JasperFx.Events.Projections;
using Marten;
using Marten.Events.Projections;
using Microsoft.Extensions.DependencyInjection;

namespace LimsConformity.IntegrationTests;

public sealed partial class HostProjectionTests
{
    private volatile string? poisonedKey;

    [Fact]
    public async Task An_inline_projection_commits_with_the_command_applies_what_others_wrote_and_can_be_rebuilt()
    {
        await using var lab = await OpenAsync();
        var order = await lab.OrderAsync(Agreed());
        await using var host = HostOf(lab, ProjectionLifecycle.Inline, lab.Options.ConnectionString);
        await host.StartAsync();

        // With the sealer held up, the feed brings nothing.
        await using (await Roadblock.SetAsync(lab, $"SELECT pg_advisory_xact_lock({Locks.Sealer})"))
        {
            await lab.RecordAsync(order, Nitrate("tool", "1"));
            await RecordAsync("host");
            Assert.Equal("tool host", await KeysAsync(host));

            poisonedKey = "poisoned";
            await Assert.ThrowsAsync<InvalidDataException>(() => RecordAsync("poisoned"));
            Assert.Equal(2, (await lab.ListAsync()).Count);
        }

        await lab.RecordAsync(order, Nitrate("later", "1"));
        await EventuallyAsync(async () => (await KeysAsync(host)).EndsWith("later", StringComparison.Ordinal));
        Assert.Equal("tool host later", await KeysAsync(host));

        await Sql.RunAsync(
            lab.Owner,
            "DELETE FROM lims.mt_doc_conformity_mark WHERE id LIKE '%KeysProjection%'; DELETE FROM lims.mt_doc_keys"
        );
        await EventuallyAsync(async () => await KeysAsync(host) == "tool host later");

        Task RecordAsync(string key) =>
            host.Bus.ExecuteAsync(
                new RecordResults
                {
                    By = "lims",
                    OrderId = order,
                    Results = [Nitrate(key, "1")],
                },
                Cancellation
            );
    }

    [Fact]
    public async Task An_asynchronous_projection_in_another_database_keeps_the_ledgers_order_and_skips_nothing_when_it_fails()
    {
        await using var lab = await Lab.OpenAsync();
        await using var other = await Lab.OpenAsync(isMigrated: false);
        Guid[] orders = [await lab.OrderAsync(Agreed()), await lab.OrderAsync(Agreed(), "LB/2/2026")];
        for (int key = 0; key < 4; key++)
            await lab.RecordAsync(orders[key % 2], Nitrate($"{key}", "1"));
        poisonedKey = "2";
        await using var host = HostOf(lab, ProjectionLifecycle.Async, other.Owner);
        await host.StartAsync();

        await EventuallyAsync(async () =>
            (await host.HealthAsync()).Description?.Contains("KeysProjection has stopped", StringComparison.Ordinal)
            == true
        );
        poisonedKey = null;

        await EventuallyAsync(async () => (await KeysAsync(host)).EndsWith('3'));
        Assert.Equal("0 1 2 3", await KeysAsync(host));
    }

    [Fact]
    public async Task An_event_projection_gets_each_events_own_stream_version_time_and_author()
    {
        await using var lab = await OpenAsync();
        var order = await lab.OrderAsync(Agreed());
        var statement = (await lab.RecordAsync(order, Nitrate("a", "1")))[0];
        await using var host = new ListeningHost(lab, wolverine =>
        {
            AddStore(wolverine.Services, lab.Options.ConnectionString);
            wolverine.Services.AddLimsConformityProjection(new OriginProjection(), ProjectionLifecycle.Async);
        });
        await host.StartAsync();
        await using var session = host.Services.GetRequiredService<IDocumentStore>().QuerySession();

        await EventuallyAsync(() => session.Query<Origin>().AnyAsync(Cancellation));

        Assert.Equal(
            [new(order, 4, statement.IssuedAt, "analyst")],
            await session.Query<Origin>().ToListAsync(Cancellation)
        );
    }

    [Fact]
    public async Task A_projection_that_could_not_run_stops_the_host()
    {
        await using var lab = await Lab.OpenAsync();
        await using var other = await Lab.OpenAsync(isMigrated: false);
        await using var elsewhere = HostOf(lab, ProjectionLifecycle.Inline, other.Owner);
        await using var misplaced = new ListeningHost(lab, wolverine =>
            wolverine.Services.ConfigureMarten<IConformityDocumentStore>(marten =>
                marten.Projections.Add(new KeysProjection(this), ProjectionLifecycle.Async)
            )
        );

        Assert.Contains(
            "must be in the module's database",
            (await Assert.ThrowsAsync<InvalidOperationException>(elsewhere.StartAsync)).Message
        );
        Assert.Contains(
            "AddLimsConformityProjection()",
            (await Assert.ThrowsAsync<InvalidOperationException>(misplaced.StartAsync)).Message
        );
    }

    [Theory]
    [InlineData(0, "connection was lost")]
    [InlineData(1000, "lock timeout")]
    public async Task An_inline_projection_that_the_database_stops_is_not_taken_for_the_hosts_mistake(
        int lockTimeout,
        string cause
    )
    {
        await using var lab = await OpenAsync();
        var order = await lab.OrderAsync(Agreed());
        await lab.SetDefaultAsync($"lock_timeout = {lockTimeout}");

        // Nothing is sealed without a key folder, so the projection runs inline only.
        lab.Options.KeyDirectory = await lab.SaveAsync("not a folder", "");
        await using var host = HostOf(lab, ProjectionLifecycle.Inline, lab.Options.ConnectionString);
        await host.StartAsync();
        await KeysAsync(host);
        await using var roadblock = await Roadblock.SetAsync(lab, "LOCK lims.mt_doc_keys");

        Task recording = host.Bus.ExecuteAsync(
            new RecordResults
            {
                By = "analyst",
                OrderId = order,
                Results = [Nitrate("a", "1")],
            },
            Cancellation
        );
        if (lockTimeout == 0)
            await roadblock.CutOffAsync();

        Exception fault = await Assert.ThrowsAnyAsync<Exception>(() => recording);
        Assert.Contains(cause, StoreUnavailableException.FindCause(fault)?.Message);
        Assert.Empty(await lab.ListAsync());
    }

    private static async Task<Lab> OpenAsync()
    {
        var lab = await Lab.OpenAsync();
        await Sql.RunAsync(lab.Owner, "CREATE SCHEMA lims; GRANT ALL ON SCHEMA lims TO conformity_service");
        return lab;
    }

    private static async Task<string> KeysAsync(ListeningHost host)
    {
        await using var session = host.Services.GetRequiredService<IDocumentStore>().QuerySession();
        return (await session.LoadAsync<Keys>("all", Cancellation))?.Text ?? "";
    }

    private static void AddStore(IServiceCollection services, string connection) =>
        services.AddMarten(marten =>
        {
            marten.Connection(connection);
            marten.DatabaseSchemaName = "lims";
            marten.Schema.For<Keys>().DocumentAlias("keys");
        });

    private ListeningHost HostOf(Lab lab, ProjectionLifecycle lifecycle, string connection) => new(lab, wolverine =>
        {
            AddStore(wolverine.Services, connection);
            wolverine.Services.AddLimsConformityProjection(new KeysProjection(this), lifecycle);
        });

    public sealed record Keys(string Id, string Text);

    public sealed record Origin(Guid Id, long Place, DateTimeOffset At, string? By);

    public sealed partial class OriginProjection : EventProjection
    {
        public static Origin Create(IEvent<ConformityStatementIssued> issued) =>
            new(issued.StreamId, issued.Version, issued.Timestamp, issued.UserName);
    }

    /// <summary>Lists the keys as they come, so a repeat, a gap or a swap shows.</summary>
    private sealed class KeysProjection(HostProjectionTests test) : IProjection
    {
        public async Task ApplyAsync(
            IDocumentOperations operations,
            IReadOnlyList<IEvent> events,
            CancellationToken cancellation
        )
        {
            string[] keys =
            [
                .. events.OfType<IEvent<ConformityStatementIssued>>().Select(issued => issued.Data.Statement.Key),
            ];
            if (keys.Contains(test.poisonedKey))
                throw new InvalidDataException("The host's own mistake.");
            var before = await operations.LoadAsync<Keys>("all", cancellation);
            operations.Store(new Keys("all", string.Join(' ', [before?.Text, .. keys]).Trim()));
        }
    }
}
