namespace LimsConformity.Documents;

/// <summary>
/// Reads the columns that describe a result, its sample or the order. They decide no verdict, so one that is doubtful
/// or contradicts itself is left unused, with a note.
/// </summary>
internal sealed class DetailColumns
{
    private static readonly Column[] OfOrder =
    [
        Column.ClientAddress,
        Column.ClientContact,
        Column.Purpose,
        Column.OrderKind,
        Column.OrderReference,
        Column.ClientReference,
    ];

    private readonly TableReading reading;
    private readonly List<Column> columns;
    private readonly Dictionary<Column, Bilingual> dropped = [];

    /// <summary>By the folded name of the sample, which is empty for the order.</summary>
    private readonly Dictionary<(string Owner, Column Column), string> values = [];
    private readonly Dictionary<string, string> samples = [];

    public DetailColumns(TableReading reading)
    {
        this.reading = reading;
        columns = [.. reading.Table.Header.Used.Select(pair => pair.Column).Where(column => column > Column.Provider)];
    }

    public IEnumerable<Bilingual> Notes => dropped.Values;

    public IEnumerable<ImportedSample> Samples =>
        from sample in samples
        let details = DetailsOf(sample.Key)
        where details != new SampleDetails()
        select new ImportedSample(sample.Value, details);

    public OrderDetails? Order
    {
        get
        {
            var details = new OrderDetails
            {
                ClientAddress = Value("", Column.ClientAddress),
                ClientContact = Value("", Column.ClientContact),
                Purpose = Value("", Column.Purpose),
                Kind = Codes.Parse<OrderKind>(Value("", Column.OrderKind)),
                OrderReference = Value("", Column.OrderReference),
                ClientReference = Value("", Column.ClientReference),
            };
            return details == new OrderDetails() ? null : details;
        }
    }

    /// <summary>
    /// Null where the cell says nothing. A mark that is not understood is passed over by itself, so that the rows that
    /// are plainly not accredited stay so.
    /// </summary>
    public bool? Accredited(RowReader row)
    {
        Cell cell = row[Column.Accredited];
        bool? isAccredited = cell.IsFaulty || cell.IsEmpty ? null : YesOrNo.ReadAccredited(cell.Text);
        if (isAccredited is null && !CellShapes.IsBlank(cell.Text))
            dropped.TryAdd(
                Column.Accredited,
                TableMessages.AccreditationUnreadable(
                    row.Header[Column.Accredited]!.Label,
                    UserText.Quote(cell.Text),
                    row.Cells.Number
                )
            );
        return isAccredited;
    }

    public string? Provider(RowReader row) => dropped.ContainsKey(Column.Provider) ? null : Read(row, Column.Provider);

    public ResultEntry WithoutDropped(ResultEntry entry) =>
        dropped.ContainsKey(Column.Provider) ? entry with { Provider = null } : entry;

    /// <summary>Takes what the row says of its sample and of the order.</summary>
    public void Add(RowReader row, string sample)
    {
        foreach (Column column in columns.Where(column => !dropped.ContainsKey(column)))
        {
            if (Read(row, column) is not { } value)
                continue;

            string owner = OfOrder.Contains(column) ? "" : UserText.Fold(sample);
            if (owner.Length > 0)
                samples.TryAdd(owner, sample);
            if (!values.TryAdd((owner, column), value) && values[(owner, column)] != value)
                dropped[column] = TableMessages.DetailContradicted(row.Header[column]!.Label, row.Cells.Number);
        }
    }

    private static string? KindOf(string text) =>
        UserText.Squeeze(text) switch
        {
            "test" or "testing" or "badanie" or "badania" or "prufung" or "essai" => OrderKind.Test.Code(),
            "calibration" or "wzorcowanie" or "kalibracja" or "kalibrierung" or "etalonnage" =>
                OrderKind.Calibration.Code(),
            _ => null,
        };

    private string? Read(RowReader row, Column column)
    {
        Cell cell = row[column];
        if (CellShapes.IsBlank(cell.Text) || row.IsDitto(column))
            return null;

        string? value = column switch
        {
            _ when cell.IsFaulty || cell.Text.Length > UserText.MaxName || !UserText.IsPrintable(cell.Text) => null,
            Column.ReceivedAt => DateCell.Parse(cell, reading.Dates) is { IsRefused: false } date ? date.Value : null,
            Column.OrderKind => KindOf(cell.Text),

            // A column headed "subcontractor" may only say whether there was one.
            Column.Provider when YesOrNo.Read(cell.Text) is not null => null,
            _ => row.Text(column),
        };
        if (value is null)
            dropped.TryAdd(
                column,
                TableMessages.DetailUnreadable(row.Header[column]!.Label, UserText.Quote(cell.Text), row.Cells.Number)
            );
        return value;
    }

    private string? Value(string owner, Column column) =>
        dropped.ContainsKey(column) ? null : values.GetValueOrDefault((owner, column));

    private SampleDetails DetailsOf(string sample) =>
        new()
        {
            Description = Value(sample, Column.SampleDescription),
            Condition = Value(sample, Column.SampleCondition),
            ReceivedAt = Value(sample, Column.ReceivedAt),
            SampledBy = Value(sample, Column.SampledBy),
            SamplingPlace = Value(sample, Column.SamplingPlace),
            SamplingMethod = Value(sample, Column.SamplingMethod),
            TestingPlace = Value(sample, Column.TestingPlace),
            Deviations = Value(sample, Column.MethodDeviations),
            SuppliedByClient = Value(sample, Column.SuppliedByClient),
            SerialNumber = Value(sample, Column.SerialNumber),
            AmbientConditions = Value(sample, Column.AmbientConditions),
            Traceability = Value(sample, Column.Traceability),
        };
}
