namespace LimsConformity.Documents;

/// <summary>
/// A report as one table: a row for each result, each parameter that still has none, and each result that an amendment
/// removes.
/// </summary>
internal sealed class ReportSheet
{
    private readonly ReportContent report;
    private readonly ReportWords words;
    private readonly string title;
    private readonly string orderNotes;
    private readonly ILookup<string?, PrintedChange> changes;

    private ReportSheet(ReportContent report)
    {
        (this.report, words) = (report, new(report));
        var amendment = new AmendmentWords(report);
        changes = amendment.Changes.ToLookup(change => SampleNames.KeyOf(change.Sample));
        title = string.Join(". ", ((string?[])[words.Title, words.Amendment]).OfType<string>());
        orderNotes = Join([.. words.OrderDetails, .. words.Specifications, amendment.OwnReason, .. changes[null]]);
    }

    /// <summary>Programs read these columns by their position, so new ones go at the end.</summary>
    private Column[] Columns =>
        [
            new("Sample", "Próbka", row => row.Sample),
            new("Parameter", "Parametr", row => row.Parameter),
            new("Method", "Metoda", row => row.Line?.Entry.Method),
            new("Qualifier", "Znak", row => Notation.Number(Reading.SignOf(row.Result.Sign), report.Language)),
            new("Result", "Wynik", row => SheetCell.Number(row.Result.Digits)),
            new("U", "U", row => SheetCell.Number(row.Digits?.Uncertainty)),
            new("k", "k", row => SheetCell.Number(row.Line?.View.K)),
            new("Unit", "Jednostka", row => row.Line?.View.Unit),
            new("Requirement", "Wymaganie", row => row.Printed?.Figures.Requirement),
            new("Acceptance lower", "Dolna granica akceptacji", row => SheetCell.Number(row.Digits?.AcceptanceLower)),
            new("Acceptance upper", "Górna granica akceptacji", row => SheetCell.Number(row.Digits?.AcceptanceUpper)),
            new("Verdict", "Ocena", row => row.Verdict),
            new("Kind", "Rodzaj", row => KindOf(row.Line)),
            new("Statement", "Stwierdzenie", row => row.Printed?.Statement),
            new("Declared risk", "Ryzyko zadeklarowane", row => SheetCell.Probability(row.Standing?.DeclaredRisk))
            {
                IsFolded = true,
            },
            new("Computed risk", "Ryzyko obliczone", row => SheetCell.Probability(row.Standing?.SpecificRisk))
            {
                IsFolded = true,
            },
            new("Remarks", "Uwagi", row => row.Remarks),
            new("Conclusion for the sample", "Ocena ogólna próbki", row => row.Notes.Conclusion),
            new("Order", "Zlecenie", _ => report.Order.Number) { IsFolded = true },
            new("Client", "Klient", _ => report.Order.Client) { IsFolded = true },
            new("Report", "Sprawozdanie", _ => title) { IsFolded = true },
            new("Statement id", "Identyfikator stwierdzenia", row => row.Line?.View.StatementId.ToString())
            {
                IsFolded = true,
            },
            new("Sample details", "Dane próbki", row => row.Notes.Details) { IsFolded = true },
            new("Order details", "Dane zlecenia", _ => orderNotes) { IsFolded = true },
            new("Changes to the sample", "Zmiany dotyczące próbki", row => row.Notes.Changes) { IsFolded = true },
            new("Sampled", "Data pobrania", row => DayOf(row.Line?.Entry.SampledAt ?? row.Notes.Recorded?.SampledAt)),
            new("Received", "Data przyjęcia", row => DayOf(row.Notes.Recorded?.ReceivedAt)),
            new("Measured", "Data pomiaru", row => DayOf(row.Line?.Entry.MeasuredAt)),
            new("Date of issue", "Data wydania", _ => IssuedOn) { IsFolded = true },
            new("Coverage", "Rozszerzenie niepewności", row => row.Printed?.Coverage) { IsFolded = true },
            OfPoints("Reference value", "Wartość odniesienia", point => SheetCell.Number(point.ReferenceValue)),
            OfPoints("Indication", "Wskazanie", point => SheetCell.Number(point.Indication)),
            OfPoints("Unit of the indication", "Jednostka wskazania", point =>
                point.ReferenceValue is null ? null : point.Unit
            ),
            OfPoints("Stage", "Etap", point => PointWords.Stage(point.Stage, report.Language)),
            new("Interval lower", "Dolny koniec przedziału", row =>
                SheetCell.Number(row.Printed?.Figures.Interval?.Lower)
            )
            {
                IsFolded = !HasIntervals,
            },
            new("Interval upper", "Górny koniec przedziału", row =>
                SheetCell.Number(row.Printed?.Figures.Interval?.Upper)
            )
            {
                IsFolded = !HasIntervals,
            },
        ];

    private bool HasIntervals => report.Lines.Any(line => line.View.Interval is not null);

    private SheetCell IssuedOn =>
        SheetCell.Day(report.Release is { } release ? Moment.Of(release.At, report.Zone).Day : null);

    /// <summary>The positions, from 0, of the columns that a workbook folds away so that the rest fit a page.</summary>
    public static IEnumerable<int> FoldedColumns(ReportContent report) =>
        new ReportSheet(report).Columns.Index().Where(pair => pair.Item.IsFolded).Select(pair => pair.Index);

    public static IEnumerable<SheetCell[]> Rows(ReportContent report)
    {
        var sheet = new ReportSheet(report);
        Column[] columns = sheet.Columns;
        yield return [.. columns.Select(column => (SheetCell)report.Language.Say(column.English, column.Polish))];
        foreach (Row row in report.Samples.SelectMany(sheet.RowsOf).Concat(sheet.RemovedRows()))
            yield return [.. columns.Select(column => column.Cell(row))];
    }

    public static IEnumerable<SheetCell[]> Changes(ReportContent report)
    {
        var amendment = new AmendmentWords(report);
        yield return [.. amendment.Headings];
        foreach (PrintedChange change in amendment.Changes)
            yield return [change.Subject, change.Before, change.After, change.Reason];
    }

    private static string Join(IEnumerable<object?> parts) => string.Join(" | ", parts.OfType<object>());

    private SheetCell DayOf(string? typed) => SheetCell.Day(Moment.Parse(typed, report.Zone)?.Day);

    private Column OfPoints(string english, string polish, Func<MeasurementResult, SheetCell> cell) =>
        new(english, polish, row => row.Line is { } line ? cell(line.View.Statement.Result) : "")
        {
            IsFolded = !report.Lines.Any(line => line.Entry.Result.HasCalibration()),
        };

    private string? KindOf(ReportLine? line) =>
        line switch
        {
            null or { Verdict: null } => null,
            { IsOpinion: true } => words.Say("opinion", "opinia"),
            _ => words.Say("statement", "stwierdzenie"),
        };

    private IEnumerable<Row> RowsOf(ReportSample sample)
    {
        var notes = new SampleNotes(
            ConclusionWords.InFull(sample, report.Language),
            Join(DetailWords.Of(sample.Details, report.Language)),
            Join(changes[sample.Sample.Key]),
            sample.Details
        );
        List<Row> rows = [];
        foreach (ReportLine line in sample.Lines)
        {
            var printed = new LineWords(line, report.Language);
            rows.Add(
                new(sample.Name, line.Entry.Parameter, printed.Verdict, notes)
                {
                    Line = line,
                    Printed = printed,
                    Remarks = string.Join(" ", printed.Marks.Concat(printed.Warnings)),
                }
            );
        }

        rows.AddRange(
            sample.Pending.Select(item => new Row(
                sample.Name,
                item.Parameter,
                ConclusionWords.Of(OpenCause.Pending).In(report.Language),
                notes
            ))
        );
        rows.AddRange(
            sample.Unassessed.Select(sum => new Row(
                sample.Name,
                sum.Parameter,
                words.Say("not assessed", "nie oceniono"),
                notes
            )
            {
                Remarks = CombinedWords.NotAssessed([sum]).In(report.Language),
            })
        );
        if (rows is [])
            rows.Add(new(sample.Name, "", "", notes));

        // A sample's changes can be as many as its rows, so they stand once.
        return rows.Select((row, index) => index == 0 ? row : row with { Notes = notes with { Changes = "" } });
    }

    /// <summary>A sample that is gone has no other row to say so.</summary>
    private IEnumerable<Row> RemovedRows()
    {
        HashSet<string?> shown = [null, .. report.Samples.Select(sample => sample.Sample.Key)];
        return changes
            .Where(sample => !shown.Contains(sample.Key))
            .Select(sample => new Row(
                sample.First().Sample!,
                "",
                words.Say("removed", "usunięto"),
                new("", "", Join(sample), Recorded: null)
            ));
    }

    private sealed record Column(string English, string Polish, Func<Row, SheetCell> Cell)
    {
        public bool IsFolded { get; init; }
    }

    private sealed record SampleNotes(string Conclusion, string Details, string Changes, SampleDetails? Recorded);

    private sealed record Row(string Sample, string Parameter, string Verdict, SampleNotes Notes)
    {
        public ReportLine? Line { get; init; }

        public LineWords? Printed { get; init; }

        public string? Remarks { get; init; }

        public PrintedFigures? Digits => Printed?.Figures.Digits;

        public (Comparator Sign, string Digits) Result => Reading.Split(Digits?.Result ?? "");

        public StatementView? Standing => Line is { IsWithdrawn: false } ? Line.View : null;
    }
}
