using LimsConformity.Decisions.Agreements;
using LimsConformity.Decisions.Inputs;

namespace LimsConformity.Decisions.Rules;

/// <summary>The acceptance limit is the tolerance limit (ILAC-G8, 4.2.1).</summary>
internal sealed class SimpleAcceptance : IDecisionRule
{
    public string Name => "simple";

    public bool NeedsUncertainty(AgreedRule rule) => false;

    public string Formula(AgreedRule rule) => "w = 0";

    public GuardBand GuardBandFor(ToleranceLimit limit, Situation situation) => new(0);
}
