namespace LimsConformity.Messages;

/// <summary>What can be wrong with the settings.</summary>
internal static class SettingMessages
{
    public static Message MalformedConnection(string form) =>
        new(
            $"is missing or cannot be read; write it as {form}",
            $"brak wartości albo nie da się jej odczytać; zapisz ją jako {form}"
        );

    public static Message UnknownTimeZone(string timeZone) =>
        new(
            $"{UserText.Quote(timeZone)} is not a time zone that this machine knows; on Linux, install tzdata",
            $"ten komputer nie zna strefy czasowej {UserText.Quote(timeZone)}; w systemie Linux zainstaluj tzdata"
        );

    public static Message SealingIntervalOutOfRange =>
        new("must lie between 10 ms and a day", "wartość musi leżeć między 10 ms a dobą");

    public static Message MalformedCountryCode =>
        new("must be two capital letters, such as PL", "podaj dwie wielkie litery, np. PL");

    public static Message MalformedWebAddress =>
        new(
            "must be an address that begins with https:// or http://",
            "podaj adres zaczynający się od https:// lub http://"
        );

    public static Message MalformedPublicUrl(int length) =>
        new(
            $"must be the address of the pages: https:// or http://, at most {length} characters, with no password, ? or #",
            $"podaj adres stron: https:// lub http://, najwyżej {length} znaków, bez hasła oraz znaków ? i #"
        );

    public static Message ConnectionBesideDataSource =>
        new("must be left empty when a data source is given", "musi pozostać puste, gdy podano źródło danych");
}
