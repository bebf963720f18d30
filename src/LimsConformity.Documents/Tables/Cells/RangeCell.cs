using System.Text.RegularExpressions;

namespace LimsConformity.Documents;

/// <summary>
/// A measuring range's cell: "0,010 - 1,0", "≥ 0,010", or with the uncertainty of each end, "(0,010 ± 0,002) - (1,0 ±
/// 0,2)".
/// </summary>
internal static class RangeCell
{
    public static readonly Bilingual Expected = CellMessages.ExpectedRange;

    public static Outcome<MeasuringRange?> Parse(CellContext context)
    {
        if (context.Text is not { } text)
            return context.Unreadable;
        if (CellText.IsBlank(text))
            return (MeasuringRange?)null;

        return context
            .TakeSameUnit(text, Grammar)
            .Then(taken =>
            {
                if (Grammar.Match(taken.Text) is not { Success: true } match)
                    return context.Unreadable;
                return End(match, "lower")
                    .Then(lower =>
                        End(match, "upper")
                            .Select<MeasuringRange?>(upper =>
                                new()
                                {
                                    Lower = lower.Value,
                                    LowerUncertainty = lower.Uncertainty,
                                    Upper = upper.Value,
                                    UpperUncertainty = upper.Uncertainty,
                                }
                            )
                    );
            });

        Outcome<(string? Value, string? Uncertainty)> End(Match match, string side) =>
            !match.Groups[side].Success
                ? (null, null)
                : context
                    .Number(match.Groups[side])
                    .Then(value =>
                        match.Groups[side + "U"].Success
                            ? context
                                .Amount(match.Groups[side + "U"], match.Groups[side + "Percent"].Success, context.Unit)
                                .Select<(string?, string?)>(amount => (value, amount))
                            : (value, null)
                    );
    }

    private const string Lower =
        $@"\(?(?<lower>{NumberReader.Signed})( ?± ?(?<lowerU>{NumberReader.Unsigned})(?<lowerPercent> ?%)?)?\)?";
    private const string Upper =
        $@"\(?(?<upper>{NumberReader.Signed})( ?± ?(?<upperU>{NumberReader.Unsigned})(?<upperPercent> ?%)?)?\)?";

    private static readonly Regex Grammar = CellText.Grammar(
        $@"\A(((od|from) )?{Lower}( ?(-|÷|~|\.\.\.?) ?| (do|to) ){Upper}|(>=|od|from) ?{Lower}|(<=|do|up to) ?{Upper})\z"
    );
}
