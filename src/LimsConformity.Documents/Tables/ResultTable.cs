namespace LimsConformity.Documents;

/// <summary>
/// A table of results, read whole: either every cell is understood, or every one that is not is listed.
/// </summary>
internal sealed class ResultTable
{
    public static readonly Column[] Wanted =
    [
        .. Enum.GetValues<Column>()
            .Except([Column.Aliases, Column.Groups, Column.Formula, Column.BelowRange, Column.Combine]),
    ];

    private ResultTable(Table table, ResultRows rows, TableOptions options)
    {
        Options = options;
        (Table, Rows, Pending) = (table, rows.Results, rows.Pending);
        (Samples, Details) = ([.. rows.Details.Samples], rows.Details.Order);
        Notes = [.. table.Notes, .. rows.Notes()];
    }

    public Table Table { get; }

    public TableOptions Options { get; }

    /// <summary>The rows that have a result. Those of a wide table share their numbers.</summary>
    public IReadOnlyList<ImportedRow> Rows { get; }

    /// <summary>The rows whose result is still to come.</summary>
    public IReadOnlyList<PendingRow> Pending { get; }

    /// <summary>The samples of which the columns give any detail.</summary>
    public IReadOnlyList<ImportedSample> Samples { get; }

    public OrderDetails? Details { get; }

    public IReadOnlyList<Bilingual> Notes { get; }

    public static Outcome<Table> Open(TableFile file, TableOptions options, Vocabulary? vocabulary = null) =>
        TableProfiles.Check(file, options)
        ?? Table.Open(file, options, vocabulary ?? Catalogue.Empty.AllTerms, Wanted, Column.Result);

    public static Outcome<ResultTable> Read(
        TableFile file,
        TableOptions options,
        Vocabulary vocabulary,
        Language language
    ) => Open(file, options, vocabulary).Then(table => Read(table, options, vocabulary, language));

    public static Outcome<ResultTable> Read(Table table, TableOptions options, Vocabulary vocabulary, Language language)
    {
        var reading = new TableReading(table, options, vocabulary, language);
        var rows = new ResultRows(reading);
        if (reading.Problems is not [])
            return Refusal.Invalid(reading.Problems.Distinct());
        if (rows is { Results: [], Pending: [] })
            return Refusal.Invalid("", TableMessages.NoResults);
        return new ResultTable(table, rows, options);
    }

    /// <summary>
    /// Renames the problems of a command, which count rows from 0, after the table's rows and columns.
    /// </summary>
    public Outcome<T> Locate<T>(Outcome<T> outcome) =>
        outcome.Refusal is { } refusal
            ? RowProblems.Locate(refusal, "", Table.Header, index => Rows[index].Row)
            : outcome;

    public ImportedTable Imported =>
        new()
        {
            File = Table.Source with { Options = Recorded },
            Rows = Rows,
            Pending = Pending,
            Samples = Samples,
            Details = Details,
            HasKeyColumn = Table.Header[Column.Key] is not null,
        };

    public ImportTable ToCommand(Guid order, string by) =>
        new()
        {
            OrderId = order,
            By = by,
            Table = Imported,
        };

    /// <summary>The options as an import records them; null if there were none.</summary>
    private TableOption[]? Recorded =>
        Options.Given is []
            ? null
            :
            [
                .. Options.Given.Select(option => new TableOption(option.Name, option.Value)),
                .. Options.Profile is { } profile
                    ? [new TableOption("profile", profile.Name)]
                    : Array.Empty<TableOption>(),
            ];
}
