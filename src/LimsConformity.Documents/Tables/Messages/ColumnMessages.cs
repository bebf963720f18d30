namespace LimsConformity.Documents;

/// <summary>What can be wrong with the header and the columns of a table.</summary>
internal static class ColumnMessages
{
    public static Message HeadingNotFound(string heading, string name, string all) =>
        new(
            $"no heading is {UserText.Quote(heading)}, given for {name}; there are {all}",
            $"brak nagłówka {UserText.Quote(heading)} podanego dla {name}; są {all}"
        );

    public static Message SecondTable(int first) =>
        new(
            $"a second table begins here, with other columns than that in row {first}; put each in a file of its own",
            $"tu zaczyna się druga tabela, o innych kolumnach niż ta w wierszu {first}; zapisz każdą w osobnym pliku"
        );

    public static Message RivalColumns(string both, string name) =>
        new(
            $"{both} could each be the {name}; choose one with --column \"{name}=HEADING\", or rename the other",
            $"kolumny {both} znaczą to samo; wybierz jedną przez --column \"{name}=NAGŁÓWEK\" albo zmień nagłówek drugiej"
        );

    public static Message StandardOrExpanded(string label, string name) =>
        new(
            $"{label} may be the standard or the expanded uncertainty; say --column \"standard uncertainty={name}\" or --column uncertainty={name}",
            $"{label} może oznaczać niepewność standardową albo rozszerzoną; podaj --column \"standard uncertainty={name}\" albo --column uncertainty={name}"
        );

    public static Message UnusedSigns =>
        new(
            "holds < or >, and dropping it would change results; head it 'qualifier' if they are the result's or 'limit sign' if the limit's, or map it with --column",
            "zawiera znaki < lub >, a jej pominięcie zmieniłoby wyniki; nazwij ją 'znak', jeśli dotyczą wyniku, lub 'znak granicy', jeśli granicy, albo wskaż ją przez --column"
        );

    public static Message UnusedLimitSides =>
        new(
            "says which limits are minima; head it 'limit sign', or say --column \"limit sign=HEADING\"",
            "mówi, które granice są minimami; nazwij ją 'znak granicy' albo podaj --column \"limit sign=NAGŁÓWEK\""
        );

    public static Message UnusedFlags(int number, string flag) =>
        new(
            $"marks the result in row {number} with {flag}, so that number may be only a bound; write it as <0,05",
            $"oznacza wynik w wierszu {number} jako {flag}, więc liczba może być tylko granicą; zapisz go w postaci <0,05"
        );

    public static Message UnusedUnits =>
        new(
            "holds other units than the result's; if they are the limit's, head it 'limit unit', or say --column \"limit unit=HEADING\"",
            "zawiera inne jednostki niż wynik; jeśli dotyczą granicy, nazwij ją 'jednostka NDS' albo podaj --column \"limit unit=NAGŁÓWEK\""
        );

    public static Message UnusedNominalValues =>
        new(
            "holds nominal values, and the limits seem to be deviations from them; write each limit whole, as 10 ± 0,05, or give the deviation as the result",
            "zawiera wartości nominalne, a granice wyglądają na odchyłki od nich; zapisz każdą granicę w całości, np. 10 ± 0,05, albo podaj odchyłkę jako wynik"
        );

    public static Message UnusedNumbers =>
        new(
            "has no heading, yet holds numbers that may belong to the result or limit before it; give each column its own heading, such as U, min or max",
            "nie ma nagłówka, a zawiera liczby, które mogą należeć do poprzedzającego wyniku lub granicy; nadaj każdej kolumnie nagłówek, np. U, min lub max"
        );

    public static Message LimitColumnRequired =>
        new(
            "no column holds limits; name one with --column limit=HEADING",
            "żadna kolumna nie zawiera granic; wskaż ją przez --column limit=NAGŁÓWEK"
        );

    public static Message SecondHeadingLine(string text) =>
        new(
            $"{UserText.Quote(text)} looks like a second line of the heading; put each heading in one cell",
            $"{UserText.Quote(text)} wygląda na drugi wiersz nagłówka; zapisz każdy nagłówek w jednej komórce"
        );

    public static Message SignsOfResultOrLimit(string label, string name) =>
        new(
            $"the signs in {label} may be the result's or the limit's; say --column qualifier={name} or --column \"limit sign={name}\"",
            $"znaki w kolumnie {label} mogą dotyczyć wyniku albo granicy; podaj --column qualifier={name} albo --column \"limit sign={name}\""
        );

    public static Message MalformedColumnOption(string mapping, string names) =>
        new(
            $"{UserText.Quote(mapping)} must be NAME=HEADING, once for each name: {names}",
            $"{UserText.Quote(mapping)} musi mieć postać NAZWA=NAGŁÓWEK, raz dla każdej nazwy: {names}"
        );

    public static Message ColumnNotFound(Bilingual role, string name, string headings) =>
        new(
            $"no column holds the {role.English} among {headings}; name it with --column {name}=HEADING",
            $"wśród {headings} brak kolumny „{role.Polish}”; wskaż ją przez --column {name}=NAGŁÓWEK"
        );

    public static Message ResultRole => new("result", "wynik");

    public static Message ParameterRole => new("parameter", "parametr");

    /// <summary>Puts the column's name before a doubt about it, and keeps the doubt's code.</summary>
    internal static Message AboutUnused(string label, Message doubt, bool hasHeading) =>
        doubt with
        {
            English =
                $"the column {label} {doubt.English}{(hasHeading ? "; if it does not matter, say --column unused=HEADING" : "")}",
            Polish =
                $"kolumna {label} {doubt.Polish}{(hasHeading ? "; jeśli nie ma znaczenia, podaj --column unused=NAGŁÓWEK" : "")}",
        };
}
