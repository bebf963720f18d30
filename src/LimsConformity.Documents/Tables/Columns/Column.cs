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
        [Column.Parameter] = ["parametr", "badana cecha", "nazwa parametru", "oznaczenie", "wskaźnik", "badany parametr", "analyte"],
        [Column.Aliases] = ["alias", "aliasy", "inne nazwy", "synonimy"],
        [Column.Qualifier] = ["znak", "kwalifikator"],
        [Column.Result] = ["value", "wynik", "wyniki", "wyniki badań", "wynik badania", "wynik pomiaru", "results", "wynik ± niepewność", "wynik/rezultat", "result ± uncertainty"],
        [Column.Uncertainty] =
        [
            "U", "niepewność", "niepewność pomiaru", "niepewność wyniku", "niepewność rozszerzona", "niepewność rozszerzona U",
            "niepewność rozszerzona pomiaru", "expanded uncertainty", "measurement uncertainty",
        ],
        [Column.StandardUncertainty] = ["niepewność standardowa"],
        [Column.K] = ["współczynnik rozszerzenia", "coverage factor"],
        [Column.Unit] = ["jednostka", "j.m.", "jedn.", "jednostka miary", "units"],
        [Column.Limit] =
        [
            "NDS", "NDP", "wartość parametryczna", "wartość dopuszczalna", "dopuszczalna wartość", "najwyższa dopuszczalna wartość",
            "najwyższe dopuszczalne stężenie", "wymaganie", "wymagania", "requirement",
        ],
        [Column.Lower] = ["min", "minimum", "dolna granica", "lower limit"],
        [Column.Upper] = ["max", "maks", "maximum", "górna granica", "upper limit"],
        [Column.LimitUnit] = ["jednostka NDS"],
        [Column.Specification] = ["specyfikacja"],
        [Column.Method] = ["metoda", "metoda badawcza", "metoda badania"],
        [Column.Range] = ["zakres", "zakres pomiarowy", "measuring range"],
        [Column.SampledAt] = ["data pobrania", "data pobrania próbki"],
        [Column.MeasuredAt] = ["data badania"],
    };

    private static readonly Dictionary<string, Column> ByHeading = Headings
        .SelectMany(pair => pair.Value.Append(pair.Key.Code()).Select(heading => (Heading.KeyOf(heading), pair.Key))).Distinct().ToDictionary();

    public static string Name(this Column column) => column.Code().Replace('-', ' ');

    public static Column? Find(string name) => ByHeading.TryGetValue(Heading.KeyOf(name), out Column column) ? column : null;

    public static bool HoldsLimits(this Column column) => column is Column.Limit or Column.Lower or Column.Upper;

    public static bool HoldsUncertainty(this Column column) => column is Column.Uncertainty or Column.StandardUncertainty;

    public static bool HoldsNumbers(this Column column) => column is Column.Result or Column.K or Column.Range || column.HoldsLimits() || column.HoldsUncertainty();
}
