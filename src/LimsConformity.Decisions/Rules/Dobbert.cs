using LimsConformity.Decisions.Agreements;
using LimsConformity.Decisions.Inputs;

namespace LimsConformity.Decisions.Rules;

/// <summary>
/// Dobbert's managed guard band (method 6 for ANSI/NCSL Z540.3): global false acceptance stays under 2% for any prior.
/// </summary>
internal sealed class Dobbert : IDecisionRule
{
    public string Name => "dobbert";

    public bool NeedsTwoLimits => true;

    public string Formula(AgreedRule rule) => "w = U·max(0, 1.04 − exp(0.38·ln TUR − 0.54))";

    public GuardBand GuardBandFor(ToleranceLimit limit, Situation situation)
    {
        double uncertainty = situation.UncertaintyFor(limit).ToDouble();
        double tur = situation.Tolerance.HalfWidth.ToDouble() / uncertainty;
        return GuardBand.Computed(
            uncertainty == 0 ? 0 : uncertainty * Math.Max(0, 1.04 - Math.Exp((0.38 * Math.Log(tur)) - 0.54))
        );
    }
}
