namespace LimsConformity.Feed;

/// <summary>
/// How far a host's projection has come, in the feed or in one stream. It is a document of the host's store, and
/// commits with the projection's own.
/// </summary>
internal sealed class ProjectionMark
{
    public const string Alias = "conformity_mark";

    /// <summary>The projection's name; for a stream, followed by a slash and the stream's id.</summary>
    public string Id { get; set; } = "";

    /// <summary>In the feed: the cursor.</summary>
    public string? Cursor { get; set; }

    /// <summary>In a stream: the version of the last event that was applied.</summary>
    public long Applied { get; set; }
}
