namespace LimsConformity.Messages;

/// <summary>What is said of samples, their scope and their conclusions.</summary>
internal static class SampleMessages
{
    public static Message SampleNotFound(string name) =>
        new($"the order has no sample {UserText.Quote(name)}", $"zlecenie nie ma próbki {UserText.Quote(name)}");

    public static Message SampleNeedsReason(string name) =>
        new(
            $"is required, because this amends the sample {UserText.Quote(name)}",
            $"podaj powód, bo to zmiana danych próbki {UserText.Quote(name)}"
        );

    public static Message GroupsNeedSpecification =>
        new(
            "groups come from a specification, and the order's agreement names none",
            "grupy pochodzą ze specyfikacji, a uzgodnienie zlecenia żadnej nie wskazuje"
        );

    public static Message UnknownGroup(string group, string specification, string known) =>
        new(
            $"the specification {UserText.Quote(specification)} has no group {UserText.Quote(group)}; it has: {known}",
            $"specyfikacja {UserText.Quote(specification)} nie ma grupy {UserText.Quote(group)}; dostępne: {known}"
        );

    public static Message NotInScope(string parameter, string sample) =>
        new(
            $"{UserText.Quote(parameter)} is not in the scope of the sample {UserText.Quote(sample)}",
            $"{UserText.Quote(parameter)} nie należy do zakresu próbki {UserText.Quote(sample)}"
        );

    public static Message ItemHasVerdict(string parameter) =>
        new(
            $"{UserText.Quote(parameter)} has a verdict, and so cannot be excluded",
            $"{UserText.Quote(parameter)} ma ocenę, więc nie podlega wyłączeniu"
        );

    public static Message ItemHasNoRequirement(string parameter) =>
        new(
            $"{UserText.Quote(parameter)} has no requirement, so it holds nothing up",
            $"{UserText.Quote(parameter)} nie ma wymagania, więc niczego nie wstrzymuje"
        );

    public static Message ItemIsWithdrawn(string parameter) =>
        new(
            $"the statement on {UserText.Quote(parameter)} was withdrawn; correct the result, or mark it as entered in error",
            $"stwierdzenie dla {UserText.Quote(parameter)} wycofano; skoryguj wynik albo oznacz go jako wpisany omyłkowo"
        );

    public static Message ItemIsOutsideTolerance(string parameter) =>
        new(
            $"the result for {UserText.Quote(parameter)} lies outside the tolerance, and so cannot be excluded",
            $"wynik dla {UserText.Quote(parameter)} leży poza granicami tolerancji, więc nie podlega wyłączeniu"
        );

    public static Message NoPendingRow(string parameter) =>
        new(
            $"the sample has no pending row for {UserText.Quote(parameter)}; a result is made void by withdrawing its statement, and an ordered parameter is removed by amending the sample",
            $"próbka nie ma oczekującego wiersza dla {UserText.Quote(parameter)}; wynik unieważnia się, wycofując jego stwierdzenie, a zlecony parametr usuwa się, zmieniając próbkę"
        );

    public static Message MeansOrNoRequirement =>
        new(
            "say which parameter it is, or that it has no requirement: one of the two",
            "wskaż, który to parametr, albo że nie ma on wymagania: jedno z dwojga"
        );

    public static Message NothingUnmatched(string parameter) =>
        new(
            $"no unmatched result of the order is named {UserText.Quote(parameter)}",
            $"żaden niedopasowany wynik zlecenia nie nazywa się {UserText.Quote(parameter)}"
        );

    public static Message NameHasRequirement(string parameter) =>
        new(
            $"the specification does set a limit for {UserText.Quote(parameter)}; settle it as that parameter",
            $"specyfikacja określa granicę dla {UserText.Quote(parameter)}; dopasuj nazwę do tego parametru"
        );

    public static Message NoVersionToMatch(string key) =>
        new(
            $"no version of the order's specification applies to {UserText.Quote(key)}; check its dates and the agreement",
            $"do wyniku {UserText.Quote(key)} nie stosuje się żadna wersja specyfikacji zlecenia; sprawdź jego daty i uzgodnienie"
        );

    public static Message NotInSpecification(string parameter, string nearest) =>
        new(
            $"{UserText.Quote(parameter)} is not in the specification; the nearest names are {nearest}",
            $"w specyfikacji nie ma {UserText.Quote(parameter)}; najbliższe nazwy to {nearest}"
        );
}
