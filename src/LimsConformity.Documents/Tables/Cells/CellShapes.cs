using System.Globalization;
using System.Text.RegularExpressions;

namespace LimsConformity.Documents;

/// <summary>Says what a cell could be, before its column has a role. No value is ever read this way.</summary>
internal sealed partial class CellShapes(Vocabulary vocabulary)
{
    public static bool IsBlank(string text) =>
        text.Length == 0 || (text.Length < 30 && text != "NA" && CellText.IsBlank(CellText.Normalize(text)));

    /// <summary>Whether it is one number, with at most a sign and a %.</summary>
    public static bool IsFigure(string text) =>
        text.Length is > 0 and < 40 && Figure().IsMatch(CellText.Normalize(text));

    public static bool IsBareNumber(string text) =>
        IsFigure(text) && CellText.Normalize(text)[0] is not ('<' or '>' or '±');

    /// <summary>Whether it begins with ± or +, however the sign is spelt, as deviations do.</summary>
    public static bool IsDeviation(string text) => FirstSign(text) is '±' or '+';

    /// <summary>Whether it begins with ±, however that is spelt.</summary>
    public static bool IsPlusMinus(string text) => FirstSign(text) is '±';

    /// <summary>Whether ± stands anywhere in it, however that is spelt.</summary>
    public static bool HasPlusMinus(string text) =>
        text.Length <= UserText.MaxName && CellText.Normalize(text).Contains('±', StringComparison.Ordinal);

    public static bool IsPowerOfTen(string text) => PowerOfTen().IsMatch(text);

    /// <summary>The sizes of the numbers in a text, without their signs.</summary>
    public static IEnumerable<double> Sizes(string text) =>
        Size().Matches(text.Length > UserText.MaxName ? "" : text).Select(match => Parse(match.Value));

    /// <summary>The first number in a text, roughly.</summary>
    public static double? Value(string text)
    {
        if (text.Length > UserText.MaxName || Size().Match(text) is not { Success: true } match)
            return null;
        bool isNegative = match.Index > 0 && text[match.Index - 1] is '-' or '−';
        return isNegative ? -Parse(match.Value) : Parse(match.Value);
    }

    /// <summary>Whether the figure lies within a tenth of the centre.</summary>
    public static bool IsNear(double? figure, double? centre) =>
        (figure / centre) - 1 is { } gap && Math.Abs(gap) <= 0.1;

    /// <summary>Whether it could be a unit among others. A lone A or N is a mark more often than a unit.</summary>
    public static bool IsUnit(string text)
    {
        if (text is ['[', .. var inner, ']'])
            return inner.Length > 0;
        if (text.Length is 0 or >= 30 || !UserText.IsPrintable(text))
            return false;
        return CellText.IsUnit(text)
            || OtherUnit().IsMatch(text)
            || (text.Length is 2 or 3 && text.Any(char.IsLower) && Units.IsKnown(text));
    }

    public static bool IsDate(string text) =>
        !IsFigure(text)
        && DateCell.Parse(new(text), DateOrder.Dmy) is var dayFirst
        && (!dayFirst.IsRefused || !DateCell.Parse(new(text), DateOrder.Mdy).IsRefused);

    public bool IsCompliance(string text) => vocabulary.IsCompliance(text);

    public bool IsLimit(string text) => LimitOf(text) is not null && !IsCompliance(text);

    public Requirement? LimitOf(string text) =>
        LimitCell.Parse(ContextOf(text)) is { IsRefused: false } limit ? limit.Value.Requirement : null;

    public MeasuringRange? RangeOf(string text) =>
        RangeCell.Parse(ContextOf(text)) is { IsRefused: false } range ? range.Value : null;

    public bool IsResult(Cell cell)
    {
        if (cell.IsEmpty || cell.Kind == CellKind.Date)
            return false;
        if (cell.IsFaulty || IsFigure(cell.Text) || NoResult.IsPending(cell) || Marks.FindWord(cell.Text) is not null)
            return true;
        return !ResultCell.Parse(ContextOf(MarkedResult.Split(cell.Text, unit: null).Number ?? cell.Text)).IsRefused;
    }

    private static char? FirstSign(string text) =>
        text.Length <= UserText.MaxName && CellText.Normalize(text) is [var first, ..] ? first : null;

    private static double Parse(string number) => double.Parse(number.Replace(',', '.'), CultureInfo.InvariantCulture);

    private CellContext ContextOf(string text) =>
        new(new(text), null, NumberReader.Invariant, PercentMeaning.Relative, vocabulary, default);

    [GeneratedRegex("[0-9]+([.,][0-9]+)?([eE][+-]?[0-9]{1,2})?")]
    private static partial Regex Size();

    [GeneratedRegex(@"\A([x×·*] ?10(\^-?[0-9]|⁻?[¹²³⁴-⁹]|0+)|E[+-][0-9]{1,2})\z", CellText.Lenient)]
    private static partial Regex PowerOfTen();

    [GeneratedRegex($@"\A([<>]=?|±)? ?{NumberReader.Signed} ?%?\z", CellText.Lenient)]
    private static partial Regex Figure();

    [GeneratedRegex(
        @"\A([gmslVWKΩ‰°]|NTU|FNU|pH units?|(mass|wt|vol)\.? ?%|[\w^µ³ ]{1,10}/(1?0* ?)([mdµu]?[lL]|k?g|[cdm]?m[23²³]))\z",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex OtherUnit();
}
