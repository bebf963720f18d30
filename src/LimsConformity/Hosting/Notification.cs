using Wolverine;
using Wolverine.Transports.Local;

namespace LimsConformity.Hosting;

/// <summary>A type of message that the module sends to a host's handlers.</summary>
/// <param name="Type">The message's type.</param>
/// <param name="UsualQueue">Names the local queue that Wolverine gives it unless it is told otherwise.</param>
internal sealed record Notification(Type Type, Func<WolverineOptions, LocalQueueConfiguration> UsualQueue)
{
    public static IReadOnlyList<Notification> OfEvents { get; } =
    [
        Of<ConformityStatementIssued>(),
        Of<ConformityStatementWithheld>(),
        Of<ConformityStatementSuperseded>(),
        Of<ConformityStatementWithdrawn>(),
        Of<ConformityReportReleased>(),
    ];

    public static Notification Of<T>() => new(typeof(T), host => host.LocalQueueFor<T>());
}
