namespace LimsConformity.UnitTests;

/// <summary>Calibration tables whose columns do not all state one unit.</summary>
public sealed class PointUnitTests
{
    [Theory]
    [InlineData("Reference;Indication;MPE [µm]\n50.00;50.02;3", "MPE [µm]")]
    [InlineData("Reference;Indication;MPE\n50.00;50.02;±3 µm", "MPE")]
    [InlineData("Reference;Indication;MPE;Limit unit\n50.00;50.02;3;µm", "MPE")]
    [InlineData("Reference;Indication;Min [µm];Max [µm]\n50.00;50.02;-3;3", "Min [µm]")]
    [InlineData("Reference;Indication;MPE [µm]\n200;200.02;±(2 + L/400)", "MPE [µm]")]
    [InlineData("Reference;Indication;MPE [e]\n10;10.02;1", "MPE [e]")]
    [InlineData("Reference;Indication;Tolerance [%]\n10;10.5;-2 ... +1", "Tolerance [%]")]
    [InlineData("Reference;Indication;Resolution;MPE (digits)\n10;10.3;0.01;< 2", "MPE (digits)")]
    [InlineData("Reference [mm];Error;MPE [µm]\n50.00;0.02;3", "MPE [µm]")]
    [InlineData("Reference [N];Error;MPE [%]\n1000;0.8;0.5", "Reference [N]")]
    [InlineData("Reference;Indication;Result;Limit [µm]\n50.00;50.02;0.02;±3", "Limit [µm]")]
    [InlineData("Reference;Indication;U [mV];MPE\n5.00;5.02;1;0.05", "U [mV]")]
    [InlineData("Nominal;Actual;U [µm];Tolerance\n10;10.02;1;0.05", "U [µm]")]
    [InlineData("Reference;Indication;Error [µm];MPE\n50.00;50.0004;0;0.3", "Error [µm]")]
    [InlineData("Reference;Indication;Resolution [mV];MPE\n5.00;5.02;1;2 digits", "Resolution [mV]")]
    [InlineData("Reference;Indication;Range [mV];MPE\n0.100;0.102;200;0.5% FS", "Range [mV]")]
    public void A_figure_with_a_unit_is_refused_beside_results_that_have_none(string table, string column) =>
        Bench.Run(table).AssertRefused($"column '{column}': this figure is in");

    [Theory]
    [InlineData("Reference [mm];Indication [mm];Error [µm];MPE\n50.00;50.02;20;3", "MPE")]
    [InlineData("Reference;Indication;Error;MPE\n50.00 mm;50.02 mm;20 µm;3", "MPE")]
    [InlineData("Reference [mm];Indication [mm];U [µm];MPE\n50.00;50.02;1;3", "MPE")]
    [InlineData("Reference [kg];Indication [kg];Resolution [g];MPE\n5;5.02;5;10", "MPE")]
    [InlineData("Reference [V];Indication [V];Error [mV];MPE\n10.0;10.2;200;±(0.1% + 1.5)", "MPE")]
    [InlineData("Reference [mV];Indication [V];MPE\n1000;1.02;5", "MPE")]
    [InlineData("Reference [mm];Indication [mm];MPE\n10;10;1 µm\n10;10.02;1", "MPE")]
    [InlineData("Reference [mm];Indication [mm];U;MPE [µm]\n50.00;50.02;1;3", "U")]
    [InlineData("Reference;Error [V];MPE\n100;0.02;1% of reading", "Reference")]
    [InlineData("Reference [mV];Error [V];Range;MPE\n100;0.02;200;1% FS", "Range")]
    [InlineData("Nominal [mm];Actual [mm];Deviation [µm];Tolerance\n10;10.02;20;15", "Tolerance")]
    [InlineData("Nominal [mm];Actual [mm];+Tol [µm];-Tol\n10;9.98;15;15", "-Tol")]
    public void A_figure_without_a_unit_is_refused_where_it_could_be_in_two(string table, string column) =>
        Bench.Run(table).AssertRefused($"column '{column}': this figure has no unit");

    [Fact]
    public void A_bare_limit_is_refused_beside_errors_in_percent() =>
        Bench
            .Run("Reference [N];Indication [N];Error [%];MPE\n10;10.4;4;0.5", "column=unused=*")
            .AssertRefused("column 'MPE': this figure has no unit, and the errors are in '%'");

    [Theory]
    [InlineData("MPE in µm\nReference [mm];Indication [mm];MPE\n50.00;50.02;3", "add [µm] to the heading 'MPE'")]
    [InlineData("Odchyłki w µm\nNominał;Wynik;Tolerancja\n50,00;50,02;3", "add [µm] to the heading 'Tolerancja'")]
    [InlineData("Reference [V];Reading [V];Tolerance\n10;10.3;0.5\n5;5;0.5\nTolerance in % of reading", "limits in %")]
    [InlineData("Reference [V];Reading [V];+Tol (digits);-Tol (digits)\n10;10.05;2;2", "'digits' does not convert")]
    [InlineData("Nominal;Actual;±Tol (thou)\n2;2.0020;1", "the deviation is in 'thou'")]
    public void A_unit_in_a_note_or_in_round_brackets_is_not_dropped(string table, string cause) =>
        Bench.Run(table).AssertRefused(cause);

    [Theory]
    [InlineData("Reference [mm];Indication;MPE [µm]\n50.00;50.02;3", "20 µm in -3..3 fail")]
    [InlineData("Reference;Indication;Unit;MPE [µm]\n50.00;50.02;mm;3", "20 µm in -3..3 fail")]
    [InlineData("Reference;Indication;MPE [°C]\n20.0;20.7;0.5", "0.7 °C in -0.5..0.5 fail")]
    [InlineData("Reference [V];Error;MPE [V]\n10;0.2;0.1", "0.2 V in -0.1..0.1 fail")]
    [InlineData("Reference [g];Error [mg];U;MPE\n100;0.6;0.05;0.5", "0.6 mg in -0.5..0.5 fail")]
    [InlineData("Reference;Indication;Range;MPE\n100.0;100.9;200 mV;0.5", "0.9 in -0.5..0.5 fail")]
    [InlineData("Reference;Indication;Min [V];Max [V]\n10;10.2;9.9;10.1", "0.2 V in -0.1..0.1 fail")]
    [InlineData("Nominal [mm];Actual [mm];U [µm];Tolerance\n10;10.03;2;0.02", "10.03 mm in 9.98..10.02 fail")]
    [InlineData("Sizes and tolerances in mm\nNominal;Actual;Tolerance\n10;10.03;0.02", "10.03 in 9.98..10.02 fail")]
    [InlineData("Reference [mm];Reading [mm];+Tol;-Tol;Limit unit\n10;10.02;15;15;µm", "0.02 mm in -0.015..0.015 fail")]
    [InlineData("Nominal [mm];Actual [mm];+Tol;-Tol;Limit unit\n10;10.02;15;15;µm", "10.02 mm in 9.985..10.015 fail")]
    [InlineData("Reference [V];Reading [V];Min [mV];Max [mV]\n1;1.0002;999.5;1000.5", "0.2 mV in -0.5..0.5 pass")]
    [InlineData("Reference [mm];Reading [mm];Min [µm];Max [µm]\n2;2.0020;1;3", "2.0 µm in 1..3 pass")]
    public void Units_that_leave_no_doubt_are_converted(string table, string expected) =>
        Assert.Equal(expected, Bench.Run(table).Verdicts());
}
