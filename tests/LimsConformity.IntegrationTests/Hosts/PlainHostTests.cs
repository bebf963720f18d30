using System.Diagnostics;
using System.Diagnostics.Metrics;
using System.Threading.Channels;
using JasperFx.CodeGeneration;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Wolverine;
using Wolverine.Runtime;
using Wolverine.Runtime.Handlers;
using Wolverine.Tracking;

namespace LimsConformity.IntegrationTests;

/// <summary>A host with no Marten store and no web server of its own.</summary>
public sealed class PlainHostTests
{
    private readonly Channel<ConformityStatementIssued> heard = Channel.CreateUnbounded<ConformityStatementIssued>();

    [Fact]
    public async Task Commands_sent_as_messages_are_handled_in_order_and_the_host_hears_the_statement()
    {
        await using var lab = await Lab.OpenAsync();
        using var host = Build(lab.Options);
        await host.StartAsync(Cancellation);
        var order = OpenOrder.IdOf("LB/1/2026");

        await host.TrackActivity()
            .Timeout(TimeSpan.FromMinutes(2))
            .ExecuteAndWaitAsync(
                (Func<IMessageContext, Task>)(
                    async bus =>
                    {
                        await bus.SendAsync(
                            new OpenOrder
                            {
                                By = "lims",
                                Number = "LB/1/2026",
                                Client = "Waterworks",
                            }
                        );
                        await bus.SendAsync(
                            new AgreeDecisionRule
                            {
                                By = "lims",
                                OrderId = order,
                                Agreement = Agreed(),
                            }
                        );
                        await bus.SendAsync(
                            new RecordResults
                            {
                                By = "lims",
                                OrderId = order,
                                Results = [Nitrate("a", "47.50")],
                            }
                        );
                    }
                )
            );

        await EventuallyAsync(() => Task.FromResult(heard.Reader.Count > 0));
        var issued = await heard.Reader.ReadAsync(Cancellation);
        Assert.Equal(
            ("47.50", Verdict.Pass, "lims"),
            (issued.Statement.Result.Value, issued.Statement.Decision.Verdict, issued.By)
        );
        Assert.Equal(issued.Statement.StatementId, Assert.Single(await lab.ListAsync()).StatementId);
        await host.StopAsync(Cancellation);
    }

    [Fact]
    public async Task A_refused_message_is_kept_as_a_dead_letter_with_its_cause()
    {
        await using var lab = await Lab.OpenAsync();
        using var host = Build(lab.Options);
        await host.StartAsync(Cancellation);

        await host.MessageBus()
            .SendAsync(
                new RecordResults
                {
                    By = "lims",
                    OrderId = await lab.OrderAsync(Agreed()),
                    Results = [Nitrate("a", "4,7")],
                }
            );

        List<string> causes = [];
        await EventuallyAsync(async () =>
            (
                causes = await lab.QueryAsync<string>(
                    "SELECT exception_message FROM conformity_messages.wolverine_dead_letters"
                )
            )
                is [_]
        );
        Assert.Contains("[0].result.value", causes[0]);
        Assert.Empty(await lab.ListAsync());
        await host.StopAsync(Cancellation);
    }

    [Fact]
    public async Task A_refusal_is_an_answer_and_is_thrown_only_to_a_caller_who_asked_for_none()
    {
        await using var lab = await Lab.OpenAsync();
        using var host = Build(lab.Options);
        await host.StartAsync(Cancellation);
        var command = new RecordResults
        {
            By = "lims",
            OrderId = Guid.NewGuid(),
            Results = [Nitrate("a", "1")],
        };

        Assert.Equal(RefusalKind.NotFound, (await host.MessageBus().ExecuteAsync(command, Cancellation)).Refusal?.Kind);
        await Assert.ThrowsAsync<CommandRefusedException>(() => host.MessageBus().InvokeAsync(command, Cancellation));
        await Assert.ThrowsAsync<CommandRefusedException>(() =>
            host.MessageBus().InvokeAsync<IReadOnlyList<StatementView>>(command, Cancellation)
        );
        await host.StopAsync(Cancellation);
    }

    [Theory]
    [InlineData(true, "Call UseDurableInbox() on that queue")]
    [InlineData(false, "has no route")]
    public async Task A_host_whose_routing_would_lose_statements_does_not_start(bool hasOwnQueue, string words)
    {
        await using var lab = await Lab.OpenAsync();
        using var host = Build(lab.Options, wolverine =>
        {
            wolverine.Policies.DisableConventionalLocalRouting();
            if (hasOwnQueue)
                wolverine.PublishMessage<ConformityStatementIssued>().ToLocalQueue("notices");
        });

        Assert.Contains(
            words,
            (await Assert.ThrowsAsync<InvalidOperationException>(() => host.StartAsync(Cancellation))).Message
        );
        await host.StopAsync(Cancellation);
    }

    [Fact]
    public async Task A_rule_for_all_of_the_hosts_messages_gives_a_command_no_second_route()
    {
        await using var lab = await Lab.OpenAsync();
        using var host = Build(lab.Options, wolverine =>
            wolverine.PublishAllMessages().ToLocalQueue("all").UseDurableInbox()
        );
        await host.StartAsync(Cancellation);

        var route = Assert.Single(
            host.Services.GetRequiredService<IWolverineRuntime>().RoutingFor(typeof(RecordResults)).Routes
        );

        Assert.Equal("lims-conformity", route.Describe().Endpoint.Host);
        await host.StopAsync(Cancellation);
    }

    [Fact]
    public async Task The_standalone_service_on_the_same_database_leaves_the_hosts_messages_alone()
    {
        await using var lab = await Lab.OpenAsync();
        using var host = Build(lab.Options);
        await host.StartAsync(Cancellation);
        await using var service = await RunningService.StartAsync(lab);

        // Each leads a cluster of its own, so neither is handed what the other leaves behind.
        foreach (string schema in (string[])["conformity_messages", "conformity_service_messages"])
        {
            await EventuallyAsync(async () =>
                await lab.QueryAsync<string>(
                    $"SELECT id FROM {schema}.wolverine_node_assignments WHERE id LIKE '%leader%'"
                )
                    is [_]
            );
            Assert.Equal([1], await lab.QueryAsync<long>($"SELECT count(*) FROM {schema}.wolverine_nodes"));
        }

        await host.StopAsync(Cancellation);
    }

    [Fact]
    public void A_command_keeps_the_lists_that_it_was_given_whatever_its_sender_does_with_them()
    {
        List<UncertaintyContribution> budget = [new() { Name = "a", StandardUncertainty = "10" }];
        List<ResultEntry> results =
        [
            Nitrate("a", "45") with
            {
                Result = new() { Value = "45", Budget = budget },
            },
        ];
        List<string> aliases = ["Pb"];
        List<SpecificationLimit> limits = [new() { Parameter = "lead", Aliases = aliases }];
        var command = new RecordResults
        {
            By = "lims",
            OrderId = Guid.NewGuid(),
            Results = results,
        };
        var specification = new Specification
        {
            Name = "water",
            InForceFrom = new(2026, 1, 1),
            Limits = limits,
        };

        foreach (var list in (System.Collections.IList[])[budget, results, aliases, limits])
            list.Clear();

        Assert.Equal(
            ("10", "Pb"),
            (command.Results[0].Result.Budget![0].StandardUncertainty, specification.Limits[0].Aliases![0])
        );
    }

    [Fact]
    public void A_setting_that_is_missing_or_wrong_is_named_at_once()
    {
        var fault = Assert.Throws<ArgumentException>(() =>
            new ServiceCollection().AddLimsConformity(options =>
                (options.ConnectionString, options.ManagerRole, options.Laboratory) = (
                    "postgresql://user:secret@localhost/lims",
                    null!,
                    null!
                )
            )
        );

        Assert.All(["ConnectionString", "KeyDirectory", "ManagerRole", "Laboratory"], name =>
            Assert.Contains(name, fault.Message)
        );
        Assert.DoesNotContain("secret", fault.Message);
    }

    [Theory]
    [InlineData("KeyDirectroy", "keys", "KeyDirectroy")]
    [InlineData("Laboratory:Nmae", "x", "Nmae")]
    [InlineData("SealingInterval", "soon", "SealingInterval")]
    [InlineData("TimeZone", "Nowhere", "TimeZone")]
    public void A_section_of_the_configuration_is_checked_as_strictly(string name, string value, string named)
    {
        var section = new ConfigurationBuilder()
            .AddInMemoryCollection([
                new("ConnectionString", "Host=localhost"),
                new("KeyDirectory", "keys"),
                new(name, value),
            ])
            .Build();

        Assert.Contains(
            named,
            Assert.Throws<ArgumentException>(() => new ServiceCollection().AddLimsConformity(section)).Message
        );
    }

    [Fact]
    public async Task The_time_limit_of_a_hosts_data_source_does_not_bind_the_module()
    {
        await using var lab = await Lab.OpenAsync();
        await using var source = Npgsql.NpgsqlDataSource.Create($"{lab.Options.ConnectionString};Command Timeout=1");
        using var store = new Store(new(), new(() => lab.Store.Documents), hostsSource: source);
        await using Db db = await store.BeginAsync(Cancellation);

        Assert.Equal(1, await db.ScalarAsync<int>("SELECT 1 FROM pg_sleep(1.5)"));
    }

    [Fact]
    public async Task A_host_does_not_start_on_a_schema_that_is_behind()
    {
        await using var lab = await Lab.OpenAsync(isMigrated: false);
        using var host = Build(lab.Options);

        Assert.Contains(
            "migrate",
            (await Assert.ThrowsAsync<StoreUnavailableException>(() => host.StartAsync(Cancellation))).Message
        );
    }

    [Fact]
    public async Task Issuing_sealing_and_replay_are_traced_and_measured()
    {
        System.Collections.Concurrent.ConcurrentDictionary<string, bool> seen = [];
        using var traces = new ActivityListener
        {
            ShouldListenTo = source => source.Name == "LimsConformity",
            Sample = (ref _) => ActivitySamplingResult.AllData,
            ActivityStopped = activity => seen[activity.OperationName] = true,
        };
        using var meters = new MeterListener
        {
            InstrumentPublished = (instrument, listener) =>
            {
                if (instrument.Meter.Name == "LimsConformity")
                    listener.EnableMeasurementEvents(instrument);
            },
        };
        meters.SetMeasurementEventCallback<long>((instrument, _, _, _) => seen[instrument.Name] = true);
        meters.SetMeasurementEventCallback<double>((instrument, _, _, _) => seen[instrument.Name] = true);
        ActivitySource.AddActivityListener(traces);
        meters.Start();
        await using var lab = await Lab.OpenAsync();
        using var host = Build(lab.Options);
        await host.StartAsync(Cancellation);

        await host.MessageBus()
            .ExecuteAsync(
                new RecordResults
                {
                    By = "lims",
                    OrderId = await lab.OrderAsync(Agreed()),
                    Results = [Nitrate("a", "1")],
                },
                Cancellation
            );
        await host.Services.GetRequiredService<Ledger>().SealAsync(Cancellation);
        await host.Services.GetRequiredService<Replayer>().ReproduceAsync(cancellation: Cancellation);
        await host.StopAsync(Cancellation);

        Assert.Superset(
            new HashSet<string>
            {
                "RecordResults",
                "Seal",
                "Replay",
                "lims_conformity.statements",
                "lims_conformity.command.duration",
                "lims_conformity.ledger.sealed",
                "lims_conformity.ledger.lag",
                "lims_conformity.replay.statements",
            },
            seen.Keys.ToHashSet()
        );
    }

    private IHost Build(LimsConformityOptions settings, Action<WolverineOptions>? configure = null)
    {
        var builder = Host.CreateEmptyApplicationBuilder(null);
        builder.UseWolverine(wolverine =>
        {
            wolverine.Discovery.DisableConventionalDiscovery();
            wolverine.CodeGeneration.TypeLoadMode = TypeLoadMode.Static;
            wolverine.AddMessageHandler((MessageHandler<ConformityStatementIssued>)new Listener(heard.Writer));
            configure?.Invoke(wolverine);
        });
        builder.Services.AddLimsConformity(options =>
            (options.ConnectionString, options.KeyDirectory) = (settings.ConnectionString, settings.KeyDirectory)
        );
        return builder.Build();
    }

    private sealed class Listener(ChannelWriter<ConformityStatementIssued> heard)
        : MessageHandler<ConformityStatementIssued>
    {
        protected override async Task HandleAsync(
            ConformityStatementIssued message,
            MessageContext context,
            CancellationToken cancellation
        ) => await heard.WriteAsync(message, cancellation);
    }
}
