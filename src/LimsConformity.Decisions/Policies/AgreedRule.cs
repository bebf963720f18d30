using System.Diagnostics.CodeAnalysis;

namespace LimsConformity.Decisions;

/// <summary>
/// An <see cref="Agreement"/> with its defaults filled in and all that it takes from its policy. It decides alone,
/// so no later change to the policy can reach the statements made under it.
/// </summary>
internal sealed record AgreedRule : Agreement
{
    public AgreedRule()
    {
    }

    [SetsRequiredMembers]
    public AgreedRule(Agreement agreement)
        : base(agreement)
    {
    }

    /// <summary>The version of the policy.</summary>
    public int PolicyVersion { get; init; }

    /// <summary>The <see cref="Decisions.Policy.Hash"/> of that version.</summary>
    public string PolicyHash { get; init; } = "";

    public string Guide { get; init; } = "";

    public IReadOnlyList<Figure>? CoverageFactors { get; init; }

    public bool OpinionsAccredited { get; init; }

    public bool StatesComputedRisk { get; init; }

    /// <summary>The policy's offer, with only the risks that are declared under this agreement.</summary>
    public RuleOffer Offer { get; init; } = new();

    public Wording Wording { get; init; } = null!;

    public Vocabulary Terms { get; init; } = null!;

    // Not public, so that the serializer leaves them out.
    internal IDecisionRule Definition => DecisionRules.ByName[Rule];

    internal bool HasFourOutcomes => Definition.HasFourOutcomes(this);

    /// <summary>The multiplier, for rules that have one.</summary>
    internal ExactDecimal R => DecimalText.Known(Multiplier!);

    internal bool IsSameAs(AgreedRule other) => PolicyHash == other.PolicyHash && ToTerms() == other.ToTerms();

    internal bool Expects(ExactDecimal k) => CoverageFactors?.Contains(new Figure(k)) ?? true;

    internal RiskBound? DeclaredRiskOf(Verdict verdict) => Offer.DeclaredRisks is [var risks] && risks.Of(verdict) is { } figure ? RiskBound.Parse(figure) : null;
}
