using LimsConformity.Decisions.Agreements;
using LimsConformity.Decisions.Numbers;
using LimsConformity.Decisions.Requests;
using LimsConformity.Decisions.Text;

namespace LimsConformity.Decisions.Sentences;

/// <summary>Words a verdict as the agreed policy prescribes.</summary>
internal static class Sentence
{
    // One agreement words many statements.
    private static readonly System.Runtime.CompilerServices.ConditionalWeakTable<AgreedRule, string> Phrases = [];

    public static string Statement(
        AgreedRule rule,
        Verdict verdict,
        string specification,
        RiskBound? declared,
        double? computed
    )
    {
        Wording wording = rule.Wording;
        string? bound =
            declared is not null
                ? Bound(rule, declared.IsStrict ? wording.RiskBelow : wording.RiskUpTo, declared.Figure)
            : rule.StatesComputedRisk && computed is { } risk ? ComputedBound(rule, risk)
            : null;
        return Fill(
            wording.StatementByVerdict?.GetValueOrDefault(verdict) ?? wording.Statement,
            rule,
            verdict,
            specification,
            bound
        );
    }

    public static string Opinion(AgreedRule rule, Verdict verdict, string specification) =>
        Fill(rule.Wording.Opinion, rule, verdict, specification, bound: null);

    public static string WithoutRule(AgreedRule rule, Verdict verdict, string specification) =>
        Fill(rule.Wording.WithoutRule, rule, verdict, specification, bound: null);

    /// <summary>A policy's sentence, to the letter, and one more after it.</summary>
    public static string Join(string sentence, string next) =>
        sentence.EndsWith('.') ? $"{sentence} {next}." : $"{sentence}. {next}";

    public static string ErrorOf(Wording wording, bool isAcceptance) =>
        isAcceptance ? wording.FalseAcceptance : wording.FalseRejection;

    /// <summary>The rule with its options, as the sentence names it.</summary>
    public static string RulePhrase(AgreedRule rule) => Phrases.GetValue(rule, MakePhrase);

    private static string MakePhrase(AgreedRule rule)
    {
        Language language = rule.Language!.Value;
        string template =
            rule.Wording.Rules[rule.Rule]
            + Option(rule.UncertaintyAt, AgreementOption.UncertaintyAt)
            + Option(rule.MinimumTur, AgreementOption.MinimumTur)
            + Option(rule.Rounding, AgreementOption.Rounding);

        return Template.Fill(template, language, name => name switch
            {
                "multiplier" => rule.Multiplier == "1" ? "" : Notation.Number(rule.Multiplier!, language),
                "description" => rule.Description,
                "maxRisk" => Notation.Number($"{DecimalText.Known(rule.MaxRisk!).Shift(2)}%", language),
                "minimumTur" => Notation.Number(rule.MinimumTur!, language),
                _ => ErrorOf(rule.Wording, rule.Protects != ProtectedVerdict.Rejection),
            });

        string Option(object? agreed, AgreementOption option) =>
            agreed is null ? "" : rule.Wording.Options?.GetValueOrDefault(option) ?? "";
    }

    private static string Fill(
        string template,
        AgreedRule rule,
        Verdict verdict,
        string specification,
        string? bound
    ) => Template.Fill(template, rule.Language!.Value, name => name switch
            {
                "label" => rule.Wording.Labels[verdict],
                "specification" => specification.Trim(),
                "rule" => RulePhrase(rule),
                "guide" => rule.Guide,
                "error" => bound is null ? null : ErrorOf(rule.Wording, verdict.IsPassing()),
                _ => bound,
            });

    private static string ComputedBound(AgreedRule rule, double risk) =>
        Notation.Risk(risk, Language.En) switch
        {
            ['<', .. var figure] => Bound(rule, rule.Wording.RiskBelow, figure),
            ['>', .. var figure] => Bound(rule, rule.Wording.RiskAbove!, figure),
            var figure => Bound(rule, rule.Wording.RiskEquals!, figure),
        };

    private static string Bound(AgreedRule rule, string template, string figure) =>
        Template.Fill(template, rule.Language!.Value, _ => Notation.Number(figure, rule.Language.Value));
}
