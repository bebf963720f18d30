using LimsConformity.Decisions.Agreements;
using LimsConformity.Decisions.Inputs;

namespace LimsConformity.Decisions.Rules;

/// <summary>
/// A way to place the acceptance limits. To add one, implement this in a file of its own and offer it in a policy:
/// <see cref="DecisionRules"/> finds it, and zones, risks, sentences, traces and replay follow from the guard band.
/// </summary>
internal interface IDecisionRule
{
    /// <summary>The name in agreements and policies.</summary>
    string Name { get; }

    /// <summary>The agreement's fields that the rule reads. Giving any other is an error.</summary>
    RuleParameters Parameters => RuleParameters.None;

    bool NeedsTwoLimits => false;

    bool NeedsPrior => false;

    /// <summary>Rules that rest on a TUR or on a whole process know only one U, the same on both sides.</summary>
    bool TakesIntervals => !NeedsTwoLimits && !NeedsPrior;

    bool NeedsUncertainty(AgreedRule rule) => true;

    bool HasFourOutcomes(AgreedRule rule) => false;

    /// <summary>The guard band in symbols, for traces.</summary>
    string Formula(AgreedRule rule);

    /// <summary>The guard band w on one side; positive inward.</summary>
    GuardBand GuardBandFor(ToleranceLimit limit, Situation situation);
}

[Flags]
internal enum RuleParameters
{
    None = 0,
    Multiplier = 1,
    GuardBand = 2,
    Outcomes = 4,
    MaxRisk = 8,
    Protects = 16,
}
