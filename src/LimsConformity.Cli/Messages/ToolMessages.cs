namespace LimsConformity.Cli;

/// <summary>What can be wrong with a command line.</summary>
internal static class ToolMessages
{
    public static Message OptionRequired(string name) =>
        new($"is required; give --{name} or --agreement", $"podaj --{name} albo --agreement");

    public static Message OptionContradictsFile =>
        new("differs between the option and the agreement's file", "wartość w opcji jest inna niż w pliku uzgodnienia");

    public static Message ReleaseNeedsAnotherAccount(string account) =>
        new(
            $"{ReportMessages.OwnWork.English}. You work as the account {account}: let them run this command under their own account, or release on the pages with their own key. A laboratory of one person can set \"allowSelfRelease\": true in settings.json",
            $"{ReportMessages.OwnWork.In(Language.Pl)}. Pracujesz na koncie {account}: niech inna osoba wykona to polecenie na swoim koncie albo zwolni sprawozdanie na stronach, własnym kluczem. Laboratorium jednoosobowe może ustawić \"allowSelfRelease\": true w pliku settings.json"
        );

    public static Message RoleCanDoMore(string role) =>
        new(
            $"the role {role} has rights on the store's own tables, or can make roles; give a reader a role of its own",
            $"rola {role} ma uprawnienia do tabel bazy albo może tworzyć role; do odczytu utwórz osobną rolę"
        );

    public static Message UnknownRole(string role) =>
        new(
            $"the server has no role {UserText.Quote(role)}; the schema is up to date",
            $"serwer nie ma roli {UserText.Quote(role)}; schemat jest aktualny"
        );

    public static Message NotTheLocalServer =>
        new(
            "names another server; this command runs the local one",
            "wskazuje inny serwer, a to polecenie uruchamia lokalny"
        );

    public static Message SpecificationNeedsDatabase =>
        new(
            "a published specification is in the database, which `decide` does not open; use --limits-file, or `issue --preview`",
            "opublikowana specyfikacja jest w bazie danych, której `decide` nie otwiera; użyj --limits-file albo `issue --preview`"
        );

    public static Message RotationOptionsAlone =>
        new("--key and --after-restore go with --rotate-key", "--key i --after-restore podaje się z --rotate-key");

    public static Message VerifierKeyRequired =>
        new(
            "is required; the laboratory prints it with `lims-conformity checkpoint --public-key`",
            "klucz jest wymagany; laboratorium wypisuje go przez `lims-conformity checkpoint --public-key`"
        );

    public static Message NotACsvName => new("must end in .csv", "nazwa musi się kończyć na .csv");

    public static Message WhatIfOptionsAlone =>
        new(
            "--output and --unit go with a change, such as --rule",
            "--output i --unit podaje się ze zmianą, np. --rule"
        );

    public static Message NotAReportName =>
        new("must end in .pdf, .xlsx, .csv or .xml", "nazwa musi kończyć się na .pdf, .xlsx, .csv albo .xml");

    public static Message NotForRequestLines =>
        new(
            "does not apply to a .jsonl file, where each request carries its own agreement",
            "opcja nie dotyczy pliku .jsonl, w którym każde żądanie ma własne uzgodnienie"
        );

    public static Message LineTooLong => new("the line is longer than 1 MB", "wiersz jest dłuższy niż 1 MB");

    public static Message DemoOnNamedServer =>
        new(
            "keeps its examples in the local PostgreSQL, never on a named server; leave out the connection",
            "przykłady trafiają tylko do lokalnego PostgreSQL; pomiń połączenie"
        );

    public static Message MalformedUrl(string example) =>
        new(
            $"must be like {example}, with an IP address or localhost; 0.0.0.0 is every interface",
            $"podaj adres w postaci {example}, z adresem IP albo localhost; 0.0.0.0 to wszystkie interfejsy"
        );

    public static Message CannotListen(string address, string cause) =>
        new($"the service cannot listen on {address}: {cause}", $"usługa nie może nasłuchiwać na {address}: {cause}");

    public static Message FileNotFound(string path) => new($"there is no file '{path}'", $"nie ma pliku '{path}'");

    public static Message TextFileTooLarge(string path) =>
        new($"'{path}' is larger than 1 MB", $"plik '{path}' jest większy niż 1 MB");

    public static Message FolderNotFound(string path) =>
        new($"'{path}' is not a file in a folder that exists", $"'{path}' nie jest plikiem w istniejącym folderze");

    public static Message FolderNotWritable(string folder) =>
        new($"no file can be created in '{folder}'", $"nie można utworzyć pliku w '{folder}'");
}
