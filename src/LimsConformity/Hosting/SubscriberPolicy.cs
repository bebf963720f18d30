using JasperFx;
using JasperFx.CodeGeneration;
using LimsConformity.Storage;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;
using Wolverine;
using Wolverine.Configuration;
using Wolverine.ErrorHandling;
using Wolverine.Runtime;
using Wolverine.Runtime.Handlers;
using Wolverine.Transports.Local;

namespace LimsConformity.Hosting;

/// <summary>
/// Keeps a crash, an outage or the host's routing from costing its handlers a statement. Its other handlers are left
/// alone.
/// </summary>
internal sealed class SubscriberPolicy(WolverineOptions options) : IHandlerPolicy
{
    private static readonly Dictionary<Type, Func<WolverineOptions, LocalQueueConfiguration>> UsualQueues = new()
    {
        [typeof(ConformityStatementIssued)] = host => host.LocalQueueFor<ConformityStatementIssued>(),
        [typeof(ConformityStatementWithheld)] = host => host.LocalQueueFor<ConformityStatementWithheld>(),
        [typeof(ConformityStatementSuperseded)] = host => host.LocalQueueFor<ConformityStatementSuperseded>(),
        [typeof(ConformityStatementWithdrawn)] = host => host.LocalQueueFor<ConformityStatementWithdrawn>(),
    };

    public void Apply(IReadOnlyList<HandlerChain> chains, GenerationRules rules, IServiceContainer container)
    {
        foreach (HandlerChain chain in chains.Where(chain => Notifications.Covers(chain.MessageType)))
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
        foreach (var (type, usualQueue) in UsualQueues)
        {
            HandlerChain[] handling = [.. chains.Where(chain => chain.MessageType == type && chain.Handlers.Count > 0)];
            if (handling is [] || handling.Any(chain => chain.Endpoints.Count == 0))
                usualQueue(options).UseDurableInbox();
        }
    }

    /// <summary>Routes are known only once Wolverine has started.</summary>
    public static void CheckRoutes(IWolverineRuntime runtime)
    {
        foreach (Type type in UsualQueues.Keys.Where(runtime.Services.GetRequiredService<HandlerGraph>().CanHandle))
        {
            Endpoint?[] endpoints =
            [
                .. runtime
                    .RoutingFor(type)
                    .Routes.Select(route => runtime.Endpoints.EndpointFor(route.Describe().Endpoint)),
            ];
            if (endpoints is [])
                throw new InvalidOperationException(
                    $"The host handles {type.Name} but has no route for it, and would never hear of one. Publish it to a local queue with UseDurableInbox()."
                );
            if (
                endpoints.OfType<LocalQueue>().FirstOrDefault(queue => queue.Mode != EndpointMode.Durable) is
                { } inMemory
            )
                throw new InvalidOperationException(
                    $"{type.Name} is routed to {inMemory.Uri}, where a crash would lose it. Call UseDurableInbox() on that queue."
                );
        }
    }

    private static bool IsOutage(Exception? fault) =>
        fault is NpgsqlException { IsTransient: true } || (fault is not null && IsOutage(fault.InnerException));
}
