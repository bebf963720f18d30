using LimsConformity.Decisions.Agreements;
using LimsConformity.Decisions.Inputs;

namespace LimsConformity.Decisions.Rules;

/// <summary>A binary statement with a guard band (ILAC-G8, 4.2.2).</summary>
internal sealed class GuardedAcceptance : IDecisionRule
{
    public string Name => "guard-band";

    public RuleParameters Parameters => RuleParameters.Multiplier;

    public string Formula(AgreedRule rule) => $"w = {rule.Multiplier}·U";

    public GuardBand GuardBandFor(ToleranceLimit limit, Situation situation) =>
        GuardBand.Multiple(situation.Rule.R, limit, situation);
}
