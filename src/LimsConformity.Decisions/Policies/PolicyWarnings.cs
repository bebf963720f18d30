using LimsConformity.Decisions.Agreements;
using LimsConformity.Decisions.Messages;
using LimsConformity.Decisions.Numbers;
using LimsConformity.Decisions.Requests;
using LimsConformity.Decisions.Risk;
using LimsConformity.Decisions.Sentences;
using LimsConformity.Decisions.Serialization;
using LimsConformity.Decisions.Text;

namespace LimsConformity.Decisions.Policies;

/// <summary>
/// Finds the slips that real sheets make: a risk that the rule exceeds, and a sentence that names the wrong error.
/// </summary>
internal static class PolicyWarnings
{
    private static readonly Shape Gauss = new(ResultDistribution.Normal);

    public static IEnumerable<Problem> For(Policy policy) =>
        UntrueRisks(policy.Sheet).Concat(WrongErrors(policy.Sheet));

    private static IEnumerable<Problem> UntrueRisks(PolicySheet sheet) =>
        from offer in sheet.Rules
        from entry in (offer.Value.DeclaredRisks ?? []).Index()
        from verdict in (Verdict[])[Verdict.Pass, Verdict.ConditionalPass, Verdict.Fail]
        where entry.Item.Of(verdict) is not null
        let declared = RiskBound.Parse(entry.Item.Of(verdict)!)!
        from k in sheet.CoverageFactors ?? [new Figure(2)]
        let worst = WorstRisk(
            offer.Key,
            verdict,
            DecimalText.Known(entry.Item.Multiplier?.Trim() ?? "0").ToDouble() * k.Value.ToDouble()
        )
        where worst > declared.Probability * RiskBound.Allowance
        select new Problem(
            $"rules.{offer.Key}.declaredRisks[{entry.Index}].{(verdict.IsConditional() ? "conditional" : verdict.Code())}",
            PolicyMessages.DeclaredRiskUntrue(
                declared.Figure,
                k.ToString(),
                Bilingual.Of(language => Notation.Risk(worst.Value, language))
            )
        );

    /// <summary>
    /// The risk at the edge of a verdict's zone under one limit, for a guard band of <paramref name="band"/> standard
    /// uncertainties.
    /// </summary>
    private static double? WorstRisk(string rule, Verdict verdict, double band) =>
        (rule, verdict) switch
        {
            ("non-binary", Verdict.ConditionalPass) => 0.5,
            (_, Verdict.ConditionalPass) => null,
            ("non-binary", _) or ("simple" or "guard-band", Verdict.Pass) or ("guarded-rejection", Verdict.Fail) =>
                Gauss.Tail(band),
            ("simple" or "guard-band" or "guarded-rejection", _) => Gauss.Tail(-band),

            // The other rules place their limits by the tolerance or the agreement: the guard band may be zero.
            _ => 0.5,
        };

    private static IEnumerable<Problem> WrongErrors(PolicySheet sheet) =>
        from entry in sheet.Wording
        from verdict in Enum.GetValues<Verdict>()
        let own = entry.Value.StatementByVerdict?.GetValueOrDefault(verdict)
        where own is not null || !verdict.IsConditional()
        let sentence = (own ?? entry.Value.Statement).Replace(
            "{error}",
            Sentence.ErrorOf(entry.Value, verdict.IsPassing()),
            StringComparison.Ordinal
        )
        where NamesError(UserText.Fold(sentence), ofRejection: verdict.IsPassing())
        select new Problem(
            $"wording.{entry.Key.Code()}.{(own is null ? "statement" : $"statementByVerdict.{verdict.Code()}")}",
            verdict.IsPassing() ? PolicyMessages.PassNamesFalseRejection : PolicyMessages.FailNamesFalseAcceptance
        );

    private static bool NamesError(string sentence, bool ofRejection)
    {
        string[] wrong = ["bledn", "falszyw", "false", "incorrect", "wrong"];
        string[] kinds = ofRejection ? ["odrzuc", "reject"] : ["akceptac", "przyjec", "accept"];
        string[] words = sentence.Split([' ', '-', '('], StringSplitOptions.RemoveEmptyEntries);
        return words
            .Zip(words.Skip(1))
            .Any(pair => StartsWithAny(pair.First, wrong) && StartsWithAny(pair.Second, kinds));
    }

    private static bool StartsWithAny(string word, string[] stems) =>
        stems.Any(stem => word.StartsWith(stem, StringComparison.Ordinal));
}
