using System.Text.RegularExpressions;

namespace LimsConformity.Documents;

/// <summary>Reads a limit's cell that holds a maximum permissible error as a formula.</summary>
internal static partial class RowFormula
{
    /// <summary>Whether the text is a formula that no plain limit could be mistaken for.</summary>
    public static bool LooksLikeOne(string text) =>
        ErrorFormula.Parse(text) is { IsRefused: false, Value.Terms: var terms }
        && terms.Any(term =>
            term.Basis != ErrorBasis.Amount && !(term.IsBare && Centred().IsMatch(text)) && !IsLoneWord(terms)
        );

    /// <summary>
    /// Null if the cell is no formula. One that is faulty is refused, by its position, when the row is decided.
    /// </summary>
    public static Requirement? Read(RowReader row, Column column, string? unit)
    {
        if (column == Column.Lower || row[column] is not { Kind: CellKind.Text, IsEmpty: false } cell)
            return null;

        string text = cell.Text.TrimStart('\'');
        bool hasPoint = row.Header[Column.ReferenceValue] is not null;
        bool isCandidate = Start().IsMatch(text) || (hasPoint && LonePpm().IsMatch(text));
        if (!isCandidate)
            return null;

        bool isPlain = !LimitCell.Parse(row.ContextOf(cell, unit, LimitCell.Expected)).IsRefused;
        bool isFormula = isPlain
            ? hasPoint && LonePpm().IsMatch(text)
            : hasPoint || LooksLikeOne(text) || Sum().IsMatch(text);
        return isFormula
            ? new()
            {
                Specification = "",
                MaximumPermissibleError = text,
                Unit = unit,
            }
            : null;
    }

    /// <summary>"50 ppm", "5 L" and "3 d" are limits in those units.</summary>
    private static bool IsLoneWord(IReadOnlyList<ErrorTerm> terms) =>
        terms is [var only] && Amount().IsMatch(only.Text);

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
