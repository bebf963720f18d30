namespace LimsConformity.UnitTests;

public sealed class CellTests
{
    [Theory]
    [InlineData("−4,5", "-4.5")]
    [InlineData("5,4 !", "5.4")]
    [InlineData("5,4¹⁾", "5.4")]
    [InlineData("6.00E-05", "6.00e-5")]
    [InlineData("1,2×10³", "1.2e3")]
    [InlineData("1,2 · 10⁻³", "1.2e-3")]
    [InlineData("1\u00A0250", "1250")]
    [InlineData("1.250.000", "1250000")]
    [InlineData("1,250.5", "1250.5")]
    [InlineData("24 +/- 20%", "24 ± 20%")]
    [InlineData("(24 ± 2) %", "24 ± 2 %")]
    [InlineData("0,012 ± 0,003 mg/l", "0.012 ± 0.003 mg/l")]
    [InlineData("POWYŻEJ 500", ">500")]
    [InlineData("≤ 0,04", "<=0.04")]
    [InlineData("<0,010 (0,010 ± 0,002)", "<0.010 ± 0.002")]
    [InlineData("=\"0,50\"", "0.50")]
    [InlineData("7,2 1)", "7.2")]
    [InlineData("55 ↑", "55")]
    [InlineData("=5", "5")]
    [InlineData("7,2 (20,1°C)", "7.2")]
    [InlineData("pon. 0,1", "<0.1")]
    [InlineData("0,012 (± 0,003)", "0.012 ± 0.003")]
    [InlineData("<(0,010 ± 0,002)", "<0.010 ± 0.002")]
    [InlineData("<1 (1 ± 1)", "<1 ± 1")]
    [InlineData("<LOQ (0,01)", "<0.01")]
    [InlineData("<0,01 (LOQ)", "<0.01")]
    public void A_result_is_read_by_its_digits(string cell, string expected) =>
        Assert.Equal(expected, Sheets.Read($"Parametr;Wynik\nA;{cell}").Brief());

    [Theory]
    [InlineData("do 50", "≤ 50")]
    [InlineData("Maks. 50", "≤ 50")]
    [InlineData("nie mniej niż 7", "≥ 7")]
    [InlineData("poniżej 50", "< 50")]
    [InlineData("-5 – -1", "-5 – -1")]
    [InlineData("od 6,5 do 9,5", "6.5 – 9.5")]
    [InlineData("> 1 i ≤ 5", "> 1; ≤ 5")]
    [InlineData("-0,9 ± 20%", "-1.08 – -0.72")]
    [InlineData("6,5-9,5 (3)", "6.5 – 9.5")]
    [InlineData("50 1), 2)", "≤ 50")]
    [InlineData("10¹,²⁾", "≤ 10")]
    [InlineData("≤ 10 µg/l", "≤ 10 µg/l")]
    [InlineData("nieobecne w 25 g*", "nieobecne w 25 g")]
    [InlineData("NMT 50", "≤ 50")]
    [InlineData("NLT 5", "≥ 5")]
    [InlineData("50 max.", "≤ 50")]
    [InlineData("5 min.", "≥ 5")]
    [InlineData("5 or more", "≥ 5")]
    [InlineData("(6,5 - 9,5) mg/l", "6.5 – 9.5")]
    [InlineData("6,5 < pH ≤ 9,5", "> 6.5; ≤ 9.5")]
    [InlineData("10 +0,2/-0,1", "9.9 – 10.2")]
    [InlineData("10 +0,2 -0,1", "9.9 – 10.2")]
    [InlineData("-0,1/+0,2", "-0.1 – 0.2")]
    public void A_limit_is_read_with_its_side(string cell, string expected) =>
        Assert.Equal($"1 mg/l against {expected}", WithLimit(cell).Brief());

    [Theory]
    [InlineData("")]
    [InlineData("—")]
    [InlineData("N.D.")]
    [InlineData("nie dotyczy*")]
    [InlineData("brak wymagań")]
    [InlineData("NULL")]
    public void Some_cells_say_that_there_is_no_limit(string cell) =>
        Assert.Equal("no-requirement", WithLimit(cell).Value.Answers().Single().Code());

    [Theory]
    [InlineData("*", "is not a limit")]
    [InlineData("...", "is not a limit")]
    [InlineData("? 50", "is not a limit")]
    [InlineData("1/2", "is not a limit")]
    [InlineData("50³", "is not a limit")]
    [InlineData("5**************************************************x", "is not a limit")]
    [InlineData("10²", "a power or a footnote")]
    [InlineData("5·10-2", "lost a superscript")]
    [InlineData("07.12", "looks like a date")]
    [InlineData("7-Dec", "looks like a date")]
    [InlineData("2026-12-07", "looks like a date")]
    [InlineData("9-6", "lies above the upper limit")]
    [InlineData("±5%", "what it is a percentage of")]
    [InlineData("#REF!", "holds the error")]
    [InlineData("0,502)", "a footnote mark that lost its superscript")]
    [InlineData("brak", "is not a limit")]
    [InlineData("0/100 ml", "is not a limit")]
    public void An_unreadable_limit_is_an_error(string cell, string cause) => WithLimit(cell).AssertRefused(cause);

    [Theory]
    [InlineData("n.d.", "is not a number")]
    [InlineData("<LOQ", "does not say what the bound is")]
    [InlineData("5-10", "is not a number")]
    [InlineData("12 5", "is not a number")]
    [InlineData("10²", "a power or a footnote")]
    [InlineData("12 µg/l", "the row's unit is 'mg/l'")]
    [InlineData("<0,010 (0,020 ± 0,002)", "is not the bound")]
    [InlineData("1e-40", "28 digits")]
    [InlineData("10,002(3)", "is not a number")]
    [InlineData("12 (8-18)", "could also give limits")]
    public void An_unreadable_result_is_an_error(string cell, string cause) =>
        Sheets.Read($"Parametr;Jednostka;Wynik\nA;mg/l;{cell}").AssertRefused(cause);

    [Theory]
    [InlineData("1,250;0,5", "", "1.250 against ≤ 0.5")]
    [InlineData("1,250;0.5", "", "1250 against ≤ 0.5")]
    [InlineData("1.250;0,5", "", "1250 against ≤ 0.5")]
    [InlineData("1,250;5", "decimal=comma", "1.250 against ≤ 5")]
    [InlineData("1,250;5", "decimal=point", "1250 against ≤ 5")]
    [InlineData("0,250;5", "", "0.250 against ≤ 5")]
    public void Other_numbers_or_the_option_tell_decimals_from_thousands(
        string cells,
        string options,
        string expected
    ) => Assert.Equal(expected, Sheets.Read($"Parametr;Wynik;NDS\nA;{cells}", Sheets.Options(options)).Brief());

    [Fact]
    public void A_file_with_both_decimal_signs_settles_nothing() =>
        Sheets.Read("Parametr;Wynik;NDS\nA;1,250;0,5\nB;0.5;1").AssertRefused("--decimal");

    [Theory]
    [InlineData("percent=relative", "24 ± 2% %")]
    [InlineData("percent=absolute", "24 ± 2 %")]
    public void The_option_says_what_a_percent_of_a_percent_is(string options, string expected) =>
        Assert.Equal(expected, Sheets.Read("Parametr;Jednostka;Wynik;U\nA;%;24;2%", Sheets.Options(options)).Brief());

    [Theory]
    [InlineData("2026-03-14", "", "2026-03-14")]
    [InlineData("14.03.2026 r.", "", "2026-03-14")]
    [InlineData("14-03-2026", "", "2026-03-14")]
    [InlineData("14 marca 2026", "", "2026-03-14")]
    [InlineData("14.III.2026", "", "2026-03-14")]
    [InlineData("14-Mar-26", "", "2026-03-14")]
    [InlineData("3/14/2026 12:05 AM", "", "2026-03-14T00:05:00")]
    [InlineData("14.03.2026, godz. 9:30", "", "2026-03-14T09:30:00")]
    [InlineData("2026-03-14 09:30:00+01:00", "", "2026-03-14T09:30:00+01:00")]
    [InlineData("03/04/2026", "dates=dmy", "2026-04-03")]
    [InlineData("03/04/2026", "dates=mdy", "2026-03-04")]
    [InlineData("03/04/2026\nB;1;25/04/2026", "", "2026-04-03")]
    [InlineData("14.03.2026 godz. 9.30", "", "2026-03-14T09:30:00")]
    public void A_date_is_read_in_its_usual_spellings(string cell, string options, string expected) =>
        Assert.Equal(expected, WithDate(cell, options).Value.Rows[0].Entry.SampledAt);

    [Theory]
    [InlineData("03/04/2026", "--dates dmy or --dates mdy")]
    [InlineData("30.02.2026", "is not a date")]
    [InlineData("46095", "is not a date")]
    public void A_doubtful_date_is_an_error(string cell, string cause) => WithDate(cell, "").AssertRefused(cause);

    private static Outcome<ResultTable> WithLimit(string cell) =>
        Sheets.Read($"Parametr;Jednostka;Wynik;NDS\nA;mg/l;1;{cell}");

    private static Outcome<ResultTable> WithDate(string cell, string options) =>
        Sheets.Read($"Parametr;Wynik;Data pobrania\nA;1;{cell}", Sheets.Options(options));
}
