using PdfSharp.Drawing;

namespace LimsConformity.Documents;

/// <summary>
/// The rows of a report's results. Every sample's table has the same columns, and one that no result fills is left
/// out.
/// </summary>
internal sealed class PdfResults
{
    private readonly ReportContent report;
    private readonly PdfNotes notes;
    private readonly bool hasOneCoverage;
    private readonly bool hasGuardBands;
    private readonly bool hasOnlyErrors;
    private readonly Dictionary<ReportLine, PdfRow> rows = new(ReferenceEqualityComparer.Instance);

    public PdfResults(ReportContent report, PdfNotes notes, PdfTypesetter typesetter)
    {
        (this.report, this.notes) = (report, notes);
        Result[] results =
        [
            .. report
                .Samples.SelectMany(InOrder)
                .Select((line, index) => new Result(index + 1, line, new(line, report.Language))),
        ];
        hasOneCoverage = new ReportWords(report).Coverages.Count == 1;
        hasGuardBands = results.Any(result => result.Words.Figures.HasGuardBand);
        hasOnlyErrors = results.All(result => result.Line.View.ReferenceValue is not null);

        FilledColumn[] columns = [.. Columns.Select(column => Fill(column, results)).Where(filled => filled.IsUsed)];
        double[] widths = PdfColumns.Fit(columns.Select(filled => (filled.Heading, filled.Cells)), typesetter);
        Headings = PdfRow.Headings(widths, columns.Select(filled => filled.Heading));
        foreach (var (index, result) in results.Index())
            rows[result.Line] = new(widths, [.. columns.Select(filled => filled.Cells[index])])
            {
                Fill = result.HasFailed ? PdfColours.FailureTint : null,
                Remarks = result.Words.RiskWarning is { } warning ? [new(warning, PdfStyle.Caution)] : [],
            };
    }

    public PdfRow Headings { get; }

    private Column[] Columns =>
        [
            new("No.", "Lp.", result => new($"{result.Number}", PdfStyle.Label)),
            report.Kind == OrderKind.Test
                ? new("Parameter", "Badana cecha", Parameter)
                : new("Quantity", "Wielkość", Parameter),
            new("Method", "Metoda", result => new(result.Line.Entry.Method, PdfStyle.Note)),
            PointColumn("Reference value", "Wartość odniesienia", point => point.ReferenceValue),
            PointColumn("Indication", "Wskazanie", point => point.Indication),
            new(hasOnlyErrors ? "Error ± U" : "Result ± U", hasOnlyErrors ? "Błąd ± U" : "Wynik ± U", result =>
                new(result.Words.Figures.Result, result.Emphasis)
            )
            {
                Alignment = XStringAlignment.Far,
            },
            new("Unit", "Jednostka", result => new(result.Line.View.Unit, PdfStyle.Body)),
            Centred("Requirement", "Wymaganie", result =>
                new(
                    PointWords.Size(result.Line.View, report.Language) ?? result.Words.Figures.Requirement,
                    PdfStyle.Body
                )
            ),
            Centred("Acceptance limits", "Granice akceptacji", result =>
                new(hasGuardBands ? result.Words.Figures.Acceptance : null, PdfStyle.Body)
            ),
            Centred("Verdict", "Ocena", Verdict),
            new("Notes", "Przypisy", Notes),
            new("", "", result => new($"Id:\u00A0{StatementIds.Short(result.Line.View.StatementId)}", PdfStyle.Small))
            {
                Alignment = XStringAlignment.Far,
            },
        ];

    /// <summary>A sample's lines as they are printed: a sampling plan's verdict follows its units.</summary>
    public static IEnumerable<ReportLine> InOrder(ReportSample sample)
    {
        ILookup<bool, ReportLine> byKind = sample.Lines.ToLookup(line =>
            line.View.Statement.Combination?.Kind == CombinationKind.Plan
        );
        List<ReportLine> lines = [.. byKind[false]];
        foreach (ReportLine plan in byKind[true])
        {
            int lastUnit = lines.FindLastIndex(line => line.Entry.Parameter == plan.Entry.Parameter);
            lines.Insert(lastUnit < 0 ? lines.Count : lastUnit + 1, plan);
        }

        return lines;
    }

    public PdfRow RowOf(ReportLine line) => rows[line];

    private static Column Centred(string english, string polish, Func<Result, PdfCell> cell) =>
        new(english, polish, cell) { Alignment = XStringAlignment.Center };

    private Column PointColumn(string english, string polish, Func<MeasurementResult, string?> figure) =>
        new(english, polish, result => new(PointWords.Beside(result.Line.View, figure, report.Language), PdfStyle.Body))
        {
            Alignment = XStringAlignment.Far,
        };

    private PdfCell Parameter(Result result)
    {
        PdfText name = new(string.Join(' ', result.Words.Signs.Prepend(result.Line.Entry.Parameter)), result.Emphasis);
        return new(
            PointWords.Stage(result.Line.View.Stage, report.Language) is { } stage
                ? [name, new(stage, PdfStyle.Note)]
                : [name]
        );
    }

    private PdfCell Verdict(Result result)
    {
        if (result.Line.IsWithdrawn)
            return new(result.Words.Verdict, PdfStyle.Warning);
        if (result.Line.View.Withheld == WithheldReason.NoRequirement)
            return new(report.Language.Say("no statement", "bez stwierdzenia"), PdfStyle.Label);

        Bilingual? qualifier = result.Line switch
        {
            { IsOpinion: true } => new Bilingual("opinion", "opinia"),
            { View.Grade: { } grade } => new Bilingual(
                Explanations.Of(grade).English,
                $"jakość {Explanations.Of(grade).Polish}"
            ),
            _ => null,
        };
        string after = qualifier is { } text ? $" ({text.In(report.Language)})" : "";
        return PdfVerdicts.Of(result.Words.Verdict + after, result.Line.Verdict);
    }

    private PdfCell Notes(Result result)
    {
        LineWords words = result.Words;
        string?[] sentences =
        [
            words.SharedStatement,
            words.Legend,
            hasOneCoverage ? null : words.Coverage,
            words.Provider,
            PointWords.Formula(result.Line.View.Statement, report.Language),
        ];
        return notes.Refer(sentences.OfType<string>(), [.. words.OtherWarnings]);
    }

    private FilledColumn Fill(Column column, Result[] results) =>
        new(
            new(report.Language.Say(column.English, column.Polish), PdfStyle.Column) { Alignment = column.Alignment },
            [.. results.Select(result => column.Cell(result) with { Alignment = column.Alignment })]
        );

    private sealed record Result(int Number, ReportLine Line, LineWords Words)
    {
        public bool HasFailed => Line.Verdict?.IsPassing() == false;

        public PdfStyle Emphasis => HasFailed ? PdfStyle.Strong : PdfStyle.Body;
    }

    private sealed record Column(string English, string Polish, Func<Result, PdfCell> Cell)
    {
        public XStringAlignment Alignment { get; init; }
    }

    private sealed record FilledColumn(PdfCell Heading, IReadOnlyList<PdfCell> Cells)
    {
        public bool IsUsed => Cells.Any(cell => cell.Texts.Count > 0);
    }
}
