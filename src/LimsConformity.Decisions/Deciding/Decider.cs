using LimsConformity.Decisions.Agreements;
using LimsConformity.Decisions.Deciding;
using LimsConformity.Decisions.Engines;
using LimsConformity.Decisions.Inputs;
using LimsConformity.Decisions.Messages;
using LimsConformity.Decisions.Numbers;
using LimsConformity.Decisions.Outcomes;
using LimsConformity.Decisions.Policies;
using LimsConformity.Decisions.Text;

namespace LimsConformity.Decisions;

/// <summary>
/// Decides. The same input always gives the same answer: nothing here reads a clock, a culture or a store.
/// </summary>
public static class Decider
{
    /// <summary>
    /// The version of the decision logic. It is stored with every statement, and changes when any answer could.
    /// </summary>
    public static string EngineVersion => Engine.Current.Version;

    /// <summary>Decides under the built-in policy that the request names.</summary>
    public static Outcome<Decision> Decide(DecisionRequest request)
    {
        ArgumentNullException.ThrowIfNull(request);
        Icu.Require();
        return Policy.FindBuiltIn(request.Agreement?.Policy) is { } policy
            ? Decide(request, policy)
            : Policy.Unknown(request.Agreement?.Policy).Under("agreement");
    }

    /// <summary>Decides under a given policy, which the request must name.</summary>
    public static Outcome<Decision> Decide(DecisionRequest request, Policy policy)
    {
        ArgumentNullException.ThrowIfNull(request);
        ArgumentNullException.ThrowIfNull(policy);
        Icu.Require();
        return Decide(request, AgreementReader.Resolve(request.Agreement, policy));
    }

    internal static Outcome<Decision> Decide(DecisionRequest request, Outcome<AgreedRule> rule)
    {
        if (rule.IsRefused)
            return rule.Refusal.Under("agreement");
        if (request.Requirement is null)
            return Refusal.Invalid("requirement", InputMessages.Required);
        return Decide(rule.Value, request.Requirement, request.Result)
            .Select(decision => decision.WithTur(WorkedLimits.OrAsStated(request.Requirement, request.Result)));
    }

    internal static Outcome<Decision> Decide(
        AgreedRule rule,
        Requirement? requirement,
        MeasurementResult result,
        Engine? engine = null
    ) => Decide(rule, rule.Terms, requirement, result, engine ?? Engine.Current);

    /// <summary>
    /// Checks a result that has no rule yet. Its answer is withheld, but an exceedance already shows.
    /// </summary>
    internal static Outcome<Decision> Hold(
        Vocabulary vocabulary,
        Requirement? requirement,
        MeasurementResult result,
        Engine? engine = null
    ) => Decide(null, vocabulary, requirement, result, engine ?? Engine.Current);

    private static Outcome<Decision> Decide(
        AgreedRule? rule,
        Vocabulary vocabulary,
        Requirement? requirement,
        MeasurementResult result,
        Engine engine
    )
    {
        try
        {
            Outcome<Requirement?> worked = WorkedLimits.Of(requirement, result);
            if (worked.IsRefused)
                return worked.Refusal;

            requirement = worked.Value;
            var check = new InputCheck();
            Demand? demand = requirement is null
                ? null
                : RequirementReader.Read(check, requirement, vocabulary, result);
            Observation? observation = ResultReader.Read(check, result, vocabulary);
            if (check.Failed)
                return check.Refusal;

            var comparison = new Comparison(rule, demand, observation!, engine);
            if (demand?.Plan is not null)
                return ByPlan.DecideUnit(comparison);
            if (comparison.IsByNature)
                return ByNature.Decide(comparison);

            if (rule is not null && demand?.Tolerance is not null)
                Preconditions.CheckFit(check, rule, demand.Tolerance, comparison.Measurement!);
            return check.Failed ? check.Refusal : ByRule.Decide(comparison);
        }
        catch (InexactException)
        {
            return Refusal.Invalid("result", InputMessages.InexactArithmetic);
        }
    }
}
