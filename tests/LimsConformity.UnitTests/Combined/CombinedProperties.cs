using CsCheck;

namespace LimsConformity.UnitTests;

public sealed class CombinedProperties
{
    private static readonly Gen<decimal> Amount = Gen.Int[0, 60].Select(tenths => tenths / 10m);

    private static readonly Gen<string> Rule = Gen.OneOf("simple", "guard-band", "non-binary", "guarded-rejection");

    private static readonly Gen<string> Limits = Gen.Select(
        Gen.OneOf("", "zero", "half", "bound"),
        Gen.OneOf("", "linear"),
        Gen.OneOf("n=3, c=1, m=2, M=5", "n=3, c=0, m=4", "n=3, c=2, m=2, M=5, mean"),
        (below, combine, plan) =>
            $"parameter;unit;limit;formula;below range;combine\nSum;mg/kg;6;[A] + [B]/3 + 2*[C];{below};{combine}\nX;mg/kg;{plan};;;\n"
    );

    private static readonly Gen<string> Result = Gen.Select(Gen.OneOf("", "", "", "<", ">"), Amount, (sign, amount) =>
        $"{sign}{(amount + 0.1m).Text()}"
    );

    [Fact]
    public void The_order_of_arrival_changes_nothing() =>
        Gen.Select(Limits, Rule, Gen.Select(Gen.OneOf("A", "B", "C", "X", "X"), Result).Array[1, 7], Gen.Int)
            .ForAll(250, drawn =>
            {
                var (limits, rule, results, seed) = drawn;
                var shuffled = results.ToArray();
                new Random(seed).Shuffle(shuffled);

                Assert.Equal(Outcome(Dry.Run(Table(results), limits, rule)), Outcome(OneByOne(shuffled, limits, rule)));
            });

    [Fact]
    public void A_worse_component_never_gives_a_better_verdict()
    {
        string[] names = ["A", "B", "C", "X", "X", "X"];
        Gen.Select(Limits, Rule, Amount.Array[6], Gen.Int[0, 5], Amount)
            .ForAll(250, drawn =>
            {
                var (limits, rule, amounts, worsened, more) = drawn;
                var before = Decide(amounts);
                var after = Decide(amounts.Select((amount, place) => place == worsened ? amount + more : amount));

                Assert.Equal(2, before.Length);
                Assert.All(before.Zip(after), pair =>
                    Assert.True(pair.First.Verdict <= pair.Second.Verdict && !(pair.First.Grade > pair.Second.Grade))
                );

                Decision[] Decide(IEnumerable<decimal> values) =>
                    [
                        .. Dry.Run(Table(names.Zip(values.Select(value => value.Text()))), limits, rule)
                            .OfSeveral()
                            .Select(statement => statement.Decision),
                    ];
            });
    }

    [Fact]
    public void A_symmetric_interval_gets_the_verdict_of_the_same_U() =>
        Gen.Select(
                Gen.OneOf(
                    "ilac-g8 simple",
                    "ilac-g8 guard-band",
                    "ilac-g8 non-binary multiplier=1.5",
                    "ilac-g8 guarded-rejection",
                    "sanitary-lab simple",
                    "calibration-lab non-binary"
                ),
                Gen.OneOf("upper=3", "lower=3", "lower=2 upper=4", "upper=3 upperExclusive"),
                Amount,
                Amount.Select(amount => amount / 4)
            )
            .ForAll(3000, drawn =>
            {
                var (rule, limits, value, reach) = drawn;
                var withU = Ask.Decide(rule, limits, $"{value.Text()} uncertainty={reach.Text()}");
                var withEnds = Ask.Decide(
                    rule,
                    limits,
                    $"{value.Text()} interval.lower={(value - reach).Text()} interval.upper={(value + reach).Text()}"
                );

                Assert.Equal(withU.Code(), withEnds.Code());
            });

    [Fact]
    public void Random_text_never_crashes_a_parser_and_what_is_read_reads_back_the_same()
    {
        string[] pieces =
        [
            "[A]",
            "[A]",
            "[A]/3",
            "2*[C]",
            " + [D]",
            "[",
            "]",
            "[B]",
            " + ",
            "+",
            "*",
            "/",
            "2",
            "0",
            "0,5",
            "0.5",
            "1e400",
            "1e-30",
            "99999999999999999999999999999999",
            " ",
            "%",
            "5%",
            ":",
            ";",
            "..",
            "-",
            "<",
            ">=",
            "(",
            ")",
            "n=5",
            ", c=1",
            ", m=",
            "M=",
            "m=M=",
            "mean",
            "nieobecne",
            "log10",
            "280 ",
            "[85; 930]",
            "do ",
            "mg/l",
        ];
        var (read, drawn) = (0, 0);
        Gen.Select(Seeded.Glued(pieces), Seeded.Glued(pieces), (start, end) =>
                start.Length % 2 == 0 ? start : start + end
            )
            .ForAll(5000, text =>
            {
                _ = LevelUncertainty.Parse(text);
                if (SumFormula.Parse(text) is { IsRefused: false, Value: var terms })
                {
                    Assert.Equal(terms, SumFormula.Parse(SumFormula.Spell(terms)).Value);
                    read++;
                }

                // Whole tables take a thousand times as long as the parsers.
                if (++drawn % 10 != 0)
                    return;

                string cell = $"\"{text.Replace("\"", "", StringComparison.Ordinal)}\"";
                _ = Dry.Limits(
                    $"parameter;limit;formula;U\nX;1;{cell};\nY;{cell};;\nZ;1;;{cell}\nV;n=5, c=1, {cell[1..^1].Replace(';', ',')};;\n"
                );
                _ = Dry.Try($"parameter;result;U;unit;limit\nX;{cell};;jtk/g;800\nY;280;{cell};jtk/g;800\n");
            });

        Assert.True(read > 10);
    }

    private static string Table(IEnumerable<(string Parameter, string Result)> results) =>
        "parameter;result;U;unit\n"
        + string.Concat(results.Select(result => $"{result.Parameter};{result.Result};0.2;mg/kg\n"));

    /// <summary>Each result in a command of its own, as separate callers would send them.</summary>
    private static OrderHistory OneByOne((string Parameter, string Result)[] results, string limits, string rule)
    {
        var whole = Dry.Run(Table(results), limits, rule);
        var catalogue = Catalogue.Empty.With([
            new(
                1,
                new SpecificationPublished
                {
                    Specification = Dry.Limits(limits).Value.Specification with { Version = 1 },
                }
            ),
        ]);
        var history = whole.History.Until(2);
        foreach (
            var entry in whole.Changes.Events.OfType<MeasurementResultRecorded>().Select(recorded => recorded.Entry)
        )
        {
            var changes = new Changes(history.Order.Id, history.Version, new("analyst"), whole.Changes.At);
            var (transitions, lives) = (new Transitions(history.Order, catalogue, changes), Lives.Of(history.Events));
            _ = new Submissions(transitions, lives)
                .Submit(entry)
                .Then(_ => Combining.InMemory(transitions, lives))
                .Value;
            history = history.With(changes);
        }

        return history;
    }

    private static string Outcome(DryRun run) => Outcome(run.History);

    private static string Outcome(OrderHistory history)
    {
        var standing = history
            .Lives.All.Where(life => life.IsCombined)
            .SelectMany(life => life.Standing)
            .Select(stored => stored.Statement.Decision);
        var conclusion = history.Conclusions.Single();
        return string.Join(
            " | ",
            standing
                .Select(decision =>
                    $"{decision.Code()} {decision.Grade} {decision.Reported} {decision.Uncertainty} {decision.FindingCodes()} {decision.Text}"
                )
                .Concat(conclusion.Open.Select(item => item.ToString()))
                .Order()
                .Append($"{conclusion.Conclusion} {conclusion.Compared}")
        );
    }
}
