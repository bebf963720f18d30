using LimsConformity.Model;

namespace LimsConformity.Storage;

/// <summary>The events that a host's handlers can subscribe to.</summary>
internal static class Notifications
{
    public static bool Covers(Type type) =>
        type.IsAssignableTo(typeof(IStatementEvent)) || type.IsAssignableTo(typeof(IStatementEnding));

    /// <summary>
    /// The message that will tell the host of those among the events that it subscribes to; none if there are none.
    /// </summary>
    public static IEnumerable<AnnounceEvents> For(
        Store store,
        Changes changes,
        IEnumerable<ConformityEvent> events,
        long firstVersion
    )
    {
        if (store.Messaging is not { } runtime)
            return [];
        long[] versions =
        [
            .. events
                .Index()
                .Where(happened =>
                    Covers(happened.Item.GetType()) && runtime.RoutingFor(happened.Item.GetType()).Routes.Length > 0
                )
                .Select(happened => firstVersion + happened.Index),
        ];
        return versions is []
            ? []
            :
            [
                new()
                {
                    By = changes.By,
                    Stream = changes.Stream,
                    Versions = versions,
                },
            ];
    }
}
