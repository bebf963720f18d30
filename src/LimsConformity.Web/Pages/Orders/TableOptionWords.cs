using System.Text.RegularExpressions;

namespace LimsConformity.Web;

/// <summary>The options of the table reader as the upload form names them.</summary>
internal static partial class TableOptionWords
{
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
        };

    public static Bilingual RoleOf(Column column) =>
        column switch
        {
            Column.Key => new("Key", "Klucz"),
            Column.Qualifier => new("Qualifier", "Znak"),
            Column.Result => FieldLabels.Of("value"),
            Column.StandardUncertainty => new("Standard uncertainty u", "Niepewność standardowa u"),
            Column.Limit => FieldLabels.Of("requirement"),
            Column.LimitSign => new("Limit sign", "Znak granicy"),
            Column.LimitUnit => FieldLabels.Of("requirement.unit"),
            Column.Range => new("Measuring range", "Zakres pomiarowy"),
            _ => FieldLabels.Find(System.Text.Json.JsonNamingPolicy.CamelCase.ConvertName(column.ToString()))
                ?? new(column.Name(), column.Name()),
        };

    /// <summary>
    /// The reader's messages name options as the command line does; here they name the form's fields.
    /// </summary>
    public static Bilingual Reword(Bilingual message) =>
        new(Reword(message.English, Language.En), Reword(message.Polish, Language.Pl));

    public static Refusal Reword(Refusal refusal) =>
        new(
            refusal.Kind,
            [
                .. refusal.Problems.Select(problem =>
                    problem with
                    {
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
            .Replace(message, option =>
            {
                string name = option.Groups["name"].Value;
                string label = FieldLabels.Of(name).In(language);
                string words = option.Groups["value"].Success
                    ? $"{label}: {Choices[name].Single(choice => choice.Value == option.Groups["value"].Value).Text.In(language)}"
                    : label;
                return language.Say($"“{words}”", $"„{words}”") + (name == "column" ? ":" : "");
            });

    [GeneratedRegex(
        @"(corrections, or |corrections albo |(?<= ))--((?<name>decimal) (?<value>comma|point)|(?<name>percent) (?<value>relative|absolute)|(?<name>dates) (?<value>dmy|mdy)|(?<name>sheet|column|correct))\b",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Option();
}
