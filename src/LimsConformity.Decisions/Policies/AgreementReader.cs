using LimsConformity.Decisions.Agreements;
using LimsConformity.Decisions.Messages;
using LimsConformity.Decisions.Numbers;
using LimsConformity.Decisions.Outcomes;
using LimsConformity.Decisions.Rules;
using LimsConformity.Decisions.Text;

namespace LimsConformity.Decisions.Policies;

/// <summary>Checks an <see cref="Agreement"/> against its policy and makes the <see cref="AgreedRule"/>.</summary>
internal static class AgreementReader
{
    public static Outcome<AgreedRule> Resolve(Agreement? agreement, Policy policy)
    {
        if (agreement?.Policy != policy.Id)
            return Refusal.Invalid("policy", AgreementMessages.OtherPolicy(policy.Id));

        PolicySheet sheet = policy.Sheet;
        bool isClient = agreement.Rule == ClientRule.Id;
        if ((sheet.Rules.GetValueOrDefault(agreement.Rule ?? "") ?? (isClient ? new() : null)) is not { } offer)
        {
            var (quoted, offered) = (
                UserText.Quote(agreement.Rule ?? ""),
                string.Join(", ", sheet.Rules.Keys.Union([ClientRule.Id]))
            );
            return Refusal.Invalid("rule", AgreementMessages.RuleNotOffered(policy.Id, quoted, offered));
        }

        var check = new InputCheck();
        RuleParameters parameters = DecisionRules.ByName[agreement.Rule!].Parameters;
        CheckParameters(check, agreement, parameters, sheet);
        CheckSource(check, agreement, isClient);
        ExactDecimal? multiplier =
            isClient ? ReadClientBand(check, agreement)
            : parameters.HasFlag(RuleParameters.Multiplier) ? ReadMultiplier(check, agreement, offer)
            : null;

        Language language = agreement.Language ?? sheet.DefaultLanguage;
        if (!sheet.Wording.ContainsKey(language))
            check.Add("language", AgreementMessages.LanguageNotOffered(policy.Id));

        var rule = new AgreedRule(agreement)
        {
            Multiplier = multiplier?.Trimmed().ToString(),
            GuardBand = check.Number("guardBand", agreement.GuardBand)?.ToString(),
            Outcomes = isClient ? agreement.Outcomes ?? 2 : null,
            Description = UserText.Tidy(agreement.Description),
            PrescribedBy = agreement.PrescribedBy ?? Prescriber.Laboratory,
            Reference = UserText.Tidy(agreement.Reference),
            Language = language,
            MaxRisk = check.Probability("maxRisk", agreement.MaxRisk)?.Trimmed().ToString(),
            Protects = parameters.HasFlag(RuleParameters.Protects)
                ? agreement.Protects ?? ProtectedVerdict.Acceptance
                : null,
            UncertaintyAt = agreement.UncertaintyAt == UncertaintyBasis.Result ? null : agreement.UncertaintyAt,
            MinimumTur = check.Positive("minimumTur", agreement.MinimumTur)?.Trimmed().ToString(),
            Rounding = agreement.Rounding == Rounding.None ? null : agreement.Rounding,
        };
        return check.Failed ? check.Refusal : WithPolicy(rule, policy, offer, multiplier);
    }

    private static AgreedRule WithPolicy(AgreedRule rule, Policy policy, RuleOffer offer, ExactDecimal? multiplier)
    {
        PolicySheet sheet = policy.Sheet;
        Wording wording = sheet.Wording[rule.Language!.Value];
        var borrowedLabels = Policy.FindBuiltIn("sanitary-lab", version: 1)!.Sheet.Wording[rule.Language.Value].Labels;

        // The laboratory answers for the risk only of rules that it prescribes itself (ISO/IEC 17025, note to 7.8.6.1).
        bool ownsRisk = rule is { PrescribedBy: Prescriber.Laboratory, Rule: not ClientRule.Id };
        DeclaredRisks? declared = offer.DeclaredRisks?.FirstOrDefault(risks =>
            ownsRisk && DecimalText.Parse(risks.Multiplier?.Trim()) == multiplier
        );

        return rule with
        {
            PolicyVersion = policy.Version,
            PolicyHash = policy.Hash,
            Guide = sheet.Guide,
            CoverageFactors = sheet.CoverageFactors,
            OpinionsAccredited = sheet.OpinionsAccredited,
            StatesComputedRisk = ownsRisk && sheet.StatesComputedRisk,
            Offer = offer with { Multipliers = null, DeclaredRisks = declared is null ? null : [declared] },
            Wording = wording with
            {
                Labels = Enum.GetValues<Verdict>()
                    .ToDictionary(
                        verdict => verdict,
                        verdict => wording.Labels.GetValueOrDefault(verdict) ?? borrowedLabels[verdict]
                    ),
                Rules = new Dictionary<string, string> { [rule.Rule] = wording.Rules[rule.Rule] },
            },
            Terms = sheet.Terms,
        };
    }

    private static void CheckParameters(
        InputCheck check,
        Agreement agreement,
        RuleParameters parameters,
        PolicySheet sheet
    )
    {
        Parameter("multiplier", agreement.Multiplier, RuleParameters.Multiplier);
        Parameter("guardBand", agreement.GuardBand, RuleParameters.GuardBand);
        Parameter("outcomes", agreement.Outcomes, RuleParameters.Outcomes);
        Parameter("maxRisk", agreement.MaxRisk, RuleParameters.MaxRisk);
        Parameter("protects", agreement.Protects, RuleParameters.Protects);
        Option("uncertaintyAt", agreement.UncertaintyAt == UncertaintyBasis.Limit, AgreementOption.UncertaintyAt);
        Option("minimumTur", agreement.MinimumTur is not null, AgreementOption.MinimumTur);
        Option("rounding", agreement.Rounding is not (null or Rounding.None), AgreementOption.Rounding);
        if (parameters.HasFlag(RuleParameters.MaxRisk) && agreement.MaxRisk is null)
            check.Missing("maxRisk");

        void Parameter(string field, object? value, RuleParameters parameter)
        {
            if (value is not null && !parameters.HasFlag(parameter))
                check.Add(field, AgreementMessages.NotForThisRule(agreement.Rule));
        }

        void Option(string field, bool isUsed, AgreementOption option)
        {
            if (isUsed && !sheet.Options.Contains(option))
                check.Add(field, AgreementMessages.OptionNotOffered(sheet.Id));
        }
    }

    private static void CheckSource(InputCheck check, Agreement agreement, bool isClient)
    {
        check.Text("description", agreement.Description, UserText.MaxProse);
        check.Text("reference", agreement.Reference, UserText.MaxProse);
        if (isClient && string.IsNullOrWhiteSpace(agreement.Description))
            check.Add("description", AgreementMessages.DescriptionRequired);
        if (
            agreement.PrescribedBy is Prescriber.Regulation or Prescriber.Standard
            && string.IsNullOrWhiteSpace(agreement.Reference)
        )
            check.Add("reference", AgreementMessages.ReferenceRequired);
    }

    private static ExactDecimal ReadMultiplier(InputCheck check, Agreement agreement, RuleOffer offer)
    {
        ExactDecimal multiplier = check.Positive("multiplier", agreement.Multiplier)
            ?? offer.Multipliers?[0].Value
            ?? 1;
        if (offer.Multipliers?.Contains(new Figure(multiplier)) == false)
        {
            string offered = string.Join(", ", offer.Multipliers);
            check.Add("multiplier", AgreementMessages.MultiplierNotOffered(agreement.Policy, offered));
        }

        return multiplier;
    }

    private static ExactDecimal? ReadClientBand(InputCheck check, Agreement agreement)
    {
        ExactDecimal? multiplier = check.Number("multiplier", agreement.Multiplier);
        if (agreement.Outcomes is not (null or 2 or 4))
            check.Add("outcomes", AgreementMessages.OutcomesNotTwoOrFour);
        if (agreement is { Multiplier: not null, GuardBand: not null })
            check.Add("guardBand", AgreementMessages.TwoGuardBands);
        if (agreement.Outcomes == 4 && (multiplier <= 0 || DecimalText.Parse(agreement.GuardBand?.Trim()) < 0))
            check.Add(multiplier is null ? "guardBand" : "multiplier", AgreementMessages.GuardBandNotPositive);
        return multiplier;
    }
}
