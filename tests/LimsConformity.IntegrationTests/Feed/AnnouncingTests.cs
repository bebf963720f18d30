using System.Collections.Concurrent;
using System.Text.Json;
using Microsoft.Extensions.Diagnostics.HealthChecks;

namespace LimsConformity.IntegrationTests;

public sealed class AnnouncingTests
{
    [Fact]
    public async Task An_upgrade_announces_no_old_history_until_the_host_asks_for_it()
    {
        await using var lab = await Lab.OpenAsync();
        await lab.TamperAsync(
            "DROP TABLE conformity.announcements; DELETE FROM conformity.schema_versions WHERE scriptname LIKE '0012%'"
        );
        var order = await lab.OrderAsync(Agreed());
        await lab.RecordAsync(order, Nitrate("sealed", "1"));
        await lab.Ledger.SealAsync(Cancellation);
        await lab.RecordAsync(order, Nitrate("unsealed", "1"), Nitrate("in the old inbox", "1"));
        await ConformitySchema.MigrateAsync(lab.Owner, Cancellation);
        await lab.RecordAsync(order, Nitrate("new", "1"));

        // Its handlers do not wait that long.
        lab.Options.SealingInterval = TimeSpan.FromDays(1);
        await using var host = new ListeningHost(lab);
        await host.StartAsync();
        await host.Bus.SendAsync(
            new AnnounceEvents
            {
                By = "analyst",
                Stream = order,
                Versions = [8],
            }
        );
        await host.CatchUpAsync(lab);
        await lab.RecordAsync(order, Nitrate("newer", "1"));
        await host.CatchUpAsync(lab);
        Assert.Equal(["in the old inbox", "new", "newer"], host.Keys.Order());

        // The order and its agreement take two positions, and each result two more.
        host.Keys.Clear();
        Assert.Equal(8, (await host.Feed.AnnounceAfterAsync(4, Cancellation)).Value);
        await host.CatchUpAsync(lab);
        Assert.Equal(["in the old inbox", "new", "newer", "unsealed"], host.Keys.Order());
        Assert.Equal(RefusalKind.Conflict, (await host.Feed.AnnounceAfterAsync(13, Cancellation)).Refusal?.Kind);
    }

    [Fact]
    public async Task A_handler_that_is_added_later_hears_what_came_before_and_the_others_hear_nothing_twice()
    {
        await using var lab = await Lab.OpenAsync();
        var order = await lab.OrderAsync(Agreed());
        await lab.RecordAsync(order, Nitrate("a", "1"));
        await lab.CorrectAsync(order, Nitrate("a", "2"));
        await using (var first = new ListeningHost(lab))
        {
            await first.StartAsync();
            await first.CatchUpAsync(lab);
            Assert.Equal(["a", "a"], first.Keys);
        }

        ConcurrentQueue<string?> reasons = [];
        await lab.RecordAsync(order, Nitrate("b", "1"));
        await using var second = new ListeningHost(lab, wolverine =>
            ListeningHost.Listen<ConformityStatementSuperseded>(wolverine, superseded =>
                reasons.Enqueue(superseded.Reason)
            )
        );
        await second.StartAsync();
        await second.CatchUpAsync(lab);

        Assert.Equal(["mistyped"], reasons);
        Assert.Equal(["b"], second.Keys);
    }

    [Fact]
    public async Task A_sealing_fault_shows_in_the_log_the_health_and_the_feed_and_costs_no_statement()
    {
        await using var lab = await Lab.OpenAsync();
        var order = await lab.OrderAsync(Agreed());
        await lab.Ledger.SealAsync(Cancellation);
        Directory.Move(lab.PathOf("keys"), lab.PathOf("mislaid"));
        await using var host = new ListeningHost(lab);
        await host.StartAsync();
        await lab.RecordAsync(order, Nitrate("a", "1"));

        var ofFeed = await Assert.ThrowsAsync<StoreFaultException>(() =>
            host.Feed.ReadAsync("2", wait: TimeSpan.FromMinutes(3), cancellation: Cancellation)
        );
        await EventuallyAsync(() => Task.FromResult(!host.Errors.IsEmpty));
        var health = await host.HealthAsync();

        Assert.Contains("not being sealed", ofFeed.Message);
        Assert.Equal(HealthStatus.Degraded, health.Status);
        Assert.All([health.Description, host.Errors.First()], text =>
            Assert.Contains("handlers and projections hear of nothing new", text)
        );
        Assert.Empty(host.Keys);

        Directory.Move(lab.PathOf("mislaid"), lab.PathOf("keys"));
        await host.CatchUpAsync(lab);
        Assert.Equal(["a"], host.Keys);
        await EventuallyAsync(async () => (await host.HealthAsync()).Status == HealthStatus.Healthy);
    }

    [Fact]
    public async Task A_sealer_that_has_not_yet_recovered_from_an_outage_makes_the_feed_unavailable_and_not_faulty()
    {
        await using var lab = await Lab.OpenAsync();
        await lab.OrderAsync(Agreed());
        await lab.TamperAsync("UPDATE conformity.ledger_pending SET added_at = added_at - interval '1 hour'");
        lab.Store.Sealing.Fault = new Npgsql.NpgsqlException("the connection was lost");

        var fault = await Assert.ThrowsAsync<StoreUnavailableException>(() =>
            new EventFeed(lab.Store).ReadAsync(null, cancellation: Cancellation)
        );

        Assert.Contains("the connection was lost", fault.Message);
    }

    [Fact]
    public async Task A_long_history_waits_in_the_feed_while_the_handlers_are_busy()
    {
        const int Count = 1000;
        await using var lab = await Lab.OpenAsync();
        await lab.RecordAsync(
            await lab.OrderAsync(Agreed("guard-band")),
            Enumerable.Range(0, Count).Select(key => Nitrate($"{key}", "1", uncertainty: null))
        );
        using var gate = new ManualResetEventSlim();
        int heard = 0;
        await using var host = new ListeningHost(lab, wolverine =>
        {
            wolverine.LocalQueueFor<ConformityStatementWithheld>().Sequential();
            ListeningHost.Listen<ConformityStatementWithheld>(wolverine, _ =>
            {
                gate.Wait(Cancellation);
                Interlocked.Increment(ref heard);
            });
        });
        await host.StartAsync();
        var announcer = (Announcer)host.Services.GetService(typeof(Announcer))!;

        await EventuallyAsync(async () => await StoredAsync() > 250);
        bool wentOn =
            await announcer.AnnounceNextAsync(Cancellation) && await announcer.AnnounceNextAsync(Cancellation);
        long stored = await StoredAsync();
        gate.Set();
        await host.CatchUpAsync(lab);

        Assert.False(wentOn);
        Assert.InRange(stored, 251, 500);
        Assert.Equal(Count, heard);

        async Task<long> StoredAsync() =>
            (await lab.QueryAsync<long>("SELECT count(*) FROM conformity_messages.wolverine_incoming_envelopes"))[0];
    }

    [Fact]
    public async Task A_refusal_reaches_its_handler_whole_and_is_no_dead_letter()
    {
        await using var lab = await Lab.OpenAsync();
        ConcurrentQueue<CommandRefused<RecordResults>> heard = [];
        await using var host = new ListeningHost(lab, wolverine =>
            ListeningHost.Listen<CommandRefused<RecordResults>>(wolverine, heard.Enqueue)
        );
        await host.StartAsync();
        var command = new RecordResults
        {
            By = "lims",
            OrderId = await lab.OrderAsync(Agreed()),
            Results = [Nitrate("a", "4,7")],
        };

        await host.Bus.SendAsync(command);
        await host.CatchUpAsync(lab);

        // As another node would read it from the inbox.
        var refused = JsonSerializer.Deserialize<CommandRefused<RecordResults>>(
            JsonSerializer.Serialize(Assert.Single(heard))
        )!;
        var answered = (await lab.RunAsync(command)).Refusal!;
        Assert.Equal(("a", "[0].result.value"), (refused.Command.Results[0].Key, refused.Refusal.Problems[0].Field));
        Assert.Equal(answered, refused.Refusal);
        Assert.Equal(answered.Problems[0].MessageIn(Language.Pl), refused.Refusal.Problems[0].MessageIn(Language.Pl));
        Assert.Empty(await lab.QueryAsync<Guid>("SELECT id FROM conformity_messages.wolverine_dead_letters"));
    }
}
