using System.Reflection;
using System.Text;
using System.Text.RegularExpressions;

namespace LimsConformity.UnitTests;

/// <summary>
/// Takes the options out of each message, as its reader would, and reads the table again with one of them.
/// </summary>
public sealed partial class AdviceTests
{
    private static readonly (string Table, string Options, string Code, string Advice, string Expected)[] Followed =
    [
        ("Wynik;NDS;NDS\n7;1;9", "", "rival-columns", "limit=@C", "7 against ≤ 9"),
        (";A;;B;\nParametr;Wynik;U;Wynik;U\nPb;7;1;8;2", "", "results-side-by-side", "samples-across", "7 ± 1 | 8 ± 2"),
        ("Wynik;Aa;Bb;Cc\n7;1,5;2,5;3,5", "", "many-columns-in-doubt", "unused=*", "7"),
        (
            "Parametr;Wynik;Wymaganie\nA, nie mniej niż;7;9\nB;7;9",
            "",
            "maximum-or-minimum",
            "upper=Wymaganie",
            "7 against ≥ 9 | 7 against ≤ 9"
        ),
        (
            "Wynik;NDS wg rozp. Min. Zdrowia\n7;9",
            "",
            "unused-figures",
            "upper=NDS wg rozp. Min. Zdrowia",
            "7 against ≤ 9"
        ),
        ("Wynik;u\n7;1", "", "standard-or-expanded", "standard uncertainty=u", "7 u=1"),
        (
            "Wynik;Allowed (±)\n7;9",
            "column=upper=B",
            "heading-names-other-side",
            "limit=Allowed (±)",
            "7 against -9 – 9"
        ),
        ("Parametr;Stacja;NDS\nA;7;9", "", "results-not-found", "samples-across", "7 against ≤ 9"),
        ("Próbka;Azotany\nW1;7", "", "results-not-found", "parameters-across", "7"),
        ("Próbka;Pb;\nW1;7;8", "layout=parameters-across", "values-without-heading", "unused=@C", "7"),
        (
            "Próbka;Pb\nGuideline;9\nW1;7",
            "layout=parameters-across",
            "row-may-hold-limits",
            "upper=Guideline",
            "7 against ≤ 9"
        ),
        ("Parametr;Op;Wynik;NDS\nA;<;7;9", "", "unused-signs", "qualifier=Op", "<7 against ≤ 9"),
        ("Wynik;Mój warunek;NDS\n7;min;9", "", "unused-limit-sides", "limit sign=Mój warunek", "7 against ≥ 9"),
        ("Result;Limit;Flag\n5;1;U", "", "unused-flags", "qualifier=Flag", "<5 against ≤ 1"),
        ("Result;Limit;Hit\n5;1;N", "", "unused-answers", "detected=Hit", "<5 against ≤ 1"),
        ("Wynik;j.m.;NDS;Miano\n7;mg/l;9;µg/l", "", "unused-units", "limit unit=Miano", "7 mg/l against ≤ 9 µg/l"),
        ("Wynik;Miano;NDS\n7;mg/l;9 µg/l", "", "unused-only-units", "unit=Miano", "7 mg/l against ≤ 9 µg/l"),
        ("Wynik;U;Jak\n7;2;%\n7;2;SD", "", "unused-uncertainty-kinds", "uncertainty kind=Jak", "7 ± 2% | 7 u=2"),
        ("Result;Lower limit;Ceiling\n852;820;845", "", "unused-figures", "upper=Ceiling", "852 against 820 – 845"),
        ("Result;Limit;Floor\nND;9;0.5", "", "unused-figures", "detection limit=Floor", "<0.5 against ≤ 9"),
        (
            "Min;Max;Wynik;Norma\n140;330;250;200",
            "",
            "unused-limits-beside-extremes",
            "limit=Norma",
            "250 against ≤ 200"
        ),
        ("Kod;Parametr;Wynik\nL1;A;7\nL2;A;8", "", "unused-names", "sample=Kod", "7 | 8"),
        ("Wynik;NDS;Wg\n7;9;rozporządzeniem X", "", "unused-documents", "specification=Wg", "7 against ≤ 9"),
        ("Wynik;NDS;\n7;9;3", "", "unused-numbers", "unused=@C", "7 against ≤ 9"),
        ("Wynik;Znak;NDS\n7;≥;9", "", "signs-of-result-or-limit", "limit sign=Znak", "7 against ≥ 9"),
        (
            "Wynik;Wartość graniczna [g]\n7;9",
            "",
            "maximum-or-minimum",
            "lower=Wartość graniczna [g]",
            "7 against ≥ 9 g"
        ),
        ("Wynik;MPE\n-7;5", "column=limit=MPE", "tolerance-of-one-side", "upper=MPE", "-7 against ≤ 5"),
        ("Wynik;Qualifier\n7;Q", "", "qualifier-unknown", "Q=>", ">7"),
        ("Wynik;Qualifier\n7;Q", "", "qualifier-unknown", "Q==", "7"),
        ("Wynik;Qualifier\n7;R\n8;", "", "qualifier-unknown", "R=none", "8"),
        ("Wynik;Niepewność względna\n7;15", "", "percentage-or-fraction", "relative", "7 ± 15%"),
        ("Wynik;Jednostka;U\n7;%;2%", "", "percent-of-percent", "absolute", "7 ± 2 %"),
        ("Parametr;Wynik\nA;1,250", "", "decimal-or-thousands", "point", "1250"),
        ("Wynik;Data pobrania\n7;03/04/2026", "", "day-or-month", "dmy", "7"),
        ("Parametr;Wynik\nStacja;\nA;7\nSieć;\nA;8", "", "sections-may-be-samples", "samples", "7 | 8"),
    ];

    /// <summary>Messages whose option takes a value that only the user knows. Each has a test of its own.</summary>
    private static readonly string[] FilledInByUser =
    [
        "several-sheets",
        "no-limit-column",
        "limit-column-required",
        "column-not-found",
        "no-column-of-values",
        "given-twice-for-column",
    ];

    public static TheoryData<int> Positions => [.. Enumerable.Range(0, Followed.Length)];

    [Theory]
    [MemberData(nameof(Positions))]
    public void An_option_that_a_message_names_gives_the_right_reading(int position)
    {
        var (table, options, code, advice, expected) = Followed[position];
        Problem problem = Sheets
            .Read(table, Sheets.Options(options))
            .Refusal!.Problems.First(problem => problem.Code == code);

        foreach (Language language in Enum.GetValues<Language>())
        {
            Match option = Option()
                .Matches(problem.MessageIn(language))
                .First(match => match.Groups["value"].Value == advice);
            Assert.Equal(
                expected,
                Sheets.Read(table, Sheets.Options($"{option.Groups["name"].Value}={advice};{KeptOf(options)}")).Brief()
            );
        }
    }

    [Theory]
    [InlineData("Parametr;Odczyt\nA;7", "", "--column result=HEADING", "column=result=Odczyt", "7")]
    [InlineData(
        "Sample;Date;Time;Shift\nall;today;noon;night\nSite;Pb\nW1;7",
        "layout=parameters-across",
        "--header-row",
        "layout=parameters-across;header-row=3",
        "7"
    )]
    [InlineData(
        "Parametr;W1;NDS;NDS\nA;7;8;9",
        "layout=samples-across",
        "--column unused=HEADING",
        "layout=samples-across;column=unused=@C",
        "7 against ≤ 9"
    )]
    [InlineData("Wynik;NDS\n7;50 (30)", "", "write a footnote as 50 3)", "", "7 against ≤ 50", "Wynik;NDS\n7;50 30)")]
    [InlineData("Wynik;NDS\n<LOQ;9", "", "a column headed LOQ", "", "<0.5 against ≤ 9", "Wynik;NDS;LOQ\n<LOQ;9;0,5")]
    [InlineData("Wynik;NDS\n7;5x102", "", "5x10^2", "", "7 against ≤ 500", "Wynik;NDS\n7;5x10^2")]
    [InlineData("Wynik;NDS\n7;±5%", "", "10 ± 5%", "", "7 against 9.5 – 10.5", "Wynik;NDS\n7;10 ± 5%")]
    [InlineData(
        "Masa nominalna;Wynik;NDS\n10;10,02;±0,05",
        "",
        "10 ± 0,05",
        "",
        "10.02 against 9.95 – 10.05",
        "Masa nominalna;Wynik;NDS\n10;10,02;10 ± 0,05"
    )]
    public void Advice_that_the_user_completes_works(
        string table,
        string before,
        string advice,
        string after,
        string expected,
        string? edited = null
    )
    {
        Sheets.Read(table, Sheets.Options(before)).AssertRefused(advice);

        Assert.Equal(expected, Sheets.Read(edited ?? table, Sheets.Options(after)).Brief());
    }

    [Fact]
    public void The_note_on_missing_limits_says_how_to_name_them()
    {
        const string Table = "Wynik;Uwagi\n7;9";

        Assert.Contains("--column limit=HEADING", Sheets.Read(Table).Value.NoteText(), StringComparison.Ordinal);
        Assert.Equal("7 against ≤ 9", Sheets.Read(Table, Sheets.Options("column=limit=Uwagi")).Brief());
        Assert.DoesNotContain(
            "limits",
            Sheets.Read(Table, new() { LimitsComeFromSpecification = true }).Value.NoteText(),
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("Co;NDS\nPb;9", "--column parameter=HEADING", "column=parameter=Co")]
    [InlineData("Parametr;Uwagi\nPb;9", "--column limit=HEADING", "column=limit=Uwagi")]
    public void A_table_of_limits_says_how_to_name_its_columns(string table, string advice, string options)
    {
        Read("").AssertRefused(advice);

        Assert.Equal("9", Read(options).Value.Specification.Find("Pb")!.Requirement!.Upper);

        Outcome<SpecificationTable> Read(string typed) =>
            SpecificationTable.Read(
                new("limits", Encoding.UTF8.GetBytes(table)),
                Sheets.Options(typed),
                "water",
                new(2026, 1, 1),
                Sheets.Zpd.Sheet.Terms,
                Language.Pl
            );
    }

    [Fact]
    public void One_of_several_sheets_can_be_chosen()
    {
        byte[] workbook = Sheets.Workbook("Wynik;NDS\n7;9", sheet =>
            Sheets.Fill(sheet.Workbook.AddWorksheet("Drugi"), "Wynik;NDS\n8;9")
        );

        Sheets.Read(workbook).AssertRefused("'Drugi' each hold a table; choose one with --sheet");
        Assert.Equal("8 against ≤ 9", Sheets.Read(workbook, Sheets.Options("sheet=Drugi")).Brief());
    }

    [Fact]
    public void The_note_on_a_range_says_how_to_keep_the_reading()
    {
        const string Table = "Result;Range;Limit\n12;0 - 10;20";
        string advice = Option().Match(Sheets.Read(Table).Value.NoteText()).Groups["value"].Value;

        Assert.Equal("12", Sheets.Read(Table, Sheets.Options($"column={advice}")).Value.Answers().Single().Reported);
    }

    [Fact]
    public void Every_message_that_names_an_option_is_followed_above()
    {
        IEnumerable<string> advising =
            from type in (Type[])[typeof(TableMessages), typeof(ColumnMessages), typeof(CellMessages)]
            from method in type.GetMethods(BindingFlags.Public | BindingFlags.Static)
            let message = (Message)method.Invoke(null, [.. method.GetParameters().Select(Blank)])!
            where
                message.English.Contains(" --", StringComparison.Ordinal)
                || message.English.Contains("; say ", StringComparison.Ordinal)
            select message.Code;

        Assert.Empty(advising.Except(Followed.Select(advice => advice.Code)).Except(FilledInByUser));

        static object? Blank(ParameterInfo parameter) =>
            parameter.ParameterType == typeof(string) ? "" : Activator.CreateInstance(parameter.ParameterType);
    }

    /// <summary>Advice on a column takes the place of the mapping that drew it.</summary>
    private static string KeptOf(string options) =>
        options.StartsWith("column=", StringComparison.Ordinal) ? "" : options;

    [GeneratedRegex("""--(?<name>[a-z-]+) ("(?<value>[^"]+)"|(?<value>[^ ;,]+))""", RegexOptions.ExplicitCapture)]
    private static partial Regex Option();
}
