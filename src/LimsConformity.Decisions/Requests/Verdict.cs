using System.Text.Json.Serialization;
using LimsConformity.Decisions.Serialization;

namespace LimsConformity.Decisions;

/// <summary>The verdicts of ILAC-G8, from best to worst.</summary>
[JsonConverter(typeof(CodeConverter<Verdict>))]
public enum Verdict
{
    /// <summary>Within the acceptance limits.</summary>
    Pass,

    /// <summary>In tolerance, but within the guard band.</summary>
    ConditionalPass,

    /// <summary>Out of tolerance by no more than the guard band.</summary>
    ConditionalFail,

    /// <summary>Rejected.</summary>
    Fail,
}

/// <summary>What a verdict is given as.</summary>
[JsonConverter(typeof(CodeConverter<StatementKind>))]
public enum StatementKind
{
    /// <summary>A statement of conformity (ISO/IEC 17025, 7.8.6).</summary>
    Statement,

    /// <summary>An opinion and interpretation (7.8.7), for a result outside the measuring range.</summary>
    Opinion,
}

/// <summary>Why no statement can honestly be made. The result is recorded all the same.</summary>
[JsonConverter(typeof(CodeConverter<WithheldReason>))]
public enum WithheldReason
{
    /// <summary>The order has no agreement yet.</summary>
    NoAgreedRule,

    /// <summary>Nothing sets a limit for the parameter.</summary>
    NoRequirement,

    /// <summary>The units of result and requirement do not convert.</summary>
    UnitMismatch,

    /// <summary>The rule needs U, and there is none.</summary>
    UncertaintyMissing,

    /// <summary>U is too large for the rule.</summary>
    UncertaintyTooLarge,

    /// <summary>A bound stands for values on both sides of the limit.</summary>
    Inconclusive,

    /// <summary>A number meets a requirement in words, or a word meets a numeric limit.</summary>
    NotComparable,

    /// <summary>The rule needs the width of the tolerance, and the requirement has one limit.</summary>
    TwoLimitsNeeded,

    /// <summary>The result is a unit of a sampling plan, and the plan gets the statement.</summary>
    PartOfPlan,
}

/// <summary>What a reviewer should know about a decision. A finding never changes the verdict.</summary>
[JsonConverter(typeof(CodeConverter<Finding>))]
public enum Finding
{
    /// <summary>The computed risk is more than 1.001 times the declared one.</summary>
    DeclaredRiskExceeded,

    /// <summary>No result could have passed.</summary>
    NoAcceptanceZone,

    /// <summary>A statement was made without U.</summary>
    UncertaintyMissing,

    /// <summary>U has a coverage factor that the policy does not expect.</summary>
    UnexpectedCoverageFactor,

    /// <summary>The statement is withheld or passes, yet the result lies outside the tolerance.</summary>
    OutsideTolerance,

    /// <summary>Only one of result and requirement has a unit.</summary>
    UnitAssumed,

    /// <summary>The rule was agreed after the result was known.</summary>
    RuleAgreedAfterResult,

    /// <summary>A correction replaced an uncertainty or a limit that a reissue had revised.</summary>
    RevisionOverridden,

    /// <summary>The result was withdrawn, and came back with another value.</summary>
    ReplacesWithdrawn,

    /// <summary>A reissue replaced the limit.</summary>
    LimitRevised,

    /// <summary>A reissue applied a version of the specification that was not in force for the sample.</summary>
    SpecificationNotInForce,

    /// <summary>
    /// Of a report, never of one statement: something that had no verdict was taken out of a sample's conclusion.
    /// </summary>
    ItemExcluded,
}
