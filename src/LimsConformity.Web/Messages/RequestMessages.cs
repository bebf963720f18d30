namespace LimsConformity.Web;

/// <summary>What can be wrong with an HTTP request or a named field.</summary>
internal static class RequestMessages
{
    public static Message ProofOutOfRange(long size) =>
        new(
            $"must be at least 1 and at most 'to', which is at most {size}",
            $"wartość musi leżeć między 1 a 'to', które wynosi najwyżej {size}"
        );

    public static Message UnknownParameter(string unknown, string known) =>
        new(
            $"{UserText.Quote(unknown)} is not a parameter of this route; it takes {known}",
            $"{UserText.Quote(unknown)} nie jest parametrem tego adresu; dostępne: {known}"
        );

    public static Message EmptyParameter =>
        new("is empty; give it a value or leave it out", "wartość jest pusta; podaj ją albo pomiń parametr");

    public static Message JobOfAnother =>
        new("only a manager may cancel another person's job", "cudze zadanie może przerwać tylko kierownik");

    public static Message DatabaseUnavailable =>
        new(
            "The database is unavailable. Send the same request again later: nothing is stored twice.",
            "Baza danych jest niedostępna. Ponów to samo żądanie później: nic nie zostanie zapisane dwukrotnie."
        );

    public static Message GivenTwice => new("is given more than once", "pole podano więcej niż raz");

    public static Message DayWithTime =>
        new("must be a day such as 2026-03-14, without a time", "podaj dzień w postaci 2026-03-14, bez godziny");

    public static Message TwoOrders =>
        new("names another order than 'orderId'", "wskazuje inne zlecenie niż 'orderId'");

    public static Message RouteNotFound => new("There is no such route.", "Nie ma takiej strony.");

    public static Message MethodNotAllowed =>
        new("This route does not take this method.", "Ten adres nie obsługuje tej metody.");

    public static Message RequestFailed =>
        new(
            "The request failed; the service's log says why.",
            "Żądanie nie powiodło się; przyczynę podaje dziennik usługi."
        );

    public static Message NotAFlag(string text) =>
        new(
            $"{UserText.Quote(text)} is not true or false",
            $"{UserText.Quote(text)} nie jest wartością true ani false"
        );

    public static Message NotAWholeNumber(string text) =>
        new($"{UserText.Quote(text)} is not a whole number", $"{UserText.Quote(text)} nie jest liczbą całkowitą");

    public static Message NotAnId(string text) =>
        new($"{UserText.Quote(text)} is not an id", $"{UserText.Quote(text)} nie jest identyfikatorem");

    public static Message VoidNeedsManager =>
        new(
            "Only a manager may mark a row as entered in error.",
            "Tylko kierownik może oznaczyć wiersz jako wpis omyłkowy."
        );
}
