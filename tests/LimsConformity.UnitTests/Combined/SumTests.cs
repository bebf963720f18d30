namespace LimsConformity.UnitTests;

public sealed class SumTests
{
    private const string Heading = "Parametr;Jednostka;NDS;Wzór;Poniżej zakresu;U;Składanie U\n";

    [Theory]
    // Three thirds are exactly 1, which no sum of rounded terms is.
    [InlineData("1;[A]/3 + [B]/3 + [C]/3;;;", "A 1|B 1|C 1", "simple", "pass 1")]
    [InlineData("1;[A]/3 + [B]/3;;;", "A 1|B 1", "simple", "pass 0.666666666667")]
    [InlineData("4;0,1*[A] + 2 × [B] + [C]·0,5;;;", "A 10|B 1|C 2,2", "simple", "fail 4.1")]
    [InlineData("4;[A] + [B];;;", "A 3|B >1", "simple", "fail opinion >4")]
    [InlineData("4;[A] + [B];;;", "A 2|B >1", "simple", "inconclusive >3")]
    [InlineData("4;[A] + [B];;;", "A 3|B <1", "simple", "pass opinion <4")]
    [InlineData("4;[A] + [B];;;", "A 4,2|B <1", "simple", "fail opinion >=4.2")]
    [InlineData("2-5;[A] + [B];;;", "A 3|B <1", "simple", "pass opinion <4")]
    [InlineData("2-5;[A] + [B];;;", "A 1,5|B <1", "simple", "inconclusive <2.5")]
    [InlineData("≥ 2;[A] + [B];;;", "A 3|B <1", "simple", "pass opinion >=3")]
    [InlineData("4;[A] + 3*[B];zero;;", "A <2|B <1", "simple", "pass opinion <3")]
    [InlineData("4;[A] + [B];połowa;;", "A <2|B <1", "simple", "pass 1.5")]
    [InlineData("4;[A] + [B];;;", "A 1 ± 0,3|B 1", "guard-band", "uncertainty-missing 2")]
    [InlineData("4;[A] + 2*[B];;;", "A 1 ± 30%|B 1 ± 0,2", "guard-band", "pass 3 ±0.5")]
    [InlineData("4;[A] + [B];;0,1 + 5%;", "A 1|B 1", "guard-band", "pass 2 ±0.2")]
    [InlineData("4;[A] + [B];zero;;", "A <1|B <1", "guard-band", "uncertainty-missing <1")]
    [InlineData("4;[A] + [B];;;", "A 1|B 1|B 2", "simple", "inconclusive >=2")]
    [InlineData("4;[A] + [B];;;", "A 3|B 2|B 5", "simple", "inconclusive >=5 outside-tolerance")]
    [InlineData("4;[A] + [B];zero;;", "A 1|B nie wykryto", "simple", "not-comparable >=1")]
    // A missing term may be 0.
    [InlineData("4;[A] + [B];;;", "A 4", "simple", "none")]
    [InlineData("4;[A] + [B];;;", "A 4,1", "simple", "fail opinion >4.1")]
    [InlineData("4;[A] + [B];;;", "A 4,1", "guard-band", "uncertainty-missing >=4.1 outside-tolerance")]
    [InlineData("≥ 2;[A] + [B];;;", "A 3", "simple", "none")]
    [InlineData("4;[A] + [B];;;", "A 3|B 3|Suma 1", "simple", "none")]
    [InlineData("-;[A] + [B];;;", "A 3|B 3", "simple", "no-requirement 6")]
    public void A_sum_follows_from_its_terms(string row, string results, string rule, string expected)
    {
        string table = string.Concat(
            results.Split('|').Select(result => $"P;{string.Join(';', result.Split(' ', 2))};µg/kg\n")
        );

        Assert.Equal(
            expected,
            Dry.Run($"Próbka;Parametr;Wynik;Jednostka\n{table}", $"{Heading}Suma;µg/kg;{row}\n", rule).Brief()
        );
    }

    [Theory]
    [InlineData("µg/kg", "mg/kg", "fail 2000")]
    [InlineData("µg/kg", "µg/l", "unit-mismatch >=0")]
    [InlineData("µg/kg", "", "pass 2 unit-assumed")]
    [InlineData("", "µg/kg", "unit-mismatch >=0")]
    [InlineData("", "", "pass 2")]
    public void A_term_is_converted_or_the_sum_is_withheld(string sumUnit, string resultUnit, string expected) =>
        Assert.Equal(
            expected,
            Dry.Run(
                    $"Parametr;Wynik;Jednostka\nA;1;{resultUnit}\nB;1;{resultUnit}\n",
                    $"{Heading}Suma;{sumUnit};4;[A]+[B];;;\n"
                )
                .Brief()
        );

    [Fact]
    public void Names_match_by_alias_and_may_hold_brackets_and_commas()
    {
        const string Limits =
            "Parametr;Aliasy;Jednostka;NDS;Wzór\nBenzo[b]fluoranten;BbF;µg/l;;\nΣ WWA;;µg/l;0,10;[benzo[b]fluoranten] + [Indeno[1,2,3-cd]piren]\n";

        var run = Dry.Run(
            "Próbka;Parametr;Wynik;Jednostka\nW-1;BbF;0,06;µg/l\nw-1;INDENO[1,2,3-cd]PIREN;50;ng/l\n",
            Limits
        );

        Assert.Equal("fail 0.11", run.Brief());
        Assert.Equal(
            new()
            {
                Sample = "W-1",
                Conclusion = Conclusion.Fail,
                Compared = 1,
            },
            run.History.Conclusions.Single()
        );
    }

    [Fact]
    public void A_sum_inside_a_sum_is_written_out_with_its_unit_and_convention_unless_it_has_its_own_result()
    {
        const string Limits = $"{Heading}DDT;µg/kg;-;[pp] + [op];zero;;\nRazem;mg/kg;1;2*[DDT] + [pp];;;\n";
        const string Table = "Parametr;Wynik;U;Jednostka\npp;100;10;µg/kg\nop;<50;;µg/kg\n";

        // 2·0.1 + 0.1. The same result stands in both terms, so its U counts three times.
        Assert.Equal("no-requirement 100 ±10 | pass 0.3 ±0.03", Dry.Run(Table, Limits).Brief());
        Assert.Equal("fail 1.1", Dry.Run($"{Table}DDT;500;;µg/kg\n", Limits).Brief());
    }

    [Fact]
    public void The_sentence_names_the_convention_and_what_is_missing()
    {
        var sum = Dry.Run(
                "Parametr;Wynik;Jednostka\nA;5;µg/kg\nB;<1;µg/kg\n",
                $"{Heading}Suma;µg/kg;4;[A]+[B]+[C];zero;;\n"
            )
            .OfSeveral()
            .Single();

        Assert.EndsWith(
            "ILAC-G8:09/2019. Rezultaty poniżej zakresu pomiarowego liczono jako zero. Suma jest niepełna: brak wyniku dla C",
            sum.Decision.Text,
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("[A] - [B]", "at character 5: + or the end is expected")]
    [InlineData("[A] + [B", "at character 7: this [ is never closed")]
    [InlineData("A + B", "at character 1: a parameter's name in square brackets")]
    [InlineData("[A] + ", "at character 6: a parameter's name")]
    [InlineData("[A]/0", "at character 5: must be greater than 0")]
    [InlineData("[A]*[B]", "at character 5: a number above 0 is expected")]
    [InlineData("([A] + [B])/2", "at character 1")]
    [InlineData("1,250*[A]", "--decimal")]
    [InlineData("[Ołów] + [olow]", "twice")]
    [InlineData("[A] + [Suma]", "cannot hold itself")]
    public void A_fault_in_a_formula_is_named_by_its_place(string formula, string cause) =>
        Dry.Limits($"{Heading}Suma;;4;{formula};;;\n").AssertRefused(cause);

    [Fact]
    public void Formulas_have_limits_on_their_length_terms_and_depth()
    {
        Assert.Equal(250, SumFormula.Parse(Sum(250)).Value.Length);
        SumFormula.Parse(Sum(251)).AssertRefused("at most 250 terms");
        SumFormula.Parse(new string('[', 10_001)).AssertRefused("longer than 10000");
        Assert.False(Dry.Limits(Nested(5)).IsRefused);
        Dry.Limits(Nested(6)).AssertRefused("depth of 5");
        Dry.Limits($"{Heading}X;;1;{Sum(200)};;;\nY;;1;[X] + {Sum(60)};;;\n").AssertRefused("at most 250 terms");
        Dry.Limits($"{Heading}X;;1;[Y];;;\nY;;1;[X];;;\n").AssertRefused("'X' → 'Y' → 'X'");

        static string Sum(int terms) => string.Join('+', Enumerable.Range(0, terms).Select(term => $"[P{term}]"));
        static string Nested(int depth) =>
            Heading + string.Concat(Enumerable.Range(0, depth).Select(level => $"S{level};;1;[S{level + 1}];;;\n"));
    }

    [Fact]
    public void A_column_of_chemical_formulas_is_left_unused()
    {
        var table = Dry.Limits("Parametr;Wzór;NDS\nAzotany;NO3-;50\nTwardość;CaCO3;500\n").Value;

        Assert.All(table.Specification.Limits, limit => Assert.Null(limit.Formula));
        Assert.Contains(table.Notes, note => note.English.Contains("'Wzór'", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("7,64", "<0,2", "<0,220")]
    [InlineData("48 ± 4", "0,45 ± 0,18", "1,11 ± 0,10")]
    [InlineData("10", "0,1", "0,233")]
    // 1.000333… must not be printed as the limit that it fails.
    [InlineData("50", "0,001", "1,0003")]
    public void A_report_prints_no_more_digits_than_the_verdict_needs(string nitrate, string nitrite, string printed)
    {
        var run = Dry.Run(
            $"Parametr;Wynik\nA;{nitrate}\nB;{nitrite}\nC;0,5\n",
            $"{Heading}Suma;;1;[A]/50 + [B]/3;;;\n"
        );

        Assert.Equal(
            printed,
            FigureWords
                .Printed(run.Combined.Statements[0].ToView(), run.History.Order.Agreed!.Event.Rule, Language.Pl)
                .Result
        );
    }
}
