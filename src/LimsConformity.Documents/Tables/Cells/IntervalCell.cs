using System.Text.RegularExpressions;

namespace LimsConformity.Documents;

/// <summary>
/// The ends of a coverage interval: after a result, as in "280 [85; 930]", or alone in a column of uncertainties.
/// </summary>
internal static class IntervalCell
{
    private const string Name = @"((95 ?% ?)?(CI|PU|KI|IC)( ?95 ?%)?:? ?|95 ?%:? )";
    private const string Ends =
        $@"(?<lower>{NumberReader.Signed})( ?(;|÷|-|\.\.\.?) ?|, | (do|to|bis|à) )(?<upper>{NumberReader.Signed})";

    private static readonly Regex AfterResult = CellText.Grammar(
        $@"(?<=[^ \[(]) ?(\[ ?(?<name>{Name})?{Ends} ?\]|(?<round>\() ?(?<name>{Name})?{Ends} ?\))"
    );

    private static readonly Regex Alone = CellText.Grammar(
        $@"\A{Name}?(\[ ?{Ends} ?\]|\( ?{Ends} ?\)|<{Ends}>|{Ends})\z"
    );

    /// <summary>
    /// The text without its interval. Round brackets hold one only if they say so, or beside a count: after a pH they
    /// may as well hold its limits.
    /// </summary>
    public static Outcome<(string Text, CoverageInterval? Interval)> TakeFrom(string text, CellContext context)
    {
        if (!text.AsSpan().ContainsAny('[', '(') || AfterResult.Match(text) is not { Success: true } match)
            return (text, null);

        bool isCount = Units.IsCount(text) || (context.Unit is { } unit && Units.IsCount(unit));
        if (match.Groups["round"].Success && !match.Groups["name"].Success && !isCount)
            return Refusal.Invalid("", CellMessages.IntervalNotSupported(UserText.Quote(context.Cell.Text)));

        return Read(match, context)
            .Select<(string, CoverageInterval?)>(interval => (text.Remove(match.Index, match.Length), interval));
    }

    /// <summary>Null if the cell is no interval.</summary>
    public static Outcome<CoverageInterval>? Parse(CellContext context) =>
        context is { Text: { } text, Cell.Kind: CellKind.Text }
        && !CellShapes.IsFigure(text)
        && Alone.Match(text) is { Success: true } match
            ? Read(match, context)
            : null;

    private static Outcome<CoverageInterval> Read(Match match, CellContext context) =>
        ((Group[])[match.Groups["lower"], match.Groups["upper"]]).Select(context.Number).ToArray() switch
        {
            [{ IsRefused: true } lower, _] => lower.Refusal,
            [_, { IsRefused: true } upper] => upper.Refusal,
            var ends => new CoverageInterval { Lower = ends[0].Value, Upper = ends[1].Value },
        };
}
