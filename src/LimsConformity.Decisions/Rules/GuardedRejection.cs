using LimsConformity.Decisions.Agreements;
using LimsConformity.Decisions.Inputs;

namespace LimsConformity.Decisions.Rules;

/// <summary>Rejects only beyond reasonable doubt: the guard band lies outside the tolerance.</summary>
internal sealed class GuardedRejection : IDecisionRule
{
    public string Name => "guarded-rejection";

    public RuleParameters Parameters => RuleParameters.Multiplier;

    public string Formula(AgreedRule rule) => $"w = −{rule.Multiplier}·U";

    public GuardBand GuardBandFor(ToleranceLimit limit, Situation situation) =>
        GuardBand.Multiple(-situation.Rule.R, limit, situation);
}
