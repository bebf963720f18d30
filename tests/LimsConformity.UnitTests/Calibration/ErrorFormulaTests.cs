using CsCheck;

namespace LimsConformity.UnitTests;

public sealed class ErrorFormulaTests
{
    // The sizes were worked out by hand, for a span of 200 and a resolution of 0.01.
    [Theory]
    [InlineData("±(0,5% wskazania + 0,1% zakresu)", "100", "V", "0.7 V")]
    [InlineData("±(0,5 % w.w. + 0,1 % w.z. + 2 cyfry)", "100", "V", "0.72 V")]
    [InlineData("± (0,5%ww+5cyfr)", "-100", "V", "0.55 V")]
    [InlineData("+/-(0.5% of reading + 0.1% of full scale)", "100", "V", "0.7 V")]
    [InlineData("+-(0.5 % rdg + 0.1 %FS + 1 dgt)", "100", "V", "0.71 V")]
    [InlineData("±0.5% rdg. ±2 dgt.", "100", "V", "0.52 V")]
    [InlineData("0,5% wartości mierzonej + 1 cyfra", "100", "V", "0.51 V")]
    [InlineData("±(0,5 % v. M. + 0,1 % v. E. + 3 Digit)", "100", "V", "0.73 V")]
    [InlineData("±(1%+2d)", "100", "V", "1.02 V")]
    [InlineData("±[1% + 2 counts]", "0", "V", "0.02 V")]
    [InlineData("±0.25% FS", "100", "bar", "0.5 bar")]
    [InlineData("±(20 ppm of reading + 5 ppm of range)", "100", "V", "0.003 V")]
    [InlineData("±(20 ppm + 50 µV)", "10", "V", "0.00025 V")]
    [InlineData("±50 ppm", "1000", "Hz", "0.05 Hz")]
    [InlineData("±(50 ppm + 3% of reading)", "1000", "ppm", "80 ppm")]
    [InlineData("±(1‰ + 0.1)", "100", "V", "0.2 V")]
    [InlineData("±(0.5% + 2) mV", "1", "V", "7 mV")]
    [InlineData("±(1.5 %RH + 1.5% of reading)", "50", "%RH", "2.25 %RH")]
    [InlineData("±(1.5 + 1.5% rdg) %RH", "50", "%RH", "2.25 %RH")]
    [InlineData("±(2 + L/400) µm", "200", "mm", "2.5 µm")]
    [InlineData("±(2+L/400)um", "0.2", "m", "2.5 um")]
    [InlineData("±(2 + 0,005·L) µm", "-200", "mm", "3 µm")]
    [InlineData("±(2 + 0.005L) µm", "200", "mm", "3 µm")]
    [InlineData("±(2 + L × 0.005) µm", "200", "mm", "3 µm")]
    [InlineData("±(1.5 + 4L/1 000) µm", "500", "mm", "3.5 µm")]
    [InlineData("2 + L/400 µm", "200", "mm", "2.5 µm")]
    [InlineData("±(0.2 µm + 4·10⁻⁶·L mm)", "100", "mm", "0.0006 mm")]
    [InlineData("±(0.02 + 5e-5*L)", "100", "mm", "0.025 mm")]
    [InlineData("±(2 + L/300) µm", "100", "mm", "2.333333333333 µm")]
    [InlineData("±(0,15 + 0,002·|t|) °C", "-50", "°C", "0.25 °C")]
    [InlineData("±(1% + 0.5 L)", "100", "l", "1.5 l")]
    public void A_formula_comes_to_its_limit(string formula, string reference, string unit, string size)
    {
        Requirement limits = Work(formula, Point(reference, unit)).Value!;

        Assert.Equal(size, $"{DecimalText.Known(limits.Upper!).Trimmed()} {limits.Unit ?? unit}");
        Assert.Equal(($"-{limits.Upper}", formula), (limits.Lower, limits.MaximumPermissibleError));
        Assert.Equal(limits, WorkedLimits.Of(limits, Point(reference, unit)).Value);
    }

    [Theory]
    [InlineData("±(1% + )", "V", "position 8: ')' is not understood")]
    [InlineData("±(1% + 2", "V", "position 9: the formula ends too early")]
    [InlineData("±(1% - 2 digits)", "V", "position 3: '% - 2 digits' is no known term")]
    [InlineData("±(1% + 2 digitz)", "V", "position 8: 'digitz' is no known term")]
    [InlineData("±(1% of readnig + 2 digits)", "V", "position 3: '% of readnig' is no known term")]
    [InlineData("±(1% + 2 mA)", "V", "position 8: 'mA' is no known term, and no unit that converts to 'V'")]
    [InlineData("±(1% + 2 digits) or 3 mV", "V", "position 3: 'or 3 mV' is no known term")]
    [InlineData("max(1%; 2 mV)", "V", "position 1:")]
    [InlineData("±1%", "V", "position 2: '1%' does not say what it is a percentage of")]
    [InlineData("±(2% + 1 digit)", "%RH", "position 3: '2%' does not say")]
    [InlineData("±(2 + L/0) µm", "mm", "position 9: cannot divide by 0")]
    [InlineData("±(2 + L/1,000) µm", "mm", "position 9: cannot divide by 1,000")]
    [InlineData("±(2 µm + L/400)", "mm", "position 10: 'L/400' has no unit")]
    [InlineData("±(2 + L/400)", "V", "position 7: 'L/400' needs a reference value whose unit converts to mm")]
    [InlineData("±(2 + L/400) µm", null, "needs a result that has a unit")]
    [InlineData("((((1))))", "V", "position 4: brackets may be nested at most 3 deep")]
    [InlineData("1+1+1+1+1+1+1+1+1", "V", "position 17: a maximum permissible error may have at most 8 terms")]
    public void A_fault_is_named_by_its_position(string formula, string? unit, string fault) =>
        Work(formula, Point("100", unit)).AssertRefused(fault);

    [Fact]
    public void A_long_formula_is_refused_before_it_is_read() =>
        ErrorFormula.Parse(new string('(', 1_000_000)).AssertRefused("at most 200 characters");

    [Fact]
    public void A_term_whose_figure_is_missing_is_refused_and_never_taken_as_zero()
    {
        MeasurementResult point = Point("100", "V");

        Work("±(1% + 1% FS)", point with { Span = null })
            .AssertRefused("position 8: '1% FS' needs the instrument's span");
        Work("±(1% + 2 digits)", point with { Resolution = null }).AssertRefused("needs the instrument's resolution");
        Work("±(1% + 2 mV)", new() { Value = "0.1", Unit = "V" }).AssertRefused("needs the reference value");
    }

    [Fact]
    public void Random_text_never_crashes_the_parser_and_what_it_accepts_is_never_negative()
    {
        Gen<string> term = Seeded.Glued(
            "±",
            "+",
            "-",
            "(",
            ")",
            "[",
            " ",
            "0",
            "2",
            "0,5",
            "1e28",
            "1e-28",
            "·10⁻⁶",
            "10^",
            "99999999999999999999",
            "%",
            "‰",
            "ppm",
            "L",
            "/",
            "·",
            "|t|",
            " rdg",
            " FS",
            " cyfry",
            "mV",
            "µm",
            "°C",
            ".",
            ",",
            "\ud800"
        );
        int accepted = 0;
        Gen.Select(term.Array[1, 3], Gen.OneOf("V", "mm", "%", "°C", "ppm", "l"), Gen.OneOf("0", "-5", "1e27", "1e-27"))
            .ForAll(20_000, drawn =>
            {
                var (terms, unit, reference) = drawn;
                Outcome<Requirement?> limits = Work(string.Join(" + ", terms), Point(reference, unit));
                accepted += limits.IsRefused ? 0 : 1;
                Assert.True(limits.IsRefused || DecimalText.Known(limits.Value!.Upper!) >= 0);
            });

        Assert.InRange(accepted, 100, 19_000);
    }

    private static MeasurementResult Point(string reference, string? unit) =>
        new()
        {
            ReferenceValue = reference,
            Indication = reference,
            Span = "200",
            Resolution = "0.01",
            Unit = unit,
        };

    private static Outcome<Requirement?> Work(string formula, MeasurementResult point) =>
        WorkedLimits.Of(new() { Specification = "the data sheet", MaximumPermissibleError = formula }, point);

    [Theory]
    [InlineData("±(2 + L/400) µm", "±(2 + L/400) µm")]
    [InlineData("±(0.1% rdg + 3 digits)", "±(0.1% rdg + 3 digits)")]
    [InlineData("±(0.1% rdg + 0.02)", "±(0.1% rdg + 0.02) mm")]
    public void A_formula_is_shown_with_the_row_s_unit_only_where_it_relies_on_it(string formula, string shown)
    {
        var requirement = new Requirement
        {
            Specification = "the drawing",
            MaximumPermissibleError = formula,
            Unit = "mm",
        };

        Assert.Equal(shown, Notation.LimitsWithUnit(requirement, Language.En));
    }
}
