using System.Collections.Concurrent;
using JasperFx.CodeGeneration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Wolverine;
using Wolverine.Runtime;
using Wolverine.Runtime.Handlers;

namespace LimsConformity.IntegrationTests;

/// <summary>
/// A host in this process that notes the key of each statement that it hears of, and each error that it logs.
/// </summary>
internal sealed class ListeningHost : IAsyncDisposable, ILoggerProvider, ILogger
{
    private readonly IHost host;

    public ListeningHost(Lab lab, Action<WolverineOptions>? configure = null)
    {
        var builder = Host.CreateEmptyApplicationBuilder(null);
        builder.Logging.AddProvider(this);
        builder.UseWolverine(wolverine =>
        {
            wolverine.Discovery.DisableConventionalDiscovery();
            wolverine.CodeGeneration.TypeLoadMode = TypeLoadMode.Static;
            Listen<ConformityStatementIssued>(wolverine, issued => Keys.Enqueue(issued.Statement.Key));
            configure?.Invoke(wolverine);
        });
        builder.Services.AddLimsConformity(lab.Options);
        host = builder.Build();
    }

    public ConcurrentQueue<string> Keys { get; } = [];

    public ConcurrentQueue<string> Errors { get; } = [];

    public IServiceProvider Services => host.Services;

    public IMessageBus Bus => host.MessageBus();

    public EventFeed Feed => Services.GetRequiredService<EventFeed>();

    public static void Listen<T>(WolverineOptions wolverine, Action<T> hear) =>
        wolverine.AddMessageHandler((MessageHandler<T>)new Listener<T>(hear));

    public Task StartAsync() => host.StartAsync(Cancellation);

    public async Task<HealthReportEntry> HealthAsync() =>
        (await Services.GetRequiredService<HealthCheckService>().CheckHealthAsync(Cancellation)).Entries[
            "lims-conformity"
        ];

    /// <summary>Returns once all that is stored has been sealed, announced and handled.</summary>
    public Task CatchUpAsync(Lab lab) =>
        EventuallyAsync(async () =>
            (await HealthAsync()).Data is var data
            && data["pending"] is 0L
            && data["unannounced"] is 0L
            && await lab.QueryAsync<Guid>(
                "SELECT id FROM conformity_messages.wolverine_incoming_envelopes WHERE status <> 'Handled'"
            )
                is []
        );

    public async ValueTask DisposeAsync()
    {
        await host.StopAsync(CancellationToken.None);
        host.Dispose();
    }

    void IDisposable.Dispose() { }

    ILogger ILoggerProvider.CreateLogger(string categoryName) => this;

    IDisposable? ILogger.BeginScope<TState>(TState state) => null;

    bool ILogger.IsEnabled(LogLevel logLevel) => logLevel == LogLevel.Error;

    void ILogger.Log<TState>(
        LogLevel logLevel,
        EventId eventId,
        TState state,
        Exception? exception,
        Func<TState, Exception?, string> formatter
    )
    {
        if (logLevel == LogLevel.Error)
            Errors.Enqueue(formatter(state, exception));
    }

    private sealed class Listener<T>(Action<T> hear) : MessageHandler<T>
    {
        protected override Task HandleAsync(T message, MessageContext context, CancellationToken cancellation) =>
            Task.Run(() => hear(message), cancellation);
    }
}
