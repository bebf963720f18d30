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

    public static Message RivalColumns(string both, string name, string options) =>
        new(
            $"{both} could each be the {name}; choose one: {options}",
            $"kolumny {both} mogą być kolumną {name}; wybierz jedną: {options}"
        );

    public static Message StandardOrExpanded(string label, string standard, string expanded) =>
        new(
            $"{label} may be the standard or the expanded uncertainty; say {standard} or {expanded}",
            $"{label} może oznaczać niepewność standardową albo rozszerzoną; podaj {standard} albo {expanded}"
        );

    public static Message HeadingNamesOtherSide(string label, string option) =>
        new(
            $"the heading {label} names another side than the role that it was given; say {option}",
            $"nagłówek {label} wskazuje inną granicę niż nadana mu rola; podaj {option}"
        );

    public static Message RelativeLimits(string label) =>
        new(
            $"the heading {label} says that the limits are relative; write each limit whole, as 10 ± 5%, under a heading that does not",
            $"nagłówek {label} mówi, że granice są względne; zapisz każdą w całości, np. 10 ± 5%, pod innym nagłówkiem"
        );

    public static Message HeaderMissing =>
        new(
            "this row holds a result, not headings; add a row of headings above the results",
            "ten wiersz zawiera wynik, a nie nagłówki; dodaj wiersz nagłówków nad wynikami"
        );

    public static Message ResultsNotFound(string headings) =>
        new(
            $"no column holds the result among {headings}; name it with --column result=HEADING. If each sample has a column, say --layout samples-across; if each parameter has, --layout parameters-across",
            $"wśród {headings} brak kolumny „wynik”; wskaż ją przez --column result=NAGŁÓWEK. Jeśli każda próbka ma swoją kolumnę, podaj --layout samples-across, a jeśli każdy parametr, --layout parameters-across"
        );

    public static Message NoColumnOfValues(string headings) =>
        new(
            $"none of the columns {headings} holds results; if the header is another row, give its number with --header-row",
            $"żadna z kolumn {headings} nie zawiera wyników; jeśli nagłówkiem jest inny wiersz, podaj jego numer przez --header-row"
        );

    public static Message ValuesWithoutHeading(string letter, string option) =>
        new(
            $"the column {letter} holds results but has no heading; give it one, or say {option}",
            $"kolumna {letter} zawiera wyniki, ale nie ma nagłówka; nadaj go albo podaj {option}"
        );

    public static Message RowMayHoldLimits(string label, string upper, string lower, string unused) =>
        new(
            $"{label} may name limits rather than a sample; say {upper} or {lower}, or leave the row out with {unused}",
            $"{label} może nazywać granice, a nie próbkę; podaj {upper} lub {lower} albo pomiń wiersz przez {unused}"
        );

    public static Message GivenTwiceForColumn(string name, string label) =>
        new(
            $"the {name} of {label} is given twice; keep one, and name the other with --column unused=HEADING",
            $"{name} dla {label} podano dwa razy; zostaw jedno, a drugie wskaż przez --column unused=NAGŁÓWEK"
        );

    public static Message ManyColumnsInDoubt =>
        new(
            "once the columns that matter have their roles, --column \"unused=*\" says that the rest of these do not",
            "gdy istotne kolumny mają już role, --column \"unused=*\" mówi, że pozostałe z nich nie mają znaczenia"
        );

    public static Message ResultsSideBySide =>
        new(
            "if each of these columns of results is another sample's, say --layout samples-across",
            "jeśli każda z tych kolumn wyników dotyczy innej próbki, podaj --layout samples-across"
        );

    public static Message ColumnsOfOneName(string label) =>
        new(
            $"several columns of results are headed {label}; head each with its own name",
            $"kilka kolumn wyników ma nagłówek {label}; nadaj każdej własną nazwę"
        );

    public static Message UnusedSigns =>
        new(
            "holds < or >, and dropping it would change results",
            "zawiera znaki < lub >, a jej pominięcie zmieniłoby wyniki"
        );

    public static Message UnusedLimitSides => new("says which limits are minima", "mówi, które granice są minimami");

    public static Message UnusedFlags(int number, string flag) =>
        new(
            $"marks the result in row {number} with {flag}, so that number may be only a bound",
            $"oznacza wynik w wierszu {number} jako {flag}, więc liczba może być tylko granicą"
        );

    public static Message UnusedAnswers =>
        new(
            "holds yes or no, which may say whether anything was detected",
            "zawiera „tak” lub „nie”, co może mówić, czy cokolwiek wykryto"
        );

    public static Message UnusedUnits =>
        new(
            "holds other units than the result's, which may be the limit's",
            "zawiera inne jednostki niż wynik, być może jednostki granicy"
        );

    public static Message UnusedOnlyUnits =>
        new("holds units, and the results have none", "zawiera jednostki, a wyniki ich nie mają");

    public static Message UnusedUncertaintyKinds =>
        new(
            "seems to say what kind of uncertainty each row gives",
            "zdaje się mówić, jakiego rodzaju niepewność podano w wierszu"
        );

    public static Message UnusedFigures =>
        new("holds values that could change the answers", "zawiera wartości, które mogłyby zmienić oceny");

    public static Message UnusedPowers =>
        new(
            "holds powers of ten, which may multiply the results; write each result whole, as 3,2×10^5",
            "zawiera potęgi dziesięciu, być może mnożniki wyników; zapisz każdy wynik w całości, np. 3,2×10^5"
        );

    public static Message LimitUnitInNote(string unit, string label) =>
        new(
            $"this row gives the limits in {unit}, and the results are in another unit; add [{unit}] to the heading {label}",
            $"ten wiersz podaje granice w {unit}, a wyniki mają inną jednostkę; dopisz [{unit}] do nagłówka {label}"
        );

    public static Message UnusedResults =>
        new(
            "seems to hold further results; to judge both columns, put each result in a row of its own",
            "zdaje się zawierać kolejne wyniki; aby ocenić obie kolumny, zapisz każdy wynik w osobnym wierszu"
        );

    public static Message UnusedLimitsBesideExtremes =>
        new(
            "seems to hold the limits, so the minimum and maximum may be only the extremes that were observed",
            "zdaje się zawierać granice, więc minimum i maksimum mogą być tylko skrajnymi wynikami"
        );

    public static Message UnusedNames =>
        new("may name the samples or the parameters", "może nazywać próbki albo parametry");

    public static Message UnusedDates =>
        new(
            "holds dates, and the day of sampling selects the specification's version",
            "zawiera daty, a dzień pobrania decyduje o wersji specyfikacji"
        );

    public static Message UnusedDocuments =>
        new(
            "may name the specification that the sentences should cite",
            "może nazywać specyfikację, którą powinny przywołać zdania"
        );

    public static Message UnusedNominalValues =>
        new(
            "holds nominal values, and the limits seem to be deviations from them; give it its role, or write each limit whole, as 10 ± 0,05",
            "zawiera wartości nominalne, a granice wyglądają na odchyłki od nich; nadaj jej rolę albo zapisz każdą granicę w całości, np. 10 ± 0,05"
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

    public static Message SignsOfResultOrLimit(string label, string ofResult, string ofLimit) =>
        new(
            $"the signs in {label} may be the result's or the limit's; say {ofResult} or {ofLimit}",
            $"znaki w kolumnie {label} mogą dotyczyć wyniku albo granicy; podaj {ofResult} albo {ofLimit}"
        );

    public static Message MalformedColumnOption(string mapping, string names) =>
        new(
            $"{UserText.Quote(mapping)} must be NAME=HEADING, with one of these names: {names}",
            $"{UserText.Quote(mapping)} musi mieć postać NAZWA=NAGŁÓWEK, z jedną z nazw: {names}"
        );

    public static Message ColumnNotFound(Bilingual role, string name, string headings) =>
        new(
            $"no column holds the {role.English} among {headings}; name it with --column {name}=HEADING",
            $"wśród {headings} brak kolumny „{role.Polish}”; wskaż ją przez --column {name}=NAGŁÓWEK"
        );

    public static Message SampleRole => new("sample", "próbka");

    public static Message ParameterRole => new("parameter", "parametr");

    /// <summary>
    /// Puts the column's name before a doubt about it and the ways out after it. The doubt's code stays.
    /// </summary>
    internal static Message AboutUnused(string label, Message doubt, IReadOnlyList<string> options, string dismissal)
    {
        var (english, polish) =
            options.Count == 0
                ? ("", "")
                : ($"; say {string.Join(" or ", options)}", $"; podaj {string.Join(" albo ", options)}");
        return doubt with
        {
            English = $"the column {label} {doubt.English}{english}; if it does not matter, say {dismissal}",
            Polish = $"kolumna {label} {doubt.Polish}{polish}; jeśli nie ma znaczenia, podaj {dismissal}",
        };
    }
}
