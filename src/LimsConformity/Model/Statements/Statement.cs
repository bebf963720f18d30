using System.Text.Json.Serialization;

namespace LimsConformity;

/// <summary>A decision together with everything that it was made from. Reading it never recomputes it.</summary>
public sealed record Statement
{
    /// <summary>Its id. A withheld statement has one too.</summary>
    public required Guid StatementId { get; init; }

    /// <summary>The order.</summary>
    public required Guid OrderId { get; init; }

    /// <summary>The order's number.</summary>
    public required string OrderNumber { get; init; }

    /// <summary>The client.</summary>
    public required string Client { get; init; }

    /// <summary>The caller's identifier for the result.</summary>
    public required string Key { get; init; }

    /// <summary>The sample or item.</summary>
    public required string Sample { get; init; }

    /// <summary>What was measured.</summary>
    public required string Parameter { get; init; }

    /// <summary>The method.</summary>
    public string? Method { get; init; }

    /// <summary>The terms of the rule, or null if none was agreed yet.</summary>
    public Agreement? Agreement { get; init; }

    /// <summary>The version of the agreed policy.</summary>
    public int? PolicyVersion { get; init; }

    /// <summary>The limits that were applied.</summary>
    public Requirement? Requirement { get; init; }

    /// <summary>The result, with the range and uncertainty that a specification added.</summary>
    public required MeasurementResult Result { get; init; }

    /// <summary>How the agreed specification was used, if the agreement names one.</summary>
    public SpecificationUse? Specification { get; init; }

    /// <summary>The verdict, limits, risks, findings and sentence.</summary>
    public required Decision Decision { get; init; }

    /// <summary>The <see cref="Decider.EngineVersion"/> that decided.</summary>
    public required string Engine { get; init; }

    /// <summary>The version, in the order's history, of the event that holds the result.</summary>
    public required long ResultVersion { get; init; }

    /// <summary>The version, in the order's history, of the event that holds the agreement.</summary>
    public long? AgreementVersion { get; init; }

    /// <summary>The statement whose place this one takes.</summary>
    public Supersession? Supersedes { get; init; }

    /// <summary>
    /// For a sum or a sampling plan: the results that it rests on. <see cref="Result"/> is then worked out from them.
    /// </summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public Combination? Combination { get; init; }
}

/// <summary>Why one statement takes the place of another (ISO/IEC 17025, 7.8.8).</summary>
public sealed record Supersession
{
    /// <summary>The earlier statement.</summary>
    public required Guid StatementId { get; init; }

    /// <summary>What led to it.</summary>
    public required SupersedingCause Cause { get; init; }

    /// <summary>The reason that was given.</summary>
    public string? Reason { get; init; }

    /// <summary>The recalculation, if that is the cause. Whoever ordered it is the new statement's issuer.</summary>
    public Guid? Recalculation { get; init; }
}

/// <summary>What leads to a new statement on a result.</summary>
[JsonConverter(typeof(CodeConverter<SupersedingCause>))]
public enum SupersedingCause
{
    /// <summary>The result was waiting, and a rule was agreed.</summary>
    Agreement,

    /// <summary>The result was corrected.</summary>
    Correction,

    /// <summary>A manager applied a what-if.</summary>
    Recalculation,

    /// <summary>It is a sum or a sampling plan, and one of its results was recorded, corrected or withdrawn.</summary>
    Component,
}
