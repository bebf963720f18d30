using System.Text.Json;
using System.Text.RegularExpressions;

namespace LimsConformity.Decisions;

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
            check.Add("id", "must be 1 to 64 lower-case letters, digits and hyphens", "dozwolone są małe litery, cyfry i łączniki, od 1 do 64 znaków");
        if (sheet.Version < 1)
            check.Add("version", "must be 1 or more", "wersja musi wynosić co najmniej 1");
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
                    CheckValues(check, UserText.OneLine(path.Length == 0 ? member.Name : $"{path}.{member.Name}"), member.Value);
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
                check.Add(path, "must not be null; leave the field out", "zamiast null pomiń to pole");
                break;
        }
    }

    private static void CheckOffer(InputCheck check, string path, IDecisionRule? rule, RuleOffer offer)
    {
        if (rule is null)
        {
            string known = string.Join(", ", DecisionRules.ByName.Keys.Order(StringComparer.Ordinal));
            check.Add(path, $"is not a rule; the rules are {known}", $"nie ma takiej zasady; dostępne to {known}");
            return;
        }

        bool isClient = rule.Name == ClientRule.Id;
        bool hasMultiplier = rule.Parameters.HasFlag(RuleParameters.Multiplier) && !isClient;
        if (offer.Multipliers is not null && (!hasMultiplier || offer.Multipliers.Count == 0))
            check.Add($"{path}.multipliers", "must list at least one, for a rule that has a multiplier", "lista nie może być pusta i dotyczy tylko zasad z mnożnikiem");
        if (isClient && offer.DeclaredRisks is not null)
            check.Add($"{path}.declaredRisks", "no risk is declared for a client's rule", "dla zasady klienta nie deklaruje się ryzyka");
        if (check.Positive($"{path}.limitToUncertaintyAbove", offer.LimitToUncertaintyAbove) is not null && offer.LimitToUncertaintyAbove!.Contains(' '))
            check.Add($"{path}.limitToUncertaintyAbove", "must not contain spaces", "liczba nie może zawierać spacji");

        HashSet<ExactDecimal?> multipliers = [];
        foreach (var (index, risks) in (offer.DeclaredRisks ?? []).Index())
        {
            string at = $"{path}.declaredRisks[{index}]";
            if (!multipliers.Add(check.Positive($"{at}.multiplier", risks.Multiplier)) || hasMultiplier != risks.Multiplier is not null)
            {
                check.Add($"{at}.multiplier", "each entry needs a multiplier of its own if the rule has one, and none otherwise",
                    "każdy wpis musi mieć inny mnożnik, jeśli zasada go ma, a w przeciwnym razie żadnego");
            }

            foreach (string figure in ((string?[])[risks.Pass, risks.Conditional, risks.Fail]).OfType<string>().Where(figure => RiskBound.Parse(figure) is null))
                check.Add(at, $"{UserText.Quote(figure)} is not a risk such as \"2.5%\" or \"<1 ppm\"", $"{UserText.Quote(figure)} nie jest ryzykiem w postaci \"2.5%\" lub \"<1 ppm\"");
        }
    }

    private static void CheckTerms(InputCheck check, Vocabulary terms)
    {
        foreach (var spellings in terms.List().GroupBy(term => UserText.Squeeze(term.Text)))
        {
            string quoted = UserText.Quote(spellings.First().Text);
            if (spellings.DistinctBy(term => (term.IsMet, string.Join('\n', term.Qualities))).Count() > 1)
                check.Add("terms", $"{quoted} has two meanings", $"{quoted} ma dwa znaczenia");
            if (!char.IsLetter(spellings.First().Text.Trim()[0]))
                check.Add("terms", $"{quoted} must start with a letter", $"{quoted} musi zaczynać się literą");
        }

        foreach (var (index, phrase) in terms.Phrases.Index())
        {
            if (phrase.MetBy.Count == 0 || phrase.MetBy.Except(terms.Qualities.Select(quality => quality.Id)).Any())
                check.Add($"terms.phrases[{index}].metBy", "must list ids from terms.qualities", "lista musi zawierać identyfikatory z terms.qualities");
        }
    }

    [GeneratedRegex(@"\A[a-z0-9][a-z0-9-]{0,63}\z")]
    private static partial Regex Id();
}
