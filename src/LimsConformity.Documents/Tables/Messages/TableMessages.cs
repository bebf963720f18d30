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
        new("the file is neither text nor an Excel workbook", "plik nie jest tekstem ani skoroszytem programu Excel");

    public static Message DamagedWorkbook =>
        new(
            "the workbook is damaged, or is not xlsx; save it again as xlsx or CSV",
            "skoroszyt jest uszkodzony albo nie jest plikiem xlsx; zapisz go ponownie jako xlsx albo CSV"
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
            "the file is an old xls workbook, or has a password; save it as xlsx or CSV",
            "plik jest starym skoroszytem xls albo ma hasło; zapisz go jako xlsx albo CSV"
        );
}
