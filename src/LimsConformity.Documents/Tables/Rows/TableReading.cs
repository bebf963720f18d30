namespace LimsConformity.Documents;

/// <summary>What holds for every row of one table.</summary>
internal sealed class TableReading
{
    private bool? limitsIndications;
    private bool? hasIndicationMaxima;
    private bool? hasSignedLowers;
    private string?[]? unitsOfLimits;

    public TableReading(Table table, TableOptions options, Vocabulary vocabulary, Language language)
    {
        (Table, Options, Vocabulary, Language) = (table, options, vocabulary, language);
        Shifted = ShiftedRows.Find(
            table.Rows,
            table.Separator,
            table.Header.Headings.Count,
            Headings(Columns.HoldsNumbers)
        );
        Numbers = NumberReader.For(
            options.Decimal,
            TypedCells(Columns.HoldsNumbers),
            TypedCells(column => column == Column.DetectionLimit)
        );
        Dates = options.Dates ?? DateCell.Settle(TypedCells(column => column is Column.SampledAt or Column.MeasuredAt));
        RelativeErrors = table.Unused.FirstOrDefault(CalibrationHeadings.NamesRelativeErrors);

        IEnumerable<Heading> Headings(Func<Column, bool> wanted) =>
            table.Header.Used.Where(pair => wanted(pair.Column)).Select(pair => pair.Heading);

        IEnumerable<string> TypedCells(Func<Column, bool> wanted) =>
            Headings(wanted)
                .SelectMany(heading => table.Rows.Select(row => row[heading.Index]))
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

    /// <summary>Whether the limits of a table of errors are those of its indications.</summary>
    public bool LimitsIndications => limitsIndications ??= IndicationLimits.FindBands(this);

    /// <summary>Whether they seem to be only the greatest indications that are allowed.</summary>
    public bool HasIndicationMaxima => hasIndicationMaxima ??= IndicationLimits.FindMaxima(this);

    /// <summary>An unused column such as "Error [%]".</summary>
    public Heading? RelativeErrors { get; }

    /// <summary>The units that the cells of limits name.</summary>
    public IReadOnlyList<string?> UnitsOfLimits =>
        unitsOfLimits ??= [
            .. Table
                .Rows.Select(cells => new RowReader(this, cells))
                .SelectMany(row => FigureRoles.OfLimits.Select(column => PointCells.UnitIn(row, column)))
                .Distinct(),
        ];

    /// <summary>Whether any lower deviation has a sign.</summary>
    public bool HasSignedLowers =>
        hasSignedLowers ??=
            Table.Header[Column.Lower] is { } lowers
            && Table.Rows.Any(row => RowDeviations.IsSigned(row[lowers.Index]));
}
