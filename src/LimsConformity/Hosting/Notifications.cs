using Wolverine;

namespace LimsConformity;

/// <summary>The events that a host's handlers can subscribe to.</summary>
internal static class Notifications
{
    public static bool IsPublished(ConformityEvent happened) => happened is IStatementEvent or IStatementEnding;

    /// <summary>A local queue lives in memory unless it is told otherwise, and a crash would lose what it holds.</summary>
    public static void MakeDurable(WolverineOptions options)
    {
        options.LocalQueueFor<ConformityStatementIssued>().UseDurableInbox();
        options.LocalQueueFor<ConformityStatementWithheld>().UseDurableInbox();
        options.LocalQueueFor<ConformityStatementSuperseded>().UseDurableInbox();
        options.LocalQueueFor<ConformityStatementWithdrawn>().UseDurableInbox();
    }
}
