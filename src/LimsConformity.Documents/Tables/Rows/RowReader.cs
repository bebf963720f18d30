using System.Text.RegularExpressions;

namespace LimsConformity.Documents;

/// <summary>
/// Reads the cells of one row. A bad cell is noted by its place and reads as absent, so that every other one is still
/// checked.
/// </summary>
internal sealed partial class RowReader(TableReading reading, GridRow row)
{
    private readonly int problemsBefore = reading.Problems.Count;

    public TableReading Reading => reading;

    public GridRow Cells => row;

    public Header Header => reading.Table.Header;

    public bool Failed => reading.Problems.Count > problemsBefore;

    public Cell this[Column column] => Header[column] is { } heading ? row[heading.Index] : default;

    /// <summary>The heading that the row's cell has in the file.</summary>
    public Heading? HeadingOf(Column column) =>
        row.Origin?.FirstOrDefault(holder => holder.Column == column)?.Heading ?? Header[column];

    public CellContext ContextOf(Cell cell, string? unit, Bilingual expected) =>
        new(cell, unit, reading.Numbers, reading.Options.Percent, reading.Vocabulary, expected);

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
        reading.Problems.Add(Places.Cell(row.Number, HeadingOf(column), new("", message)));

    /// <summary>Notes what the module would refuse, under the columns that its fields came from.</summary>
    public void Fail(Refusal? refusal) =>
        reading.Problems.AddRange(refusal?.Problems.Select(problem => Locate(HeadingOf, row.Number, problem)) ?? []);

    public static Problem Locate(Func<Column, Heading?> headingOf, int row, Problem problem)
    {
        Column[] columns = problem.Field.Split('.') switch
        {
            ["result", "value"] or ["result", "interval", ..] => [Column.Result],
            [.., "range", _] => [Column.Range],
            ["requirement", "unit"] => [Column.LimitUnit, Column.Unit],
            ["requirement", "specification"] => [Column.Specification],
            ["requirement", "nominal"] => [Column.Nominal],
            ["requirement", ..] => [Column.Limit, Column.Lower, Column.Upper],
            [.., var last] when Columns.Find(last) is { } named => [named],
            _ => [],
        };
        return Places.Cell(row, columns.Select(headingOf).FirstOrDefault(heading => heading is not null), problem);
    }

    public T? Take<T>(Column column, Outcome<T> outcome)
    {
        reading.Problems.AddRange(
            outcome.Refusal?.Problems.Select(problem => Places.Cell(row.Number, HeadingOf(column), problem)) ?? []
        );
        return outcome.IsRefused ? default : outcome.Value;
    }

    public T? Parse<T>(Column column, string? unit, Bilingual expected, Func<CellContext, Outcome<T>> grammar) =>
        this[column].IsEmpty ? default : Take(column, grammar(ContextOf(this[column], unit, expected)));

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
        string? unit = OwnUnit(column);
        if (
            unit is null
            && column == Column.Unit
            && UnitInName().Match(this[Column.Parameter].Text) is { Success: true } named
            && CellText.IsUnit(named.Groups["unit"].Value)
        )
            (unit, column) = (named.Groups["unit"].Value, Column.Parameter);

        Heading? heading = HeadingOf(values);
        if (
            unit is not null
            && heading?.Unit is { } headed
            && UserText.IsPrintable(unit)
            && Units.PowerBetween(unit, headed) != 0
        )
            Fail(column, CellMessages.UnitContradictsHeading(unit, heading.Label));
        return unit ?? heading?.Unit;
    }

    /// <param name="column">The column of expanded or of standard uncertainties.</param>
    /// <param name="unit">The result's unit.</param>
    /// <param name="stated">The uncertainty's own unit, if the row gives one.</param>
    public string? Uncertainty(Column column, string? unit, string? stated = null) =>
        Parse(column, unit, CellMessages.ExpectedUncertainty, cell =>
        {
            Heading heading = HeadingOf(column)!;
            string? own = stated ?? heading.Unit;
            bool isUnsignedRatio =
                own is null
                && HeadingWords.IsRelative(heading.Text)
                && cell.Text is [.., not '%']
                && !CellText.IsBlank(cell.Text);
            if (isUnsignedRatio && reading.Options.Percent != PercentMeaning.Relative)
                return Refusal.Invalid("", CellMessages.PercentageOrFraction(cell.Cell.Text));
            return ResultCell.ParseUncertainty(cell, isUnsignedRatio ? "%" : own);
        });

    /// <summary>The coverage factor of its own column, or of the uncertainty's heading.</summary>
    public string? K() =>
        Parse(Column.K, null, CellMessages.ExpectedCoverageFactor, cell =>
            ResultCell.ParseUncertainty(cell, headed: null)
        )
        ?? HeadingOf(Column.Uncertainty)?.K
        ?? HeadingOf(Column.LogUncertainty)?.K
        ?? HeadingOf(Column.Result)?.K;

    public MeasuringRange? Range(string? unit)
    {
        if (
            !this[Column.Range].IsEmpty
            && HeadingOf(Column.Range)!.Unit is { } headed
            && unit is not null
            && Units.PowerBetween(headed, unit) != 0
        )
            Fail(Column.Range, CellMessages.RangeInOtherUnit(headed, unit));
        return Parse(Column.Range, unit, RangeCell.Expected, RangeCell.Parse);
    }

    private string? OwnUnit(Column column)
    {
        if (IsDitto(column))
            Fail(column, CellMessages.DittoUnit(this[column].Text));

        // nA is the nanoampere.
        if (Text(column) is not { } text || (text != "nA" && CellText.IsBlank(CellText.Normalize(text))))
            return null;
        return text is ['[', .. var inner, ']'] ? inner : text;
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
