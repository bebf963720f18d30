namespace LimsConformity.Documents;

/// <summary>Reads the rows of a table of results, once and in order.</summary>
internal sealed class ResultRows
{
    private readonly TableReading reading;
    private readonly RowKinds kinds;
    private readonly SampleRows samples;
    private readonly RowNames names;
    private readonly RowPoints points;
    private readonly Sharing repeated = new();
    private readonly List<ImportedRow> results = [];
    private readonly List<PendingRow> pending = [];
    private readonly List<int> withoutResult = [];
    private readonly List<int> madeBounds = [];
    private readonly Dictionary<(string Sample, string Parameter), Requirement> plans = [];

    public ResultRows(TableReading reading)
    {
        this.reading = reading;
        kinds = new(reading);
        samples = new(reading.Table, reading.Options);
        names = new() { Sample = samples.First };
        points = new(reading.Table.Header);
        Details = new(reading);
        if (samples.Doubt is { } doubt)
            reading.Problems.Add(doubt);

        foreach (GridRow cells in reading.Table.Rows)
            Read(new(reading, cells));

        // A row that names nothing takes its key last, so that it moves no key of a result.
        Pending = [.. pending.Select(row => row.Key.Length > 0 ? row : row with { Key = NextKey(row) })];
        Results =
        [
            .. results.Select(row =>
                row.Entry.Provider is null ? row : row with { Entry = Details.WithoutDropped(row.Entry) }
            ),
        ];
    }

    public IReadOnlyList<ImportedRow> Results { get; }

    public IReadOnlyList<PendingRow> Pending { get; }

    public DetailColumns Details { get; }

    public IEnumerable<Bilingual> Notes()
    {
        Header header = reading.Table.Header;
        if (!header.HasLimits && !reading.Options.LimitsComeFromSpecification)
            yield return TableMessages.NoLimitColumn;
        if (samples.Note is { } fromTitle)
            yield return fromTitle;
        if (withoutResult is not [])
            yield return TableMessages.RowsWithoutResult(List(withoutResult));
        if (names.Continued is not [])
            yield return TableMessages.NamesContinued(List(names.Continued));
        if (madeBounds is not [] && header[Column.Range] is { } range)
            yield return TableMessages.RangeMadeBounds(range.Label, List(madeBounds), header.OptionFor(null, range));
        foreach (Bilingual note in points.Notes.Concat(Details.Notes))
            yield return note;

        static string List(List<int> rows) => string.Join(", ", rows.Distinct());
    }

    private string NextKey(PendingRow row) =>
        names.NextKey(row.Sample == RowNames.Unnamed ? null : row.Sample, row.Parameter, row.Point?.Stage);

    private void Read(RowReader row)
    {
        GridRow cells = row.Cells;
        if (row.IsShifted() || points.OpensStage(cells))
            return;
        if (samples.OpenedBy(cells) is { } opened)
        {
            names.Sample = opened;
            return;
        }

        // Without a result a qualifier decides nothing, so one that is unknown is then no fault.
        int problemCount = reading.Problems.Count;
        var marks = RowMarks.Read(row);
        bool isOther = kinds.HoldsOtherThanResult(row);
        bool hasResult = !isOther && RowValue.IsGiven(row, marks);
        if (!hasResult)
            reading.Problems.RemoveRange(problemCount, reading.Problems.Count - problemCount);

        var (key, sample, parameter) = names.Read(row, hasResult, points.StageOf(row));
        if (hasResult)
        {
            Details.Add(row, sample);
            if (ReadEntry(row, marks, key, sample, parameter) is { } entry)
                results.Add(
                    new(cells.Number, reading.Table.CellsOf(cells), entry)
                    {
                        StatedVerdict = RowPoints.StatedVerdict(row),
                    }
                );
            return;
        }

        withoutResult.Add(cells.Number);

        // A result that its qualifier voids is still owed.
        bool isOwed = NoResult.IsPending(row[Column.Result]) || !NoResult.Is(row[Column.Result]);
        if (!isOther && isOwed && kinds.AwaitsResult(row))
        {
            Details.Add(row, sample);
            pending.Add(
                new(cells.Number, reading.Table.CellsOf(cells), key, sample, parameter) { Point = points.Awaited(row) }
            );
        }
    }

    /// <summary>A plan is often typed once, beside the first of its units.</summary>
    private Requirement? WithPlanAbove(Requirement? own, RowReader row, (string Sample, string Parameter) subject)
    {
        if (own?.Plan is not null)
            return plans[subject] = own;
        return own is null && plans.Count > 0 && row[Column.Limit].IsEmpty ? plans.GetValueOrDefault(subject) : own;
    }

    private ResultEntry? ReadEntry(RowReader row, RowMarks marks, string key, string sample, string parameter)
    {
        string? rowUnit = row.Unit(Column.Unit, Column.Result) ?? points.UnitOf(row);
        ResultCell? cell = new RowValue(row, marks, rowUnit).Read();
        string? unit = cell?.Unit ?? rowUnit;
        MeasurementResult result = RowUncertainty.AddTo(
            new() { Value = cell?.Value ?? "0", Unit = repeated.Of(unit) },
            row,
            cell
        );
        var entry = new ResultEntry
        {
            Key = key,
            Sample = repeated.Of(sample),
            Parameter = repeated.Of(parameter),
            Result = points.AddTo(result with { Range = row.Range(unit) }, row),
            Method = row.Text(Column.Method),
            SampledAt = row.Date(Column.SampledAt),
            MeasuredAt = row.Date(Column.MeasuredAt),
            Requirement = WithPlanAbove(repeated.Of(RowRequirement.Read(row, unit)), row, (sample, parameter)),
            Accredited = Details.Accredited(row),
            Provider = Details.Provider(row),
        };
        PointUnits.Check(row, result, entry.Requirement);
        RowPoints.CheckErrorAgainstLimits(row, entry.Result, entry.Requirement);
        row.Fail(entry.Tidy().Refusal);
        Outcome<Decision> held = Decider.Hold(reading.Vocabulary, entry.Requirement, entry.Result);
        row.Fail(held.Refusal);
        if (row.Failed)
            return null;

        if (held.Value.Reported is ['<' or '>', ..] && result.Value is not ['<' or '>', ..])
            madeBounds.Add(row.Cells.Number);
        return entry;
    }
}
