using System.Buffers;
using System.Text.RegularExpressions;

namespace LimsConformity.Documents;

/// <summary>Reads a limit's cell that holds a maximum permissible error as a formula.</summary>
internal static partial class RowFormula
{
    private static readonly SearchValues<char> OfBareNumber = SearchValues.Create("0123456789.,");

    /// <summary>Whether the text is a formula that no plain limit could be mistaken for.</summary>
    public static bool LooksLikeOne(string text) =>
        ErrorFormula.Parse(text) is { IsRefused: false, Value: { IsLonePercentage: false, Terms: var terms } }
        && terms.Any(term =>
            term.Basis != ErrorBasis.Amount && !(term.IsBare && Centred().IsMatch(text)) && !IsLoneWord(terms)
        );

    /// <summary>What a heading such as "MPE [% of range]" says that its numbers count, or null.</summary>
    public static string? BasisIn(Heading heading) =>
        Remark().Match(heading.Text) is { Success: true } match && IsBasis(match.Groups["remark"].Value)
            ? match.Groups["remark"].Value
            : null;

    /// <summary>
    /// Null if the cell is no formula. One that is faulty is refused, by its position, when the row is decided.
    /// </summary>
    /// <param name="row">The row.</param>
    /// <param name="column">One of its columns of limits.</param>
    /// <param name="stated">The unit that the table gives that column.</param>
    /// <param name="rowUnit">The unit of the result.</param>
    public static Requirement? Read(RowReader row, Column column, string? stated, string? rowUnit)
    {
        if (column == Column.Lower || row[column].IsEmpty)
            return null;
        if (RowTolerance.BoundsErrors(row.Header) && ReadShare(row, column, stated, rowUnit) is { } share)
            return Of(share, rowUnit);
        if (row[column] is not { Kind: CellKind.Text } cell)
            return null;

        var (text, unit) = (cell.Text.TrimStart('\''), stated ?? rowUnit);

        // Beside results that are given as they are, "±1%" could limit a relative error. A specification has none yet.
        if (IsLonePercentage(text) && !RowTolerance.BoundsErrors(row.Header))
        {
            bool isOfSpecification = row.Header[Column.Result] is null && unit is not ['%' or '‰', ..];
            return isOfSpecification && CellShapes.IsDeviation(text) ? Of(text, unit) : null;
        }

        bool hasPoint = row.Header[Column.ReferenceValue] is not null;
        bool isCandidate = Start().IsMatch(text) || (hasPoint && LonePpm().IsMatch(text));
        if (!isCandidate)
            return null;

        bool isPlain = !LimitCell.Parse(row.ContextOf(cell, unit, LimitCell.Expected)).IsRefused;
        bool isFormula = isPlain
            ? hasPoint && LonePpm().IsMatch(text)
            : hasPoint || LooksLikeOne(text) || Sum().IsMatch(text);
        return isFormula ? Of(text, unit) : null;
    }

    private static Requirement Of(string formula, string? unit) =>
        new()
        {
            Specification = "",
            MaximumPermissibleError = formula,
            Unit = unit,
        };

    /// <summary>
    /// The formula of an error's limit that is one percentage, or a number of what its heading names. Taken as a plain
    /// limit in that unit, it would be compared with the error itself.
    /// </summary>
    private static string? ReadShare(RowReader row, Column column, string? stated, string? rowUnit)
    {
        if (row[column].Text.Length > UserText.MaxName || row[column].IsFaulty)
            return null;
        if (Size().Match(CellText.Normalize(row[column].Text)) is not { Success: true, Groups: var size })
            return null;

        string? basis = stated is not null && IsBasis(stated) ? stated : BasisIn(row.HeadingOf(column)!);
        if (size["ratio"] is { Success: true, Value: var ratio } && basis?.StartsWith(ratio[0]) != true)
            basis = ratio;

        bool isRowUnit = basis is not null && rowUnit is not null && Units.PowerBetween(basis, rowUnit) is not null;
        if (basis is null || isRowUnit || (basis == "%" && rowUnit is ['%', ..]))
            return null;

        string? digits = row.Take(column, row.ContextOf(row[column], null, LimitCell.Expected).Number(size["number"]));
        return $"±{digits ?? "0"}{(char.IsLetter(basis[0]) ? " " : "")}{basis}";
    }

    private static bool IsBasis(string words) =>
        words is not [>= '0' and <= '9', ..]
        && ErrorFormula.Parse($"1 {words}") is { IsRefused: false, Value.Terms: [var term] }
        && term.Basis is ErrorBasis.Reading or ErrorBasis.Span or ErrorBasis.Digits;

    /// <summary>Most limits are bare numbers, which are not worth parsing as formulas.</summary>
    private static bool IsLonePercentage(string text) =>
        text.AsSpan().ContainsAnyExcept(OfBareNumber)
        && ErrorFormula.Parse(text) is { IsRefused: false, Value.IsLonePercentage: true };

    /// <summary>"50 ppm", "5 L" and "3 d" are limits in those units.</summary>
    private static bool IsLoneWord(IReadOnlyList<ErrorTerm> terms) =>
        terms is [var only] && Amount().IsMatch(only.Text);

    [GeneratedRegex(
        $@"\A((<=|ma(x|ks)\.?) ?)?(± ?)?(?<number>{NumberReader.Unsigned}) ?(?<ratio>[%‰])?\z",
        CellText.Lenient
    )]
    private static partial Regex Size();

    [GeneratedRegex(@"[\[(]±? ?(?<remark>[^\[\]()]+)[\])]\z|(?<remark>%[^\[\]()]*)\z", CellText.Lenient)]
    private static partial Regex Remark();

    /// <summary>"10 ± 2%" is a band around 10.</summary>
    [GeneratedRegex(@"[0-9].*(±|\+ ?/? ?-)", CellText.Lenient)]
    private static partial Regex Centred();

    [GeneratedRegex(@"\A[0-9 .,]+(ppm|L|d)\z", CellText.Lenient)]
    private static partial Regex Amount();

    [GeneratedRegex(@"\A(±|\+/?-)? ?\(?[0-9 .,]+ppm\)?\z", CellText.Lenient)]
    private static partial Regex LonePpm();

    [GeneratedRegex(
        @"\A(±|\+/?-|\()|[^ /]\s*\+|[%‰|]|ppm ?\p{L}|L ?/ ?[0-9]|[·⋅×*x] ?L|[0-9] ?(cyf|dig|dgt|count)",
        CellText.Lenient
    )]
    private static partial Regex Start();

    [GeneratedRegex(@"\A(±|\+/?-) ?([(\[]|.*\+)", CellText.Lenient)]
    private static partial Regex Sum();
}
