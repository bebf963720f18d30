namespace LimsConformity.UnitTests;

public sealed class ColumnTests
{
    [Theory]
    [InlineData("Wynik;Niepewność [%]\n7;2", "7 ± 2%")]
    [InlineData("Wynik;Niepewność [±%]\n7;2", "7 ± 2%")]
    [InlineData("Wynik;Niepewność [% wyniku]\n7;2", "7 ± 2%")]
    [InlineData("Wynik;Niepewność rozszerzona U (k=1,96, p=95%)\n7;2", "7 ± 2 k=1.96")]
    [InlineData("Wynik;Niepewność standardowa;k\n7;2;3", "7 u=2 k=3")]
    [InlineData("Wynik [mg/l];Wartość parametryczna²⁾ (µg/l)\n7;9", "7 mg/l against ≤ 9 µg/l")]
    [InlineData("Wynik (ppm);NDS (ppb)\n7;9", "7 ppm against ≤ 9 ppb")]
    [InlineData(
        "Wynik;j.m.;NDS;Jednostka NDS\n7;mg/l;9;µg/l\n7;mg/l;9;",
        "7 mg/l against ≤ 9 µg/l | 7 mg/l against ≤ 9"
    )]
    [InlineData("Wynik;Min.;Max.\n7;1;9\n7;>1;-", "7 against 1 – 9 | 7 against > 1")]
    [InlineData("Znak;Wynik\n<;7\n;7\n=;7", "<7 | 7 | 7")]
    [InlineData("Wynik;Wymaganie;Jednostka\n7;≥ 5;g\n0;0;jtk/g", "7 g against ≥ 5 | 0 jtk/g against ≤ 0")]
    [InlineData("Parametr;Wynik;U\n;mg/l;[%]\nA;7;2\nParametr;Wynik;U\n;mg/l;[%]\nB;8;3", "7 ± 2% mg/l | 8 ± 3% mg/l")]
    [InlineData("Parametr;Wynik;NDS [mg/l];\n;;min;max\nA;5;7;125", "5 against 7 – 125 mg/l")]
    [InlineData("Lp.;Parametr;Wynik;NDS\n1;2;3;4\n1;A;7;9", "7 against ≤ 9")]
    [InlineData("Wynik;pozytywny\nParametr;Wynik\nA;7", "7")]
    [InlineData("Parametr;Wynik;NDS;\n;;od;do\nA;5;7;125", "5 against 7 – 125")]
    [InlineData("Wynik;±\n7;(±2)", "7 ± 2")]
    [InlineData("Wynik;±;U\n7;±;2*", "7 ± 2")]
    [InlineData("Wynik [mm];U [µm]\n10,002;1,2", "10.002 ± 0.0012 mm")]
    [InlineData("Wynik [mg/l];U\n7;200 µg/l", "7 ± 0.200 mg/l")]
    [InlineData("Wynik mg/kg s.m.;NDS, µg/kg s.m.\n7;9", "7 mg/kg s.m. against ≤ 9 µg/kg s.m.")]
    [InlineData("Wynik;Wartość parametryczna wg Rozp. MZ z 7.12.2017\n7;9", "7 against ≤ 9")]
    [InlineData("Wynik;NDS (wg pozwolenia) [mg/l]\n7;9", "7 against ≤ 9 mg/l")]
    [InlineData("Wynik;Jednostka;NDS;Jednostka\n7;mg/l;9;µg/l", "7 mg/l against ≤ 9 µg/l")]
    [InlineData(
        "Parametr;Wynik;NDS\nOłów [µg/l];9;0,010 mg/l\nAzot (N);1;2",
        "9 µg/l against ≤ 0.010 mg/l | 1 against ≤ 2"
    )]
    [InlineData(
        "Wynik;Znak granicy;NDS\n7;min.;9\n7;<;9\n7;>;9\n7;;1-9",
        "7 against ≥ 9 | 7 against < 9 | 7 against > 9 | 7 against 1 – 9"
    )]
    [InlineData("Wynik;Znak;NDS\n7;<;9\n7;;9", "<7 against ≤ 9 | 7 against ≤ 9")]
    [InlineData("Wynik;Jednostka;NDS\n0 jtk;jtk/100 ml;0/100 ml", "0 jtk/100 ml against ≤ 0")]
    [InlineData("test_name;result_value;result_unit;spec_min;spec_max\nPb;9;ug/l;NULL;10", "9 ug/l against ≤ 10")]
    [InlineData("Wynik;Measured value;NDS;MCL\n7;6;9;8", "7 against ≤ 9")]
    [InlineData("Wynik;Jednostka;NDS;Status;Flag\n<7;mg/l;9;A;<LOQ", "<7 mg/l against ≤ 9")]
    [InlineData("Lp.;Parametr;Wynik;NDS\n1;A;7;9\nAutoryzował:;;Jan Kowalski\nKoniec", "7 against ≤ 9")]
    [InlineData(
        "Nominał;Wynik;Limit\n10;0,02;±0,05\n20;20,01;20 ± 0,05",
        "0.02 against -0.05 – 0.05 | 20.01 against 19.95 – 20.05"
    )]
    [InlineData(
        "Próbka;W1;Data pobrania;14.03.2026;Data badania;15.03.2026;Metoda;PB-1\nParametr;Wynik;NDS\nA;7;9",
        "7 against ≤ 9"
    )]
    [InlineData("Próbka;Parametr;Wynik;NDS\nW1;Suma;7;9\nRazem;;7;9", "7 against ≤ 9")]
    public void Headings_say_what_their_cells_mean(string table, string expected) =>
        Assert.Equal(expected, Sheets.Read(table).Brief());

    [Theory]
    [InlineData("Odczyt;Norma\n7;9", "column=result=odczyt;column=limit=Norma", "7 against ≤ 9")]
    [InlineData("Wynik;Wymaganie\n7;9", "column=lower=Wymaganie", "7 against ≥ 9")]
    [InlineData("Wynik;u\n7;1", "column=standard uncertainty=u", "7 u=1")]
    [InlineData("Wynik;u;U\n7;1;2", "column=uncertainty=U", "7 ± 2")]
    [InlineData("Op;Wynik\n>;7", "column=qualifier=Op", ">7")]
    [InlineData("Wynik;Warunek;NDS\n7;min;9", "column=limit sign=Warunek", "7 against ≥ 9")]
    [InlineData("Wynik;Flag;Zakres\n7;<LOQ;pełny", "column=unused=flag;column=unused=Zakres", "7")]
    public void Any_heading_can_be_mapped(string table, string options, string expected) =>
        Assert.Equal(expected, Sheets.Read(table, Sheets.Options(options)).Brief());

    [Theory]
    [InlineData("Wynik;u\n7;1", "the standard or the expanded uncertainty")]
    [InlineData("Wynik;NDS;Limit\n7;1;2", "could each be the limit")]
    [InlineData("Wynik;U\n7 ± 1;2", "contradicts")]
    [InlineData("Wynik;U [%]\n7;2g", "is not an uncertainty")]
    [InlineData("Wynik;U [rel]\n7;0,2", "the uncertainty is in 'rel'")]
    [InlineData("Wynik [mg/l];U [mg/kg]\n7;2", "the uncertainty is in 'mg/kg'")]
    [InlineData("Wynik [mg/l];Jednostka\n7;µg/l", "contradicts the heading")]
    [InlineData("Wynik;Min\n7;≤ 9", "sets the other side")]
    [InlineData("Wynik;NDS;Max\n7;8;9", "given twice")]
    [InlineData("Znak;Wynik\n>;<7", "contradicts the result")]
    [InlineData("Flaga;Wynik\n>;7\npowtórzono;8", "the column 'Flaga' holds < or >")]
    [InlineData("Parametr;;Wynik\nA;<;7", "the column B holds < or >")]
    [InlineData("Parametr;Wynik;NDS;\n;;lato;zima\nA;5;7;125", "looks like a second line of the heading")]
    [InlineData(
        "Parametr;Wynik;NDS\nA;9;5\n\nParametr;Jednostka;Wynik;NDS\nB;g;1;2",
        "row 4: a second table begins here"
    )]
    [InlineData("Klucz;Wynik\na;1\na;2", "is that of row 2 too")]
    [InlineData("Wynik;Warunek;NDS\n7;min;9\n7;max;9", "the column 'Warunek' says which limits are minima")]
    [InlineData("Wynik;Znak;NDS\n7;≥;9", "may be the result's or the limit's")]
    [InlineData("Wynik;Znak granicy;NDS\n7;min;≤ 9", "the limit is not a bare number")]
    [InlineData("Result;Limit;Flag\n5;1;U", "marks the result in row 2 with 'U'")]
    [InlineData("Wynik;NDS;Uwagi\n5;1;<LOQ", "marks the result in row 2 with '<LOQ'")]
    [InlineData("Wynik;NDS;Uwagi\n7;9;>\n8;9;powtórzono", "the column 'Uwagi' holds < or >")]
    [InlineData("Wynik;j.m.;NDS;Miano NDS\n7;mg/l;9;µg/l", "holds other units than the result's")]
    [InlineData("Wynik;NDS;\n7,2;6,5;9,5", "the column C has no heading")]
    [InlineData("Wynik;;;NDS\n9;±;2;10", "the column C has no heading")]
    [InlineData("Wynik;Jednostka\n7;g\n8;jw.", "repeats the row above")]
    [InlineData("Parametr;Wynik [mg/l]\nOłów [µg/l];7", "contradicts the heading")]
    [InlineData("Wynik;Kryterium\n7;9", "may be a maximum or a minimum")]
    [InlineData("Parametr;Wynik;NDS\nA;7;9\nParametr;NDS;Wynik\nB;9;7", "'NDS' is a heading")]
    [InlineData("Parametr;Wynik;NDS\nA;7;9\nZapach:;chyba dobry;akceptowalny", "'chyba dobry' is not")]
    [InlineData("Nominał;Wynik;Min;Max\n10;10,02;-0,05;0,05", "the limits seem to be deviations from them")]
    public void A_doubt_about_a_column_is_an_error(string table, string cause) =>
        Sheets.Read(table).AssertRefused(cause);

    [Theory]
    [InlineData("NDS (min)")]
    [InlineData("NDS [dolna]")]
    [InlineData("NDS [≥ mg/l]")]
    [InlineData("NDS wg normy, minimum")]
    public void A_heading_that_names_a_minimum_is_obeyed_when_it_is_mapped(string heading) =>
        Assert.Equal(
            "7 against ≥ 9",
            Sheets.Read($"Parametr;Wynik;{heading}\nA;7;9", Sheets.Options($"column=limit={heading}")).Brief()
        );

    [Fact]
    public void Keys_are_made_of_sample_and_parameter_and_an_empty_result_keeps_its_number()
    {
        ResultTable table = Sheets.Read("Próbka;Parametr;Wynik;NDS\nW1;pH;7\n;pH;\n;pH;8\nW2;pH;9").Value;

        Assert.Equal([(2, "W1/pH"), (4, "W1/pH#3"), (5, "W2/pH")], table.Rows.Select(row => (row.Row, row.Entry.Key)));
        Assert.Equal(
            "No result, so no answer, in row 3\nAn empty sample or parameter was taken from the row above in row 4",
            table.NoteText()
        );
    }

    [Fact]
    public void A_ditto_mark_repeats_the_sample() =>
        Assert.Equal(
            ["W1/Pb", "W1/Cd", "W1/Ni"],
            Sheets.Read("Próbka;Parametr;Wynik\nW1;Pb;1\njw.;Cd;2\n-||-;Ni;3").Value.Rows.Select(row => row.Entry.Key)
        );

    [Fact]
    public void The_range_column_turns_a_low_result_into_an_opinion()
    {
        Decision decision = Sheets
            .Read("Wynik;Zakres;NDS\n0,004;(0,010 ± 0,002) - (1,0 ± 0,2);5")
            .Value.Answers()
            .Single();

        Assert.Equal(
            ("<0.010", "0.002", StatementKind.Opinion),
            (decision.Reported, decision.Uncertainty, decision.Kind)
        );
    }

    [Fact]
    public void Every_bad_cell_is_listed() =>
        Assert.Equal(
            ["row 2, column 'Wynik'", "row 2, column 'NDS'", "row 4, column 'U'"],
            Sheets
                .Read("Parametr;Wynik;U;NDS\nA;x;1;y\nB;1;1;1\nC;1;-1;1")
                .Refusal!.Problems.Select(problem => problem.Field)
        );
}
