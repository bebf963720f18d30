namespace LimsConformity;

/// <summary>Whether the same inputs still give the same answers, each under the engine that gave it.</summary>
public sealed record Reproduction
{
    /// <summary>The statements that were decided again.</summary>
    public long Replayed { get; init; }

    /// <summary>Those that came out differently.</summary>
    public long Changed { get; init; }

    /// <summary>The first 1,000 of them.</summary>
    public IReadOnlyList<Difference> Differences
    {
        get;
        init => field = Lists.Copy(value);
    } = [];

    /// <summary>What was found of earlier and later engines.</summary>
    public EngineCounts Engines { get; init; } = new();
}
