using System.Text.Json.Serialization;
using LimsConformity.Decisions.Serialization;

namespace LimsConformity.Decisions;

/// <summary>
/// A plan of Regulation 2073/2005, by which several units of one sample are judged together. A plan for absence has no
/// <see cref="Threshold"/>; its requirement has <see cref="Requirement.Expected"/> instead.
/// </summary>
public sealed record SamplingPlan
{
    /// <summary>n, the number of units: 1 to 200.</summary>
    public required int Units { get; init; }

    /// <summary>c, how many of them may lie above m, or show the organism.</summary>
    public required int Allowed { get; init; }

    /// <summary>m.</summary>
    [Digits]
    public string? Threshold { get; init; }

    /// <summary>M, which no unit may exceed. Where it is left out or equals m, the plan has two classes.</summary>
    [Digits]
    public string? Maximum { get; init; }

    /// <summary>Whether the mean of the units must also be at most m, as for histamine.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool Mean { get; init; }
}

/// <summary>How well the units of a sample meet a <see cref="SamplingPlan"/>, from best to worst.</summary>
[JsonConverter(typeof(CodeConverter<Grade>))]
public enum Grade
{
    /// <summary>A pass with no reservation.</summary>
    Satisfactory,

    /// <summary>A pass, with 1 to c units between m and M.</summary>
    Acceptable,

    /// <summary>A fail.</summary>
    Unsatisfactory,
}

/// <summary>Where a unit lies in a sampling plan, from best to worst.</summary>
[JsonConverter(typeof(CodeConverter<UnitClass>))]
public enum UnitClass
{
    /// <summary>At most m, or absent.</summary>
    Within,

    /// <summary>Above m, or present; with three classes, at most M.</summary>
    AboveThreshold,

    /// <summary>Above M.</summary>
    AboveMaximum,
}
