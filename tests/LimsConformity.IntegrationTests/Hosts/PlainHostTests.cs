using System.Diagnostics;
using System.Diagnostics.Metrics;
using System.Threading.Channels;
using JasperFx.CodeGeneration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Wolverine;
using Wolverine.Configuration;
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

        await host.TrackActivity().Timeout(TimeSpan.FromMinutes(2)).ExecuteAndWaitAsync((Func<IMessageContext, Task>)(async bus =>
        {
            await bus.SendAsync(new OpenOrder { By = "lims", Number = "LB/1/2026", Client = "Waterworks" });
            await bus.SendAsync(new AgreeDecisionRule { By = "lims", OrderId = order, Agreement = Agreed() });
            await bus.SendAsync(new RecordResults { By = "lims", OrderId = order, Results = [Nitrate("a", "47.50")] });
        }));

        var issued = await heard.Reader.ReadAsync(Cancellation);
        Assert.Equal(("47.50", Verdict.Pass, "lims"), (issued.Statement.Result.Value, issued.Statement.Decision.Verdict, issued.By));
        Assert.Equal(issued.Statement.StatementId, Assert.Single(await lab.ListAsync()).StatementId);
        await host.StopAsync(Cancellation);
    }

    [Fact]
    public async Task A_refused_message_is_kept_as_a_dead_letter_with_its_cause()
    {
        await using var lab = await Lab.OpenAsync();
        using var host = Build(lab.Options);
        await host.StartAsync(Cancellation);

        await host.MessageBus().SendAsync(new RecordResults { By = "lims", OrderId = await lab.OrderAsync(Agreed()), Results = [Nitrate("a", "4,7")] });

        List<string> causes = [];
        await EventuallyAsync(async () => (causes = await lab.QueryAsync<string>("SELECT exception_message FROM conformity_messages.wolverine_dead_letters")) is [_]);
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
        var command = new RecordResults { By = "lims", OrderId = Guid.NewGuid(), Results = [Nitrate("a", "1")] };

        Assert.Equal(RefusalKind.NotFound, (await host.MessageBus().ExecuteAsync(command, Cancellation)).Refusal?.Kind);
        await Assert.ThrowsAsync<CommandRefusedException>(() => host.MessageBus().InvokeAsync(command, Cancellation));
        await Assert.ThrowsAsync<CommandRefusedException>(() => host.MessageBus().InvokeAsync<IReadOnlyList<StatementView>>(command, Cancellation));
        await host.StopAsync(Cancellation);
    }

    [Fact]
    public async Task Handlers_that_have_queues_of_their_own_get_durable_ones()
    {
        await using var lab = await Lab.OpenAsync();
        using var host = Build(lab.Options, wolverine =>
        {
            wolverine.MultipleHandlerBehavior = MultipleHandlerBehavior.Separated;
            wolverine.CodeGeneration.TypeLoadMode = TypeLoadMode.Auto;
            wolverine.Discovery.IncludeType(typeof(MailHandler)).IncludeType(typeof(InvoiceHandler));
        });
        await host.StartAsync(Cancellation);

        var runtime = host.Services.GetRequiredService<IWolverineRuntime>();
        var queues = runtime.RoutingFor(typeof(ConformityStatementWithdrawn)).Routes.Select(route => runtime.Endpoints.EndpointFor(route.Describe().Endpoint)!).ToList();

        Assert.Equal(2, queues.Count(queue => queue.Uri.Host.EndsWith("handler", StringComparison.Ordinal)));
        Assert.All(queues, queue => Assert.Equal(EndpointMode.Durable, queue.Mode));
        await host.StopAsync(Cancellation);
    }

    [Fact]
    public async Task A_host_does_not_start_on_a_schema_that_is_behind()
    {
        await using var lab = await Lab.OpenAsync(isMigrated: false);
        using var host = Build(lab.Options);

        Assert.Contains("migrate", (await Assert.ThrowsAsync<StoreUnavailableException>(() => host.StartAsync(Cancellation))).Message);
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
        using var meters = new MeterListener { InstrumentPublished = (instrument, listener) => { if (instrument.Meter.Name == "LimsConformity") listener.EnableMeasurementEvents(instrument); } };
        meters.SetMeasurementEventCallback<long>((instrument, _, _, _) => seen[instrument.Name] = true);
        meters.SetMeasurementEventCallback<double>((instrument, _, _, _) => seen[instrument.Name] = true);
        ActivitySource.AddActivityListener(traces);
        meters.Start();
        await using var lab = await Lab.OpenAsync();
        using var host = Build(lab.Options);
        await host.StartAsync(Cancellation);

        await host.MessageBus().ExecuteAsync(new RecordResults { By = "lims", OrderId = await lab.OrderAsync(Agreed()), Results = [Nitrate("a", "1")] }, Cancellation);
        await host.Services.GetRequiredService<Ledger>().SealAsync(Cancellation);
        await host.Services.GetRequiredService<Replayer>().ReproduceAsync(cancellation: Cancellation);
        await host.StopAsync(Cancellation);

        Assert.Superset(
            new HashSet<string>
            {
                "RecordResults", "Seal", "Replay", "lims_conformity.statements", "lims_conformity.command.duration",
                "lims_conformity.ledger.sealed", "lims_conformity.ledger.lag", "lims_conformity.replay.statements",
            },
            seen.Keys.ToHashSet());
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
        builder.Services.AddLimsConformity(options => (options.ConnectionString, options.KeyDirectory) = (settings.ConnectionString, settings.KeyDirectory));
        return builder.Build();
    }

    public static class MailHandler
    {
        public static void Handle(ConformityStatementWithdrawn _) { }
    }

    public static class InvoiceHandler
    {
        public static void Handle(ConformityStatementWithdrawn _) { }
    }

    private sealed class Listener(ChannelWriter<ConformityStatementIssued> heard) : MessageHandler<ConformityStatementIssued>
    {
        protected override async Task HandleAsync(ConformityStatementIssued message, MessageContext context, CancellationToken cancellation) => await heard.WriteAsync(message, cancellation);
    }
}
