using System.Text.Json.Serialization;
using LimsConformity.Decisions.Serialization;

namespace LimsConformity.Decisions;

/// <summary>What a specification allows: tolerance limits as decimal strings, or a requirement in words.</summary>
public sealed record Requirement
{
    /// <summary>
    /// The specification as the sentence names it; in Polish, in the instrumental case ("rozporządzeniem…").
    /// </summary>
    public required string Specification { get; init; }

    /// <summary>The lower tolerance limit.</summary>
    [Digits]
    public string? Lower { get; init; }

    /// <summary>The upper tolerance limit.</summary>
    [Digits]
    public string? Upper { get; init; }

    /// <summary>Whether the lower limit itself lies outside the tolerance.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool? LowerExclusive
    {
        get;
        init => field = value == true ? true : null;
    }

    /// <summary>Whether the upper limit itself lies outside the tolerance.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool? UpperExclusive
    {
        get;
        init => field = value == true ? true : null;
    }

    /// <summary>The unit of the limits.</summary>
    public string? Unit { get; init; }

    /// <summary>For the <c>client</c> rule: the lower acceptance limit.</summary>
    [Digits]
    public string? AcceptanceLower { get; init; }

    /// <summary>For the <c>client</c> rule: the upper acceptance limit.</summary>
    [Digits]
    public string? AcceptanceUpper { get; init; }

    /// <summary>A requirement in words, such as "nieobecne", in place of limits.</summary>
    public string? Expected { get; init; }

    /// <summary>What is known of such items before they are measured. It adds the global risks to the answer.</summary>
    public Prior? Prior { get; init; }

    /// <summary>
    /// Limits on both sides of zero as a formula, such as "±(1% of reading + 2 digits)". A statement keeps it beside
    /// the <see cref="Lower"/> and <see cref="Upper"/> that it came to.
    /// </summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? MaximumPermissibleError { get; init; }

    /// <summary>The value to which the deviations are added to give the limits.</summary>
    [Digits]
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Nominal { get; init; }

    /// <summary>The lower limit minus the <see cref="Nominal"/> value, with its sign: "-0.020".</summary>
    [Digits]
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? LowerDeviation { get; init; }

    /// <summary>The upper limit minus the <see cref="Nominal"/> value, with its sign.</summary>
    [Digits]
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? UpperDeviation { get; init; }

    /// <summary>A requirement from numbers. Each limit that is given lies within the tolerance.</summary>
    public static Requirement Of(string specification, decimal? lower, decimal? upper, string? unit = null) =>
        new()
        {
            Specification = specification,
            Lower = ConformityText.Number(lower),
            Upper = ConformityText.Number(upper),
            Unit = unit,
        };

    /// <summary>A sampling plan, in place of limits. The result is then one of its units.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public SamplingPlan? Plan { get; init; }
}
