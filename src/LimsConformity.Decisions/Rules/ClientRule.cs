using LimsConformity.Decisions.Agreements;
using LimsConformity.Decisions.Inputs;
using LimsConformity.Decisions.Numbers;

namespace LimsConformity.Decisions.Rules;

/// <summary>A rule that the client, a regulation or a standard defines. Every policy offers it.</summary>
internal sealed class ClientRule : IDecisionRule
{
    public const string Id = "client";

    public string Name => Id;

    public RuleParameters Parameters => RuleParameters.Multiplier | RuleParameters.GuardBand | RuleParameters.Outcomes;

    public bool NeedsUncertainty(AgreedRule rule) => rule.Multiplier is not null && rule.R.Sign != 0;

    public bool HasFourOutcomes(AgreedRule rule) => rule.Outcomes == 4;

    public string Formula(AgreedRule rule) =>
        rule.Multiplier is not null ? $"w = {rule.Multiplier}·U" : $"w = {rule.GuardBand ?? "|TL − AL|"}";

    public GuardBand GuardBandFor(ToleranceLimit limit, Situation situation) =>
        situation.Rule switch
        {
            { Multiplier: not null } rule => GuardBand.Multiple(rule.R, limit, situation),
            { GuardBand: { } width } => DecimalText.Known(width),
            _ => (limit.Value - limit.Acceptance!.Value) * limit.Outward,
        };
}
