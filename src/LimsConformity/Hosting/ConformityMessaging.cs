using LimsConformity.Storage;
using Microsoft.Extensions.DependencyInjection;
using Wolverine;
using Wolverine.Runtime;
using Wolverine.Runtime.Routing;

namespace LimsConformity.Hosting;

/// <summary>
/// Gives Wolverine the module's handlers ready made. A host therefore generates and compiles no code for them,
/// and no policy of the host can point them at its own Marten store.
/// </summary>
internal sealed class ConformityMessaging(Store store, IServiceCollection services)
    : IWolverineExtension,
        IMessageRouteSource
{
    /// <summary>
    /// A command has its one queue, so a host's rule for all messages cannot run it twice or out of turn.
    /// </summary>
    public bool IsAdditive => false;

    public IEnumerable<IMessageRoute> FindRoutes(Type messageType, IWolverineRuntime runtime)
    {
        if (UseCases.ByCommand.GetValueOrDefault(messageType)?.Queue is not { } queue)
            return [];
        var route = MessageRoute.For(messageType, runtime.Endpoints.EndpointFor(new($"local://{queue}"))!, runtime);

        // The other queues take only what the module sends in transactions of its own.
        if (queue == UseCases.Inbox)
            route.Rules.Add(new TransactionScopes());
        return [route];
    }

    public void Configure(WolverineOptions options)
    {
        // One at a time, so that an order, its agreement and its results are handled as they were sent.
        options.LocalQueue(UseCases.Inbox).UseDurableInbox().Sequential();
        options.LocalQueue(UseCases.Jobs).UseDurableInbox().MaximumParallelMessages(2);
        options.LocalQueue(UseCases.Announcements).UseDurableInbox().MaximumParallelMessages(4);

        foreach (UseCase useCase in UseCases.ByCommand.Values)
            useCase.AddTo(options, store);
        options.PublishWithMessageRoutingSource(this);
        options.Policies.Add(new SubscriberPolicy(options, services));

        // A message belongs to the node that stored it. If an outage cuts off the answer to that commit, or the
        // rescheduling of a retry, the node never runs it, and without this nobody would until the node stops.
        options.Durability.InboxStaleTime ??= TimeSpan.FromMinutes(1);
    }
}
