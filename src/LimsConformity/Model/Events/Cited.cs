namespace LimsConformity.Model;

/// <summary>An event, or what it published, with its place in its stream.</summary>
internal sealed record Cited<T>(long Version, T Event);
