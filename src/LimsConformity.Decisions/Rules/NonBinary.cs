using LimsConformity.Decisions.Agreements;
using LimsConformity.Decisions.Inputs;

namespace LimsConformity.Decisions.Rules;

/// <summary>A statement with a guard band and two conditional verdicts (ILAC-G8, 4.2.3).</summary>
internal sealed class NonBinary : IDecisionRule
{
    public string Name => "non-binary";

    public RuleParameters Parameters => RuleParameters.Multiplier;

    public bool HasFourOutcomes(AgreedRule rule) => true;

    public string Formula(AgreedRule rule) => $"w = {rule.Multiplier}·U";

    public GuardBand GuardBandFor(ToleranceLimit limit, Situation situation) =>
        GuardBand.Multiple(situation.Rule.R, limit, situation);
}
