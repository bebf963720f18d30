using System.Text.RegularExpressions;

namespace LimsConformity.Documents;

/// <summary>A result's cell: a number, a bound or a word, with the uncertainty and unit that it may carry.</summary>
internal sealed partial record ResultCell(string Value, string? Uncertainty = null, string? Unit = null)
{
    public static readonly Bilingual Expected = CellMessages.ExpectedResult;

    private const string Spread = $" ?± ?(?<amount>{NumberReader.Unsigned})(?<percent> ?%)?";

    public CoverageInterval? Interval { get; init; }

    public static Outcome<ResultCell> Parse(CellContext context) =>
        context.Text is null
            ? context.Unreadable
            : IntervalCell
                .TakeFrom(context.Text, context)
                .Then(taken =>
                    Parse(taken.Text, context)
                        .Select(cell => taken.Interval is null ? cell : cell with { Interval = taken.Interval })
                );

    private static Outcome<ResultCell> Parse(string whole, CellContext context)
    {
        if (CellText.TrimFootnotes(whole) is not { Length: > 0 } text)
            return context.Unreadable;
        if (
            char.IsLetter(text[0])
            && context.Cell.Text.Trim('!', '*', ' ', '\'') is var word
            && context.Vocabulary.Find(word) is not null
        )
            return new ResultCell(UserText.OneLine(word), Unit: context.Unit);

        // A pH or a conductivity is given with the temperature at which it was measured.
        if (MeasuredAtTemperature().IsMatch(text) && !IsTemperature(context.Unit))
            text = MeasuredAtTemperature().Replace(text, "");

        return context.DoubtfulPower
            ?? context
                .TakeSameUnit(text, Grammar)
                .Then(taken =>
                    Grammar.Match(taken.Text) is { Success: true } match
                        ? context
                            .Number(match.Groups["value"])
                            .Then(value =>
                                ReadUncertainty(context, match, value, taken.Unit)
                                    .Select(uncertainty => new ResultCell(
                                        Reading.SignOf(CellText.ReadSign(match.Groups["sign"].Value)!.Value) + value,
                                        uncertainty,
                                        taken.Unit
                                    ))
                            )
                        : context.Unreadable
                );
    }

    /// <summary>
    /// Reads a cell of an uncertainty's own column, and gives it in the result's unit. Null if it gives none.
    /// </summary>
    /// <param name="context">The cell, with the result's unit.</param>
    /// <param name="headed">The unit in the column's heading.</param>
    public static Outcome<string?> ParseUncertainty(CellContext context, string? headed)
    {
        if (context.Text is null)
            return context.Unreadable;
        if (CellText.IsBlank(context.Text))
            return (string?)null;

        string text = CellText.TrimFootnotes(context.Text);
        string signed = "±" + (text is ['(', '±', .., ')'] ? text[1..^1] : text).TrimStart('±', ' ');
        bool isInPercent = headed?.Contains('%', StringComparison.Ordinal) == true;
        return CellText
            .TakeUnit(signed, context.Unit)
            .Then<string?>(taken =>
            {
                if (Lone().Match(taken.Text) is not { Success: true } match || (isInPercent && taken.Unit is not null))
                    return context.Unreadable;
                if (
                    !isInPercent
                    && taken.Unit is not null
                    && headed is not null
                    && Units.PowerBetween(taken.Unit, headed) != 0
                )
                    return Refusal.Invalid("", CellMessages.UncertaintyUnitContradictsHeading(taken.Unit));

                bool isPercentage = isInPercent || match.Groups["percent"].Success;
                return context
                    .Amount(match.Groups["amount"], isPercentage, context.Unit)
                    .Then(amount =>
                        isPercentage || (taken.Unit ?? headed) is not { } own
                            ? amount
                            : Convert(amount, own, context.Unit)
                    );
            });
    }

    private static bool IsTemperature(string? unit) => unit is not null && Units.PowerBetween(unit, "°C") is not null;

    private static Outcome<string?> Convert(string amount, string from, string? to)
    {
        if (to is null && Units.IsSpelling(from))
            return amount;
        if (to is null || Units.PowerBetween(from, to) is not { } power)
            return Refusal.Invalid("", CellMessages.UncertaintyInOtherUnit(from, UserText.Quote(to ?? "-")));
        return Shift(amount, power);
    }

    /// <summary>The amount times a power of ten.</summary>
    public static Outcome<string?> Shift(string amount, int power)
    {
        try
        {
            return power == 0 ? amount : DecimalText.Known(amount).Shift(power).ToString();
        }
        catch (InexactException)
        {
            return Refusal.Invalid("", InputMessages.InexactArithmetic);
        }
    }

    private static Outcome<string?> ReadUncertainty(CellContext context, Match match, string value, string? unit)
    {
        if (!match.Groups["amount"].Success)
            return (string?)null;

        // The brackets after a bound repeat the end of the range with its uncertainty. Another number there is
        // something else.
        Outcome<string> end = match.Groups["end"].Success ? context.Number(match.Groups["end"]) : value;
        return end.Then(digits =>
            DecimalText.Known(digits) == DecimalText.Known(value)
                ? context
                    .Amount(match.Groups["amount"], match.Groups["percent"].Success, unit)
                    .Select<string?>(amount => amount)
                : Refusal.Invalid("", CellMessages.BracketsContradictBound(digits, value))
        );
    }

    private static readonly Regex Grammar = CellText.Grammar(
        $@"\A((?<sign>{CellText.Sign})? ?(?<value>{NumberReader.Signed})({Spread})?"
            + $@"|(?<sign>{CellText.Sign}) ?(?<value>{NumberReader.Signed}) ?\( ?((?<end>{NumberReader.Signed}))?{Spread} ?\)"
            + $@"|(?<value>{NumberReader.Signed}) ?\({Spread} ?\)"
            + $@"|(?<sign><) ?(LO[QD] ?\((?<value>{NumberReader.Unsigned})\)|(?<value>{NumberReader.Unsigned}) ?\(LO[QD]\))"
            + $@"|(?<sign>{CellText.Sign})? ?\( ?(?<value>{NumberReader.Signed}){Spread} ?\))\z"
    );

    [GeneratedRegex(
        @"(?<=\A[^°º]*[0-9]) ?\(((w|at|bei|à) )?(temp\.? ?)?[0-9]{1,2}([.,][0-9])? ?[°ºo] ?C\)\z",
        CellText.Lenient
    )]
    private static partial Regex MeasuredAtTemperature();

    [GeneratedRegex($@"\A{Spread}\z", CellText.Lenient)]
    private static partial Regex Lone();
}
