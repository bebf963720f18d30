namespace LimsConformity.Documents;

/// <summary>What a column can hold.</summary>
internal enum Column
{
    Key,
    Sample,
    Parameter,
    Aliases,
    Qualifier,
    Result,
    Uncertainty,
    StandardUncertainty,
    K,
    Unit,
    Limit,
    Lower,
    Upper,
    LimitSign,
    LimitUnit,
    Specification,
    Method,
    Range,
    SampledAt,
    MeasuredAt,
}

internal static class Columns
{
    private static readonly Dictionary<Column, string[]> Headings = new()
    {
        [Column.Key] = ["klucz"],
        [Column.Sample] = ["próbka", "nr próbki", "numer próbki", "kod próbki", "sample id", "sample no"],
        [Column.Parameter] =
        [
            "parametr",
            "badana cecha",
            "nazwa parametru",
            "oznaczenie",
            "wskaźnik",
            "badany parametr",
            "analyte",
        ],
        [Column.Aliases] = ["alias", "aliasy", "inne nazwy", "synonimy"],
        [Column.Qualifier] = ["znak", "kwalifikator"],
        [Column.Result] =
        [
            "value",
            "wynik",
            "wyniki",
            "wyniki badań",
            "wynik badania",
            "wynik pomiaru",
            "results",
            "wynik ± niepewność",
            "wynik/rezultat",
            "result ± uncertainty",
        ],
        [Column.Uncertainty] =
        [
            "U",
            "niepewność",
            "niepewność pomiaru",
            "niepewność wyniku",
            "niepewność rozszerzona",
            "niepewność rozszerzona U",
            "niepewność rozszerzona pomiaru",
            "expanded uncertainty",
            "measurement uncertainty",
        ],
        [Column.StandardUncertainty] = ["niepewność standardowa"],
        [Column.K] = ["współczynnik rozszerzenia", "coverage factor"],
        [Column.Unit] = ["jednostka", "j.m.", "jedn.", "jednostka miary", "units"],
        [Column.Limit] =
        [
            "NDS",
            "NDP",
            "wartość parametryczna",
            "wartość dopuszczalna",
            "dopuszczalna wartość",
            "najwyższa dopuszczalna wartość",
            "najwyższe dopuszczalne stężenie",
            "wymaganie",
            "wymagania",
            "requirement",
        ],
        [Column.Lower] = ["min", "minimum", "dolna granica", "lower limit"],
        [Column.Upper] = ["max", "maks", "maximum", "górna granica", "upper limit"],
        [Column.LimitUnit] =
        [
            "jednostka NDS",
            "jednostka NDP",
            "jednostka limitu",
            "jedn. limitu",
            "jednostka granicy",
            "jednostka wymagania",
            "limit units",
            "spec unit",
            "spec units",
        ],
        [Column.LimitSign] = ["znak granicy", "znak limitu", "znak NDS"],
        [Column.Specification] = ["specyfikacja"],
        [Column.Method] = ["metoda", "metoda badawcza", "metoda badania"],
        [Column.Range] = ["zakres", "zakres pomiarowy", "measuring range"],
        [Column.SampledAt] = ["data pobrania", "data pobrania próbki"],
        [Column.MeasuredAt] = ["data badania"],
    };

    /// <summary>
    /// Headings that often stand beside a better one, as "Test" does beside "Analyte". One counts only if it has no
    /// rival. MRL is none: it may be a reporting limit.
    /// </summary>
    private static readonly Dictionary<Column, string[]> SecondChoices = new()
    {
        [Column.Sample] =
        [
            "nazwa próbki",
            "id próbki",
            "oznaczenie próbki",
            "identyfikator próbki",
            "nr laboratoryjny próbki",
            "sample name",
            "sample number",
            "sample code",
        ],
        [Column.Parameter] =
        [
            "cecha",
            "badany wskaźnik",
            "nazwa wskaźnika",
            "nazwa oznaczenia",
            "rodzaj badania",
            "badane cechy",
            "badane parametry",
            "oznaczany parametr",
            "substancja",
            "analit",
            "test",
            "test name",
            "parameter name",
            "analyte name",
            "determinand",
            "component",
            "compound",
            "characteristic",
        ],
        [Column.Result] =
        [
            "rezultat",
            "wynik badań",
            "wyniki badania",
            "wyniki pomiarów",
            "wynik oznaczenia",
            "wynik analizy",
            "wyniki analiz",
            "wynik/rezultat badania",
            "wyniki/rezultaty badań",
            "wynik z niepewnością",
            "wynik ± U",
            "wynik badania ± niepewność",
            "wynik ± niepewność rozszerzona",
            "wynik ± niepewność pomiaru",
            "wartość zmierzona",
            "result value",
            "test result",
            "final result",
            "reported result",
            "measured value",
        ],
        [Column.Uncertainty] =
        [
            "rozszerzona niepewność",
            "rozszerzona niepewność pomiaru",
            "niepewność badania",
            "niepewność rozszerzona wyniku",
            "niepewność pomiaru U",
            "uncertainty of measurement",
        ],
        [Column.Unit] =
        [
            "jednostki",
            "jedn. miary",
            "jednostka wyniku",
            "UoM",
            "unit of measure",
            "result unit",
            "result units",
        ],
        [Column.Limit] =
        [
            "wartości parametryczne",
            "wartości dopuszczalne",
            "dopuszczalne wartości",
            "dopuszczalne wartości wskaźników",
            "najwyższe dopuszczalne wartości",
            "dopuszczalne stężenie",
            "dopuszczalna zawartość",
            "najwyższy dopuszczalny poziom",
            "dopuszczalny zakres",
            "dopuszczalny zakres wartości",
            "dopuszczalne zakresy wartości",
            "zakres dopuszczalny",
            "MCL",
            "wartość graniczna",
            "kryterium",
            "kryterium akceptacji",
            "acceptance criteria",
            "requirements",
            "limits",
            "spec limit",
            "specification limit",
        ],
        [Column.Lower] =
        [
            "granica dolna",
            "dolna granica tolerancji",
            "limit dolny",
            "dolny limit",
            "NDS min",
            "spec min",
            "min limit",
            "low limit",
            "lower spec limit",
            "LSL",
        ],
        [Column.Upper] =
        [
            "granica górna",
            "górna granica tolerancji",
            "limit górny",
            "górny limit",
            "NDS max",
            "spec max",
            "max limit",
            "high limit",
            "upper spec limit",
            "USL",
        ],
        [Column.Method] =
        [
            "metodyka",
            "metoda badań",
            "identyfikacja metody",
            "norma/procedura badawcza",
            "test method",
        ],
        [Column.SampledAt] =
        [
            "data poboru",
            "data poboru próbki",
            "date sampled",
            "sampling date",
            "sample date",
            "collection date",
        ],
        [Column.MeasuredAt] =
        [
            "data analizy",
            "data pomiaru",
            "data wykonania badania",
            "analysis date",
            "date analysed",
            "date analyzed",
            "test date",
        ],
    };

    private static readonly HashSet<string> SecondChoiceKeys =
    [
        .. SecondChoices.Values.SelectMany(headings => headings).Select(Heading.KeyOf),
    ];

    private static readonly Dictionary<string, Column> ByHeading = Headings
        .Concat(SecondChoices)
        .SelectMany(pair => pair.Value.Append(pair.Key.Code()).Select(heading => (Heading.KeyOf(heading), pair.Key)))
        .Distinct()
        .ToDictionary();

    public static string Name(this Column column) => column.Code().Replace('-', ' ');

    public static Column? Find(string name) =>
        ByHeading.TryGetValue(Heading.KeyOf(name), out Column column) ? column
        : name is "±" or "+/-" ? Column.Uncertainty
        : null;

    public static bool IsSecondChoice(string name) =>
        Heading.KeyOf(name) is var key && (key.Length == 0 || SecondChoiceKeys.Contains(key));

    public static bool HoldsLimits(this Column column) => column is Column.Limit or Column.Lower or Column.Upper;

    public static bool HoldsUncertainty(this Column column) =>
        column is Column.Uncertainty or Column.StandardUncertainty;

    public static bool HoldsNumbers(this Column column) =>
        column is Column.Result or Column.K or Column.Range || column.HoldsLimits() || column.HoldsUncertainty();
}
