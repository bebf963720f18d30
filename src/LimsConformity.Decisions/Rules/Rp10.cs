using LimsConformity.Decisions.Agreements;
using LimsConformity.Decisions.Inputs;
using LimsConformity.Decisions.Numbers;

namespace LimsConformity.Decisions.Rules;

/// <summary>NCSL RP-10: accepts within centre ± T·min(1, 1.25 − 1/TUR), which is an exact decimal.</summary>
internal sealed class Rp10 : IDecisionRule
{
    public string Name => "rp10";

    public bool NeedsTwoLimits => true;

    public string Formula(AgreedRule rule) => "w = T − T·min(1, 1.25 − 1/TUR)";

    public GuardBand GuardBandFor(ToleranceLimit limit, Situation situation)
    {
        ExactDecimal width =
            situation.UncertaintyFor(limit) - (situation.Tolerance.HalfWidth * new ExactDecimal(0.25m));
        return width > 0 ? width.Trimmed() : new GuardBand(0);
    }
}
