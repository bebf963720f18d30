using Wolverine.Attributes;

namespace LimsConformity.Hosting;

/// <summary>
/// Releases before 1.2.0 stored this with the events that it names. Nothing sends it now, but an upgrade may find some
/// in the inbox, and the feed's announcements begin after their events.
/// </summary>
[MessageIdentity("lims-conformity.announce-events")]
internal sealed record AnnounceEvents : ConformityCommand<int>
{
    public required Guid Stream { get; init; }

    public required long[] Versions { get; init; }
}
