using LimsConformity.Decisions.Agreements;
using LimsConformity.Decisions.Deciding;
using LimsConformity.Decisions.Inputs;
using LimsConformity.Decisions.Messages;
using LimsConformity.Decisions.Numbers;
using LimsConformity.Decisions.Outcomes;
using LimsConformity.Decisions.Policies;
using LimsConformity.Decisions.Rules;
using LimsConformity.Decisions.Sentences;

namespace LimsConformity.Decisions;

/// <summary>
/// Shows laboratory and client what each rule costs before they choose. Every limit comes from the engine that will
/// decide.
/// </summary>
public static class Adviser
{
    internal const string DefaultMaxRisk = "0.01";

    /// <summary>Compares the rules of the built-in policy that the request names.</summary>
    public static Outcome<IReadOnlyList<RuleAdvice>> Compare(AdviceRequest request)
    {
        ArgumentNullException.ThrowIfNull(request);
        return Policy.FindBuiltIn(request.Policy) is { } policy
            ? Compare(request, policy)
            : Policy.Unknown(request.Policy);
    }

    /// <summary>Compares the rules of a given policy, in place of the one that the request names.</summary>
    public static Outcome<IReadOnlyList<RuleAdvice>> Compare(AdviceRequest request, Policy policy)
    {
        ArgumentNullException.ThrowIfNull(request);
        ArgumentNullException.ThrowIfNull(policy);
        var requirement = new Requirement
        {
            Specification = "-",
            Lower = request.Lower,
            Upper = request.Upper,
            Prior = request.Prior,
        };
        var probe = new MeasurementResult
        {
            Value = "1",
            Uncertainty = request.Uncertainty,
            K = request.K,
        };
        var check = new InputCheck();
        foreach (Problem problem in Decider.Hold(policy.Sheet.Terms, requirement, probe).Refusal?.Problems ?? [])
            check.Add(problem with { Field = problem.Field.Split('.', 2) is [_, var own] ? own : "upper" });
        if (
            !check.Failed
            && ExpandedUncertainty.Read(check, "uncertainty", request.Uncertainty) is not { Amount.Sign: > 0 }
        )
            check.Add("uncertainty", InputMessages.NotPositive);
        check.Positive("multiplier", request.Multiplier);
        check.Probability("maxRisk", request.MaxRisk);
        if (check.Failed)
            return check.Refusal;

        // A negative guard band withholds results near zero, so the rules are tried on the limit that is farthest from
        // it.
        probe = probe with
        {
            Value = new[] { request.Upper, request.Lower }
                .OfType<string>()
                .MaxBy(limit => DecimalText.Known(limit.Trim(' ')).Magnitude.Value)!,
        };
        Language language = request.Language ?? policy.Sheet.DefaultLanguage;
        return policy
            .Sheet.Rules.Keys.Where(name => name != ClientRule.Id)
            .SelectMany(name => TermsFor(name, request, policy))
            .Select(terms =>
                AgreementReader.Resolve(terms, policy) is var rule && rule.IsRefused
                    ? new RuleAdvice(terms, terms.Rule) { Note = rule.Refusal.Problems[0].Describe(language) }
                    : Advise(rule.Value, requirement, probe, language)
            )
            .ToArray();
    }

    private static IEnumerable<Agreement> TermsFor(string name, AdviceRequest request, Policy policy)
    {
        RuleParameters parameters = DecisionRules.ByName[name].Parameters;
        var terms = new Agreement
        {
            Policy = policy.Id,
            Rule = name,
            Language = request.Language is { } language && policy.Sheet.Wording.ContainsKey(language) ? language : null,
            Multiplier = parameters.HasFlag(RuleParameters.Multiplier) ? request.Multiplier : null,
            MaxRisk = parameters.HasFlag(RuleParameters.MaxRisk) ? request.MaxRisk ?? DefaultMaxRisk : null,
        };
        return parameters.HasFlag(RuleParameters.Protects)
            ? Enum.GetValues<ProtectedVerdict>().Select(side => terms with { Protects = side })
            : [terms];
    }

    private static RuleAdvice Advise(
        AgreedRule rule,
        Requirement requirement,
        MeasurementResult probe,
        Language language
    )
    {
        var advice = new RuleAdvice(rule.ToTerms(), Sentence.RulePhrase(rule));
        rule = rule with { UncertaintyAt = UncertaintyBasis.Limit };
        Outcome<Decision> outcome = Decider.Decide(rule, requirement, probe);
        if (outcome.IsRefused || outcome.Value.Withheld is not null)
            return advice with
            {
                Note = outcome.Refusal?.Problems[0].Describe(language)
                    ?? Explanations.Of(outcome.Value.Withheld!.Value).In(language),
            };

        Decision decision = outcome.Value;
        if (decision.Findings.Contains(Finding.NoAcceptanceZone))
            return advice with { Note = Explanations.Of(Finding.NoAcceptanceZone).In(language) };

        Situation situation = Comparison.SituationOf(rule, requirement, probe)!;
        GuardedLimit[] sides = [.. GuardedLimit.Of(situation, decision)];
        return advice with
        {
            AcceptanceLower = decision.AcceptanceLower,
            AcceptanceUpper = decision.AcceptanceUpper,
            WorstFalseAccept = sides.Max(side => RiskAt(side.Acceptance, Verdict.Pass)),
            WorstFalseReject = sides.Max(side =>
                RiskAt(rule.HasFourOutcomes ? side.Rejection : side.Acceptance, Verdict.Fail)
            ),
            GlobalFalseAccept = decision.GlobalFalseAccept,
            GlobalFalseReject = decision.GlobalFalseReject,
        };

        double RiskAt(ExactDecimal value, Verdict verdict) =>
            SpecificRisk
                .Of(
                    verdict,
                    situation with
                    {
                        Measurement = situation.Measurement with { Reported = new(Comparator.Equal, value) },
                    }
                )!
                .Value;
    }
}
