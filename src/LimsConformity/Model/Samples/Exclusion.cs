namespace LimsConformity;

/// <summary>
/// Takes a pending, unmatched or withheld parameter out of a sample's scope. The report prints it, and its releaser
/// acknowledges it.
/// </summary>
public sealed record Exclusion
{
    /// <summary>The sample.</summary>
    public required string Sample { get; init; }

    /// <summary>The parameter.</summary>
    public required string Parameter { get; init; }

    /// <summary>Why the conclusion may do without it.</summary>
    public required string Reason { get; init; }

    /// <summary>
    /// Makes a pending row void instead, as for a table that went to the wrong order. No report then mentions it.
    /// </summary>
    public bool EnteredInError { get; init; }
}
