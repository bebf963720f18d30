namespace LimsConformity.Jobs;

/// <summary>The result of a rebuild.</summary>
/// <param name="Events">The number of events that were read.</param>
internal sealed record Rebuilt(long Events);
