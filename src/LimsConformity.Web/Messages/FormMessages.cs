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
            "Someone has changed this since you opened the form. Go back to the order and open it again.",
            "Ktoś zmienił te dane po otwarciu formularza. Wróć do zlecenia i otwórz go ponownie."
        );

    public static Message SampleHasScope =>
        new(
            "Parameters were already ordered for this sample. Change it on its own page, which shows them.",
            "Dla tej próbki zlecono już parametry. Zmień ją na jej stronie, gdzie są one widoczne."
        );
}
