namespace LimsConformity.Documents;

/// <summary>The signs that mark results in a table, and what each means.</summary>
internal static class SignWords
{
    public const string NotAccredited = "[N]";

    public static Bilingual External { get; } = new("[E]", "[Z]");

    public static Bilingual NotAccreditedMeaning { get; } =
        new("This result is not covered by accreditation.", "Wynik nie jest objęty akredytacją.");

    /// <summary>The signs that a report uses.</summary>
    public static IEnumerable<PrintedFact> Legend(ReportContent report)
    {
        Language language = report.Language;
        if (report.Lines.Any(line => !line.IsAccredited))
            yield return new(NotAccredited, NotAccreditedMeaning.In(language));
        if (report.Lines.Any(line => line.Entry.Provider is not null))
            yield return new(
                External.In(language),
                language.Say(
                    "This result comes from an external provider, whom its note names.",
                    "Wynik pochodzi od dostawcy zewnętrznego, wskazanego w przypisie."
                )
            );
        if (report.Lines.Any(line => line.IsOpinion))
            yield return new(
                "<, >",
                language.Say(
                    "A result outside the measuring range is given as a bound. What is said of its conformity is an opinion and interpretation, not a statement, and is marked “opinion”. Round brackets give the end of the range and its uncertainty.",
                    "Rezultat spoza zakresu pomiarowego podano jako granicę. Ocena jego zgodności jest opinią i interpretacją, a nie stwierdzeniem, i ma dopisek „opinia”. W nawiasie okrągłym podano granicę zakresu i jej niepewność."
                )
            );
    }
}
