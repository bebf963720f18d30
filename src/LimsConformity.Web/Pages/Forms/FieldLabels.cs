namespace LimsConformity.Web;

/// <summary>What people call each field, by the name that commands and their refusals use for it.</summary>
internal static class FieldLabels
{
    private static readonly Dictionary<string, Bilingual> ByName = new()
    {
        ["accessKey"] = new("Access key", "Klucz dostępu"),
        ["search"] = new("Search", "Szukaj"),
        ["number"] = new("Order number", "Numer zlecenia"),
        ["order"] = new("Order number", "Numer zlecenia"),
        ["client"] = new("Client", "Klient"),
        ["sample"] = new("Sample", "Próbka"),
        ["parameter"] = new("Parameter", "Parametr"),
        ["method"] = new("Method", "Metoda"),
        ["methodPrefix"] = new("Start of the method's name", "Początek nazwy metody"),
        ["measuredFrom"] = new("Measured from", "Zbadane od"),
        ["measuredTo"] = new("Measured until", "Zbadane do"),
        ["sampledFrom"] = new("Sampled from", "Pobrane od"),
        ["sampledTo"] = new("Sampled until", "Pobrane do"),
        ["resultFactor"] = new("Factor on the results", "Mnożnik wyników"),
        ["resultShift"] = new("Shift of the results", "Przesunięcie wyników"),
        ["paste"] = new("Cells to paste", "Komórki do wklejenia"),
        ["addColumn"] = new("Add a column", "Dodaj kolumnę"),
        ["requirement.specification"] = new(
            "Source of the limits, as sentences name it",
            "Źródło wymagań w treści stwierdzenia"
        ),
        ["specificationName"] = new("Name", "Nazwa"),
        ["inForceFrom"] = new("In force from", "Obowiązuje od"),
        ["policyText"] = new("The policy's file", "Treść zbioru zasad"),
        ["against"] = new("Compare with version", "Porównaj z wersją"),
        ["holder"] = new("Holder's name", "Imię i nazwisko"),
        ["holderRole"] = new("Role", "Rola"),
        ["personId"] = new("Holder's identifier", "Identyfikator osoby"),
        ["sampledAt"] = new("Sampled", "Data pobrania"),
        ["measuredAt"] = new("Measured", "Data badania"),
        ["verdict"] = new("Verdict", "Ocena"),
        ["withheld"] = new("Reason for withholding", "Powód braku stwierdzenia"),
        ["finding"] = new("Finding", "Spostrzeżenie"),
        ["status"] = new("Status", "Status"),
        ["from"] = new("Issued from", "Wydane od"),
        ["to"] = new("Issued until", "Wydane do"),
        ["asOf"] = new("As known at", "Stan na"),
        ["reason"] = new("Reason", "Powód"),

        ["name"] = new("Sample", "Próbka"),
        ["parameters"] = new("Ordered parameters", "Zlecone parametry"),
        ["groups"] = new("Ordered groups", "Zlecone grupy parametrów"),
        ["step"] = new("What is to be done", "Sposób rozstrzygnięcia"),
        ["enteredInError"] = new("The result was entered in error", "Wynik wpisano omyłkowo"),
        ["dropSpecification"] = new("Stop using the order's specification", "Zrezygnuj ze specyfikacji zlecenia"),

        ["authoriserName"] = new("Your name, as the report prints it", "Imię i nazwisko osoby autoryzującej"),
        ["authoriserFunction"] = new("Your function", "Funkcja osoby autoryzującej"),
        ["logo"] = new("Logo file", "Plik z logo"),
        ["removeLogo"] = new("Remove the logo", "Usuń logo"),

        ["policy"] = new("Policy", "Zbiór zasad"),
        ["rule"] = new("Decision rule", "Zasada podejmowania decyzji"),
        ["multiplier"] = new("Multiplier r", "Mnożnik r"),
        ["maxRisk"] = new("Highest risk", "Największe ryzyko"),
        ["guardBand"] = new("Fixed guard band", "Stałe pasmo ochronne"),
        ["outcomes"] = new("Number of verdicts", "Liczba możliwych ocen"),
        ["description"] = new("Description of the rule", "Opis zasady"),
        ["uncertaintyAt"] = new("Relative U is taken at", "Względne U liczone od"),
        ["minimumTur"] = new("Lowest TUR", "Najmniejszy TUR"),
        ["rounding"] = new("Rounding before comparison", "Zaokrąglenie przed porównaniem"),
        ["prescribedBy"] = new("Prescribed by", "Zasadę określa"),
        ["reference"] = new("Regulation or standard", "Przepis lub norma"),
        ["agreedWith"] = new("Agreed with", "Uzgodniono z"),
        ["agreedOn"] = new("Agreed on", "Data uzgodnienia"),
        ["language"] = new("Language of the statements", "Język stwierdzeń"),
        ["specification"] = new("Specification", "Specyfikacja"),

        ["value"] = new("Result", "Wynik"),
        ["uncertainty"] = new("Expanded uncertainty U", "Niepewność rozszerzona U"),
        ["interval"] = new("Interval", "Przedział"),
        ["interval.lower"] = new("Lower end of the interval", "Dolny koniec przedziału"),
        ["interval.upper"] = new("Upper end of the interval", "Górny koniec przedziału"),
        ["logUncertainty"] = new("Uncertainty U in log10", "Niepewność U w log10"),
        ["k"] = new("Coverage factor k", "Współczynnik rozszerzenia k"),
        ["unit"] = new("Unit", "Jednostka"),
        ["lower"] = new("Lower limit", "Dolna granica"),
        ["upper"] = new("Upper limit", "Górna granica"),
        ["lowerExclusive"] = new("The lower limit itself is not allowed", "Sama dolna granica nie jest dopuszczalna"),
        ["upperExclusive"] = new("The upper limit itself is not allowed", "Sama górna granica nie jest dopuszczalna"),
        ["referenceValue"] = new("Reference value", "Wartość odniesienia"),
        ["indication"] = new("Indication", "Wskazanie"),
        ["span"] = new("Span", "Zakres przyrządu"),
        ["resolution"] = new("Resolution", "Rozdzielczość"),
        ["stage"] = new("Stage", "Etap"),
        ["maximumPermissibleError"] = new("Maximum permissible error", "Błąd dopuszczalny"),
        ["nominal"] = new("Nominal value", "Wartość nominalna"),
        ["lowerDeviation"] = new("Lower deviation", "Odchyłka dolna"),
        ["upperDeviation"] = new("Upper deviation", "Odchyłka górna"),
        ["expected"] = new("Requirement in words", "Wymaganie opisowe"),
        ["requirement"] = new("Requirement", "Wymaganie"),
        ["requirement.unit"] = new("Unit of the limits", "Jednostka granic"),
        ["inTolerance"] = new("Share of items in tolerance", "Udział obiektów w tolerancji"),
        ["mean"] = new("Mean of the process", "Średnia procesu"),
        ["sd"] = new("Its standard deviation", "Jego odchylenie standardowe"),
        ["prior"] = new("Prior distribution", "Rozkład a priori"),

        ["file"] = new("File", "Plik"),
        ["sheet"] = new("Worksheet", "Arkusz"),
        ["decimal"] = new("Decimal sign", "Separator dziesiętny"),
        ["percent"] = new("U in % of a result in %", "U w % dla wyniku w %"),
        ["dates"] = new("Order of day and month", "Kolejność dnia i miesiąca"),
        ["column"] = new("Other headings", "Inne nagłówki"),
        ["layout"] = new("Layout", "Układ tabeli"),
        ["sections"] = new("Rows with only a name", "Wiersze z samą nazwą"),
        ["header-row"] = new("Row of the headings", "Wiersz nagłówków"),
        ["qualifier"] = new("Own codes", "Własne kody"),
        ["profile"] = new("Profile", "Profil"),
        ["saveProfile"] = new("Save as a profile", "Zapisz jako profil"),
        ["correct"] = new("Reason for corrections", "Powód korekt"),

        ["checkpoint"] = new("Checkpoint kept elsewhere", "Punkt kontrolny przechowywany poza systemem"),
        ["resultKey"] = new("Key of the result", "Klucz wyniku"),
        ["key"] = new("Verifier keys to trust", "Zaufane klucze weryfikujące"),
        ["currentAgreement"] = new(
            "Apply each order's latest agreement",
            "Zastosuj najnowsze uzgodnienie każdego zlecenia"
        ),
        ["currentEngine"] = new(
            "Apply today's engine to older statements",
            "Zastosuj bieżący silnik do starszych stwierdzeń"
        ),
        ["specificationVersion"] = new("Version of the specification", "Wersja specyfikacji"),
        ["uncertaintyFactor"] = new("Factor on U", "Mnożnik niepewności"),
    };

    public static Bilingual SpecificationHint { get; } =
        new(
            "As the sentence names it: “Conformity with Directive 2020/2184…”. A Polish one needs the instrumental case: „Wynik zgodny z rozporządzeniem…”. Left empty, the sentence names the limit itself.",
            "W narzędniku, tak jak w zdaniu: „Wynik zgodny z rozporządzeniem…”. Jeśli pole jest puste, zdanie podaje samą granicę."
        );

    public static Bilingual Of(string name) =>
        Find(name) ?? throw new ArgumentException($"The field '{name}' has no label.", nameof(name));

    /// <summary>
    /// A problem after its field's label or its place in a table. A field that no form shows is left out.
    /// </summary>
    public static string Describe(Problem problem, Language language) =>
        Names.Capitalised(
            PlaceOf(problem, language) is { } place
                ? $"{place}: {problem.MessageIn(language)}"
                : problem.MessageIn(language)
        );

    public static Bilingual? Find(string path) =>
        path.StartsWith(DetailForm.Prefix, StringComparison.Ordinal)
            ? DetailWords.NameOf(path[DetailForm.Prefix.Length..])
        : ByName.TryGetValue(path, out Bilingual label) ? label
        : path.Split('.', 2) is [var parent, var rest] && !parent.Contains(' ', StringComparison.Ordinal) ? Find(rest)
        : null;

    private static string? PlaceOf(Problem problem, Language language)
    {
        string within = ProblemPlace.WithinRow(problem);
        if (ProblemPlace.RowOf(problem) is { } row && !within.Contains(' ', StringComparison.Ordinal))
        {
            Bilingual? field = within == "key" ? TableOptionWords.RoleOf(Column.Key) : Find(within);
            return language.Say($"row {row}", $"wiersz {row}") + (field is { } label ? $", {label.In(language)}" : "");
        }

        return problem.Field.Contains(' ', StringComparison.Ordinal)
            ? problem.FieldIn(language)
            : Find(problem.Field)?.In(language);
    }
}
