namespace LimsConformity.Storage;

/// <summary>
/// The empty events that Marten stored after a failed write, until migration 0016 stopped it. They are sealed like any
/// other, and say nothing. Each process put its own in one stream, numbered with gaps.
/// </summary>
internal static class Tombstones
{
    public const string Type = "tombstone";

    /// <summary>
    /// A query for their streams. Marten never counts those up from 0. A tombstone among other events is no work of
    /// Marten's, and must not be passed over.
    /// </summary>
    public const string Streams = $"""
        SELECT id FROM conformity.mt_streams tombs WHERE version = 0
            AND NOT EXISTS (SELECT FROM conformity.mt_events WHERE stream_id = tombs.id AND type <> '{Type}' OFFSET 0)
        """;

    /// <summary>A condition on <c>stream_id</c> that leaves their streams out.</summary>
    public const string AreLeftOut = $"stream_id <> ALL (ARRAY({Streams}))";

    public static async Task<HashSet<Guid>> FindStreamsAsync(Db db) =>
        [.. await db.ListAsync(Streams, row => row.GetGuid(0))];
}
