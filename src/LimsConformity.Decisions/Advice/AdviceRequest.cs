using LimsConformity.Decisions.Serialization;

namespace LimsConformity.Decisions;

/// <summary>Limits and an uncertainty for which the rules of a policy are to be compared.</summary>
public sealed record AdviceRequest
{
    /// <summary>The policy's id.</summary>
    public string Policy { get; init; } = ConformityPolicies.IlacG8;

    /// <summary>The lower tolerance limit.</summary>
    [Digits]
    public string? Lower { get; init; }

    /// <summary>The upper tolerance limit.</summary>
    [Digits]
    public string? Upper { get; init; }

    /// <summary>U. With no result to take it of, a percentage is taken at each limit.</summary>
    [Digits]
    public required string Uncertainty { get; init; }

    /// <summary>The coverage factor. The default is 2.</summary>
    [Digits]
    public string? K { get; init; }

    /// <summary>The r of the guard band w = r·U, for the rules that have one.</summary>
    [Digits]
    public string? Multiplier { get; init; }

    /// <summary>The risk for the rules that aim at one. The default is 0.01.</summary>
    [Digits]
    public string? MaxRisk { get; init; }

    /// <summary>What is known of such items before they are measured. It adds the global risks.</summary>
    public Prior? Prior { get; init; }

    /// <summary>The language of phrases and notes. The default is the policy's.</summary>
    public Language? Language { get; init; }
}
