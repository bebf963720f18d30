using System.Text.Json.Serialization;
using LimsConformity.Decisions.Serialization;

namespace LimsConformity.Decisions;

/// <summary>
/// The decision rule that a client agrees to (ISO/IEC 17025, 7.1.3). Numbers are decimal strings such as "1.5".
/// </summary>
public record Agreement
{
    /// <summary>The id of the laboratory's policy, such as <c>ilac-g8</c>.</summary>
    public required string Policy { get; init; }

    /// <summary>A rule that the policy offers, such as <c>guard-band</c>.</summary>
    public required string Rule { get; init; }

    /// <summary>The r of the guard band w = r·U. The default is 1.</summary>
    [Digits]
    public string? Multiplier { get; init; }

    /// <summary>For the <c>client</c> rule: a fixed guard band, in the requirement's unit.</summary>
    [Digits]
    public string? GuardBand { get; init; }

    /// <summary>For the <c>client</c> rule: 2 (the default) or 4 verdicts.</summary>
    public int? Outcomes { get; init; }

    /// <summary>The rule in the client's words. The <c>client</c> rule needs it.</summary>
    public string? Description { get; init; }

    /// <summary>Who prescribes the rule. The default is the laboratory.</summary>
    public Prescriber? PrescribedBy { get; init; }

    /// <summary>The regulation or standard that prescribes the rule.</summary>
    public string? Reference { get; init; }

    /// <summary>The language of the statements. The default is the policy's.</summary>
    public Language? Language { get; init; }

    /// <summary>
    /// For <c>target-risk</c> and <c>global-risk</c>: the highest probability of a wrong verdict, such as "0.01".
    /// </summary>
    [Digits]
    public string? MaxRisk { get; init; }

    /// <summary>For <c>target-risk</c>: the verdict that must be safe. The default is acceptance.</summary>
    public ProtectedVerdict? Protects { get; init; }

    /// <summary>Where an uncertainty given as a percentage is taken. The default is at the result.</summary>
    public UncertaintyBasis? UncertaintyAt { get; init; }

    /// <summary>The lowest test uncertainty ratio at which a statement is made.</summary>
    [Digits]
    public string? MinimumTur { get; init; }

    /// <summary>Whether the result is rounded to the limit's last digit before the comparison (ASTM E29).</summary>
    public Rounding? Rounding { get; init; }

    /// <summary>The terms alone, without what a derived record adds.</summary>
    internal Agreement ToTerms() => new(this) { Policy = Policy, Rule = Rule };
}

/// <summary>Who prescribes a decision rule.</summary>
[JsonConverter(typeof(CodeConverter<Prescriber>))]
public enum Prescriber
{
    /// <summary>The laboratory, also when the client picks among its rules.</summary>
    Laboratory,

    /// <summary>The client.</summary>
    Client,

    /// <summary>A regulation.</summary>
    Regulation,

    /// <summary>A standard.</summary>
    Standard,
}

/// <summary>The verdict whose risk a rule bounds.</summary>
[JsonConverter(typeof(CodeConverter<ProtectedVerdict>))]
public enum ProtectedVerdict
{
    /// <summary>A pass is rarely wrong.</summary>
    Acceptance,

    /// <summary>A fail is rarely wrong.</summary>
    Rejection,
}

/// <summary>What a relative uncertainty is a percentage of.</summary>
[JsonConverter(typeof(CodeConverter<UncertaintyBasis>))]
public enum UncertaintyBasis
{
    /// <summary>The result.</summary>
    Result,

    /// <summary>The tolerance limit.</summary>
    Limit,
}

/// <summary>How a result is rounded before it is compared.</summary>
[JsonConverter(typeof(CodeConverter<Rounding>))]
public enum Rounding
{
    /// <summary>It is not.</summary>
    None,

    /// <summary>A half goes to the even digit.</summary>
    HalfEven,

    /// <summary>A half goes away from zero.</summary>
    HalfUp,
}
