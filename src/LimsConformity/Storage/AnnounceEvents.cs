using Wolverine.Attributes;

namespace LimsConformity.Storage;

/// <summary>
/// Commits with the events that it names, and then hands them to the host's own message store. They cannot go straight
/// from the module's outbox: a handler with a Marten session marks its message as handled in the host's tables, so one
/// that lay in the module's would be delivered again at every start.
/// </summary>
[MessageIdentity("lims-conformity.announce-events")]
internal sealed record AnnounceEvents : ConformityCommand<int>
{
    public required Guid Stream { get; init; }

    public required long[] Versions { get; init; }
}
