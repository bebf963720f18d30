namespace LimsConformity.UnitTests;

public sealed class PlanTests
{
    [Theory]
    [InlineData("n=5, c=2, m=50, M=500", "n=5, c=2, m=50, M=500 jtk/g")]
    [InlineData("n=5,c=2,m=50,M=500", "n=5, c=2, m=50, M=500 jtk/g")]
    [InlineData("n = 5; c = 2; m = 0,5; M = 1 000", "n=5, c=2, m=0.5, M=1000 jtk/g")]
    [InlineData("m=10² jtk/g, M=5×10³ jtk/g (n=5, c=1)", "n=5, c=1, m=100, M=5000 jtk/g")]
    [InlineData("n=5 c=0 m=M=100 cfu/ml", "n=5, c=0, m=M=100 cfu/ml")]
    [InlineData("N=5, C=0, m=100", "n=5, c=0, m=100 jtk/g")]
    [InlineData("n=5, c=0, nieobecne w 25 g", "n=5, c=0, nieobecne w 25 g jtk/g")]
    [InlineData("absent in 25 g (n=5, c=0)", "n=5, c=0, absent in 25 g jtk/g")]
    [InlineData("n=10, c=0, m=M=nie wykryto w 10 g", "n=10, c=0, nie wykryto w 10 g jtk/g")]
    [InlineData("n=9, c=2, m=100, M=200, średnia", "n=9, c=2, mean ≤ m, m=100, M=200 jtk/g")]
    [InlineData("n=9, c=2, mean ≤ m, m=100, M=200", "n=9, c=2, mean ≤ m, m=100, M=200 jtk/g")]
    [InlineData("n=5, c=2, m=10², M=10³", "n=5, c=2, m=100, M=1000 jtk/g")]
    [InlineData("n=5, c=2, m=1,5×10^2, M=5×10^2", "n=5, c=2, m=150, M=500 jtk/g")]
    [InlineData("n=5/c=2/m=50/M=500 [jtk/g]", "n=5, c=2, m=50, M=500 jtk/g")]
    [InlineData("n=5 | c=2, m ≤ 50, M ≤ 500", "n=5, c=2, m=50, M=500 jtk/g")]
    [InlineData("n=5, c=0, M=100", "n=5, c=0, m=100 jtk/g")]
    [InlineData("n=5, c=0, ≤100 jtk/g", "n=5, c=0, m=100 jtk/g")]
    public void A_plan_is_read_as_it_is_typed(string cell, string read)
    {
        var limits = Sheets
            .Read($"Parametr;Wynik;Jednostka;Limit\nX;10;jtk/g;\"{cell}\"\n")
            .Value.Rows[0]
            .Entry.Requirement!;

        Assert.Equal(read, $"{Notation.Limits(limits, Language.En)} {limits.Unit}");
    }

    [Theory]
    [InlineData("n=5, m=50, M=500", "not a sampling plan")]
    [InlineData("n=5, c=2, m=50, m=500", "not a sampling plan")]
    [InlineData("n=5, c=2, m=50, M=500 latem", "not a sampling plan")]
    [InlineData("n=5, c=2, m=<1, M=5", "not a sampling plan")]
    [InlineData("(n=5, c=0, m=M=10²)", "not a sampling plan")]
    [InlineData("n=5, c=2, M=500", "needs either m")]
    [InlineData("n=5, c=2, m=500, M=50", "M lies below m")]
    [InlineData("n=5, c=5, m=50", "less than n")]
    [InlineData("n=201, c=0, m=50", "between 1 and 200")]
    [InlineData("n=5, c=0, akceptowalny", "needs either m")]
    public void A_plan_that_makes_no_sense_is_refused(string cell, string cause) =>
        Sheets.Read($"Parametr;Wynik;Jednostka;Limit\nX;10;jtk/g;{cell}\n").AssertRefused(cause);

    [Theory]
    [InlineData("n=3, c=1, m=100", "10|10|900", "satisfactory")]
    [InlineData("n=3, c=1, m=M=100", "10|101|900", "unsatisfactory")]
    [InlineData("n=3, c=1, m=50, M=500", "10|10|<100", "acceptable")]
    [InlineData("n=3, c=1, m=50, M=500", "<50|<=50|50", "satisfactory")]
    [InlineData("n=3, c=1, m=50, M=500", "10|10|>300", "inconclusive")]
    [InlineData("n=3, c=1, m=50, M=500", "10|10|>500", "unsatisfactory")]
    [InlineData("n=3, c=1, m=50, M=500", "60|60", "unsatisfactory")]
    [InlineData("n=3, c=1, m=50, M=500", "60|<100", "none")]
    [InlineData("n=3, c=1, m=50, M=500", "1|1|1|1", "inconclusive")]
    [InlineData("n=3, c=1, m=50, M=500", "1|1|1|900", "inconclusive outside-tolerance")]
    [InlineData("n=3, c=1, m=50, M=500", "1|1|wykryto", "not-comparable")]
    [InlineData("n=3, c=1, m=50, M=500", "900|1|wykryto", "unsatisfactory")]
    [InlineData("n=3, c=1, m=100, M=200, mean", "90|90|120", "satisfactory")]
    [InlineData("n=3, c=1, m=100, M=200, mean", "90|90|<120", "satisfactory")]
    [InlineData("n=3, c=1, m=100, M=200, mean", "90|90|<121", "inconclusive")]
    [InlineData("n=3, c=1, m=100, M=200, mean", "90|90|>120", "unsatisfactory")]
    [InlineData("n=3, c=2, m=100, M=200, mean", "190|190", "unsatisfactory")]
    [InlineData("n=3, c=0, m=0", "0|<1|nie wykryto", "satisfactory")]
    [InlineData("n=3, c=1, nieobecne w 25 g", "wykryto|nie wykryto|nie wykryto", "satisfactory")]
    [InlineData("n=2, c=0, nieobecne w 25 g", "nie wykryto w 10 g|nie wykryto w 25 g", "inconclusive")]
    public void The_units_are_judged_together(string plan, string units, string expected) =>
        Assert.Equal(
            expected,
            Dry.Run(
                    Table(
                        units.Split('|').Select(unit => (unit, plan)),
                        plan.Contains("25 g", StringComparison.Ordinal) ? "" : "jtk/g"
                    )
                )
                .Brief()
        );

    [Fact]
    public void A_plan_holds_its_sample_up_until_it_has_all_its_units_and_then_counts_once()
    {
        const string Plan = "n=3, c=0, m=100";

        var unfinished = Dry.Run(Table([("1", Plan), ("2", Plan)])).History.Conclusions.Single();
        var typedOnce = Dry.Run(Table([("1", Plan), ("2", ""), ("3", "")])).History.Conclusions.Single();

        Assert.Equal(
            (Conclusion.Incomplete, new OpenItem("X", OpenCause.Pending)),
            (unfinished.Conclusion, unfinished.Open.Single())
        );
        Assert.Equal(
            new()
            {
                Sample = "P",
                Conclusion = Conclusion.Pass,
                Compared = 1,
            },
            typedOnce
        );
    }

    [Fact]
    public void Units_with_different_plans_or_a_further_result_without_a_limit_give_no_pass()
    {
        Assert.Equal("inconclusive", Dry.Run(Table([("1", "n=2, c=0, m=100"), ("2", "n=2, c=0, m=10")])).Brief());
        Assert.Equal(
            "inconclusive outside-tolerance",
            Dry.Run(Table([("900", "-"), ("1", "n=2, c=0, m=100"), ("2", "n=2, c=0, m=100")])).Brief()
        );
    }

    [Fact]
    public void No_uncertainty_applies_under_any_rule() =>
        Assert.Equal("satisfactory", Dry.Run(Table([("100 ± 50", "n=1, c=0, m=100")]), rule: "guard-band").Brief());

    private static string Table(IEnumerable<(string Result, string Limit)> rows, string unit = "jtk/g") =>
        "Próbka;Parametr;Wynik;Jednostka;Limit\n"
        + string.Concat(rows.Select(row => $"P;X;{row.Result};{unit};{row.Limit}\n"));

    [Theory]
    [InlineData("Parametr;1;2;3;Limit\nX;10;60;70;n=3, c=1, m=50, M=500", "unsatisfactory")]
    [InlineData(
        "Próbka;Parametr;Próbka 1;Próbka 2;Próbka 3;Limit\nL;X;10;60;20;n=3, c=1, m=50, M=500\nL;pH;7;;;8",
        "acceptable"
    )]
    [InlineData("Parameter;Result 1;Result 2;Result 3;Limit\nX;10;;20;n=3, c=1, m=50, M=500", "none")]
    [InlineData("Parametr;Próbka 1;Próbka 2;Próbka 3;Limit\nX;10;10;10;n=3, c=1, m=50, M=500", "none")]
    public void Numbered_columns_are_the_units_of_a_plan_unless_they_may_be_batches(string table, string expected) =>
        Assert.Equal(expected, Dry.Run(table).Brief());

    [Fact]
    public void Columns_that_are_named_as_units_take_their_plan_from_a_specification() =>
        Assert.Equal(
            "acceptable",
            Dry.Run("Sample;Parameter;n1;n2;n3\nL;X;10;60;20", "Parameter;Limit\nX;n=3, c=1, m=50, M=500").Brief()
        );
}
