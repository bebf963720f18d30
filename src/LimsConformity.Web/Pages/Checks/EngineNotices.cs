namespace LimsConformity.Web;

/// <summary>What a check found of earlier and later engines.</summary>
internal sealed record EngineNotices(EngineCounts Counts) : IPart;
