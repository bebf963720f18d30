namespace LimsConformity.Cli;

/// <summary>
/// What `issue` prints. Nothing may be shown before the import is committed, so the rows' lines wait in a spool.
/// </summary>
internal sealed class ImportOutput : IImportListener, IDisposable
{
    private readonly Invocation run;
    private readonly Language language;
    private readonly bool isJson;
    private readonly Spool spool = new();
    private readonly MemoryStream latest = new();
    private readonly Terminal held;
    private readonly VerdictCounts counts = new();
    private readonly OrderedDictionary<string, string[]> conclusions = [];

    public ImportOutput(Invocation run, Language language)
    {
        (this.run, this.language, isJson) = (run, language, run.IsJson);
        held = new(latest, TextWriter.Null);
    }

    public void Answered(ImportedRow row, StatementView answer) => Hold(answer, row);

    public void Concluded(OrderHistory history, IReadOnlySet<string> samples)
    {
        foreach (ReportSample shown in ReportSample.AllOf(history).Where(shown => samples.Contains(shown.Sample.Key)))
            conclusions[shown.Sample.Key] = [.. SampleLines.Of(shown, language)];
    }

    public void Print(ImportAnswer answer)
    {
        foreach (StatementView view in answer.Combined)
            Hold(view, row: null);
        held.Flush();
        SpoolLatest();
        for (int number = 0; number < spool.Count; number++)
        {
            run.Terminal.Write(spool.Read(number));
            run.Terminal.Flush();
        }

        run.Note(answer.Notes);
        if (!isJson)
            run.Terminal.Lines([
                "",
                $"{answer.Order.Opened.Number}: {counts.In(language)}",
                .. SampleLines.Heading(language),
                .. conclusions.Values.SelectMany(lines => lines),
            ]);
    }

    public void Dispose()
    {
        spool.Dispose();
        latest.Dispose();
    }

    private void Hold(StatementView view, ImportedRow? row)
    {
        counts.Add(view);
        if (isJson)
            held.Json(row is null ? TableInputs.WithoutRow(view.Statement, view) : TableInputs.WithRow(row, view));
        else
            held.Lines(StatementLines.Of(view));
        SpoolLatest();
    }

    private void SpoolLatest()
    {
        if (latest.Length == 0)
            return;
        spool.Add(latest.GetBuffer().AsSpan(0, (int)latest.Length));
        latest.SetLength(0);
    }
}
