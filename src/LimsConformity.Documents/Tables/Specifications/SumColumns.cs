using System.Text.RegularExpressions;

namespace LimsConformity.Documents;

/// <summary>
/// Reads the columns of a specification that make a row a sum: its formula, and the formula's two conventions.
/// </summary>
internal sealed partial class SumColumns(TableReading reading)
{
    /// <summary>A column "Wzór" may as well hold NO3- and CaCO3, which add nothing up.</summary>
    private readonly bool isChemical =
        reading.Table.Header[Column.Formula] is { } heading
        && !reading.Table.Header.IsChosen(Column.Formula)
        && reading
            .Table.Rows.Select(row => row[heading.Index].Text)
            .All(text => CellShapes.IsBlank(text) || (text.Length < 40 && Chemical().IsMatch(text)));

    public SpecificationLimit AddTo(SpecificationLimit limit, RowReader row)
    {
        if (isChemical || row.Text(Column.Formula) is not { } typed || CellShapes.IsBlank(typed))
            return limit;

        SumTerm[]? terms = row.Take(
            Column.Formula,
            SumFormula.Parse(row[Column.Formula].Text.TrimStart('\''), reading.Numbers.Read)
        );
        return terms is null
            ? limit
            : limit with
            {
                Formula = SumFormula.Spell(terms),
                BelowRange = Read<BelowRange>(row, Column.BelowRange, BelowRangeOf),
                Combine = Read<UncertaintyAddition>(row, Column.Combine, AdditionOf),
            };
    }

    /// <summary>
    /// Names the terms that have no row, since a misspelt one would keep its sum from ever being assessed.
    /// </summary>
    public IEnumerable<Bilingual> NotesOn(Specification specification)
    {
        if (
            isChemical
            && reading.Table.Header[Column.Formula] is { } heading
            && reading.Table.Rows.Any(row => !CellShapes.IsBlank(row[heading.Index].Text))
        )
            yield return TableMessages.ColumnsUnused(heading.Label);

        HashSet<string> own = [.. specification.Limits.SelectMany(limit => limit.Keys())];
        string[] rowless =
        [
            .. Sums.RowsNamedIn(specification.Limits)
                .Select(row => row.Parameter)
                .Where(name => !own.Contains(SpecificationLimit.KeyOf(name)))
                .Distinct(),
        ];
        if (rowless is not [])
            yield return TableMessages.TermsWithoutRows(
                string.Join(", ", rowless.Take(20).Select(UserText.Quote)) + (rowless.Length > 20 ? ", …" : "")
            );
    }

    private static T? Read<T>(RowReader row, Column column, Func<string, T?> meaning)
        where T : struct, Enum
    {
        if (row.Text(column) is not { } text || CellShapes.IsBlank(text))
            return null;

        T? found = meaning(UserText.Squeeze(text).Replace("-", "", StringComparison.Ordinal));
        if (found is null)
            row.Fail(column, InputMessages.NotOneOf(string.Join(", ", Codes.All<T>())));
        return found;
    }

    private static BelowRange? BelowRangeOf(string word) =>
        word switch
        {
            "zero" or "0" or "jakozero" or "lowerbound" or "lb" or "zéro" => BelowRange.Zero,
            "half"
            or "polowa"
            or "polowagranicy"
            or "1/2"
            or "1⁄2"
            or "0,5"
            or "05"
            or "loq/2"
            or "1/2loq"
            or "1⁄2loq"
            or "mediumbound"
            or "middlebound"
            or "halfte"
            or "moitie" => BelowRange.Half,
            "bound" or "granica" or "granicaoznaczalnosci" or "loq" or "upperbound" or "ub" or "bestimmungsgrenze" =>
                BelowRange.Bound,
            _ => null,
        };

    private static UncertaintyAddition? AdditionOf(string word) =>
        word switch
        {
            "linear" or "linearly" or "liniowo" or "liniowe" or "liniowa" or "liniowy" or "lineaire" =>
                UncertaintyAddition.Linear,
            "quadrature"
            or "quadratic"
            or "rss"
            or "kwadratowo"
            or "kwadratowe"
            or "geometrycznie"
            or "quadratisch"
            or "quadratique" => UncertaintyAddition.Quadrature,
            _ => null,
        };

    [GeneratedRegex(@"\A([A-Z][a-z]?|[0-9₀-₉()⁰¹²³⁴-⁹])+( ?[0-9]?[-+−⁺⁻])?\z", RegexOptions.ExplicitCapture)]
    private static partial Regex Chemical();
}
