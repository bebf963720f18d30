using LimsConformity.Decisions.Agreements;
using LimsConformity.Decisions.Messages;
using LimsConformity.Decisions.Outcomes;
using LimsConformity.Decisions.Rules;
using LimsConformity.Decisions.Serialization;
using LimsConformity.Decisions.Text;

namespace LimsConformity.Decisions.Policies;

/// <summary>Checks that a policy's wording in one language is complete, and that each template can be filled.</summary>
internal static class WordingCheck
{
    public static void Run(InputCheck check, string path, Wording wording, PolicySheet sheet)
    {
        foreach (Verdict verdict in ((Verdict[])[Verdict.Pass, Verdict.Fail]).Except(wording.Labels.Keys))
            check.Missing($"{path}.labels.{verdict.Code()}");
        if (wording.Labels.Values.Distinct().Count() < wording.Labels.Count)
            check.Add($"{path}.labels", PolicyMessages.SameLabelTwice);

        // ISO/IEC 17025, 7.8.6.2: a statement says which specification is met or not, and by which rule.
        string[] ruled = ["label", "specification", "rule"];
        CheckTemplate(check, $"{path}.statement", wording.Statement, ruled, ["guide"], ["error", "bound"]);
        foreach (var (verdict, sentence) in wording.StatementByVerdict ?? new Dictionary<Verdict, string>())
            CheckTemplate(
                check,
                $"{path}.statementByVerdict.{verdict.Code()}",
                sentence,
                ["specification", "rule"],
                ["label", "guide"],
                ["error", "bound"]
            );
        CheckTemplate(check, $"{path}.opinion", wording.Opinion, ruled, ["guide"]);
        CheckTemplate(check, $"{path}.withoutRule", wording.WithoutRule, ["label", "specification"]);

        CheckTemplate(check, $"{path}.riskUpTo", wording.RiskUpTo, ["risk"]);
        CheckTemplate(check, $"{path}.riskBelow", wording.RiskBelow, ["risk"]);
        if (sheet.StatesComputedRisk)
        {
            CheckTemplate(check, $"{path}.riskEquals", wording.RiskEquals, ["risk"]);
            CheckTemplate(check, $"{path}.riskAbove", wording.RiskAbove, ["risk"]);
        }

        foreach (string name in sheet.Rules.Keys.Union([ClientRule.Id]).Where(DecisionRules.ByName.ContainsKey))
            CheckTemplate(
                check,
                $"{path}.rules.{name}",
                wording.Rules.GetValueOrDefault(name),
                [],
                Placeholders(DecisionRules.ByName[name])
            );
        foreach (AgreementOption option in sheet.Options)
            CheckTemplate(
                check,
                $"{path}.options.{option.Code()}",
                wording.Options?.GetValueOrDefault(option),
                [],
                option == AgreementOption.MinimumTur ? ["minimumTur"] : []
            );
    }

    private static string[] Placeholders(IDecisionRule rule) =>
        rule.Name == ClientRule.Id ? ["description"]
        : rule.Parameters.HasFlag(RuleParameters.MaxRisk) ? ["maxRisk", "error"]
        : rule.Parameters.HasFlag(RuleParameters.Multiplier) ? ["multiplier"]
        : [];

    private static void CheckTemplate(
        InputCheck check,
        string field,
        string? template,
        string[] required,
        string[]? allowed = null,
        string[]? riskOnly = null
    )
    {
        if (template is null)
        {
            check.Missing(field);
            return;
        }

        if (Template.Placeholders(template) is not { } used)
        {
            check.Add(field, PolicyMessages.UnmatchedBrackets);
            return;
        }

        string[] known = [.. required, .. allowed ?? [], .. riskOnly ?? []];
        string choices = string.Join(" ", known.Select(name => $"{{{name}}}"));
        foreach (var (name, isOptional) in used)
        {
            if (!known.Contains(name))
                check.Add(
                    field,
                    known is []
                        ? PolicyMessages.NoPlaceholderAllowed(name)
                        : PolicyMessages.UnknownPlaceholder(name, choices)
                );
            else if (!isOptional && riskOnly?.Contains(name) == true)
                check.Add(field, PolicyMessages.PlaceholderNotOptional(name));
        }

        foreach (string name in required.Except(used.Where(use => !use.IsOptional).Select(use => use.Name)))
            check.Add(field, PolicyMessages.PlaceholderMissing(name));
    }
}
