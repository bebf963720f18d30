namespace LimsConformity.Decisions;

/// <summary>Everything that one decision needs.</summary>
public sealed record DecisionRequest
{
    /// <summary>The rule to decide by.</summary>
    public required Agreement Agreement { get; init; }

    /// <summary>What the specification allows.</summary>
    public required Requirement Requirement { get; init; }

    /// <summary>What was measured.</summary>
    public required MeasurementResult Result { get; init; }
}
