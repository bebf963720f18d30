namespace LimsConformity.Web;

/// <summary>What is said of the forms of the pages.</summary>
internal static class FormMessages
{
    public static Message FormExpired =>
        new(
            "The form has expired, or did not come from these pages. Nothing was stored. Open the page again and send it once more.",
            "Formularz wygasł albo nie pochodzi z tych stron. Niczego nie zapisano. Otwórz stronę ponownie i wyślij go jeszcze raz."
        );

    public static Message UnknownKey =>
        new("this key is unknown or was revoked", "ten klucz jest nieznany albo został unieważniony");

    public static Message TooManyKeys =>
        new(
            "too many keys have failed; try again in a minute",
            "zbyt wiele nieudanych prób; spróbuj ponownie za minutę"
        );

    public static Message RuleNotChosen => new("choose one in the table", "wybierz jedną z tabeli");

    public static Message ClientTermsLeft =>
        new(
            "terms of the client's own rule are filled in; choose that rule, or clear them",
            "wypełniono warunki własnej zasady klienta; wybierz tę zasadę albo je usuń"
        );

    public static Message UploadTooLarge(int megabytes) =>
        new(
            $"is larger than {megabytes} MB; split it, or use the command line or the API",
            $"plik ma ponad {megabytes} MB; podziel go albo użyj wiersza poleceń lub API"
        );

    public static Message FileNotChosen => new("choose a file", "wybierz plik");

    public static Message PointOrThousands(string text) =>
        new(
            $"{UserText.Quote(text)} could be a decimal or thousands",
            $"{UserText.Quote(text)} może oznaczać ułamek albo tysiące; użyj przecinka albo pomiń kropkę"
        );

    public static Message NothingCorrected =>
        new("nothing differs from the recorded result", "nic nie różni się od zapisanego wyniku");

    public static Message UnitOfHiddenParts =>
        new(
            "is also that of the measuring range or the uncertainty's parts, which this form does not show; send the whole correction through the API or a table",
            "dotyczy też zakresu pomiarowego lub składowych niepewności, których ten formularz nie pokazuje; wyślij całą korektę przez API albo w tabeli"
        );

    public static Message UnitOfHiddenLimits =>
        new(
            "is also that of the acceptance limits or the prior, which this form does not show; send the whole correction through the API or a table",
            "dotyczy też granic akceptacji lub danych a priori, których ten formularz nie pokazuje; wyślij całą korektę przez API albo w tabeli"
        );

    public static Message LimitWithHiddenAcceptance =>
        new(
            "goes with the client's acceptance limits, which this form does not show; send the whole correction through the API or a table",
            "wymaga też zmiany granic akceptacji klienta, których ten formularz nie pokazuje; wyślij całą korektę przez API albo w tabeli"
        );

    public static Message StepNotChosen => new("Choose what is to be done.", "Wybierz, co należy zrobić.");

    public static Message FormOutdated =>
        new(
            "Someone has changed this since you opened the form.  Nothing was stored.",
            "Ktoś zmienił te dane po otwarciu formularza.  Niczego nie zapisano."
        );

    public static Message SampleHasScope =>
        new(
            "Parameters were already ordered for this sample. Change it on its own page, which shows them.",
            "Dla tej próbki zlecono już parametry. Zmień ją na jej stronie, gdzie są one widoczne."
        );

    public static Message GridTooLarge(int rows, int columns) =>
        new(
            $"the grid takes up to {rows} rows and {columns} columns; upload a larger table as a file",
            $"tabela mieści do {rows} wierszy i {columns} kolumn; większą wczytaj z pliku"
        );

    public static Message PastedTooWide =>
        new(
            "the cells reach past the last column, so nothing was pasted; copy them with their headings, or add columns first",
            "komórki wychodzą poza ostatnią kolumnę, więc niczego nie wklejono; skopiuj je z nagłówkami albo najpierw dodaj kolumny"
        );

    public static Message GridIsEmpty => new("no result is filled in yet", "nie wpisano jeszcze żadnego wyniku");

    public static Message VerdictsUnseen =>
        new(
            "Nothing is stored yet, because the rows or the order changed after the last check. Look at the verdicts, and record the results again.",
            "Niczego jeszcze nie zapisano, bo wiersze albo zlecenie zmieniły się po ostatnim sprawdzeniu. Przejrzyj oceny i zapisz wyniki ponownie."
        );

    public static Message LimitsPreviewOutdated =>
        new(
            "the fields or the published versions have changed since the preview; check the new one below",
            "od podglądu zmieniły się pola albo opublikowane wersje; sprawdź nowy podgląd poniżej"
        );

    public static Message ReissuedMeanwhile =>
        new(
            "Someone has already ordered this reissue, with the reason shown here. Yours was not stored.",
            "Ktoś już zlecił to ponowne wydanie, z podanym tu powodem. Twojego nie zapisano."
        );

    public static Message CompoundingUnconfirmed =>
        new(
            "confirm that this change is to come on top of the earlier reissue",
            "potwierdź, że ta zmiana ma się nałożyć na wcześniejsze ponowne wydanie"
        );
}
