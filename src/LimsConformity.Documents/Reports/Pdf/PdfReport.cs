using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace LimsConformity.Documents;

/// <summary>
/// The test report or calibration certificate that a client is sent, with what ISO/IEC 17025 asks in 7.8.2, 7.8.4,
/// 7.8.6.2, 7.8.7 and 7.8.8.
/// </summary>
internal sealed class PdfReport(ReportContent report, PdfFlow flow)
{
    private static readonly double[] ChangeWidths = [116, 143, 143, 125];

    private readonly ReportWords words = new(report);
    private readonly PdfNotes notes = new();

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

        PdfMargins.Stamp(document, report);
        PdfQrCode.Stamp(document, report);
        PdfProof.AddTo(document, report.Proof);
        using var file = new MemoryStream();
        document.Save(file);
        return file.ToArray();
    }

    private void Write()
    {
        PdfLetterhead.Write(report, flow);
        WriteHeading();
        WriteChanges();
        WriteSamples();
        WriteNotes();
        WriteEnd();
    }

    private void Section(string title) => flow.Heading(title, PdfStyle.Section, spaceAbove: 12);

    private void WriteHeading()
    {
        flow.Space(10);
        flow.Paragraph(words.Title, PdfStyle.Title);
        if (words.Amendment is { } amendment)
            flow.Paragraph(amendment, PdfStyle.Name);
        flow.Space(5);

        foreach (PdfRow row in PdfFacts.RowsOf(words.HeadFacts, flow.Typesetter))
            flow.Row(row);
        string rule = words.Say("Decision rule", "Zasada podejmowania decyzji");
        IEnumerable<PrintedFact> rules = words.Agreements.Select(agreed => new PrintedFact(rule, words.Rule(agreed)));
        foreach (PrintedFact fact in words.Specifications.Concat(rules))
            flow.Row(PdfFacts.RowOf(fact));
    }

    private void WriteChanges()
    {
        if (report.Amendment is null)
            return;

        var amendment = new AmendmentWords(report);
        Section(amendment.Title);
        if (amendment.OwnReason is { } reason)
            flow.Paragraph(reason, PdfStyle.Body);
        flow.BeginTable(
            PdfRow.Headings(ChangeWidths, amendment.Headings.Select(name => new PdfCell(name, PdfStyle.Column)))
        );
        foreach (PrintedChange change in amendment.Changes)
        {
            string[] cells = [change.Subject, change.Before, change.After, change.Reason];
            flow.Row(new(ChangeWidths, [.. cells.Select(text => new PdfCell(text, PdfStyle.Body))]));
        }

        flow.EndTable();
    }

    private void WriteSamples()
    {
        var samples = new PdfSamples(report, flow, notes);
        if (report.Samples.Count > 1)
        {
            Section(words.Say("Summary of conclusions", "Zestawienie ocen ogólnych"));
            samples.WriteSummary();
        }

        if (report.Samples is not [])
            Section(words.Say("Results and statements of conformity", "Wyniki i stwierdzenia zgodności"));
        foreach (ReportSample sample in report.Samples)
            samples.Write(sample);
    }

    private void WriteNotes()
    {
        if (!notes.IsEmpty)
            Section(words.Say("Statements and notes, by number", "Stwierdzenia i przypisy"));
        notes.Write(flow);

        Section(words.Say("General notes", "Uwagi ogólne"));
        foreach (PrintedFact sign in SignWords.Legend(report))
            flow.Row(PdfNotes.RowOf(sign.Name, sign.Value, PdfStyle.Note));
        if (notes.HasWarnings)
        {
            string meaning = words.Say(
                "A note that qualifies the result or its verdict.",
                "Przypis z zastrzeżeniem do wyniku lub jego oceny."
            );
            flow.Row(PdfNotes.RowOf(PdfNotes.Flag, meaning, PdfStyle.Note));
        }

        // The last note stays with the authorisation, which would mean nothing on a page of its own.
        PdfRow[] general = [.. words.Notes.Select(note => PdfNotes.RowOf("•", note, PdfStyle.Note))];
        foreach (PdfRow note in general[..^1])
            flow.Row(note);
        flow.Heading(general[^1]);
    }

    private void WriteEnd()
    {
        PdfText[] authorisation = report.Release is { } release
            ?
            [
                new(words.Say("Authorized and released by:", "Autoryzował(a) i zwolnił(a):"), PdfStyle.Label),
                new(release.Authoriser.Name ?? release.By, PdfStyle.Name),
                new(release.Authoriser.Function ?? "", PdfStyle.Body),
                new(words.ReleasedFrom(release), PdfStyle.Label),
            ]
            :
            [
                new(
                    words.Say(
                        $"This draft has not been reviewed or released. It shows version {report.Version} of the order.",
                        $"Wersja robocza nie została przejrzana ani zwolniona. Pokazuje wersję {report.Version} zlecenia."
                    ),
                    PdfStyle.Strong
                ),
            ];
        PdfCell box = new(authorisation) { Alignment = XStringAlignment.Center, Frame = PdfColours.Line };
        flow.Heading(
            new PdfRow([PdfFlow.Width - 220, 220], [new([]), box]) { Rule = null, Padding = 6 },
            spaceAbove: 10
        );
        string end =
            report.Kind == OrderKind.Test
                ? words.Say("— End of report —", "— Koniec sprawozdania —")
                : words.Say("— End of certificate —", "— Koniec świadectwa —");
        flow.Row(
            new([PdfFlow.Width], [new(end, PdfStyle.Strong) { Alignment = XStringAlignment.Center }])
            {
                Rule = null,
                Padding = 8,
            }
        );
    }
}
