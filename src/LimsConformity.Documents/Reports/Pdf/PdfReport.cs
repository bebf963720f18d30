using PdfSharp.Pdf;

namespace LimsConformity.Documents;

/// <summary>
/// The report that a client is sent, with what ISO/IEC 17025 asks in 7.8.2, 7.8.6.2, 7.8.7 and 7.8.8.
/// </summary>
internal sealed class PdfReport(ReportContent report, PdfFlow flow)
{
    private static readonly double[] Widths = [26, 112, 92, 26, 54, 68, 72, 77];
    private static readonly double[] FactWidths = [142, PdfFlow.Width - 142];
    private static readonly double[] ChangeWidths = [116, 143, 143, 125];

    private readonly ReportWords words = new(report);
    private int linesWritten;

    public static byte[] Render(ReportContent report)
    {
        using var document = new PdfDocument();
        var words = new ReportWords(report);
        (document.Info.Title, document.Info.Creator, document.Language) = (
            words.Title,
            "LimsConformity",
            report.Language.Code()
        );
        document.Info.CreationDate = report.MadeAt.UtcDateTime;
        using (var flow = new PdfFlow(document))
            new PdfReport(report, flow).Write();

        PdfFlow.Stamp(
            document,
            $"{words.Title} · {words.Say("order", "zlecenie")} {report.Order.Number}",
            report.Release is null ? words.Say("DRAFT", "WERSJA ROBOCZA") : null,
            (page, pages) => words.Say($"Page {page} of {pages}", $"Strona {page} z {pages}")
        );
        PdfProof.AddTo(document, report.Proof);
        using var file = new MemoryStream();
        document.Save(file);
        return file.ToArray();
    }

    private void Write()
    {
        WriteHeading();
        WriteChanges();
        WriteDetails();
        if (report.Lines.Any(line => !line.IsOpinion))
            Section("Results and statements of conformity", "Wyniki i stwierdzenia zgodności");
        WriteSamples(line => !line.IsOpinion);
        if (report.Lines.Any(line => line.IsOpinion))
        {
            Section("Opinions and interpretations", "Opinie i interpretacje");
            flow.Heading(
                words.Say(
                    "These results lie outside the measuring range, so what is said of their conformity is an opinion, not a statement. Brackets give the end of the range and its uncertainty.",
                    "Te rezultaty leżą poza zakresem pomiarowym, więc ocena ich zgodności jest opinią, a nie stwierdzeniem. W nawiasie podano granicę zakresu i jej niepewność."
                ),
                PdfStyle.Body
            );
            WriteSamples(line => line.IsOpinion);
        }

        WriteConclusions();
        WriteEnd();
    }

    private void WriteChanges()
    {
        if (report.Amendment is null)
            return;

        var amendment = new AmendmentWords(report);
        flow.Heading(amendment.Title, PdfStyle.Section, spaceAbove: 16);
        if (amendment.OwnReason is { } reason)
            flow.Paragraph(reason, PdfStyle.Body);
        flow.BeginTable(title: null, ChangeWidths, amendment.Headings);
        foreach (PrintedChange change in amendment.Changes)
        {
            string[] cells = [change.Subject, change.Before, change.After, change.Reason];
            flow.Row(ChangeWidths, [.. cells.Select(text => (PdfText[])[new(text, PdfStyle.Body)])]);
        }

        flow.EndTable();
    }

    private void WriteDetails()
    {
        ReportSample[] described = [.. report.Samples.Where(sample => DetailFields.Of(sample.Details).Count > 0)];
        if (described is not [])
            Section("Samples and items", "Próbki i obiekty");
        foreach (ReportSample sample in described)
        {
            flow.Heading(sample.Name, PdfStyle.Strong, spaceAbove: 6);
            foreach (PrintedFact fact in DetailWords.Of(sample.Details, report.Language))
                Write(fact);
        }
    }

    private void WriteConclusions()
    {
        if (report.Samples is not [])
            Section("Conclusion for each sample", "Ocena ogólna próbek");
        foreach (ReportSample sample in report.Samples)
        {
            IEnumerable<PdfText> qualifications = ConclusionWords
                .Qualifications(sample.Conclusion, report.Language)
                .Select(text => new PdfText(text, PdfStyle.Warning));
            PdfText[] name = [new(sample.Name, PdfStyle.Body)];
            PdfText[] conclusion =
            [
                new(ConclusionWords.Headline(sample, report.Language), PdfStyle.Strong),
                .. qualifications,
            ];
            flow.Row(FactWidths, [name, conclusion]);
        }
    }

    private void Write(PrintedFact fact)
    {
        PdfText[] name = [new(fact.Name, PdfStyle.Label)];
        PdfText[] value = [new(fact.Value, PdfStyle.Body)];
        flow.Row(FactWidths, [name, value]);
    }

    private void Section(string english, string polish) =>
        flow.Heading(words.Say(english, polish), PdfStyle.Section, spaceAbove: 16);

    private void WriteHeading()
    {
        Laboratory laboratory = report.Laboratory;
        flow.Paragraph(
            laboratory.Name ?? words.Say("(the laboratory's name is not set)", "(nie ustawiono nazwy laboratorium)"),
            PdfStyle.Section
        );
        string?[] details =
        [
            laboratory.Address,
            laboratory.Contact,
            laboratory.Accreditation is { } number
                ? words.Say($"Accreditation no. {number}", $"Akredytacja nr {number}")
                : null,
        ];
        flow.Paragraph(string.Join(" · ", details.OfType<string>()), PdfStyle.Small);
        flow.Space(14);
        flow.Paragraph(words.Title, PdfStyle.Title);
        if (words.Amendment is { } amendment)
            flow.Paragraph(amendment, PdfStyle.Strong);
        flow.Space(6);

        string dated = report.Release is null
            ? words.Say("Draft made on", "Data wersji roboczej")
            : words.Say("Date of issue", "Data wydania");
        PrintedFact[] facts =
        [
            .. words.OrderFacts,
            new(dated, words.Day(report.MadeAt)),
            .. words.Specifications,
            .. words.Agreements.Select(agreed => new PrintedFact(
                words.Say("Decision rule", "Zasada podejmowania decyzji"),
                words.Rule(agreed)
            )),
        ];
        foreach (PrintedFact fact in facts)
            Write(fact);
    }

    private void WriteSamples(Func<ReportLine, bool> belongs)
    {
        string[] headings = words
            .Say(
                "No.|Parameter and method|Result ± U|k|Unit|Requirement|Acceptance limits|Verdict",
                "Lp.|Parametr i metoda|Wynik ± U|k|Jednostka|Wymaganie|Granice akceptacji|Ocena"
            )
            .Split('|');
        foreach (ReportSample sample in report.Samples.Where(sample => sample.Lines.Any(belongs)))
        {
            string?[] title =
            [
                $"{words.Say("Sample", "Próbka")}: {sample.Name}",
                words.Days(sample.Lines.Select(line => line.Entry.SampledAt)) is { } sampled
                    ? $"{words.Say("sampled", "pobrano")} {sampled}"
                    : null,
                words.Days(sample.Lines.Select(line => line.Entry.MeasuredAt)) is { } measured
                    ? $"{words.Say("tested", "badano")} {measured}"
                    : null,
            ];
            flow.BeginTable(string.Join(" · ", title.OfType<string>()), Widths, headings);
            foreach (ReportLine line in sample.Lines.Where(belongs))
                WriteLine(line, ++linesWritten);
            flow.EndTable();
        }
    }

    private void WriteLine(ReportLine line, int number)
    {
        var printed = new LineWords(line, report.Language);
        flow.Row(
            Widths,
            [
                [new($"{number}", PdfStyle.Label)],
                [new(line.Entry.Parameter, PdfStyle.Body), new(line.Entry.Method ?? "", PdfStyle.Small)],
                [new(printed.Figures.Result, PdfStyle.Body)],
                [new(printed.Figures.Coverage, PdfStyle.Body)],
                [new(line.View.Unit ?? "", PdfStyle.Body)],
                [new(printed.Figures.Requirement, PdfStyle.Body)],
                [new(printed.Figures.Acceptance, PdfStyle.Body)],
                [new(printed.Verdict, line.Verdict is Verdict.Pass or null ? PdfStyle.Body : PdfStyle.Strong)],
            ],
            [
                new($"{printed.Statement} Id:\u00A0{StatementIds.Short(line.View.StatementId)}", PdfStyle.Small),
                .. printed.Marks.Concat(printed.Warnings).Select(warning => new PdfText(warning, PdfStyle.Warning)),
            ]
        );
    }

    private void WriteEnd()
    {
        Section("Notes", "Uwagi");
        foreach (string note in words.Notes)
            flow.Paragraph(note, PdfStyle.Body);
        flow.Space(10);
        flow.Keep(50);
        flow.Paragraph(
            report.Release is { } release
                ? $"{words.Say("Authorized and released by", "Autoryzował(a) i zwolnił(a)")}: {release.By}, {words.Day(release.At)}"
                : words.Say(
                    $"This draft has not been reviewed or released. It shows version {report.Version} of the order.",
                    $"Wersja robocza nie została przejrzana ani zwolniona. Pokazuje wersję {report.Version} zlecenia."
                ),
            PdfStyle.Strong
        );
        flow.Space(10);
        flow.Paragraph(words.Say("— End of report —", "— Koniec sprawozdania —"), PdfStyle.Strong, isCentred: true);
    }
}
