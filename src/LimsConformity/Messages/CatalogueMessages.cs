namespace LimsConformity.Messages;

/// <summary>What is said of published policies and specifications.</summary>
internal static class CatalogueMessages
{
    public static Message SpecificationNotPublished(string name) =>
        new(
            $"no specification {UserText.Quote(name)} is published",
            $"nie opublikowano specyfikacji {UserText.Quote(name)}"
        );

    public static Message PolicyNotFound =>
        new("there is no such policy or version", "nie ma takich zasad albo takiej ich wersji");

    public static Message SpecificationNotFound =>
        new("there is no such specification or version", "nie ma takiej specyfikacji albo takiej jej wersji");

    public static Message PolicyIsBuiltIn(string id) =>
        new(
            $"{id} is a built-in policy; give yours an id of its own",
            $"{id} to zasady wbudowane; nadaj swoim własny identyfikator"
        );

    public static Message PolicyVersionTaken(int version, string id, int next) =>
        new(
            $"version {version} of {id} is published and never changes; make this one version {next}",
            $"wersja {version} zasad {id} jest opublikowana i nie podlega zmianom; nadaj tej numer {next}"
        );

    public static Message SpecificationVersionTaken(string name, int next) =>
        new(
            $"a published version never changes, and the next one of {UserText.Quote(name)} is {next}",
            $"opublikowana wersja się nie zmienia, a następna wersja {UserText.Quote(name)} ma numer {next}"
        );

    public static Message SpecificationWasReplaced(int version, int next) =>
        new(
            $"this is version {version}, which a later one replaced; to return to it, publish it as version {next}",
            $"to wersja {version}, którą zastąpiła późniejsza; aby do niej wrócić, opublikuj ją jako wersję {next}"
        );

    public static Message SpecificationSize(int max) =>
        new($"must list 1 to {max} parameters", $"specyfikacja musi zawierać od 1 do {max} parametrów");

    public static Message ParametersClash(string own, string other, string clash) =>
        new(
            $"{own} and the earlier {other} both match {UserText.Quote(clash)}",
            $"{own} i wcześniejszy {other} pasują do tej samej nazwy {UserText.Quote(clash)}"
        );

    public static Message TooManyAliases(int max) =>
        new($"must list at most {max} names", $"można podać najwyżej {max} nazw");

    public static Message NoSuchPolicyVersion(string policy, int? version) =>
        new($"the policy {policy} has no version {version}", $"zasady {policy} nie mają wersji {version}");

    public static Message NoVersionInForce(string name, string day) =>
        new(
            $"No version of the specification {UserText.Quote(name)} was in force on {day}.",
            $"W dniu {day} nie obowiązywała żadna wersja specyfikacji {UserText.Quote(name)}."
        );

    public static Message ParameterUnmatched(string parameter, string name) =>
        new(
            $"No row of the specification {UserText.Quote(name)} matches {UserText.Quote(parameter)}.",
            $"Żaden wiersz specyfikacji {UserText.Quote(name)} nie odpowiada nazwie {UserText.Quote(parameter)}."
        );

    public static Message NearestNames(string names) => new($"Nearest names: {names}.", $"Najbliższe nazwy: {names}.");

    public static Message ProfileNotFound(string name, string known) =>
        new(
            $"there is no table profile {UserText.Quote(name)}; saved are: {known}",
            $"nie ma profilu tabeli {UserText.Quote(name)}; zapisane to: {known}"
        );

    public static Message ProfileSize(int max) =>
        new($"a profile holds at most {max} options", $"profil zawiera najwyżej {max} opcji");
}
