using PdfSharp.Drawing;

namespace LimsConformity.Documents;

/// <summary>Each sample of a report: its name with its conclusion beside it, its details, and its results.</summary>
internal sealed class PdfSamples(ReportContent report, PdfFlow flow, PdfNotes notes)
{
    private const int MostNamesInSummary = 30;

    private static readonly double[] BandWidths = [227, PdfFlow.Width - 227];
    private static readonly double[] SummaryWidths = [130, PdfFlow.Width - 130];

    private readonly ReportWords words = new(report);
    private readonly PdfResults results = new(report, notes, flow.Typesetter);

    /// <summary>How many samples have each conclusion, the worst first, and which they are.</summary>
    public void WriteSummary()
    {
        foreach (
            var alike in report
                .Samples.GroupBy(sample => sample.Conclusion.Conclusion)
                .OrderByDescending(alike => alike.Key)
        )
        {
            string label = alike.First().Deciding is { } line
                ? new LineWords(line, report.Language).Verdict
                : ConclusionWords.Of(alike.Key).In(report.Language);
            string count = $"{label}: {alike.Count()}";
            string names = string.Join("; ", alike.Take(MostNamesInSummary).Select(sample => sample.Name));
            string more = alike.Count() > MostNamesInSummary ? "; …" : "";
            flow.Row(new(SummaryWidths, [PdfVerdicts.Of(count, alike.Key), new(names + more, PdfStyle.Body)]));
        }
    }

    public void Write(ReportSample sample)
    {
        flow.Heading(Band(sample, isContinued: false), spaceAbove: 8);
        foreach (string qualification in ConclusionWords.Qualifications(sample.Conclusion, report.Language))
            flow.Heading(qualification, PdfStyle.Warning, spaceAbove: 1);
        foreach (var (index, facts) in PdfFacts.RowsOf(words.FactsOf(sample), flow.Typesetter).Index())
            flow.Heading(facts, spaceAbove: index == 0 ? 2 : 0);

        if (sample.Lines is not [])
            flow.BeginTable(results.Headings, Band(sample, isContinued: true));
        foreach (ReportLine line in PdfResults.InOrder(sample))
            flow.Row(results.RowOf(line));
        flow.EndTable();

        IEnumerable<Statement> standing = sample
            .Lines.Where(line => !line.IsWithdrawn)
            .Select(line => line.View.Statement);
        foreach (ErrorChart chart in ErrorChart.AllOf(standing, report.Language))
            flow.Figure(PdfErrorPlot.Height, new PdfErrorPlot(chart, sample.Name, report.Language).Draw);
        if (sample.Unassessed is not [])
            flow.Row(
                new(
                    [PdfFlow.Width],
                    [new(CombinedWords.NotAssessed(sample.Unassessed).In(report.Language), PdfStyle.Note)]
                )
            );
    }

    private PdfRow Band(ReportSample sample, bool isContinued)
    {
        string noun = report.Kind == OrderKind.Test ? words.Say("Sample", "Próbka") : words.Say("Item", "Obiekt");
        string continued = isContinued ? words.Say(" (continued)", " (ciąg dalszy)") : "";
        PdfCell conclusion = PdfVerdicts.Of(
            ConclusionWords.Headline(sample, report.Language),
            sample.Conclusion.Conclusion
        );
        PdfCell[] cells =
        [
            new($"{noun}: {sample.Name}{continued}", PdfStyle.Name),
            conclusion with
            {
                Texts =
                [
                    .. conclusion.Texts.Select(text =>
                        text with
                        {
                            Style = text.Style with { Font = PdfStyle.Name.Font },
                        }
                    ),
                ],
                Alignment = XStringAlignment.Center,
            },
        ];
        return new(BandWidths, cells)
        {
            Fill = PdfColours.Shade,
            Rule = null,
            Padding = 3,
        };
    }
}
