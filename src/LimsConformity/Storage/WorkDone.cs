namespace LimsConformity;

/// <summary>How far a long operation has come.</summary>
/// <param name="Done">The steps that are behind it.</param>
/// <param name="Total">All of its steps.</param>
public readonly record struct WorkDone(long Done, long Total);
