namespace LimsConformity.Model;

/// <summary>Holds a sample's ordered parameters and details as they stand from now on.</summary>
internal sealed record SampleRegistered : ConformityEvent
{
    /// <summary>The name as names are compared.</summary>
    public required string Key { get; init; }

    public required string Name { get; init; }

    /// <summary>The parameters that were named, and those of the groups.</summary>
    public required IReadOnlyList<OrderedParameter> Parameters { get; init; }

    public required IReadOnlyList<string> Groups { get; init; }

    public required SampleDetails Details { get; init; }

    /// <summary>What the tables imported so far said, with which the next one is compared.</summary>
    public SampleDetails? Imported { get; init; }

    public string? Reason { get; init; }
}

/// <summary>A parameter that was ordered for a sample.</summary>
/// <param name="Name">As it was ordered.</param>
/// <param name="Aliases">Its other names in the order's specification at that time.</param>
/// <param name="Group">The group by which it was ordered, or null if it was named.</param>
internal sealed record OrderedParameter(string Name, IReadOnlyList<string> Aliases, string? Group = null);

/// <summary>Takes a parameter that has no verdict out of a sample's scope, as that parameter stands now.</summary>
internal sealed record ItemExcluded : ConformityEvent
{
    public required string Sample { get; init; }

    public required string Parameter { get; init; }

    public required string Reason { get; init; }
}

/// <summary>Settles a name that matched no row of the order's specification.</summary>
internal sealed record ParameterSettled : ConformityEvent
{
    public required string Name { get; init; }

    /// <summary>The row that it means, to which its results are corrected. Null if it has no requirement.</summary>
    public string? Means { get; init; }

    public required string Reason { get; init; }
}
