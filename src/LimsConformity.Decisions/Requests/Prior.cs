using System.Text.Json.Serialization;
using LimsConformity.Decisions.Serialization;

namespace LimsConformity.Decisions;

/// <summary>
/// The distribution of true values in the process (JCGM 106, 9): normal, gamma, or <see cref="InTolerance"/> alone.
/// </summary>
public sealed record Prior
{
    /// <summary>The family.</summary>
    public PriorDistribution? Distribution { get; init; }

    /// <summary>The mean of a normal prior.</summary>
    [Digits]
    public string? Mean { get; init; }

    /// <summary>The standard deviation of a normal prior.</summary>
    [Digits]
    public string? Sd { get; init; }

    /// <summary>The shape of a gamma prior.</summary>
    [Digits]
    public string? Shape { get; init; }

    /// <summary>The rate of a gamma prior.</summary>
    [Digits]
    public string? Rate { get; init; }

    /// <summary>The share of items that lie in tolerance, for a normal prior centred between two limits.</summary>
    [Digits]
    public string? InTolerance { get; init; }
}

/// <summary>The families of <see cref="Prior"/>.</summary>
[JsonConverter(typeof(CodeConverter<PriorDistribution>))]
public enum PriorDistribution
{
    /// <summary>With a mean and a standard deviation.</summary>
    Normal,

    /// <summary>With a shape and a rate.</summary>
    Gamma,
}
