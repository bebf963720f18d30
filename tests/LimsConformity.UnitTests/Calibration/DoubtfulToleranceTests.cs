namespace LimsConformity.UnitTests;

/// <summary>Calibration and tolerance tables in which one reading passes a point that another fails.</summary>
public sealed class DoubtfulToleranceTests
{
    [Theory]
    [InlineData("Nominal;Actual;Tol -;Tol +\n20;20.5;19.8;20.2")]
    [InlineData("Reference;Reading;Tol -;Tol +\n20;20.5;19.8;20.2")]
    [InlineData("Reference;Reading;Lower tolerance;Upper tolerance\n20.03;20.5;19.98;20.02")]
    [InlineData("Reference;Reading;Min;Max\n20.03;20.5;19.98;20.02")]
    [InlineData("Reference;Reading;Limit\n10;10.1;10.2\n20;20.5;≤ 20.2")]
    [InlineData("Reference;Reading;Limit\n10;10.1;9.8 - 10.2\n1;0.1;-0.2 - 0.2")]
    [InlineData("Nominal;Actual;Tolerance\n5;10;+2 ÷ +8")]
    [InlineData("Nominal;Actual;Tolerance\n10;10;0.1\n10;10;0.1\n20;25;20.1")]
    [InlineData("Nominal;Actual;Tolerance\n-20;-23;max 0.5")]
    [InlineData("Nominal;Actual;Tolerance\n-5;-7;-0.02")]
    [InlineData("Nominal;Actual;Tolerance\n0.5;-0.8;-1 ... +1")]
    [InlineData("Nominal;Actual;Tolerance\n0.10;0.03;(±0.05)")]
    [InlineData("Nominal;Actual;Tolerance\n20;20.1;-0.1 ÷ +0.2")]
    public void A_limit_that_could_be_whole_or_a_deviation_is_refused(string table) =>
        Bench.Run(table).AssertRefused("could be a whole limit or a deviation");

    [Theory]
    [InlineData("Reference;Reading;Tolerance\n20;19.9;+0.2", "limits the error on one side only")]
    [InlineData("Reference;Reading;Tolerance\n20;20.1;-0.2", "limits the error on one side only")]
    [InlineData("Reference;Reading;+Tol;-Tol\n20;15;0.2;", "would pass every error on the other side")]
    [InlineData("Nennmaß;oberes Abmaß;unteres Abmaß;Istwert\n20,0;0,035;0,022;20,0", "may be positive")]
    [InlineData("Nominal [%];Result [%];+Tol;-Tol\n2;2.5;5%;5%", "say --percent relative")]
    [InlineData("Parametr;Wynik;Limit\nPoprawka 50 °C;-0,7;0,5", "may be a tolerance on both sides")]
    [InlineData("Parameter;Reference value;Result;U;Limit\nB;200;-0.5;0.01;0.2", "may be a tolerance on both sides")]
    [InlineData("Reference [V];Reading [V];Accuracy\n10.00;10.30;±(0.5% + 2)", "an amount or a number of digits")]
    [InlineData("Reference [m];Reading [m];MPE\n5.0;5.0020;±(0.3 + 0.2L) mm", "seems to want metres")]
    [InlineData("Reference [mm];Reading [mm];MPE\n500;500.0040;±(0.2 + 2L) µm", "seems to want metres")]
    [InlineData("Reference;Reading;Error;MPE\n20.0;20.2;0.3;0.2", "the error 0.3 is not the indication minus")]
    public void A_side_a_sign_or_a_term_that_is_in_doubt_is_named(string table, string cause) =>
        Bench.Run(table).AssertRefused(cause);

    [Theory]
    [InlineData("Reference;Reading;Reading 2;U;MPE\n40.0;40.01;40.09;0.01;0.05", "'Reading 2' seems to hold further")]
    [InlineData("Reference;Reading;As left;U;MPE\n200.0;200.1;200.4;0.01;0.2", "'As left' seems to hold further")]
    [InlineData("Reference;Display;Indication;U;MPE\n60;60.0;61.0;0.1;0.5", "'Indication' seems to hold further")]
    [InlineData("Reference;Error;Error (down);U;MPE\n40;0.01;0.09;0.01;0.05", "'Error (down)' seems to hold further")]
    [InlineData("Nominal;Actual;Actual 2;U;Tolerance\n20;20.01;20.09;0.01;0.05", "'Actual 2' seems to hold further")]
    [InlineData("Applied;True value;Reading;U;MPE\n60;61.0;60.0;0.1;±0.5", "reference value=True value")]
    [InlineData("Reference;Reading;Limit;MPE\n60;60.7;±1;0.5", "--column limit=MPE")]
    [InlineData("Sollwert;Messwert;Grenzwert;U\n0,50;0,15;±0,2;0,01", "--column nominal=Sollwert")]
    [InlineData("Nominal;Actual;Min;Max\n0.15;0.02;-0.1;0.1", "--column nominal=Nominal")]
    [InlineData("Nominal;Actual;Limit [µm]\n10;10.02;≤ 15", "--column nominal=Nominal")]
    public void A_column_that_could_fail_a_point_is_not_left_unused(string table, string cause) =>
        Bench.Run(table).AssertRefused(cause);

    [Theory]
    [InlineData("Nominal;Actual;Tolerance\n10.00;9.99;'+0.02", "9.99 in 10.00..10.02 fail")]
    [InlineData("Nominal;Actual;Tolerance\n20;20.1;+0.2/-0.1", "20.1 in 19.9..20.2 pass")]
    [InlineData("Nominal;Actual;Tolerance\n0.2;0.32;0 - 0.3", "0.32 in 0..0.3 fail")]
    [InlineData("Nennmaß;oberes Abmaß;unteres Abmaß;Istwert\n20;0,035;+0,022;20,0", "20.0 in 20.022..20.035 fail")]
    [InlineData("Reference;Reading;MPE\n0.5;1.1;0.5", "0.6 in -0.5..0.5 fail")]
    [InlineData("Reference;Reading;Tolerance\n20;19.9;+0.2/0", "-0.1 in 0..0.2 fail")]
    [InlineData("Reference;Reading;+Tol;-Tol\n20;15;0.2;-", "-5 in ..0.2 pass")]
    [InlineData("Reference [V];Reading [V];MPE\n10.00;10.30;±(0.5% + 2.0)", "0.30 V in -2.05..2.05 pass")]
    [InlineData("Reference [V];Reading [V];MPE\n1000;1008;±(0.5% + 2)", "8 V in -7..7 fail")]
    [InlineData("Reference [m];Reading [m];MPE\n5.0;5.0020;±(0.3 + 0.2·L/1000) mm", "2.0 mm in -1.3..1.3 fail")]
    [InlineData("Reference;Reading;Error;MPE\n20.00;20.25;0.3;0.25", "0.25 in -0.25..0.25 pass")]
    [InlineData("Reference;Reading 1;Reading 2;Mean indication;U;MPE\n40;40.0;40.2;40.1;0.1;1", "0.1 in -1..1 pass")]
    public void The_same_tables_are_read_once_they_leave_no_doubt(string table, string expected) =>
        Assert.Equal(expected, Bench.Run(table).Verdicts());

    [Theory]
    [InlineData("±")]
    [InlineData(" ±")]
    [InlineData("+/-")]
    [InlineData("+-")]
    [InlineData("'±")]
    [InlineData("'+/-")]
    public void Every_spelling_of_plus_minus_reads_the_same(string sign)
    {
        const string Results = "Parameter;Result\nA;1.9";

        Assert.Equal("1.9 in 0.0..2.0 pass", Bench.Run($"Nominal;Result;Tolerance\n1.0;1.9;{sign}1.0").Verdicts());
        Assert.Equal("1.9 in -0.5..0.5 fail", Bench.Run(Results, limits: $"Parameter;MPE\nA;{sign}0.5").Verdicts());
        Bench.Run($"Target;Result;Limit\n1.0;1.05;{sign}0.8").AssertRefused("'Target' holds nominal values");
    }

    [Theory]
    [InlineData("relative", "2.5 % in 1.9..2.1 fail")]
    [InlineData("absolute", "2.5 % in -3..7 pass")]
    public void The_user_says_what_a_deviation_in_percent_of_a_percentage_is(string meaning, string expected) =>
        Assert.Equal(
            expected,
            Bench.Run("Nominal [%];Result [%];+Tol;-Tol\n2;2.5;5%;5%", $"percent={meaning}").Verdicts()
        );
}
