using System.Text.Json.Serialization;
using LimsConformity.Decisions.Serialization;

namespace LimsConformity.Decisions;

/// <summary>The answer for one result: a verdict with its sentence, or the reason why none can be given.</summary>
public record Decision
{
    /// <summary>Null when the statement is withheld.</summary>
    public Verdict? Verdict { get; init; }

    /// <summary>Why there is no verdict, or null.</summary>
    public WithheldReason? Withheld { get; init; }

    /// <summary>Null when the statement is withheld.</summary>
    public StatementKind? Kind { get; init; }

    /// <summary>Whether the statement or opinion is given under accreditation. Null when it is withheld.</summary>
    public bool? Accredited { get; init; }

    /// <summary>The policy's code for the rule, if it has one and a rule was applied.</summary>
    public string? RuleCode { get; init; }

    /// <summary>The policy's word for the verdict.</summary>
    public string? Label { get; init; }

    /// <summary>The policy's sentence.</summary>
    public string? Text { get; init; }

    /// <summary>For a withheld statement: the cause and its remedy, in the agreed language.</summary>
    public string? Message { get; init; }

    /// <summary>The result as it is reported, in <see cref="Unit"/>.</summary>
    public string? Reported { get; init; }

    /// <summary>The requirement's unit, or the result's where there is none to convert to.</summary>
    public string? Unit { get; init; }

    /// <summary>The expanded uncertainty U that was used.</summary>
    public string? Uncertainty { get; init; }

    /// <summary>The coverage factor of <see cref="Uncertainty"/> or <see cref="Interval"/>.</summary>
    public string? K { get; init; }

    /// <summary>For a result that has an interval in place of U: its ends, in <see cref="Unit"/>.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public CoverageInterval? Interval { get; init; }

    /// <summary>For a sampling plan that has a verdict: its grade.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public Grade? Grade { get; init; }

    /// <summary>The lower acceptance limit.</summary>
    public string? AcceptanceLower { get; init; }

    /// <summary>The upper acceptance limit.</summary>
    public string? AcceptanceUpper { get; init; }

    /// <summary>The probability that this verdict is wrong. Null without an uncertainty, and for opinions.</summary>
    public double? SpecificRisk { get; init; }

    /// <summary>The risk that the policy declares for this verdict.</summary>
    public double? DeclaredRisk { get; init; }

    /// <summary>With a prior: the probability that an item is out of tolerance and accepted.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public double? GlobalFalseAccept { get; init; }

    /// <summary>With a prior: the probability that an item is in tolerance and rejected.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public double? GlobalFalseReject { get; init; }

    /// <summary>
    /// With two limits and a U: the test uncertainty ratio, which is half the tolerance's width over U. It follows from
    /// figures that a <c>Statement</c> holds, so answers have it and events do not.
    /// </summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public double? Tur { get; init; }

    /// <summary>What a reviewer should know about this decision.</summary>
    public IReadOnlyList<Finding> Findings
    {
        get;
        init => field = Lists.Copy(value);
    } = [];
}
