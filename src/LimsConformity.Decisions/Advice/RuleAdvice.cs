namespace LimsConformity.Decisions;

/// <summary>What one rule would mean.</summary>
/// <param name="Agreement">The terms, as they can be agreed.</param>
/// <param name="Phrase">The policy's name for the rule.</param>
public sealed record RuleAdvice(Agreement Agreement, string Phrase)
{
    /// <summary>The lower acceptance limit.</summary>
    public string? AcceptanceLower { get; init; }

    /// <summary>The upper acceptance limit.</summary>
    public string? AcceptanceUpper { get; init; }

    /// <summary>The specific risk of the worst result that still gets a plain pass.</summary>
    public double? WorstFalseAccept { get; init; }

    /// <summary>The specific risk of the best result that already gets a plain fail.</summary>
    public double? WorstFalseReject { get; init; }

    /// <summary>With a prior: the probability that an item is out of tolerance and accepted.</summary>
    public double? GlobalFalseAccept { get; init; }

    /// <summary>With a prior: the probability that an item is in tolerance and rejected.</summary>
    public double? GlobalFalseReject { get; init; }

    /// <summary>Why the rule gives no acceptance limits here.</summary>
    public string? Note { get; init; }
}
