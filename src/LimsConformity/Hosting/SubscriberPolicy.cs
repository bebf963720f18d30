using JasperFx;
using JasperFx.CodeGeneration;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;
using Wolverine;
using Wolverine.Configuration;
using Wolverine.ErrorHandling;
using Wolverine.Runtime.Handlers;
using Wolverine.Transports.Local;

namespace LimsConformity.Hosting;

/// <summary>
/// Keeps a crash, an outage or the host's routing from costing its handlers a statement. Its other handlers are left
/// alone.
/// </summary>
internal sealed class SubscriberPolicy(WolverineOptions options, IEnumerable<ServiceDescriptor> services)
    : IHandlerPolicy
{
    /// <summary>Every event, and the refusals that the host has a handler for.</summary>
    public static Notification[] NotificationsOf(HandlerGraph handlers) =>
        [
            .. Notification.OfEvents,
            .. UseCases
                .ByCommand.Values.Select(useCase => useCase.Refused)
                .Where(refused => handlers.CanHandle(refused.Type)),
        ];

    public void Apply(IReadOnlyList<HandlerChain> chains, GenerationRules rules, IServiceContainer container)
    {
        Notification[] notifications = NotificationsOf(container.Services.GetRequiredService<HandlerGraph>());
        HandlerChain[] subscribers =
        [
            .. chains.Where(chain => notifications.Any(known => known.Type == chain.MessageType)),
        ];
        if (subscribers.Length > 0)
            AllowDbContexts(rules);

        foreach (HandlerChain chain in subscribers)
        {
            // Wolverine's default is to move a message to the dead letters at its first failure.
            chain
                .OnException(IsOutage, "PostgreSQL is away")
                .ScheduleRetryIndefinitely(TimeSpan.FromSeconds(1), TimeSpan.FromSeconds(5));

            // A local queue lives in memory unless it is told otherwise. A sticky or separated handler has one of its
            // own.
            foreach (LocalQueue queue in chain.Endpoints.OfType<LocalQueue>())
                queue.Mode = EndpointMode.Durable;
        }

        // Naming the usual queue also routes to it, which makes a dead letter of every message if all handlers are
        // elsewhere.
        foreach (var (type, usualQueue) in notifications)
        {
            HandlerChain[] handling = [.. chains.Where(chain => chain.MessageType == type && chain.Handlers.Count > 0)];
            if (handling is [] || handling.Any(chain => chain.Endpoints.Count == 0))
                usualQueue(options).UseDurableInbox();
        }
    }

    private static bool IsDbContext(Type? type) =>
        type is not null && (type.FullName == "Microsoft.EntityFrameworkCore.DbContext" || IsDbContext(type.BaseType));

    private static bool IsOutage(Exception? fault) =>
        fault is NpgsqlException { IsTransient: true } || (fault is not null && IsOutage(fault.InnerException));

    /// <summary>
    /// EF Core makes a context's options in a lambda, which Wolverine refuses to call from a handler unless it is told
    /// to. Wolverine's own EF Core package tells it the same, but a host need not use that.
    /// </summary>
    private void AllowDbContexts(GenerationRules rules)
    {
        foreach (Type context in services.Select(service => service.ServiceType).Where(IsDbContext))
            rules.AlwaysUseServiceLocationFor(context);
    }
}
