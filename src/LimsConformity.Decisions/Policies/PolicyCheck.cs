using System.Text.Json;
using System.Text.RegularExpressions;
using LimsConformity.Decisions.Agreements;
using LimsConformity.Decisions.Inputs;
using LimsConformity.Decisions.Messages;
using LimsConformity.Decisions.Numbers;
using LimsConformity.Decisions.Outcomes;
using LimsConformity.Decisions.Rules;
using LimsConformity.Decisions.Serialization;
using LimsConformity.Decisions.Text;

namespace LimsConformity.Decisions.Policies;

/// <summary>Refuses a policy file that could not give every statement it offers.</summary>
internal static partial class PolicyCheck
{
    public static Refusal? Run(string text, PolicySheet sheet)
    {
        var check = new InputCheck();
        CheckValues(check, "", JsonElement.Parse(text));
        if (check.Failed)
            return check.Refusal;

        if (!IsId(sheet.Id))
            check.Add("id", PolicyMessages.MalformedPolicyId);
        if (sheet.Version < 1)
            check.Add("version", PolicyMessages.VersionBelowOne);
        if (!sheet.Wording.ContainsKey(sheet.DefaultLanguage))
            check.Missing($"wording.{sheet.DefaultLanguage.Code()}");

        foreach (var (name, offer) in sheet.Rules)
            CheckOffer(check, $"rules.{UserText.OneLine(name)}", DecisionRules.ByName.GetValueOrDefault(name), offer);
        foreach (var (language, wording) in sheet.Wording)
            WordingCheck.Run(check, $"wording.{language.Code()}", wording, sheet);
        CheckTerms(check, sheet.Terms);
        return check.Failed ? check.Refusal : null;
    }

    public static bool IsId(string? id) => id is not null && Id().IsMatch(id);

    /// <summary>The serializer lets nulls into lists, and knows nothing of empty or unprintable text.</summary>
    private static void CheckValues(InputCheck check, string path, JsonElement value)
    {
        switch (value.ValueKind)
        {
            case JsonValueKind.Object:
                foreach (JsonProperty member in value.EnumerateObject())
                    CheckValues(
                        check,
                        UserText.OneLine(path.Length == 0 ? member.Name : $"{path}.{member.Name}"),
                        member.Value
                    );
                break;
            case JsonValueKind.Array:
                foreach (var (index, item) in value.EnumerateArray().Index())
                    CheckValues(check, $"{path}[{index}]", item);
                break;
            case JsonValueKind.String:
                check.RequiredText(path, value.GetString(), UserText.MaxProse);
                break;
            case JsonValueKind.Number:
                check.Number(path, value.GetRawText());
                break;
            case JsonValueKind.Null:
                check.Add(path, PolicyMessages.NullInPolicy);
                break;
        }
    }

    private static void CheckOffer(InputCheck check, string path, IDecisionRule? rule, RuleOffer offer)
    {
        if (rule is null)
        {
            string known = string.Join(", ", DecisionRules.ByName.Keys.Order(StringComparer.Ordinal));
            check.Add(path, PolicyMessages.UnknownRule(known));
            return;
        }

        bool isClient = rule.Name == ClientRule.Id;
        bool hasMultiplier = rule.Parameters.HasFlag(RuleParameters.Multiplier) && !isClient;
        if (offer.Multipliers is not null && (!hasMultiplier || offer.Multipliers.Count == 0))
            check.Add($"{path}.multipliers", PolicyMessages.MisplacedMultipliers);
        if (isClient && offer.DeclaredRisks is not null)
            check.Add($"{path}.declaredRisks", PolicyMessages.RiskOfClientRule);
        if (
            check.Positive($"{path}.limitToUncertaintyAbove", offer.LimitToUncertaintyAbove) is not null
            && offer.LimitToUncertaintyAbove!.Contains(' ')
        )
            check.Add($"{path}.limitToUncertaintyAbove", PolicyMessages.SpaceInNumber);

        HashSet<ExactDecimal?> multipliers = [];
        foreach (var (index, risks) in (offer.DeclaredRisks ?? []).Index())
        {
            string at = $"{path}.declaredRisks[{index}]";
            if (
                !multipliers.Add(check.Positive($"{at}.multiplier", risks.Multiplier))
                || hasMultiplier != risks.Multiplier is not null
            )
            {
                check.Add($"{at}.multiplier", PolicyMessages.RiskEntriesClash);
            }

            foreach (
                string figure in ((string?[])[risks.Pass, risks.Conditional, risks.Fail])
                    .OfType<string>()
                    .Where(figure => RiskBound.Parse(figure) is null)
            )
                check.Add(at, PolicyMessages.MalformedRisk(figure));
        }
    }

    private static void CheckTerms(InputCheck check, Vocabulary terms)
    {
        foreach (var spellings in terms.List().GroupBy(term => UserText.Squeeze(term.Text)))
        {
            string quoted = UserText.Quote(spellings.First().Text);
            if (spellings.DistinctBy(term => (term.IsMet, string.Join('\n', term.Qualities))).Count() > 1)
                check.Add("terms", PolicyMessages.TermHasTwoMeanings(quoted));
            if (!char.IsLetter(spellings.First().Text.Trim()[0]))
                check.Add("terms", PolicyMessages.TermWithoutLetter(quoted));
        }

        foreach (var (index, phrase) in terms.Phrases.Index())
        {
            if (phrase.MetBy.Count == 0 || phrase.MetBy.Except(terms.Qualities.Select(quality => quality.Id)).Any())
                check.Add($"terms.phrases[{index}].metBy", PolicyMessages.UnknownQuality);
        }
    }

    [GeneratedRegex(@"\A[a-z0-9][a-z0-9-]{0,63}\z")]
    private static partial Regex Id();
}
