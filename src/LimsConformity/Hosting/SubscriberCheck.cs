using Microsoft.Extensions.DependencyInjection;
using Wolverine.Configuration;
using Wolverine.Runtime;
using Wolverine.Runtime.Handlers;
using Wolverine.Transports.Local;

namespace LimsConformity.Hosting;

/// <summary>
/// Stops a host whose handlers would not hear what they were written for. Commands would go on succeeding, so nothing
/// else would show it. Routes are known only once Wolverine has started.
/// </summary>
internal static class SubscriberCheck
{
    public static void Run(IWolverineRuntime runtime)
    {
        HandlerGraph handlers = runtime.Services.GetRequiredService<HandlerGraph>();
        foreach (
            Type type in SubscriberPolicy
                .NotificationsOf(handlers)
                .Select(known => known.Type)
                .Where(handlers.CanHandle)
        )
        {
            CheckRoutes(runtime, type);
            Build(handlers, type);
        }
    }

    private static void CheckRoutes(IWolverineRuntime runtime, Type type)
    {
        Endpoint?[] endpoints =
        [
            .. runtime
                .RoutingFor(type)
                .Routes.Select(route => runtime.Endpoints.EndpointFor(route.Describe().Endpoint)),
        ];
        if (endpoints is [])
            throw new InvalidOperationException(
                $"The host handles {NameOf(type)} but has no route for it, and would never hear of one. Publish it to a local queue with UseDurableInbox()."
            );
        if (endpoints.OfType<LocalQueue>().FirstOrDefault(queue => queue.Mode != EndpointMode.Durable) is { } inMemory)
            throw new InvalidOperationException(
                $"{NameOf(type)} is routed to {inMemory.Uri}, where a crash would lose it. Call UseDurableInbox() on that queue."
            );
    }

    /// <summary>
    /// Wolverine would wait for the first message, and make a dead letter of it and of every later one.
    /// </summary>
    private static void Build(HandlerGraph handlers, Type type)
    {
        if (handlers.ChainFor(type) is not { } chain)
            return;
        try
        {
            if (chain.Handlers.Count > 0)
                handlers.HandlerFor(type);
            foreach (Endpoint endpoint in chain.ByEndpoint.SelectMany(own => own.Endpoints))
                handlers.HandlerFor(type, endpoint);
        }
        catch (Exception fault)
        {
            throw new InvalidOperationException(
                $"The host's handler of {NameOf(type)} cannot be built, and would never hear of one: {fault.Message}",
                fault
            );
        }
    }

    private static string NameOf(Type type) =>
        type.GenericTypeArguments is [var command] ? $"CommandRefused<{command.Name}>" : type.Name;
}
