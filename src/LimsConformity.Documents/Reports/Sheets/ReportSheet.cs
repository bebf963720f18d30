namespace LimsConformity.Documents;

/// <summary>A report as one table with a row for each result.</summary>
internal static class ReportSheet
{
    public static IEnumerable<SheetCell[]> Rows(ReportContent report)
    {
        var words = new ReportWords(report);
        yield return SheetCell.Headings(
            report.Language,
            "Sample|Parameter|Method|Qualifier|Result|U|k|Unit|Requirement|Acceptance lower|Acceptance upper|Verdict|Kind|Statement|Declared risk|Computed risk|Remarks|Conclusion for the sample|Order|Client|Report|Statement id",
            "Próbka|Parametr|Metoda|Znak|Wynik|U|k|Jednostka|Wymaganie|Dolna granica akceptacji|Górna granica akceptacji|Ocena|Rodzaj|Stwierdzenie|Ryzyko zadeklarowane|Ryzyko obliczone|Uwagi|Ocena ogólna próbki|Zlecenie|Klient|Sprawozdanie|Identyfikator stwierdzenia"
        );

        string title = $"{words.Title}{(words.Amendment is null ? "" : $". {words.Amendment}")}";
        foreach (ReportSample sample in report.Samples)
        {
            string conclusion = words.Conclusion(sample);
            foreach (ReportLine line in sample.Lines)
            {
                var printed = new LineWords(line, report.Language);
                var (sign, digits) = Reading.Split(printed.Figures.Digits.Result);
                yield return
                [
                    sample.Name,
                    line.View.Parameter,
                    line.View.Method,
                    Notation.Number(Reading.SignOf(sign), report.Language),
                    SheetCell.Number(digits),
                    SheetCell.Number(printed.Figures.Digits.Uncertainty),
                    SheetCell.Number(line.View.K),
                    line.View.Unit,
                    printed.Figures.Requirement,
                    SheetCell.Number(printed.Figures.Digits.AcceptanceLower),
                    SheetCell.Number(printed.Figures.Digits.AcceptanceUpper),
                    printed.Verdict,
                    line.Verdict is null ? null
                    : line.IsOpinion ? words.Say("opinion", "opinia")
                    : words.Say("statement", "stwierdzenie"),
                    printed.Statement,
                    SheetCell.Probability(line.IsWithdrawn ? null : line.View.DeclaredRisk),
                    SheetCell.Probability(line.IsWithdrawn ? null : line.View.SpecificRisk),
                    string.Join(" ", printed.Warnings),
                    conclusion,
                    report.Order.Number,
                    report.Order.Client,
                    title,
                    line.View.StatementId.ToString(),
                ];
            }
        }
    }
}
