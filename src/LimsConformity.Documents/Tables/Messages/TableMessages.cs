namespace LimsConformity.Documents;

/// <summary>What is said of a table as a whole, and of its file.</summary>
internal static class TableMessages
{
    public static Message QuotationNotClosed =>
        new(
            "a quotation mark is not closed where its cell ends, or the row is too long",
            "cudzysłów nie zamyka się na końcu komórki albo wiersz jest za długi"
        );

    public static Message TableFileTooLarge(int megabytes) =>
        new($"the file is larger than {megabytes} MB; split it", $"plik jest większy niż {megabytes} MB; podziel go");

    public static Message TooManyRows(int maxRows) =>
        new($"the table has more than {maxRows} rows; split it", $"tabela ma więcej niż {maxRows} wierszy; podziel ją");

    public static Message TooManyCells(int maxColumns, int maxCells) =>
        new(
            $"the table has more than {maxColumns} columns or {maxCells} cells",
            $"tabela ma więcej niż {maxColumns} kolumn albo {maxCells} komórek"
        );

    public static Message DamagedText =>
        new(
            "the text is damaged, or mixes encodings; save it again as UTF-8",
            "tekst jest uszkodzony albo ma mieszane kodowanie; zapisz go ponownie jako UTF-8"
        );

    public static Message NotATable =>
        new("the file is neither text nor a workbook", "plik nie jest tekstem ani skoroszytem");

    public static Message DamagedWorkbook =>
        new(
            "the workbook is damaged, or is not xlsx, xls or ods; save it again as xlsx or CSV",
            "skoroszyt jest uszkodzony albo nie jest plikiem xlsx, xls ani ods; zapisz go ponownie jako xlsx albo CSV"
        );

    public static Message SheetNotFound(string known) =>
        new(
            $"there is no such visible sheet; the workbook has {known}",
            $"nie ma takiego widocznego arkusza; skoroszyt zawiera {known}"
        );

    public static Message WorkbookTooLarge(long megabytes) =>
        new(
            $"the workbook unpacks to more than {megabytes} MB; split it",
            $"skoroszyt po rozpakowaniu ma więcej niż {megabytes} MB; podziel go"
        );

    public static Message NoResults => new("no row of the table has a result", "żaden wiersz tabeli nie ma wyniku");

    public static Message NoLimitColumn =>
        new(
            "No column holds limits. Name one with --column limit=HEADING, unless the agreement names a specification.",
            "Żadna kolumna nie zawiera granic. Wskaż ją przez --column limit=NAGŁÓWEK, chyba że uzgodnienie wskazuje specyfikację."
        );

    public static Message RowsWithoutResult(string rows) =>
        new($"No result, so no answer, in row {rows}", $"Brak wyniku, więc i oceny, w wierszu {rows}");

    public static Message NamesContinued(string rows) =>
        new(
            $"An empty sample or parameter was taken from the row above in row {rows}",
            $"Pustą próbkę lub parametr przyjęto z wiersza powyżej w wierszu {rows}"
        );

    public static Message ColumnsUnused(string unused) =>
        new($"Columns left unused: {unused}", $"Kolumny pominięte: {unused}");

    public static Message SheetsUnread(string otherSheets) =>
        new($"Sheets left unread: {otherSheets}", $"Arkusze pominięte: {otherSheets}");

    public static Message SeveralSheets(string names) =>
        new(
            $"the sheets {names} each hold a table; choose one with --sheet",
            $"tabele są w arkuszach {names}; wybierz jeden przez --sheet"
        );

    public static Message EmptyFile => new("the file is empty", "plik jest pusty");

    public static Message RowShifted(int cells, int headings) =>
        new(
            $"it has {cells} cells under {headings} headings; a cell that holds the separator, such as a decimal comma, must be in quotation marks",
            $"ma {cells} komórek pod {headings} nagłówkami; komórka zawierająca separator, np. przecinek dziesiętny, musi być w cudzysłowie"
        );

    public static Message OldWorkbook =>
        new(
            "the workbook is older than Excel 5; save it as xlsx or CSV",
            "skoroszyt jest starszy niż Excel 5; zapisz go jako xlsx albo CSV"
        );

    public static Message OtherFormat(string format) =>
        new(
            $"the file's format is {format}, whatever its name says; export the table, or open it and save it, as CSV or xlsx",
            $"plik ma format {format}, niezależnie od nazwy; wyeksportuj tabelę albo otwórz ją i zapisz jako CSV lub xlsx"
        );

    public static Message WorkbookHasPassword =>
        new("the workbook has a password; save it without one", "skoroszyt ma hasło; zapisz go bez hasła");

    public static Message FontsUnreadable =>
        new(
            "the xls workbook has raised or struck text, or the font Symbol, which can change a number or a unit and cannot be read from xls; save it as xlsx",
            "skoroszyt xls zawiera indeks górny, przekreślenie albo czcionkę Symbol, które mogą zmienić liczbę lub jednostkę, a z xls nie da się ich odczytać; zapisz go jako xlsx"
        );

    public static Message TooManyResults(int maxResults) =>
        new(
            $"the table has more than {maxResults} results; split it",
            $"tabela ma więcej niż {maxResults} wyników; podziel ją"
        );

    public static Message NoSuchHeaderRow(int row) =>
        new(
            $"row {row} is empty, so it cannot be the header",
            $"wiersz {row} jest pusty, więc nie może być nagłówkiem"
        );

    public static Message NotARowNumber(string text) =>
        new($"{text} is not the number of a row", $"{text} nie jest numerem wiersza");

    public static Message OptionRepeated => new("may be given only once", "można podać tylko raz");

    public static Message MalformedQualifierOption(string text) =>
        new(
            $"{text} must be CODE=MEANING, once for each code; the meaning is <, >, = or none",
            $"{text} musi mieć postać KOD=ZNACZENIE, raz dla każdego kodu; znaczeniem jest <, >, = albo none"
        );

    public static Message ColumnsReadAsSamples(string columns) =>
        new(
            $"Each of these columns was read as a sample: {columns}",
            $"Każdą z tych kolumn odczytano jako próbkę: {columns}"
        );

    public static Message ColumnsReadAsUnits(string columns) =>
        new(
            $"These columns were read as the units of one sample: {columns}",
            $"Te kolumny odczytano jako jednostki składające się na jedną próbkę: {columns}"
        );

    public static Message ColumnsReadAsParameters(string columns) =>
        new(
            $"Each of these columns was read as a parameter: {columns}",
            $"Każdą z tych kolumn odczytano jako parametr: {columns}"
        );

    public static Message RowReadAsRole(int row, string name) =>
        new($"Row {row} was read as each column's {name}", $"Wiersz {row} odczytano jako {name} każdej kolumny");

    public static Message StatisticsSkipped(string rows) =>
        new(
            $"A statistic of the other rows was left out in row {rows}",
            $"Pominięto statystykę pozostałych wierszy w wierszu {rows}"
        );

    public static Message SettingsSkipped(int row) =>
        new(
            $"The block that begins in row {row} was taken for settings, and not read",
            $"Blok zaczynający się w wierszu {row} uznano za ustawienia i pominięto"
        );

    public static Message SampleFromTitle(string sample, int row) =>
        new($"The sample {sample} was taken from row {row}", $"Próbkę {sample} przyjęto z wiersza {row}");

    public static Message SectionsMayBeSamples(string first, string second) =>
        new(
            $"parameters repeat under {first} and {second}; say --sections samples if such rows name samples, or --sections groups if they do not",
            $"parametry powtarzają się pod {first} i {second}; podaj --sections samples, jeśli takie wiersze nazywają próbki, albo --sections groups, jeśli nie"
        );

    public static Message RangeMadeBounds(string label, string rows, string option) =>
        new(
            $"The column {label} was read as the method's measuring range, and turned the result into a bound in row {rows}. If it is something else, such as an instrument's span, say {option}",
            $"Kolumnę {label} odczytano jako zakres pomiarowy metody, co zamieniło wynik na rezultat w wierszu {rows}. Jeśli to coś innego, np. zakres przyrządu, podaj {option}"
        );

    public static Message DetailUnreadable(string label, string text, int row) =>
        new(
            $"The column {label} was left unused, because {text} in row {row} is not understood",
            $"Kolumnę {label} pominięto, bo {text} w wierszu {row} jest niezrozumiałe"
        );

    public static Message DetailContradicted(string label, int row) =>
        new(
            $"The column {label} was left unused, because row {row} contradicts an earlier one",
            $"Kolumnę {label} pominięto, bo wiersz {row} przeczy wcześniejszemu"
        );

    public static Message AccreditationUnreadable(string label, string text, int row) =>
        new(
            $"In the column {label}, {text} in row {row} is not A, N, yes or no; such marks were passed over",
            $"W kolumnie {label} wpis {text} w wierszu {row} to nie A, N, tak ani nie; takie wpisy pominięto"
        );

    public static Message ProfileOfOtherHeadings(string name) =>
        new(
            $"the profile {UserText.Quote(name)} names columns by their letters, and this file has other headings than the one that it was saved for; give the options again, and save them",
            $"profil {UserText.Quote(name)} wskazuje kolumny literami, a ten plik ma inne nagłówki niż ten, dla którego go zapisano; podaj opcje ponownie i zapisz je"
        );

    public static Message PreviewOutdated =>
        new(
            "the options or the order have changed since the preview; check the new one",
            "od podglądu zmieniły się opcje albo zlecenie; sprawdź nowy podgląd"
        );

    public static Message TermsWithoutRows(string names) =>
        new(
            $"These names stand in a formula and have no row of their own, so results must use them exactly: {names}.",
            $"Te nazwy występują we wzorze i nie mają własnego wiersza, więc wyniki muszą ich używać dokładnie: {names}."
        );
}
