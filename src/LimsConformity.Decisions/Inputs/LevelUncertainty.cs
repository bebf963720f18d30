using System.Text.RegularExpressions;
using LimsConformity.Decisions.Messages;
using LimsConformity.Decisions.Numbers;
using LimsConformity.Decisions.Text;

namespace LimsConformity.Decisions.Inputs;

/// <summary>
/// A method's expanded uncertainty that depends on the level: an amount plus a percentage ("0.1 + 5%"), or steps by
/// range ("&lt;=0.1: 30%; 0.1..1: 20%; &gt;1: 0.05 + 15%").
/// </summary>
internal sealed partial class LevelUncertainty
{
    public const int MaxSteps = 20;

    private const string N = @"[0-9]+(\.[0-9]+)?([eE][+-]?[0-9]{1,3})?";

    private readonly IReadOnlyList<Step> steps;

    private LevelUncertainty(IReadOnlyList<Step> steps) => this.steps = steps;

    /// <summary>Whether the text is more than one amount or one percentage.</summary>
    public static bool IsMeant(string? text) =>
        text is not null && text.AsSpan().ContainsAny('+', ':', ';') && !DecimalText.IsNumber(text.AsSpan().Trim(" %"));

    public static Outcome<LevelUncertainty> Parse(string text)
    {
        if (text.Length > UserText.MaxProse)
            return Refusal.Invalid("", InputMessages.TextTooLong(UserText.MaxProse));

        string[] parts = text.Split(';');
        if (parts.Length > MaxSteps)
            return Refusal.Invalid("", SumMessages.TooManySteps(MaxSteps));

        List<Step> steps = [];
        int position = 1;
        foreach (string part in parts)
        {
            if (ReadStep(part, needsRange: parts.Length > 1) is not { } step)
                return Refusal.Invalid(
                    "",
                    (text.AsSpan().ContainsAny(':', ';') ? SumMessages.StepExpected : SumMessages.LevelExpected).At(
                        position
                    )
                );

            // "<=0.1: 30%; <=1: 20%": a step that names only its end starts where the one before it ends.
            step = step with { From = step.From ?? steps.LastOrDefault()?.To };
            if (step.From > step.To || (steps is [.., var before] && !(before.To <= step.From)))
                return Refusal.Invalid("", SumMessages.StepsOverlap.At(position));

            steps.Add(step);
            position += part.Length + 1;
        }

        return new LevelUncertainty(steps);
    }

    /// <summary>
    /// U at a value, or null where no step covers it. On an end that two steps share, the lower one holds.
    /// </summary>
    public ExactDecimal? At(ExactDecimal value) =>
        steps.FirstOrDefault(step => step.Covers(value)) is { } found
            ? (found.Amount + new ExpandedUncertainty(found.Percent, IsRelative: true).At(value))
            : null;

    private static Step? ReadStep(string text, bool needsRange)
    {
        if (Grammar().Match(text) is not { Success: true, Groups: var groups })
            return null;

        string[] numbers = ["from", "to", "amount", "percent"];
        if (numbers.Any(name => groups[name].Success && DecimalText.Parse(groups[name].ValueSpan) is null))
            return null;
        if (needsRange && !groups["from"].Success && !groups["to"].Success)
            return null;

        return new(
            Read("from"),
            groups["above"].Success,
            Read("to"),
            groups["below"].Success,
            Read("amount") ?? 0,
            Read("percent") ?? 0
        );

        ExactDecimal? Read(string name) => groups[name].Success ? DecimalText.Known(groups[name].Value) : null;
    }

    [GeneratedRegex(
        $@"\A *(((<=|(?<below><)) *(?<to>-?{N})|(>=|(?<above>>)) *(?<from>-?{N})|((?<above>>) *)?(?<from>-?{N}) *\.\. *(?<below><)?(?<to>-?{N})) *: *)?"
            + $@"((?<amount>{N})( *\+ *(?<percent>{N}) *%)?|(?<percent>{N}) *%( *\+ *(?<amount>{N}))?) *\z",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Grammar();

    private sealed record Step(
        ExactDecimal? From,
        bool ExcludesFrom,
        ExactDecimal? To,
        bool ExcludesTo,
        ExactDecimal Amount,
        ExactDecimal Percent
    )
    {
        public bool Covers(ExactDecimal value)
        {
            bool isBefore = value < From || (ExcludesFrom && value == From);
            bool isPast = value > To || (ExcludesTo && value == To);
            return !isBefore && !isPast;
        }
    }
}
