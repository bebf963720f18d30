namespace LimsConformity.UnitTests;

public sealed class LevelTests
{
    [Theory]
    [InlineData("0,1 + 5%", "2", "0.2")]
    [InlineData("±(5% + 0,1 mg/l)", "2", "0.2")]
    [InlineData("0,1 + 5% wyniku", "<2", "0.2")]
    [InlineData("≤1: 30%; >1: 15%", "1", "0.3")]
    [InlineData("≤1: 30%; >1: 15%", "2", "0.3")]
    [InlineData("<1: 30%; ≥1: 0,05 + 10%", "1", "0.15")]
    [InlineData("15% (1-10); 30% (0,1-1)", "0,5", "0.15")]
    [InlineData("0,1-1: 30%\n>1-10: 0,4", "4", "0.4")]
    [InlineData("30% do 1; 15% powyżej 1", "4", "0.6")]
    [InlineData("≤1: 30%; ≤10: 20%", "4", "0.8")]
    [InlineData("0,1-1: 30%; 1-10: 15%", "11", null)]
    public void A_specifications_U_may_depend_on_the_level(string cell, string result, string? expected)
    {
        var run = Dry.Run(
            $"Parametr;Wynik;Jednostka\nX;{result};mg/l\n",
            $"Parametr;Jednostka;NDS;U\nX;mg/l;50;\"{cell}\"\n"
        );

        Assert.Equal(expected, run.Statements[0].Decision.Uncertainty);
    }

    [Fact]
    public void It_is_taken_in_the_rows_unit_at_the_end_of_the_range_and_at_the_limit_if_that_was_agreed()
    {
        const string Limits = "Parametr;Jednostka;NDS;U;Zakres\nX;mg/l;50;0,1 + 5%;1-100\n";

        var atResult = Dry.Run("Parametr;Wynik;Jednostka\nX;2000;µg/l\nX;0,2;mg/l\n", Limits).Statements;
        var atLimit = Dry.Run("Parametr;Wynik;Jednostka\nX;2;mg/l\n", Limits, at: UncertaintyBasis.Limit).Statements;

        Assert.Equal(
            [0.2m, 0.15m, 2.6m],
            atResult.Concat(atLimit).Select(statement => Ask.Number(statement.Decision.Uncertainty))
        );
    }

    [Fact]
    public void Each_method_has_its_own_range_and_U_and_an_unknown_one_has_none()
    {
        const string Limits =
            "Parametr;Metoda;Jednostka;NDS;Zakres;U;Akr\nPb;ICP-MS;µg/l;10;0,1-5;30%;A\nPb;ICP-MS;µg/l;;5-100;10%;A\nPb;AAS;µg/l;10;4-100;2;N\n";

        var run = Dry.Run(
            "Parametr;Metoda;Wynik;Jednostka\nPb;icp-ms;2;µg/l\nPb;ICP-MS;8;µg/l\nPb;AAS;8;µg/l\nPb;AAS;2;µg/l\nPb;XRF;2;µg/l\n",
            Limits
        );

        Assert.Equal(
            [("2", "0.6", true), ("8", "0.8", true), ("8", "2", false), ("<4", null, false), ("2", null, false)],
            run.Statements.Select(statement =>
                (statement.Decision.Reported, statement.Decision.Uncertainty, statement.Decision.Accredited)
            )
        );
    }

    [Fact]
    public void A_specification_may_give_U_in_logarithms()
    {
        var run = Dry.Run(
            "Parametr;Wynik;Jednostka\nX;100;jtk/g\n",
            "Parametr;Jednostka;NDS;U (log10)\nX;jtk/g;800;1\n",
            "guard-band"
        );

        Assert.Equal(("fail", "1000"), (run.Statements[0].Decision.Code(), run.Statements[0].Decision.Interval!.Upper));
    }

    [Theory]
    [InlineData("Parametr;NDS;U\nX;5;\"0-2: 30%; 1-5: 10%\"\n", "may share no more than an end")]
    [InlineData("Parametr;NDS;U\nX;5;5% + 5%\n", "0.1 + 5% is expected")]
    [InlineData("Parametr;NDS;U\nX;5;\"30%; 10%\"\n", "a step such as")]
    [InlineData("Parametr;Metoda;NDS;U\nX;A;5;10%\nX;B;6;20%\n", "'X'")]
    [InlineData("Parametr;Metoda;NDS;U\nX;A;5;10%\nX;A;5;20%\n", "'X'")]
    public void What_is_ambiguous_is_refused(string limits, string cause) => Dry.Limits(limits).AssertRefused(cause);

    [Theory]
    // √(14.5² + 7.6²) = 16.3710109645…, and 2·√(2.9² + 1²) = 6.13514466007.
    [InlineData("100", "7.6%", "32.742021929")]
    [InlineData("20", "1", "6.13514466007")]
    public void A_budget_takes_percentages(string value, string analysis, string expected)
    {
        var request = Ask.Request("ilac-g8 simple", "upper=500", value);
        UncertaintyContribution[] budget =
        [
            new() { Name = "sampling", StandardUncertainty = "14.5%" },
            new() { Name = "analysis", StandardUncertainty = analysis },
        ];

        Assert.Equal(
            expected,
            Decider.Decide(request with { Result = request.Result with { Budget = budget } }).Value.Uncertainty
        );
    }
}
