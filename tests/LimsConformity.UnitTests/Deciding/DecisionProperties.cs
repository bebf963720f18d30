using CsCheck;

namespace LimsConformity.UnitTests;

public sealed class DecisionProperties
{
    private static readonly Gen<string> Agreements = Gen.OneOf(
        "zpd simple",
        "zpd guard-band multiplier=1.5",
        "sanitary-lab simple",
        "sanitary-lab non-binary",
        "calibration-lab non-binary",
        "testing-lab client description=x multiplier=0.5 outcomes=4",
        "food-lab client description=x multiplier=-1",
        "ilac-g8 guarded-rejection",
        "ilac-g8 rss",
        "ilac-g8 dobbert",
        "ilac-g8 rp10",
        "ilac-g8 target-risk maxRisk=0.05",
        "ilac-g8 target-risk maxRisk=0.01 protects=rejection",
        "ilac-g8 non-binary rounding=half-even",
        "ilac-g8 guard-band uncertaintyAt=limit"
    );

    /// <summary>Everything lies on a grid of tenths, so that results often fall exactly on a boundary.</summary>
    private static readonly Gen<Scene> Scenes = Gen.Select(
        Agreements,
        Gen.Int[-30, 30],
        Gen.Int[1, 30],
        Gen.Int[0, 2],
        Gen.Bool,
        Gen.Int[-12, 42],
        Gen.Int[0, 8],
        Gen.Bool,
        (agreement, lower, width, sides, isExclusive, offset, u, isRelative) =>
            new Scene(
                agreement,
                sides == 0 ? null : lower * 0.1m,
                sides == 1 ? null : (lower + width) * 0.1m,
                isExclusive,
                (lower + offset) * 0.1m,
                u * 0.1m,
                isRelative
            )
    );

    [Fact]
    public void A_worse_result_never_gets_a_better_verdict()
    {
        HashSet<Verdict> seen = [];
        Scenes
            .Where(scene => scene.Upper is not null)
            .ForAll(300, scene =>
            {
                // Outward from the middle of the tolerance. A percentage is smallest at zero, so the walk starts no
                // lower.
                decimal start = scene.Lower is { } lower ? (lower + scene.Upper!.Value) / 2 : scene.Upper!.Value - 1.5m;
                scene = scene with { IsRelative = scene.IsRelative && scene.Lower is null && start > 0 };
                Verdict[] verdicts =
                [
                    .. Enumerable
                        .Range(0, 30)
                        .Select(step => (scene with { Value = start + (step * 0.1m) }).Decide().Verdict)
                        .OfType<Verdict>(),
                ];

                Assert.Equal(verdicts.Order(), verdicts);
                seen.UnionWith(verdicts);
            });

        Assert.Equal(4, seen.Count);
    }

    [Fact]
    public void Mirroring_the_limits_changes_nothing() =>
        Scenes
            .Where(scene => !scene.IsTiedAroundZero)
            .ForAll(2000, scene =>
            {
                Decision mirrored = (
                    scene with
                    {
                        Lower = -scene.Upper,
                        Upper = -scene.Lower,
                        Value = -scene.Value,
                    }
                ).Decide();

                AssertSame(
                    scene.Decide(),
                    mirrored with
                    {
                        AcceptanceLower = Negate(mirrored.AcceptanceUpper),
                        AcceptanceUpper = Negate(mirrored.AcceptanceLower),
                    }
                );

                static string? Negate(string? limit) => limit is null ? null : (-Ask.Number(limit)).Text();
            });

    [Fact]
    public void Changing_the_unit_changes_nothing() =>
        Gen.Select(
                Scenes,
                Gen.OneOf(("µg/l", 1000m), ("ng/L", 1_000_000m), ("g/l", 0.001m), ("mg/dm³", 1m), ("g/m3", 1m))
            )
            .ForAll(2000, input =>
            {
                var (scene, (unit, factor)) = input;

                AssertSame(
                    scene.Decide(),
                    (
                        scene with
                        {
                            Value = scene.Value * factor,
                            U = scene.IsRelative ? scene.U : scene.U * factor,
                        }
                    ).Decide(unit)
                );
            });

    [Fact]
    public void Random_text_never_crashes_the_decider()
    {
        Gen<string> numbers = Gen.OneOf(
            "0",
            "1",
            "-1",
            "0.5",
            "2",
            "7.25",
            "1e-28",
            "1e-12",
            "1e15",
            "79228162514264337593543950335",
            "-7e28",
            "0e999",
            "0e-999",
            "0.99999999999999999999"
        );
        Gen<string> texts = Gen.Frequency<string>(
            (12, numbers),
            (
                1,
                Seeded.Glued("<", ">", "=", "%", "-", ".", "e", "9", "0", " ", "nie wykryto", " w 25 g", "\0", "\uFFFE")
            )
        );
        Gen<string> rules = Gen.Frequency<string>((9, Agreements), (1, Gen.Const("ilac-g8 global-risk maxRisk=0.01")));
        int answered = 0;
        Gen.Select(rules, texts.Array[9], Gen.Bool.Array[7], Gen.Enum<ResultDistribution>())
            .ForAll(4000, input =>
            {
                var (rule, text, has, distribution) = input;
                Outcome<Decision> outcome = Decider.Decide(
                    Ask.Request(rule, "", "0") with
                    {
                        Requirement = new()
                        {
                            Specification = "X",
                            Lower = has[0] ? text[0] : null,
                            Upper = text[1],
                            Prior =
                                has[1] && has[2]
                                    ? has[3]
                                        ? new()
                                        {
                                            Distribution = PriorDistribution.Gamma,
                                            Shape = text[2],
                                            Rate = text[3],
                                        }
                                        : new()
                                        {
                                            Distribution = PriorDistribution.Normal,
                                            Mean = text[2],
                                            Sd = text[3],
                                        }
                                    : null,
                        },
                        Result = new()
                        {
                            Value = (has[4] && has[3] ? "<" : "") + text[4],
                            Uncertainty = text[5] + (has[5] ? "%" : ""),
                            K = has[6] ? text[6] : null,
                            Range = has[4] && has[6] ? new() { Lower = text[7] } : null,
                            Distribution = distribution,
                            DegreesOfFreedom = distribution == ResultDistribution.T ? text[8] : null,
                        },
                    }
                );

                if (outcome is { IsRefused: false, Value: var answer })
                {
                    answered++;
                    Assert.NotEqual(answer.Verdict is null, answer.Withheld is null);
                    Assert.All([answer.SpecificRisk, answer.GlobalFalseAccept, answer.GlobalFalseReject], risk =>
                        Assert.InRange(risk ?? 0, 0, 1)
                    );
                }
            });

        Assert.InRange(answered, 400, 3600);
    }

    private static void AssertSame(Decision expected, Decision actual)
    {
        Assert.Equal(
            (expected.Code(), expected.FindingCodes(), expected.Text),
            (actual.Code(), actual.FindingCodes(), actual.Text)
        );
        Assert.Equal(Figures(expected), Figures(actual));
        Assert.Equal(expected.SpecificRisk ?? -1, actual.SpecificRisk ?? -1, (expected.SpecificRisk ?? 0) * 1e-9);

        static decimal?[] Figures(Decision decision) =>
            [
                .. new[] { decision.Uncertainty, decision.AcceptanceLower, decision.AcceptanceUpper }.Select(text =>
                    text is null ? (decimal?)null : Ask.Number(text)
                ),
            ];
    }

    private sealed record Scene(
        string Agreement,
        decimal? Lower,
        decimal? Upper,
        bool IsExclusive,
        decimal Value,
        decimal U,
        bool IsRelative
    )
    {
        public bool IsTiedAroundZero => Value == 0 && Lower == -Upper;

        public Decision Decide(string unit = "mg/l") =>
            Ask.Decide(
                Agreement,
                $"{Side("lower", Lower)} {Side("upper", Upper)} unit=mg/l",
                $"{Value.Text()} uncertainty={(IsRelative ? $"{(U * 50).Text()}%" : U.Text())} unit={unit}"
            );

        private string Side(string name, decimal? limit) =>
            limit is null ? "" : $"{name}={limit.Value.Text()} {(IsExclusive ? name + "Exclusive" : "")}";
    }
}
