using System.Text;

namespace LimsConformity.UnitTests;

public sealed class LayoutTests
{
    [Theory]
    [InlineData(
        "Parametr;NDS;W-1;W-2\nPb;10;7;\nCd;5;<1;2",
        "",
        "W-1/Pb W-1/Cd W-2/Cd",
        "7 against ≤ 10 | <1 against ≤ 5 | 2 against ≤ 5"
    )]
    [InlineData(
        "Próbka;Tłuszcz [%];pH\nNDS;≥ 3,2;6,5-6,8\nM1;3,9;6,7",
        "",
        "M1/Tłuszcz M1/pH",
        "3.9 % against ≥ 3.2 | 6.7 against 6.5 – 6.8"
    )]
    [InlineData("Sample;Pb;K\n;µg/l;mg/l\nS1;7;3\nMean;7;3", "", "S1/Pb S1/K", "7 µg/l | 3 mg/l")]
    [InlineData("Sample;Pb;Pb U;Cd;Cd flag\nS1;7;1;3;U", "layout=parameters-across", "S1/Pb S1/Cd", "7 ± 1 | <3")]
    [InlineData("Parametr;A;U;B;U\nPb;7;1;8;2", "layout=samples-across", "A/Pb B/Pb", "7 ± 1 | 8 ± 2")]
    [InlineData("Parametr;Znak;A;Znak;B\nPb;<;7;;8", "layout=samples-across", "A/Pb B/Pb", "<7 | 8")]
    [InlineData(
        "Title\nID;Rep #;ALB;;AST;\nP1;1;3,4;g/dL;41;U/L",
        "layout=parameters-across",
        "P1/ALB P1/AST",
        "3.4 g/dL | 41 U/L"
    )]
    [InlineData(
        "Probe: B-7\nParameter;Messwert;Einheit;Grenzwert\nBlei;7;µg/l;10",
        "",
        "B-7/Blei",
        "7 µg/l against ≤ 10"
    )]
    [InlineData(
        "Échantillon;Paramètre;Résultat;Unité;Limite de qualité\nE1;Plomb;7;µg/l;10",
        "",
        "E1/Plomb",
        "7 µg/l against ≤ 10"
    )]
    [InlineData("Parametr;Wynik\nSample ID:;A1\nPb;7\nSample ID:;A2\nPb;8", "", "A1/Pb A2/Pb", "7 | 8")]
    [InlineData("\"Parameter,Result,Limit\"\n\"Pb,\"\"7,5\"\",10\"", "", "Pb", "7.5 against ≤ 10")]
    [InlineData("Parameter,Value\nFlow,1.2\nGas,Ar\n\nSample,Analyte,Result\nS1,Pb,7", "", "S1/Pb", "7")]
    [InlineData("Parameter;Result;MDL;RL unit;Unit\nPb;ND;0,5;µg/l;mg/l", "", "Pb", "<0.0005 mg/l")]
    [InlineData(
        "Parametr;Wynik;LOQ;NDS\nSalmonella;nie wykryto;1;nieobecne",
        "",
        "Salmonella",
        "nie wykryto against nieobecne"
    )]
    [InlineData("Parametr;Wynik;NDS\nOś;20;Ø20 h7 (0/-0,021)", "", "Oś", "20 against 19.979 – 20")]
    [InlineData(";A;B\nParametr;Wynik;Wynik\nPb;7;8", "layout=samples-across", "A/Pb B/Pb", "7 | 8")]
    [InlineData("Parametr;Wynik;NDS [±]\nA;-0,8;≤ 0,5", "", "A", "-0.8 against -0.5 – 0.5")]
    [InlineData(
        "Kod;Pb\nA;1,5\nB;2,5\nC;0,5 ± 0,1\nD;3,5 ± 0,2",
        "layout=parameters-across",
        "A/Pb B/Pb C/Pb D/Pb",
        "1.5 | 2.5 | 0.5 ± 0.1 | 3.5 ± 0.2"
    )]
    [InlineData("Parametr;W1;Op;W2\nPb;7;<;8", "column=qualifier=Op", "W1/Pb W2/Pb", "7 | <8")]
    [InlineData("a;b\nPb;7", "column=parameter=A;column=result=@B", "Pb", "7")]
    public void A_layout_gives_its_results_in_reading_order(string table, string options, string keys, string expected)
    {
        Outcome<ResultTable> read = Sheets.Read(table, Sheets.Options(options));

        Assert.Equal(expected, read.Brief());
        Assert.Equal(keys, string.Join(' ', read.Value.Rows.Select(row => row.Entry.Key)));
    }

    [Theory]
    [InlineData("Parametr;W-1;W-2\nPb;7;8\nCd;1;x", "", "row 3, column 'W-2'")]
    [InlineData("Parametr;Raw;Final;NDS\nPb;7;8;9", "", "--layout")]
    [InlineData("Sample;Pb [g];Cd [g]\nS1;7;8\nSample;Cd [g];Pb [g]\nS2;1;2", "", "a second table")]
    [InlineData("Parameter;Result;LOD\nPb;<LOQ;0,1", "", "holds the limit of detection")]
    [InlineData("Parameter;Result;Qualifier\nPb;0;U\nCd;0;<LOQ", "", "gives 0 in its place")]
    [InlineData("Parametr;Wynik;Wynik\nPb;7;8", "layout=samples-across", "head each with its own name")]
    [InlineData("Parameter;Result;Limit\nMinimum fat content;7;9", "", "may be a maximum or a minimum")]
    [InlineData("Pb;7\nCd;8", "column=parameter=A;column=result=B", "add a row of headings")]
    public void A_doubtful_layout_is_refused(string table, string options, string cause) =>
        Sheets.Read(table, Sheets.Options(options)).AssertRefused(cause);

    [Fact]
    public void A_wide_table_past_the_limit_of_results_is_refused()
    {
        string header = "Sample;" + string.Join(';', Enumerable.Range(0, 250).Select(column => $"P{column}"));
        string rows = string.Concat(Enumerable.Repeat("\nS" + string.Concat(Enumerable.Repeat(";1", 250)), 1001));

        Sheets
            .Read(header + rows, Sheets.Options("layout=parameters-across"))
            .AssertRefused("more than 250000 results");
    }

    [Theory]
    [InlineData("Parametr;Wynik;NDS\nA;;9\nB;w toku;9\nC;nie badano;9\nD;n/a;9\nE;-;9\nF;en cours;9", "A B F")]
    [InlineData("Parametr;Wynik;NDS\nA;7;9\npH;;", "pH")]
    [InlineData("Parametr;Wynik;NDS\nA;7;9\n;;9", "A#2")]
    [InlineData("Parametr;Wynik;NDS\nBadania fizykochemiczne;;\nA;7;9\nRazem;;\n* metoda własna;;\nAutoryzował:;;", "")]
    [InlineData("Parameter;Result\nWater;7\nHeavy metals;", "Heavy metals")]
    [InlineData("Parametr;Wynik;NDS\nMetale ciężkie;;\nA;7;9", "")]
    [InlineData("Lp.;Parametr;Wynik\n;Pestycydy;\n1;A;7\n2;B;", "B")]
    [InlineData("Parameter;Result;Detected;Limit\nSalmonella;;N;absent", "Salmonella")]
    [InlineData("Parametr;W-1;W-2\nA;7;\nB;w toku;8", "W-1/B")]
    public void Only_a_result_that_is_still_to_come_is_pending(string table, string keys) =>
        Assert.Equal(keys, string.Join(' ', Sheets.Read(table).Value.Pending.Select(row => row.Key)));

    [Fact]
    public void Details_are_handed_on_unless_they_contradict_themselves()
    {
        ResultTable table = Sheets
            .Read(
                "Próbka;Parametr;Wynik;Opis próbki;Stan próbki;Data przyjęcia;Cel badania;Akr;Podwykonawca\n"
                    + "W1;A;7;woda;dobry;14.03.2026;monitoring;tak;\nW1;B;8;woda;zły;14.03.2026;monitoring;N;Lab B"
            )
            .Value;
        ImportTable command = table.ToCommand(Guid.Empty, "AB");

        Assert.Equal(
            new("W1", new() { Description = "woda", ReceivedAt = "2026-03-14" }),
            command.Table.Samples.Single()
        );
        Assert.Equal(new() { Purpose = "monitoring" }, command.Table.Details);
        Assert.Equal(
            [(true, null), (false, "Lab B")],
            table.Rows.Select(row => (row.Entry.Accredited, row.Entry.Provider))
        );
        Assert.Contains("'Stan próbki' was left unused, because row 3", table.NoteText(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_glance_shows_the_columns_of_a_table_that_is_refused()
    {
        TableGlance glance = TableGlance
            .Of(new("table", Encoding.UTF8.GetBytes("Title\nParametr;Odczyt\nA;7")), new())
            .Value;

        Assert.Equal([new("A", "Parametr", Column.Parameter), new GlancedColumn("B", "Odczyt", null)], glance.Columns);
        Assert.Equal(["A", "7"], glance.Rows.Single().Cells);
    }
}
