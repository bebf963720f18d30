namespace LimsConformity.Web;

/// <summary>The page in place of one that cannot be shown.</summary>
internal sealed record FailurePage(int Status, Bilingual Message)
{
    public static Reply StaleForm { get; } = Of(StatusCodes.Status400BadRequest, FormMessages.FormExpired);

    public Bilingual Heading =>
        Status switch
        {
            StatusCodes.Status403Forbidden => new("Your role does not allow this", "Twoja rola na to nie pozwala"),
            StatusCodes.Status404NotFound => new("Not found", "Nie znaleziono"),
            StatusCodes.Status503ServiceUnavailable => new(
                "The service is unavailable for now",
                "Usługa jest chwilowo niedostępna"
            ),
            >= 500 => new("Something went wrong", "Wystąpił błąd"),
            _ => new("This was not accepted", "Żądania nie przyjęto"),
        };

    public static void Map(PageRoutes routes) =>
        routes.Get("/forbidden", null, _ =>
            Task.FromResult<Outcome<Reply>>(
                Of(
                    StatusCodes.Status403Forbidden,
                    new(
                        "Auditors read, verify and replay. Analysts record orders and results. Managers also withdraw, reissue and release.",
                        "Audytor przegląda, weryfikuje i powtarza obliczenia. Analityk zapisuje zlecenia i wyniki. Kierownik ponadto wycofuje stwierdzenia, wydaje je ponownie i zwalnia sprawozdania."
                    )
                )
            )
        );

    public static Reply Of(int status, Bilingual message) =>
        Reply.Show(new FailurePage(status, message), status: status);

    public static Reply Of(Refusal refusal)
    {
        return Of(Failures.StatusOf(refusal), new(In(Language.En), In(Language.Pl)));

        string In(Language language) =>
            string.Join(" ", refusal.Problems.Select(problem => FieldLabels.Describe(problem, language) + "."));
    }
}
