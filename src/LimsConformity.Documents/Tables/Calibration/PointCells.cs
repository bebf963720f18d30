using System.Text.RegularExpressions;

namespace LimsConformity.Documents;

/// <summary>
/// Reads the cells of a calibration point, each of which is one number in the row's unit or in its own.
/// </summary>
internal static class PointCells
{
    private const string N = NumberReader.Signed;

    private static readonly Regex Lone = CellText.Grammar($@"\A([Ø⌀∅] ?)?(?<value>{N})\z");

    private static readonly Regex FromTo = CellText.Grammar(
        $@"\A\(?(?<from>{N})( ?(-|÷|\.\.\.?) ?| (do|to|bis|à) )(?<value>{N})\)?\z"
    );

    /// <summary>Null if the cell is blank, or a problem was noted.</summary>
    public static string? Figure(RowReader row, Column column, string? unit) =>
        IsBlank(row[column]) ? null : row.Take(column, Parse(row, column, unit));

    public static bool IsBlank(Cell cell) => !cell.IsFaulty && CellShapes.IsBlank(cell.Text);

    /// <summary>
    /// The figure in <paramref name="unit"/>. A span may be given from end to end, and is then the distance.
    /// </summary>
    public static Outcome<string?> Parse(RowReader row, Column column, string? unit)
    {
        CellContext context = row.ContextOf(row[column], unit, PointMessages.ExpectedPointFigure);
        if (context.Text is null)
            return context.Unreadable;

        return CellText
            .TakeUnit(CellText.TrimFootnotes(context.Text), unit)
            .Then(taken =>
            {
                string? own = taken.Unit == "%" && unit is ['%', ..] ? null : taken.Unit ?? StatedUnits.Of(row, column);
                return Number(context, taken.Text, column == Column.Span).Then(digits => Convert(digits, own, unit));
            });
    }

    /// <summary>The unit that the cell itself names, if it does.</summary>
    public static string? UnitIn(RowReader row, Column column) =>
        row.ContextOf(row[column], null, default).Text is { } text
        && CellText.TakeUnit(text, null) is { IsRefused: false } taken
            ? taken.Value.Unit
            : null;

    public static Outcome<string?> Convert(string digits, string? from, string? to)
    {
        if (from is null || to is null)
            return digits;
        return Units.PowerBetween(from, to) is { } power
            ? ResultCell.Shift(digits, power)
            : Refusal.Invalid("", PointMessages.PointFigureInOtherUnit(UserText.Quote(from), UserText.Quote(to)));
    }

    private static Outcome<string> Number(CellContext context, string text, bool mayBeInterval)
    {
        if (Lone.Match(text) is { Success: true } lone)
            return context.Number(lone.Groups["value"]);
        if (!mayBeInterval || FromTo.Match(text) is not { Success: true } ends)
            return context.Unreadable;

        return context
            .Number(ends.Groups["from"])
            .Then(from =>
                context
                    .Number(ends.Groups["value"])
                    .Then<string>(to => DecimalText.Difference(to, from) is { } width ? width : context.Unreadable)
            );
    }
}
