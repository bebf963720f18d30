using Wolverine;

namespace LimsConformity;

/// <summary>The events that a host's handlers can subscribe to.</summary>
internal static class Notifications
{
    /// <summary>The message that will tell the host of those among the events that it subscribes to; none if there are none.</summary>
    public static IEnumerable<AnnounceEvents> For(Store store, Changes changes, IEnumerable<ConformityEvent> events, long firstVersion)
    {
        if (store.Messaging is not { } runtime)
            return [];
        long[] versions = [.. events.Index()
            .Where(happened => happened.Item is IStatementEvent or IStatementEnding && runtime.RoutingFor(happened.Item.GetType()).Routes.Length > 0)
            .Select(happened => firstVersion + happened.Index)];
        return versions is [] ? [] : [new() { By = changes.By, Stream = changes.Stream, Versions = versions }];
    }

    /// <summary>A local queue lives in memory unless it is told otherwise, and a crash would lose what it holds.</summary>
    public static void MakeDurable(WolverineOptions options)
    {
        options.LocalQueueFor<ConformityStatementIssued>().UseDurableInbox();
        options.LocalQueueFor<ConformityStatementWithheld>().UseDurableInbox();
        options.LocalQueueFor<ConformityStatementSuperseded>().UseDurableInbox();
        options.LocalQueueFor<ConformityStatementWithdrawn>().UseDurableInbox();
    }
}
