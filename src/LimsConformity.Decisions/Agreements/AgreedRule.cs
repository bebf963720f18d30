using System.Diagnostics.CodeAnalysis;
using LimsConformity.Decisions.Inputs;
using LimsConformity.Decisions.Numbers;

namespace LimsConformity.Decisions.Agreements;

/// <summary>
/// An <see cref="Agreement"/> with its defaults filled in and all that it takes from its policy. It decides alone,
/// so no later change to the policy can reach the statements made under it.
/// </summary>
internal sealed record AgreedRule : Agreement
{
    public AgreedRule() { }

    [SetsRequiredMembers]
    public AgreedRule(Agreement agreement)
        : base(agreement) { }

    /// <summary>The version of the policy.</summary>
    public int PolicyVersion { get; init; }

    /// <summary>The hash of that version.</summary>
    public string PolicyHash { get; init; } = "";

    public string Guide { get; init; } = "";

    public IReadOnlyList<Figure>? CoverageFactors { get; init; }

    public bool OpinionsAccredited { get; init; }

    public bool StatesComputedRisk { get; init; }

    /// <summary>The policy's offer, with only the risks that are declared under this agreement.</summary>
    public RuleOffer Offer { get; init; } = new();

    public Wording Wording { get; init; } = null!;

    public Vocabulary Terms { get; init; } = null!;

    // What follows is not public, so that the serializer leaves it out.

    /// <summary>The multiplier, for rules that have one.</summary>
    internal ExactDecimal R => DecimalText.Known(Multiplier!);

    internal bool IsSameAs(AgreedRule other) => PolicyHash == other.PolicyHash && ToTerms() == other.ToTerms();

    internal bool Expects(ExactDecimal k) => CoverageFactors?.Contains(new Figure(k)) ?? true;

    internal RiskBound? DeclaredRiskOf(Verdict verdict) =>
        Offer.DeclaredRisks is [var risks] && risks.Of(verdict) is { } figure ? RiskBound.Parse(figure) : null;
}
