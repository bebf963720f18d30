namespace LimsConformity.Documents;

/// <summary>What a what-if would change, with a row for each statement that it affects.</summary>
internal static class ChangeSheet
{
    public static Task WriteAsync(
        Store store,
        Guid preview,
        Language language,
        Stream destination,
        CancellationToken cancellation
    ) =>
        CsvSheet.WriteAsync(
            StatementChange
                .ReadAllAsync(store, preview, onlyFlipped: false, cancellation)
                .Select(change => RowOf(change, language))
                .Prepend(
                    SheetCell.Headings(
                        language,
                        "Client|Order|Sample|Parameter|Result|Unit|Flips|Old verdict|New verdict|Old U|New U|Old acceptance limits|New acceptance limits|Old risk|New risk|New statement|Statement id|New result",
                        "Klient|Zlecenie|Próbka|Parametr|Wynik|Jednostka|Zmiana oceny|Dotychczasowa ocena|Nowa ocena|Dotychczasowe U|Nowe U|Dotychczasowe granice akceptacji|Nowe granice akceptacji|Dotychczasowe ryzyko|Nowe ryzyko|Nowe stwierdzenie|Identyfikator stwierdzenia|Nowy wynik"
                    )
                ),
            destination,
            cancellation
        );

    private static SheetCell[] RowOf(StatementChange change, Language language)
    {
        var (before, after) = (change.Before, change.After);
        return
        [
            before.Client,
            before.OrderNumber,
            before.Sample,
            before.Parameter,
            ResultOf(before, language),
            before.Unit,
            before.Verdict == after.Verdict ? language.Say("no", "nie") : language.Say("yes", "tak"),
            Explanations.Of(before.Verdict).In(language),
            Explanations.Of(after.Verdict).In(language),
            SheetCell.Number(before.Uncertainty),
            SheetCell.Number(after.Uncertainty),
            Notation.Limits(before.AcceptanceLower, before.AcceptanceUpper, language),
            Notation.Limits(after.AcceptanceLower, after.AcceptanceUpper, language),
            SheetCell.Probability(before.SpecificRisk),
            SheetCell.Probability(after.SpecificRisk),
            after.Text ?? after.Message,
            before.StatementId.ToString(),
            ResultOf(after, language),
        ];
    }

    private static SheetCell ResultOf(Decision decision, Language language) =>
        SheetCell.Number(decision.Reported) is { IsNumber: true } number
            ? number
            : Notation.Number(decision.Reported ?? "", language);
}
