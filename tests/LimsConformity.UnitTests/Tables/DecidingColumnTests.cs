namespace LimsConformity.UnitTests;

/// <summary>
/// Columns and rows that decide an answer although their words are unusual, and those that decide none.
/// </summary>
public sealed class DecidingColumnTests
{
    [Theory]
    [InlineData(
        "Result;Limit;Limit type\n7;9;Lower\n7;9;Upper",
        "limit sign=Limit type",
        "7 against ≥ 9 | 7 against ≤ 9"
    )]
    [InlineData("Result;Limit;Type\n7;9;LSL\n7;1-9;Range", "limit sign=Type", "7 against ≥ 9 | 7 against 1 – 9")]
    [InlineData(
        "Wert;Grenzwert;Art\n7;9;Mindestwert\n7;9;Höchstwert",
        "limit sign=Art",
        "7 against ≥ 9 | 7 against ≤ 9"
    )]
    [InlineData("Wynik;NDS;Rodzaj\n7;9;dolna\n7;9;górna", "limit sign=Rodzaj", "7 against ≥ 9 | 7 against ≤ 9")]
    [InlineData("Parametr;Wynik;NDS\nMinimalna zawartość białka;7;9", "lower=NDS", "7 against ≥ 9")]
    [InlineData("Paramètre;Résultat;Limite\nTitre mini;7;9", "lower=Limite", "7 against ≥ 9")]
    [InlineData("Parameter;Result;Limit\nDeviation;-8;5", "upper=Limit", "-8 against ≤ 5")]
    [InlineData("Parameter;Result;Max\nError of indication;-8;5", "upper=Max", "-8 against ≤ 5")]
    [InlineData("Wynik;MPE\n3;5", "limit=MPE", "3 against ≤ 5")]
    [InlineData("Result;Target\n5;6-8", "limit=Target", "5 against 6 – 8")]
    [InlineData("Result;Limit;Target\n4;9;\n7;;≤ 5", "upper=Target", "4 against ≤ 9 | 7 against ≤ 5")]
    [InlineData("Wynik;NDS;Uwagi\n4;9;\n7;;max 5", "upper=Uwagi", "4 against ≤ 9 | 7 against ≤ 5")]
    [InlineData("Wynik;NDS;Zalecane\n4;9;\n3;;5-8", "upper=Zalecane", "4 against ≤ 9 | 3 against 5 – 8")]
    [InlineData("Result;Limit;MCL\n4;9;\n7;;5", "upper=MCL", "4 against ≤ 9 | 7 against ≤ 5")]
    [InlineData("Wynik;U;NDS;Wynik powtórny\n4;1;9;14", "result=Wynik powtórny", "14 ± 1 against ≤ 9")]
    [InlineData("Result;Text result;Limit\n5;<5;1", "result=Text result", "<5 against ≤ 1")]
    [InlineData("Wynik;NDS;Uwagi\n5;1;poniżej granicy oznaczalności metody", "qualifier=Uwagi", "<5 against ≤ 1")]
    [InlineData(
        "Valeur;Limite;Remarque\n5;1;Résultat < au seuil de quantification",
        "qualifier=Remarque",
        "<5 against ≤ 1"
    )]
    [InlineData("Résultat;Limite;Op\n5;1;inf\n5;9;sup", "qualifier=Op", "<5 against ≤ 1 | >5 against ≤ 9")]
    [InlineData("Result;Max;Spec\n3;9;≥ 5", "limit=Spec", "3 against 5 – 9")]
    [InlineData("Wert;Grenzwert;Richtwert\n4;9;\n7;;5", "upper=Richtwert", "4 against ≤ 9 | 7 against ≤ 5")]
    [InlineData("Test;Result;Limit;Unit\nFat;2;3;min. %", "lower=Limit", "2 min. % against ≥ 3")]
    [InlineData("Wynik;NDS;Uwagi\n5;9;powyżej zakresu pomiarowego", "qualifier=Uwagi", ">5 against ≤ 9")]
    [InlineData("Result;Limit;Client limit\n7;9;5", "limit=Client limit", "7 against ≤ 5")]
    [InlineData("Result;Max;Client max\n7;9;5", "upper=Client max", "7 against ≤ 5")]
    [InlineData("Result;LOQ;Limit;Comment\n-;2;1;<LOQ", "qualifier=Comment", "<2 against ≤ 1")]
    [InlineData("Lot;Test;Result\n1;Pb;4\n2;Pb;7", "sample=Lot", "4 | 7")]
    [InlineData("Kundenprobe;Parameter;Ergebnis\nK1;Pb;4\nK2;Pb;7", "sample=Kundenprobe", "4 | 7")]
    [InlineData("Location;Test;Result\nTap;Pb;4\nTank;Pb;7", "sample=Location", "4 | 7")]
    [InlineData("ID;Test;Result\n1041;Pb;4\n1042;Pb;7", "sample=ID", "4 | 7")]
    public void The_error_gives_an_option_that_reads_the_table(string table, string mapping, string expected)
    {
        Sheets.Read(table).AssertRefused(mapping);

        Assert.Equal(expected, Sheets.Read(table, Sheets.Options($"column={mapping}")).Brief());
    }

    [Theory]
    [InlineData("Parameter;Ergebnis;Grenzwert\nFett mind.;7;9", "7 against ≥ 9")]
    [InlineData("Parameter;Result;Limit\nFreezing point;-8;5\nError;-8;±5", "-8 against ≤ 5 | -8 against -5 – 5")]
    [InlineData("Result;Limit;<LOQ\n5;1;yes\n5;1;no", "<5 against ≤ 1 | 5 against ≤ 1")]
    [InlineData("Result;Limit;Below LOQ\n5;1;x\n5;1;", "<5 against ≤ 1 | 5 against ≤ 1")]
    [InlineData("Result;Acceptable range\n4;Between 5.0 and 7.0", "4 against 5.0 – 7.0")]
    [InlineData("Location;Test;Result;Limit\nTap;Pb;4;9\nTap;Fe;7;9", "4 against ≤ 9 | 7 against ≤ 9")]
    [InlineData("S.No;Test;Symbol;Result;Equipment;Initials\n5;Lead;Pb;4;ICP-01;jk\n6;Iron;Fe;7;ICP-02;ab", "4 | 7")]
    [InlineData("ID;Parameter;Ergebnis;Hinweis;Code Sandre\n1041;Blei;4;Wiederholung;1382", "4")]
    [InlineData("Sample;Test;Result;Limit;Remarks;Raw result\nA;Pb;4;;2 repeats;<5", "4")]
    [InlineData("Test;Result;Limit\nFat ≥;2;3", "2 against ≥ 3")]
    [InlineData("Wynik;NDS od;NDS do\n5;6;9", "5 against 6 – 9")]
    [InlineData("Result;Min;Max;Spec\n4;3;5;3-5\n4;;5;0-5", "4 against 3 – 5 | 4 against ≤ 5")]
    [InlineData(
        "Sample;Test;Result;Limit;Working range;Period\nA;Pb;4;9;1-50;\nA;Ca;4;;1-50;2026-03",
        "4 against ≤ 9 | 4"
    )]
    [InlineData("Sample;Pb [g];Cd [g]\nSpecification;≤ 9;≥ 5\nA;4;1", "4 g against ≤ 9 | 1 g against ≥ 5")]
    [InlineData("Limits in µg/l\nResult [mg/l];Limit [µg/l]\n9;10", "9 mg/l against ≤ 10 µg/l")]
    [InlineData("Limits in mg/l\nResult [mg/l];Limit\n9;10", "9 mg/l against ≤ 10")]
    [InlineData("Sample;Test;Result;Sampled\nA;Pb;4;yes", "4")]
    public void No_option_is_needed(string table, string expected) =>
        Assert.Equal(expected, Sheets.Read(table).Brief());

    [Theory]
    [InlineData("Limits in µg/l\nResult [mg/l];Limit\n9;10", "add [µg/l] to the heading 'Limit'")]
    [InlineData("Parametr;Wynik;j.m.;NDS\nPb;9;mg/l;10\n* NDS podano w µg/l", "add [µg/l] to the heading 'NDS'")]
    [InlineData("Próbka;Wynik;Mnożnik;NDS\nA;3,2;x10^5;10000", "holds powers of ten")]
    [InlineData("Sample;Result;Limit;Flag\nA;3;9;R", "marks the result in row 2 with 'R'")]
    public void What_changes_the_meaning_of_a_number_is_refused(string table, string cause) =>
        Sheets.Read(table).AssertRefused(cause);

    [Fact]
    public void Sampled_heads_the_day_of_sampling() =>
        Assert.Equal(
            "2026-03-14",
            Sheets.Read("Test;Result;Sampled\nPb;4;2026-03-14").Value.Rows.Single().Entry.SampledAt
        );

    [Theory]
    [InlineData(
        "Sample;Pb;Max temp;Setting time\nLimit;9;25;60\nA;4;30;70",
        "parameters",
        "A/Pb|A/Max temp|A/Setting time"
    )]
    [InlineData("Sample;Pb;Phenol index;Dilution\nA;4;9;1\nMax;4;9;1", "parameters", "A/Pb|A/Phenol index")]
    [InlineData("Sample;Fat;Salmonella detection\nA;4;detected", "parameters", "A/Fat|A/Salmonella detection")]
    [InlineData("Sampling point;Code;Pb\nTap;W-1;1", "parameters", "W-1/Pb")]
    [InlineData("Sampling point;Pb;Cd\nTap;4;1", "parameters", "Tap/Pb|Tap/Cd")]
    [InlineData(
        "Test;Upper well;Well B;Line A;Tap;Limit\nPb;1;2;3;4;9",
        "samples",
        "Upper well/Pb|Well B/Pb|Line A/Pb|Tap/Pb"
    )]
    public void A_wide_table_keeps_every_column_of_results(string table, string across, string keys)
    {
        ResultTable read = Sheets.Read(table, Sheets.Options($"layout={across}-across")).Value;

        Assert.Equal(keys, string.Join('|', read.Rows.Select(row => row.Entry.Key)));
    }

    [Fact]
    public void A_column_of_unknown_words_under_a_limit_is_refused() =>
        Sheets
            .Read("Sample;Fat;Appearance\nLimit;9;clear\nA;4;turbid", Sheets.Options("layout=parameters-across"))
            .AssertRefused("turbid");

    [Theory]
    [InlineData("Approved by:;;J. Smith", false)]
    [InlineData("Date;;2026-03-14", false)]
    [InlineData("Results relate only to the items tested", false)]
    [InlineData("Wyniki odnoszą się wyłącznie do badanej próbki", false)]
    [InlineData("Kierownik Laboratorium", false)]
    [InlineData("Labor Nord GmbH", false)]
    [InlineData("Field measurements", false)]
    [InlineData("Mykotoksyny", false)]
    [InlineData("Mykotoksyny;;4", true)]
    [InlineData("Chemical oxygen demand", true)]
    [InlineData("Rapport C/N", true)]
    [InlineData("Ogólna liczba mikroorganizmów w 22 °C po 72 h", true)]
    public void Small_print_is_no_pending_result(string row, bool isPending) =>
        Assert.Equal(isPending, Sheets.Read($"Parameter;Result;Limit\nPb;4;9\n{row}").Value.Pending.Any());
}
