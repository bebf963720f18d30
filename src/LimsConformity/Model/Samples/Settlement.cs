namespace LimsConformity;

/// <summary>
/// Settles a name that matches no row of the order's specification: it is one of those rows, or it has no requirement.
/// </summary>
public sealed record Settlement
{
    /// <summary>The unmatched name.</summary>
    public required string Parameter { get; init; }

    /// <summary>
    /// The specification's parameter that it is. Every unmatched result of that name in the order is corrected to it.
    /// </summary>
    public string? Means { get; init; }

    /// <summary>
    /// That it has no requirement, in any sample of the order. Reports list it as they list an exclusion.
    /// </summary>
    public bool NoRequirement { get; init; }

    /// <summary>How that is known.</summary>
    public required string Reason { get; init; }
}
