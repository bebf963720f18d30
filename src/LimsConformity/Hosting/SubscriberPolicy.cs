using JasperFx;
using JasperFx.CodeGeneration;
using Npgsql;
using Wolverine;
using Wolverine.Configuration;
using Wolverine.ErrorHandling;
using Wolverine.Runtime.Handlers;
using Wolverine.Transports.Local;

namespace LimsConformity;

/// <summary>Keeps a crash or an outage from costing a host's handler a statement. The host's other handlers are left alone.</summary>
internal sealed class SubscriberPolicy : IHandlerPolicy
{
    public static void AddTo(WolverineOptions options)
    {
        // A local queue lives in memory unless it is told otherwise.
        options.LocalQueueFor<ConformityStatementIssued>().UseDurableInbox();
        options.LocalQueueFor<ConformityStatementWithheld>().UseDurableInbox();
        options.LocalQueueFor<ConformityStatementSuperseded>().UseDurableInbox();
        options.LocalQueueFor<ConformityStatementWithdrawn>().UseDurableInbox();
        options.Policies.Add(new SubscriberPolicy());
    }

    public void Apply(IReadOnlyList<HandlerChain> chains, GenerationRules rules, IServiceContainer container)
    {
        foreach (HandlerChain chain in chains.Where(chain => Notifications.Covers(chain.MessageType)))
        {
            // Wolverine's default is to move a message to the dead letters at its first failure.
            chain.OnException(IsOutage, "PostgreSQL is away").ScheduleRetryIndefinitely(TimeSpan.FromSeconds(1), TimeSpan.FromSeconds(5));

            // A sticky or separated handler has a queue of its own.
            foreach (LocalQueue queue in chain.Endpoints.OfType<LocalQueue>())
                queue.Mode = EndpointMode.Durable;
        }
    }

    private static bool IsOutage(Exception? fault) => fault is NpgsqlException { IsTransient: true } || (fault is not null && IsOutage(fault.InnerException));
}
