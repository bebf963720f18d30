using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace LimsConformity.Decisions;

/// <summary>
/// An <see cref="Agreement"/> with its defaults filled in and all that it takes from its policy. It decides alone,
/// so no later change to the policy can reach the statements made under it.
/// </summary>
public record AgreedRule : Agreement
{
    [JsonConstructor]
    internal AgreedRule()
    {
    }

    [SetsRequiredMembers]
    internal AgreedRule(Agreement agreement)
        : base(agreement)
    {
    }

    /// <summary>The version of the policy.</summary>
    public int PolicyVersion { get; init; }

    /// <summary>The <see cref="Decisions.Policy.Hash"/> of that version.</summary>
    public string PolicyHash { get; init; } = "";

    /// <summary>Whether the policy counts this rule as an extra paid service.</summary>
    public bool Surcharge => Offer.Surcharge;

    [JsonInclude]
    internal string Guide { get; init; } = "";

    [JsonInclude]
    internal IReadOnlyList<Figure>? CoverageFactors { get; init; }

    [JsonInclude]
    internal bool OpinionsAccredited { get; init; }

    [JsonInclude]
    internal bool StatesComputedRisk { get; init; }

    /// <summary>The policy's offer, with only the risks that are declared under this agreement.</summary>
    [JsonInclude]
    internal RuleOffer Offer { get; init; } = new();

    [JsonInclude]
    internal Wording Wording { get; init; } = null!;

    [JsonInclude]
    internal Vocabulary Terms { get; init; } = null!;

    internal IDecisionRule Definition => DecisionRules.ByName[Rule];

    internal bool HasFourOutcomes => Definition.HasFourOutcomes(this);

    /// <summary>The multiplier, for rules that have one.</summary>
    internal ExactDecimal R => DecimalText.Known(Multiplier!);

    internal bool Expects(ExactDecimal k) => CoverageFactors?.Contains(new Figure(k)) ?? true;

    internal RiskBound? DeclaredRiskOf(Verdict verdict) => Offer.DeclaredRisks is [var risks] && risks.Of(verdict) is { } figure ? RiskBound.Parse(figure) : null;

    /// <summary>The terms alone, as they could be agreed again.</summary>
    internal Agreement ToAgreement() =>
        JsonSerializer.Deserialize<Agreement>(JsonSerializer.SerializeToUtf8Bytes<Agreement>(this, ConformityJson.Stored), ConformityJson.Stored)!;
}
