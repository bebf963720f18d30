namespace LimsConformity.UnitTests;

public sealed class CalibrationTableTests
{
    [Theory]
    [InlineData(
        "Parametr;Wartość odniesienia;Wskazanie;Jednostka;Zakres przyrządu;Limit\n0;5;5,00015;V;10;±(0,0020% wskazania + 0,0005% zakresu)\n1;5;5,00016;V;10;±(0,0020% wskazania + 0,0005% zakresu)\n2;5;4,99984;V;10;±(0,0020% wskazania + 0,0005% zakresu)",
        "0.00015 V in -0.00015..0.00015 pass | 0.00016 V in -0.00015..0.00015 fail | -0.00016 V in -0.00015..0.00015 fail"
    )]
    [InlineData(
        "Parameter;Reference value;Indication;Unit;Resolution;Limit\nA;100.0;101.2;V;0.1;±(1% + 2 digits)\nB;100.0;98.7;V;0.1;±(1% + 2 digits)",
        "1.2 V in -1.2..1.2 pass | -1.3 V in -1.2..1.2 fail"
    )]
    [InlineData(
        "Parameter;Reference value;Indication;Unit;Limit\nA;200;200.0025;mm;±(2 + L/400) µm\nB;200;200.0026;mm;±(2 + L/400) µm",
        "2.5 µm in -2.5..2.5 pass | 2.6 µm in -2.5..2.5 fail"
    )]
    [InlineData(
        "Reference [V],Reading [V],Range [V],MPE\n-5,-5.02,10,0.1% rdg + 0.1% FS",
        "-0.02 V in -0.015..0.015 fail"
    )]
    [InlineData(
        "Punkt;Wzorzec;Odczyt;Jednostka;Zakres;Rozdzielczość;Błąd dopuszczalny\nP1;0,1000;0,1003;V;200 mV;0,1 mV;±(0,1% ww + 2 cyfry)",
        "0.0003 V in -0.0003..0.0003 pass"
    )]
    [InlineData(
        "Parametr;Wartość odniesienia;Wskazanie;Jednostka;Zakres;Limit\nI;12,0;12,1;mA;4 ÷ 20;±0,5% zakresu",
        "0.1 mA in -0.08..0.08 fail"
    )]
    [InlineData(
        "Parameter;Reference value;Indication;Limit\nf;1000 Hz;1000.06 Hz;±50 ppm",
        "0.06 Hz in -0.05..0.05 fail"
    )]
    [InlineData(
        "Parameter;Reference value;Indication;Unit;Limit\nA;20.0;19.4;°C;0.5\nB;20.0;19.4;°C;≤ 0.5\nC;20.0;19.6;°C;±0.5",
        "-0.6 °C in -0.5..0.5 fail | -0.6 °C in -0.5..0.5 fail | -0.4 °C in -0.5..0.5 pass"
    )]
    [InlineData(
        "Parameter;Reference [mm];Indication [mm];Error [µm];U [µm];MPE [µm]\nA;50.0;50.0031;3.1;0.4;3",
        "3.1 µm in -3..3 fail"
    )]
    [InlineData(
        "Parameter;Reference value;Indication;Unit;Lower limit;Upper limit\nA;10;10.02;V;9.99;10.01\nB;0;0.005;V;-0.01;0.01",
        "0.02 V in -0.01..0.01 fail | 0.005 V in -0.01..0.01 pass"
    )]
    [InlineData(
        "Parameter;Reference value;Indication;Unit;Min;Max\nA;10;10.02;V;-0.01;0.03",
        "0.02 V in -0.01..0.03 pass"
    )]
    [InlineData("Parameter;Reference value;Indication;+Tol;-Tol\nA;10;9.98;0.01;0.03", "-0.02 in -0.03..0.01 pass")]
    [InlineData(
        "Parameter;Reference value;Measured value;Unit;Tolerance\nA;10.0;10.2;V;0.1",
        "0.2 V in -0.1..0.1 fail"
    )]
    [InlineData(
        "Parameter;Reference value;Measured value;Unit;Limit\nA;10.0;10.1;V;±(1% + 5 mV)",
        "0.1 V in -0.105..0.105 pass"
    )]
    [InlineData("Parameter;Nominal;Indication;Unit;Limit\nA;10.0;10.2;V;±1% of reading", "0.2 V in -0.1..0.1 fail")]
    [InlineData(
        "Parametr;Wartość odniesienia;Błąd;Jednostka;MPE\nA;100;-1,1;kPa;1% wskazania",
        "-1.1 kPa in -1.0..1.0 fail"
    )]
    [InlineData("Parameter;Reference value;Result;Unit;Limit\nA;100;0.9;kPa;±1% rdg", "0.9 kPa in -1.0..1.0 pass")]
    [InlineData(
        "Nominal;Reference;Indication;Unit;MPE;Result\n20;20.03;20.1;°C;±0.05;Pass",
        "0.07 °C in -0.05..0.05 fail"
    )]
    [InlineData(
        "Parameter;Reference value;Indication;Limit\n;[V];[V];[mV]\nA;1.0;1.002;±1.5",
        "2 mV in -1.5..1.5 fail"
    )]
    [InlineData(
        "Parameter;Reference value;Indication;Unit;Specification\nA;10.0;10.2;V;±(1% + 5 mV)",
        "0.2 V in -0.105..0.105 fail"
    )]
    [InlineData(
        "Parameter;Reference value;Indication;Unit;Limit\nA;10;10.2;V;±1%\nB;10;10.2;V;1%\nC;10;10.2;V;≤ ±1% wskazania\nD;10;10.2;V;max. ±(0.5% + 50 mV)",
        "0.2 V in -0.1..0.1 fail | 0.2 V in -0.1..0.1 fail | 0.2 V in -0.1..0.1 fail | 0.2 V in -0.1..0.1 fail"
    )]
    [InlineData("Parameter;Reference value;Indication;Limit\nA;10;10.5;1%", "0.5 in -0.1..0.1 fail")]
    [InlineData("Parameter;Reference value;Indication;MPE [%]\nA;10;10.5;1", "0.5 in -0.1..0.1 fail")]
    [InlineData("Parameter;Reference value;Indication;Range;MPE (% FS)\nA;10;10.5;20;1", "0.5 in -0.2..0.2 fail")]
    [InlineData(
        "Parameter;Reference value;Indication;Resolution;MPE [digits]\nA;10;10.5;0.1;2",
        "0.5 in -0.2..0.2 fail"
    )]
    [InlineData("Parameter;Reference value;Indication;Unit;MPE [%]\nA;50;51.5;%;2", "1.5 % in -2..2 pass")]
    [InlineData(
        "Parameter;Reference value;Indication;Unit;Limit\nA;200;200.0026;mm;MPE = ±(2 + L/400) [µm]",
        "2.6 µm in -2.5..2.5 fail"
    )]
    [InlineData("Parameter;Reference value;Indication;+Tol;-Tol\nA;10;10.5;1%;2%", "0.5 in -0.2..0.1 fail")]
    [InlineData("Parameter;Reference value;Indication;Result;Limit\nA;10;9;-1;0.5", "-1 in -0.5..0.5 fail")]
    [InlineData("Parameter;Reference value;Indication;Limit\nA;0.05;0.16;0.05 ± 0.1", "0.11 in -0.10..0.10 fail")]
    [InlineData("Parameter;Reference value;Measured value;Limit\nA;10;0.0;±1% of reading", "-10.0 in -0.1..0.1 fail")]
    public void The_result_is_the_error(string table, string expected) =>
        Assert.Equal(expected, Bench.Run(table).Verdicts());

    [Theory]
    [InlineData(
        "Parameter,Nominal,+Tol,-Tol,Measured value,Unit\nBore,12.000,0.020,-0.020,12.006,mm\nShaft,8.000,0.000,-0.015,8.004,mm",
        "12.006 mm in 11.980..12.020 pass | 8.004 mm in 7.985..8.000 fail"
    )]
    [InlineData(
        "Parameter,Nominal,+Tol,-Tol,Measured value\nSlot,6.000,0.050,0.030,5.990\nWeb,6.000,0.050,0.030,5.960",
        "5.990 in 5.970..6.050 pass | 5.960 in 5.970..6.050 fail"
    )]
    [InlineData(
        "Cecha;Wymiar nominalny;Odchyłka dolna;Odchyłka górna;Wynik\nCzop;Ø20;+0,022;+0,035;20,01",
        "20.01 in 20.022..20.035 fail"
    )]
    [InlineData(
        "Parametr;Nominał [mm];Tol - [µm];Tol + [µm];Wynik [mm]\nA;10,0;15;5;9,99",
        "9.99 mm in 9.985..10.005 pass"
    )]
    [InlineData(
        "Feature;Nominal;Actual;Upper Tol;Lower Tol;Deviation\nX;-25.00;-25.12;0.10;-0.10;-0.12",
        "-25.12 in -25.10..-24.90 fail"
    )]
    [InlineData("Parameter;Nominal;±;Measured value\nA;5.0;0.1;5.2", "5.2 in 4.9..5.1 fail")]
    [InlineData("Parameter;Nominal;Measured value;U;±\nA;5.0;5.1;0.01;0.1", "5.1 in 4.9..5.1 pass")]
    [InlineData(
        "Parameter;Nominal value;Tolerance;Result;Unit\nR;470;±1%;475;Ω\nS;10;+0.2/-0.1;9.85;mm\nT;10;9.9 - 10.1;10;mm\nF;0;≤ 0.05;0.02;mm",
        "475 Ω in 465.3..474.7 fail | 9.85 mm in 9.9..10.2 fail | 10 mm in 9.9..10.1 pass | 0.02 mm in ..0.05 pass"
    )]
    [InlineData("Parameter;Nominal;Result;Limit\nA;10;10.04;±0.05", "10.04 in 9.95..10.05 pass")]
    [InlineData("Parameter;Nominal;+Tol;-Tol;Result\nFlatness;0;0.05;;0.06", "0.06 in ..0.05 fail")]
    [InlineData(
        "Parameter;Nominal;Lower tolerance;Upper tolerance;Result\nA;12;11.98;12.02;12.5",
        "12.5 in 11.98..12.02 fail"
    )]
    [InlineData("Parameter;Nominal;+Tol;-Tol;Result\nA;10;1%;2%;10.5", "10.5 in 9.8..10.1 fail")]
    [InlineData("Parameter;Nominal;+Tol [%];-Tol [%];Result;Unit\nA;-10;1;-2;-10.5;V", "-10.5 V in -10.2..-9.9 fail")]
    public void The_limits_are_the_nominal_value_plus_each_deviation(string table, string expected) =>
        Assert.Equal(expected, Bench.Run(table).Verdicts());

    [Theory]
    [InlineData("Parameter;Nominal;Result;±;Limit\nA;10;10.04;0.01;9.9 - 10.1", "10.04 ± 0.01 against 9.9 – 10.1")]
    [InlineData("Parameter;Nominal;Result;Limit\nError;10;0.04;±0.05", "0.04 against -0.05 – 0.05")]
    [InlineData("Sample;Parameter;Stage;Result;Limit\nW-1;Iron;raw water;4;5", "4 against ≤ 5")]
    [InlineData("Parametr;Wynik;Jednostka;Zakres;NDS\nOłów;4;µg/l;1 - 100;10", "4 µg/l against ≤ 10")]
    [InlineData(
        "Parameter;Result;Unit;Limit\nCO;4;ppm;±50 ppm\nR;99;Ω;100 ± 2%",
        "4 ppm against -50 – 50 | 99 Ω against 98 – 102"
    )]
    public void Other_tables_with_these_headings_are_no_calibrations(string table, string expected)
    {
        Outcome<ResultTable> read = Sheets.Read(table);

        Assert.Equal(expected, read.Brief());
        Assert.All(read.Value.Rows, row => Assert.False(row.Entry.Result.HasCalibration()));
    }

    [Theory]
    [InlineData(
        "Parameter;Reference value;Indication;Unit;Limit\nA;5;5.1;V;±(1% + 1% of range)",
        "row 2, column 'Limit': position 8: '1% of range' needs the instrument's span"
    )]
    [InlineData(
        "Parameter;Reference value;Indication;Unit;Resolution;Limit\nA;5;5.1;V;;±(1% + 2 digits)",
        "needs the instrument's resolution"
    )]
    [InlineData(
        "Parameter;Reference value;Indication;Unit;Span;Limit\nA;5;5.1;V;10;±1%",
        "does not say what it is a percentage of"
    )]
    [InlineData(
        "Parameter;Reference value;Indication;Unit;Limit\nA;5;5.1;V;±(1% + + 2)",
        "row 2, column 'Limit': position 8:"
    )]
    [InlineData(
        "Parameter;Reference value;Indication;Limit\nA;5;5.1;±1\nB;;0.5;±1\nC;6;6;±1",
        "row 3, column 'Reference value': an indication needs"
    )]
    [InlineData("Parameter;Reference value;Indication;Limit\nA;5;>10;±1", "row 2, column 'Indication'")]
    [InlineData(
        "Parameter;Reference value;Indication;Error;Limit\nA;5;5.3;-0.3;±1",
        "column 'Error': the error -0.3 is not the indication minus"
    )]
    [InlineData(
        "Parameter;Reference value;Indication;Max\nA;5;4;0.5",
        "one limit alone would pass every error on the other side"
    )]
    [InlineData("Parameter;Reference [A];Indication [V];Limit\nA;5;5;±1", "does not convert")]
    [InlineData(
        "Parameter;Reference value;Indication;Stage;Limit\nA;5;5;as found;±1\nA;5;5;later;±1",
        "'later' is no stage"
    )]
    [InlineData(
        "Parameter;Nominal;Lower deviation;Upper deviation;Result\nA;10;-0.01;0.01;10\nB;20;0.022;0.035;20",
        "'0.022' has no sign"
    )]
    [InlineData(
        "Parameter;Nominal;+Tol;-Tol;Result\nA;10;0.1;0.1;10\nB;;0.1;0.1;0",
        "deviations need their nominal value"
    )]
    [InlineData("Parameter;Result;Unit;Limit\nA;0.1;V;±(1% + 2 mV)", "needs the reference value")]
    [InlineData("Parameter;Nominal;+Tol [µm];-Tol [µm];Result\nA;10;20;20;10.5", "the deviation is in 'µm'")]
    [InlineData("Parameter;Nominal;Tolerance [µm];Result\nA;10;20;10.5", "the deviation is in 'µm'")]
    [InlineData(
        "Parameter;Reference value;Indication;Result;Limit\nA;1000;1050;5;±1%",
        "does not say what it is a percentage of"
    )]
    [InlineData("Parameter;Reference value;Indication;Result;Max\nA;10;9;-1;0.5", "column 'Max'")]
    public void What_is_not_understood_is_named(string table, string cause) => Bench.Run(table).AssertRefused(cause);

    [Theory]
    [InlineData(
        "Parameter;Reference value;Indication;Stage;Limit\nV;5;5.3;as found;±0.1\nV;5;5.0;as left;±0.1\nV;9;9.0;as found;±0.1",
        "pass/fail"
    )]
    [InlineData(
        "Parameter;Reference value;Indication;Stage;Limit\nV;5;5.0;po adiustacji;±0.1\nV;5;5.3;przed adiustacją;±0.1",
        "pass/fail"
    )]
    [InlineData(
        "Parameter;Reference value;Indication;Stage;Limit\nV;5;5.0;As-Found;±0.1\nV;5;5.3;As-Left;±0.1",
        "fail/pass"
    )]
    [InlineData(
        "Parameter;Reference value;Indication;Stage;Limit\nV;5;5.3;as found;±0.1\nV;9;9.0;as left;±0.1",
        "fail/fail"
    )]
    [InlineData(
        "Parameter;Reference value;Indication;Stage;Limit\nT;0.02;0.9;before;±0.3\nT;-0.01;0.1;after;±0.3",
        "pass/fail"
    )]
    [InlineData(
        "Parameter;Reference value;Indication;Stage;Limit\np;5;5.0;as found;±0.1\np;5;5.3;as found;±0.1\np;5;5.0;as left;±0.1",
        "fail/fail"
    )]
    [InlineData(
        "Parameter;Reference value;Indication;Stage;Limit\nV;5;5.0;as found;±0.1\nV;5;;as left;±0.1",
        "incomplete/pass"
    )]
    [InlineData(
        "Parameter;Reference value;Indication;Stage;Limit\nV;5;5.0;as found;±0.1\nV;5;7.0;as left;",
        "incomplete/pass"
    )]
    [InlineData(
        "Parameter;Reference value;Indication [V];Stage;Limit\nV;5;5.3;as found;±0.1\nV;5;5.0;as left;±0.1 A\nI;1;1.5;;±0.1",
        "fail/fail"
    )]
    [InlineData("Parameter;Reference value;Indication;Stage;Limit\nV;5;5.0;as left;±0.1", "pass")]
    [InlineData(
        "Parameter;Reference value;Indication;Range;Stage;Limit\nV;1;1.3;10;as found;±0.1\nV;1;1.0;1;as left;±0.1",
        "fail/fail"
    )]
    [InlineData("Parametr;Etap;Wynik;Limit\nBłąd;przed adiustacją;0,7;±0,5\nBłąd;po adiustacji;0,1;±0,5", "pass/fail")]
    [InlineData(
        "Parameter;Reference value;Indication;Limit\nAs found\nV;5;5.3;±0.1\nAs left\nV;5;5.0;±0.1",
        "pass/fail"
    )]
    [InlineData("Parameter;Reference [V];As found [V];As left [V];MPE\nV;5;5.3;5.0;0.1\nV;9;9.0;;0.1", "pass/fail")]
    [InlineData("Wzorzec;Wskazanie przed adiustacją;Wskazanie po adiustacji;MPE\n5;5,0;w toku;0,1", "incomplete/pass")]
    public void The_conclusion_takes_each_point_as_left_where_it_was_measured_so(string table, string expected) =>
        Assert.Equal(expected, Bench.Run(table).Conclusion());

    [Fact]
    public void Columns_under_other_headings_are_given_their_roles() =>
        Assert.Equal(
            "0.3 in -0.2..0.2 fail",
            Bench
                .Run(
                    "Parameter;X1;X2;X3;Limit\nA;5.0;5.3;20;±1% FS",
                    "column=reference value=X1;column=wskazanie=X2;column=span=X3"
                )
                .Verdicts()
        );

    [Fact]
    public void A_result_that_is_not_the_difference_is_judged_as_given_with_a_note()
    {
        ResultTable table = Sheets
            .Read("Parameter;Reference value;Indication;Result;Limit\nA;5;5.1;0.1;±1\nB;5;5.1;-0.1;±1")
            .Value;

        Assert.Equal(
            [("0.1", "5.1"), ("-0.1", null)],
            table.Rows.Select(row => (row.Entry.Result.Value, row.Entry.Result.Indication))
        );
        Assert.Contains("the indication is not kept: 3.", table.NoteText(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Parameter;Unit;Limit\nA;mm;±(2 + L/400) µm", "2.6 µm in -2.5..2.5 fail")]
    [InlineData("Parameter;MPE\nA;±(2 + L/400) µm", "2.6 µm in -2.5..2.5 fail")]
    [InlineData("Parametr;Błąd dopuszczalny\nA;±0,002% wskazania", "0.0026 mm in -0.0040..0.0040 pass")]
    public void A_specification_gives_a_formula(string limits, string expected) =>
        Assert.Equal(
            expected,
            Bench.Run("Parameter;Reference value;Indication;Unit\nA;200;200.0026;mm", limits: limits).Verdicts()
        );

    [Theory]
    [InlineData("0.1", "-0.1..0.1")]
    [InlineData("≤ 0.1", "-0.1..0.1")]
    [InlineData("±1%", "-0.1..0.1")]
    [InlineData("-0.2 – 0.1", "-0.2..0.1")]
    public void A_specification_limits_an_error_on_both_sides(string limit, string expected) =>
        Assert.Equal(
            $"-1 V in {expected} fail",
            Bench
                .Run(
                    "Parameter;Reference value;Indication;Unit\nA;10;9;V",
                    limits: $"Parameter;Unit;Limit\nA;V;{limit}"
                )
                .Verdicts()
        );

    [Fact]
    public void A_specification_gives_deviations_and_is_refused_for_a_faulty_formula()
    {
        const string Table = "Parameter;Result;Unit\nBore;12.03;mm";

        Assert.Equal(
            "12.03 mm in 11.99..12.02 fail",
            Bench.Run(Table, limits: "Parameter;Nominal;+Tol;-Tol;Unit\nBore;12;0.02;0.01;mm").Verdicts()
        );
        Bench
            .Run(Table, limits: "Parameter;Unit;Limit\nBore;V;±(1% + 2 digitz)")
            .AssertRefused("row 2, column 'Limit': position 8");
    }

    [Fact]
    public void A_workbook_with_binary_noise_in_its_errors_is_read() =>
        Assert.Equal(
            "0.00015 against -0.00015 – 0.00015",
            Sheets
                .Read(Sheets.Workbook("Parameter;Reference value;Indication;Error;MPE\nA", sheet =>
                    {
                        (sheet.Cell("B2").Value, sheet.Cell("C2").Value) = (5, 5.00015);
                        (sheet.Cell("D2").Value, sheet.Cell("E2").Value) = (5.00015 - 5, 0.00015);
                    }))
                .Brief()
        );
}
