using System.Text.RegularExpressions;

namespace LimsConformity.Web;

/// <summary>The options of the table reader as the upload form names them.</summary>
internal static partial class TableOptionWords
{
    private static readonly HashSet<string> Details =
    [
        .. DetailFields.NamesOf<SampleDetails>(),
        .. DetailFields.NamesOf<OrderDetails>(),
    ];

    public static IReadOnlyDictionary<string, (string Value, Bilingual Text)[]> Choices { get; } =
        new Dictionary<string, (string, Bilingual)[]>
        {
            ["decimal"] =
            [
                (DecimalSign.Comma.Code(), new("comma", "przecinek")),
                (DecimalSign.Point.Code(), new("point", "kropka")),
            ],
            ["percent"] =
            [
                (PercentMeaning.Relative.Code(), new("relative", "względna")),
                (PercentMeaning.Absolute.Code(), new("percentage points", "punkty procentowe")),
            ],
            ["dates"] =
            [
                (DateOrder.Dmy.Code(), new("day first", "najpierw dzień")),
                (DateOrder.Mdy.Code(), new("month first", "najpierw miesiąc")),
            ],
            ["layout"] =
            [
                (TableLayout.Long.Code(), new("one result a row", "jeden wynik w wierszu")),
                (TableLayout.SamplesAcross.Code(), new("a column for each sample", "próbki w kolumnach")),
                (TableLayout.ParametersAcross.Code(), new("a column for each parameter", "parametry w kolumnach")),
            ],
            ["sections"] =
            [
                (SectionMeaning.Samples.Code(), new("samples", "próbki")),
                (SectionMeaning.Groups.Code(), new("groups of parameters", "grupy parametrów")),
            ],
        };

    public static Bilingual RoleOf(Column column) =>
        column switch
        {
            Column.Key => new("Key", "Klucz"),
            Column.Specification => new("Source of the limits", "Źródło wymagań"),
            Column.Qualifier => new("Qualifier", "Znak"),
            Column.Result => FieldLabels.Of("value"),
            Column.LogUncertainty => new("Uncertainty U in log10", "Niepewność U w log10"),
            Column.StandardUncertainty => new("Standard uncertainty u", "Niepewność standardowa u"),
            Column.Limit => FieldLabels.Of("requirement"),
            Column.LimitSign => new("Limit sign", "Znak granicy"),
            Column.LimitUnit => FieldLabels.Of("requirement.unit"),
            Column.Range => new("Measuring range", "Zakres pomiarowy"),
            Column.Error => new("Error, as a check", "Błąd, do sprawdzenia"),
            Column.CertificateVerdict => new("Verdict of the certificate", "Ocena ze świadectwa"),
            Column.DetectionLimit => new("Detection limit", "Granica oznaczalności"),
            Column.DetectionLimitUnit => new("Unit of the detection limit", "Jednostka granicy oznaczalności"),
            Column.Detected => new("Detected (yes or no)", "Wykryto (tak lub nie)"),
            Column.Censored => new("Not detected (yes or no)", "Nie wykryto (tak lub nie)"),
            Column.UncertaintyKind => new("Kind of uncertainty", "Rodzaj niepewności"),
            Column.Groups => new("Groups", "Grupy"),
            Column.Accredited => new("Accredited", "Akredytacja"),
            Column.Provider => new("External provider", "Dostawca zewnętrzny"),
            Column.SampleDescription => new("Sample description", "Opis próbki"),
            Column.SampleCondition => new("Condition at receipt", "Stan próbki"),
            Column.ReceivedAt => new("Received", "Data przyjęcia"),
            Column.SampledBy => new("Sampled by", "Próbkobiorca"),
            Column.SamplingPlace => new("Place of sampling", "Miejsce pobrania"),
            Column.SamplingMethod => new("Sampling method", "Metoda pobrania"),
            Column.TestingPlace => new("Place of testing", "Miejsce badania"),
            Column.MethodDeviations => new("Deviations from the methods", "Odstępstwa od metod"),
            Column.SuppliedByClient => new("Supplied by the client", "Dane od klienta"),
            Column.SerialNumber => new("Serial number", "Numer fabryczny"),
            Column.AmbientConditions => new("Ambient conditions", "Warunki środowiskowe"),
            Column.Traceability => new("Traceability", "Spójność pomiarowa"),
            Column.ClientAddress => new("Client's address", "Adres klienta"),
            Column.ClientContact => new("Client's contact", "Kontakt z klientem"),
            Column.Purpose => new("Purpose", "Cel badania"),
            Column.OrderKind => new("Test or calibration", "Badanie lub wzorcowanie"),
            Column.OrderReference => new("Order's reference", "Identyfikator zlecenia"),
            Column.ClientReference => new("Client's reference", "Identyfikator klienta"),
            _ => FieldLabels.Find(System.Text.Json.JsonNamingPolicy.CamelCase.ConvertName(column.ToString()))
                ?? new(column.Name(), column.Name()),
        };

    /// <summary>
    /// The reader's messages name options as the command line does; here they name the form's fields.
    /// </summary>
    public static Bilingual Reword(Bilingual message) =>
        new(Reword(message.English, Language.En), Reword(message.Polish, Language.Pl));

    /// <summary>The import names details as the API does, each at the end of an entry of its list.</summary>
    private static string NameDetails(string message, Language language) =>
        message.StartsWith(RecordingMessages.DetailsHeldBack("").In(language), StringComparison.Ordinal)
            ? ListedDetail()
                .Replace(message, name =>
                    Details.Contains(name.Value) ? DetailWords.NameOf(name.Value).In(language) : name.Value
                )
            : message;

    public static Refusal Reword(Refusal refusal) =>
        new(
            refusal.Kind,
            [
                .. refusal.Problems.Select(problem =>
                    problem with
                    {
                        Field = problem.Field == "specification" ? TableOptionFields.Wording : problem.Field,
                        Cause = problem.Cause with
                        {
                            English = Reword(problem.Message, Language.En),
                            Polish = Reword(problem.Cause.Polish, Language.Pl),
                        },
                    }
                ),
            ]
        );

    private static string Reword(string message, Language language) =>
        Option()
            .Replace(NameDetails(message, language), option =>
            {
                string name = option.Groups["name"].Value;
                string label = FieldLabels.Of(name).In(language);
                string words = option.Groups["value"].Success
                    ? $"{label}: {Choices[name].Single(choice => choice.Value == option.Groups["value"].Value).Text.In(language)}"
                    : label;
                return language.Say($"“{words}”", $"„{words}”") + (name is "column" or "qualifier" ? ":" : "");
            });

    [GeneratedRegex(
        @"(corrections, or |corrections albo |(?<= ))--((?<name>decimal) (?<value>comma|point)|(?<name>percent) (?<value>relative|absolute)|(?<name>dates) (?<value>dmy|mdy)|(?<name>layout) (?<value>long|samples-across|parameters-across)|(?<name>sections) (?<value>samples|groups)|(?<name>sheet|column|correct|layout|qualifier|header-row|sample))\b",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Option();

    [GeneratedRegex(@"(?<=[:,] )[a-zA-Z]+(?=, |\z)")]
    private static partial Regex ListedDetail();
}
