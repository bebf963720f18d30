using System.Text.RegularExpressions;

namespace LimsConformity.Documents;

/// <summary>What holds for every row of one table.</summary>
internal sealed class TableReading
{
    public TableReading(Table table, TableOptions options, Vocabulary vocabulary, Language language)
    {
        (Table, Options, Vocabulary, Language, Shifted) = (
            table,
            options,
            vocabulary,
            language,
            table.FindShiftedRows()
        );
        Numbers = new(options.Decimal ?? NumberReader.Settle(TypedCells(column => column.HoldsNumbers())));
        Dates = options.Dates ?? DateCell.Settle(TypedCells(column => column is Column.SampledAt or Column.MeasuredAt));

        IEnumerable<string> TypedCells(Func<Column, bool> wanted) =>
            table
                .Header.Used.Where(pair => wanted(pair.Column))
                .SelectMany(pair => table.Rows.Select(row => row[pair.Heading.Index]))
                .Where(cell => cell.Kind == CellKind.Text)
                .Select(cell => cell.Text)
                .Distinct();
    }

    public Table Table { get; }

    public TableOptions Options { get; }

    public Vocabulary Vocabulary { get; }

    public Language Language { get; }

    public NumberReader Numbers { get; }

    public DateOrder? Dates { get; }

    public IReadOnlyDictionary<int, Problem> Shifted { get; }

    public List<Problem> Problems { get; } = [];
}

/// <summary>
/// Reads the cells of one row. A bad cell is noted by its place and reads as absent, so that every other one is still
/// checked.
/// </summary>
internal sealed partial class RowReader(TableReading reading, GridRow row)
{
    private readonly int problemsBefore = reading.Problems.Count;

    public TableReading Reading => reading;

    public Header Header => reading.Table.Header;

    public bool Failed => reading.Problems.Count > problemsBefore;

    public Cell this[Column column] => Header[column] is { } heading ? row[heading.Index] : default;

    /// <summary>
    /// Notes a row whose cells have slipped sideways. Nothing in it can be trusted, so it is not read further.
    /// </summary>
    public bool IsShifted()
    {
        if (reading.Shifted.TryGetValue(row.Number, out Problem? problem))
            reading.Problems.Add(problem);
        return problem is not null;
    }

    public void Fail(Column column, Message message) =>
        reading.Problems.Add(Places.Cell(row.Number, Header[column], new("", message)));

    /// <summary>Notes what the module would refuse, under the columns that its fields came from.</summary>
    public void Fail(Refusal? refusal) =>
        reading.Problems.AddRange(refusal?.Problems.Select(problem => Locate(Header, row.Number, problem)) ?? []);

    public static Problem Locate(Header header, int row, Problem problem)
    {
        Column[] columns = problem.Field.Split('.') switch
        {
            ["result", "value"] => [Column.Result],
            [.., "range", _] => [Column.Range],
            ["requirement", "unit"] => [Column.LimitUnit, Column.Unit],
            ["requirement", "specification"] => [Column.Specification],
            ["requirement", ..] => [Column.Limit, Column.Lower, Column.Upper],
            [.., var last] when Columns.Find(last) is { } named => [named],
            _ => [],
        };
        return Places.Cell(
            row,
            columns.Select(column => header[column]).FirstOrDefault(heading => heading is not null),
            problem
        );
    }

    public T? Take<T>(Column column, Outcome<T> outcome)
    {
        reading.Problems.AddRange(
            outcome.Refusal?.Problems.Select(problem => Places.Cell(row.Number, Header[column], problem)) ?? []
        );
        return outcome.IsRefused ? default : outcome.Value;
    }

    public T? Parse<T>(Column column, string? unit, Bilingual expected, Func<CellContext, Outcome<T>> grammar) =>
        this[column].IsEmpty
            ? default
            : Take(
                column,
                grammar(new(this[column], unit, reading.Numbers, reading.Options.Percent, reading.Vocabulary, expected))
            );

    /// <summary>A name on one line, however its cell was wrapped.</summary>
    public string? Text(Column column) =>
        this[column].IsFaulty
            ? Take<string?>(column, CellText.Unreadable(this[column], default))
            : UserText.Tidy(
                string.Join(' ', this[column].Text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
            );

    /// <summary>Whether the cell says "as above".</summary>
    public bool IsDitto(Column column) => this[column].Text is { Length: > 0 and < 12 } text && Ditto().IsMatch(text);

    public string? Date(Column column) =>
        Text(column) is null ? null : Take(column, DateCell.Parse(this[column], reading.Dates));

    /// <summary>
    /// The unit in its own column, in the parameter's name, or in the heading of the values that it belongs to.
    /// </summary>
    public string? Unit(Column column, Column values)
    {
        string? unit =
            Text(column) is { } text && !CellText.IsBlank(CellText.Normalize(text))
                ? text is ['[', .. var inner, ']']
                    ? inner
                    : text
                : null;
        if (IsDitto(column))
            Fail(column, CellMessages.DittoUnit(this[column].Text));
        if (
            unit is null
            && column == Column.Unit
            && UnitInName().Match(this[Column.Parameter].Text) is { Success: true } named
            && CellText.IsUnit(named.Groups["unit"].Value)
        )
            (unit, column) = (named.Groups["unit"].Value, Column.Parameter);
        if (
            unit is not null
            && Header[values]?.Unit is { } headed
            && UserText.IsPrintable(unit)
            && Units.PowerBetween(unit, headed) != 0
        )
            Fail(column, CellMessages.UnitContradictsHeading(unit, Header[values]!.Label));
        return unit ?? Header[values]?.Unit;
    }

    public string? Uncertainty(Column column, string? unit) =>
        Parse(column, unit, CellMessages.ExpectedUncertainty, cell =>
            ResultCell.ParseUncertainty(cell, Header[column]!.Unit)
        );

    /// <summary>The coverage factor of its own column, or of the uncertainty's heading.</summary>
    public string? K() =>
        Parse(Column.K, null, CellMessages.ExpectedCoverageFactor, cell =>
            ResultCell.ParseUncertainty(cell, headed: null)
        )
        ?? Header[Column.Uncertainty]?.K
        ?? Header[Column.Result]?.K;

    public MeasuringRange? Range(string? unit)
    {
        if (
            !this[Column.Range].IsEmpty
            && Header[Column.Range]!.Unit is { } headed
            && unit is not null
            && Units.PowerBetween(headed, unit) != 0
        )
            Fail(Column.Range, CellMessages.RangeInOtherUnit(headed, unit));
        return Parse(Column.Range, unit, RangeCell.Expected, RangeCell.Parse);
    }

    // In round brackets, (Mg), (m/m) and (NPL) are an element, a basis and a method.
    [GeneratedRegex(
        @"(\[(?<unit>[^\]]{1,30})\]|\((?!m/m\))(?<unit>%|[^()/]{1,12}/[^()]{1,16})\)|, (?<unit>%|[^ /]{1,12}/[^ ]{1,16}))\z",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex UnitInName();

    [GeneratedRegex(
        @"\A(j\.? ?w\.?|jak wy[żz]ej|ditto|-* ?([""„”〃]|,,|'') ?-*|-+ ?(\|\||//|II) ?-+)\z",
        CellText.Lenient
    )]
    private static partial Regex Ditto();
}
