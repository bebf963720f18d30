namespace LimsConformity.IntegrationTests;

/// <summary>Draws histories from a world so small that steps keep meeting the same results.</summary>
internal sealed class RandomSteps(int seed)
{
    public const string Unmatched = "ledd";
    public const string Sum = "metals";
    public const string Plan = "coli";

    /// <summary>Aliases of <see cref="Plan"/>, so that a sample can have up to three units of it.</summary>
    public static readonly string[] Units = ["coli 1", "coli 2", "coli 3"];

    private static readonly string[] Samples = ["W-1", "W-2"];
    private static readonly string[] Parameters = ["lead", "lead", "iron", Unmatched];
    private static readonly string[] Values = ["3", "3.0", "8.5", "10", "12", "95"];

    private readonly Random random = new(seed);
    private readonly List<Step> drawn = [];
    private readonly Dictionary<string, Row> table = [];
    private int versions = 1;

    public static IReadOnlyList<Step> Of(int seed, int count)
    {
        var steps = new RandomSteps(seed);
        while (steps.drawn.Count < count)
            steps.drawn.Add(steps.Next());
        return steps.drawn;
    }

    private Step Next() =>
        random.Next(22) switch
        {
            < 2 => new Step.Record(AnyRow()),
            < 7 => new Step.Import(EditedTable(), Corrects: random.Next(4) > 0),
            < 9 => drawn.Where(step => step is Step.Record or Step.Import).ToArray() is [_, ..] earlier
                ? Pick(earlier)
                : Next(),
            < 12 => new Step.Correct(AnyRow() with { U = Pick<decimal?>(null, 1, 2) }),
            < 14 => new Step.Withdraw(AnyRow().Key, EnteredInError: random.Next(3) == 0),
            < 15 => new Step.Agree(random.Next(2) == 0),
            < 16 => new Step.Publish(Limit: Pick(5, 10, 100) + (++versions / 1000m), IsInForce: random.Next(2) == 0),
            < 20 => AnyReissue(),
            < 21 => new Step.OrderParameter(Pick(Samples), Pick([.. Parameters, Sum])),
            _ => new Step.Exclude(Pick(Samples), Pick(Parameters)),
        };

    private Step.Reissue AnyReissue() =>
        random.Next(5) switch
        {
            4 => random.Next(2) == 0 ? new(Sum, Upper: Pick(6m, 200m)) : new(Sum, CurrentAgreement: true),
            0 => new(Pick(Parameters), Factor: 1.5m),
            1 => new("lead", Upper: Pick(4m, 100m)),
            2 => new(Pick(Parameters), Version: random.Next(versions) + 1),
            _ => new(Pick(Parameters), CurrentAgreement: true),
        };

    /// <summary>The analyst's one file, with a row added or one cell changed.</summary>
    private Row[] EditedTable()
    {
        Row fresh = AnyRow();
        table[fresh.Key] = (table.GetValueOrDefault(fresh.Key), random.Next(5)) switch
        {
            (_, 0) => fresh with { Value = null, U = null },
            (null or { Value: null }, _) => fresh,
            (var row, 1) => row with { U = fresh.U },
            (var row, 2) => row with { Method = fresh.Method },
            (var row, _) => row with { Value = fresh.Value },
        };
        return [.. table.Values.Where(row => row.Key == fresh.Key || random.Next(3) > 0)];
    }

    private Row AnyRow() =>
        new(
            Pick(Samples),
            random.Next(4) == 0 ? Pick(Units) : Pick(Parameters),
            Pick(Values),
            Pick(1m, 2m),
            Pick("ICP", "AAS")
        );

    private T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];
}
