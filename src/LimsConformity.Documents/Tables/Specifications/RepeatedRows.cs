namespace LimsConformity.Documents;

/// <summary>A row of a specification's table.</summary>
internal sealed record LimitRow(int Number, SpecificationLimit Limit, string? Method);

/// <summary>
/// Joins the rows of one parameter that differ only in their method's figures. Rows of one method whose ranges follow
/// each other are the steps of its uncertainty. Any others stay apart, and are then refused as repeats.
/// </summary>
internal static class RepeatedRows
{
    public static List<LimitRow> Join(IEnumerable<LimitRow> rows) =>
        [
            .. rows.GroupBy(row => SpecificationLimit.KeyOf(row.Limit.Parameter))
                .SelectMany(same => Join([.. same]) is { } joined ? [joined] : same.ToArray())
                .OrderBy(row => row.Number),
        ];

    private static LimitRow? Join(LimitRow[] rows)
    {
        SpecificationLimit first = rows[0].Limit;
        if (rows.Length == 1 || !rows.All(row => Repeats(row.Limit, first)))
            return null;

        MethodFigures?[] methods =
        [
            .. rows.GroupBy(row => UserText.Squeeze(row.Method ?? "")).Select(same => FiguresOf([.. same])),
        ];
        if (methods.Contains(null))
            return null;

        MethodFigures? own = methods.FirstOrDefault(figures => figures!.Method.Length == 0);
        MethodFigures[] named = [.. methods.OfType<MethodFigures>().Where(figures => figures.Method.Length > 0)];
        if (methods is [{ } only])
            (own, named) = (only, []);

        return rows[0] with
        {
            Limit = first with
            {
                Range = own?.Range,
                Uncertainty = own?.Uncertainty,
                K = own?.K,
                Accredited = own is null ? rows.Min(row => row.Limit.Accredited) : own.Accredited,
                Methods = named is [] ? null : named,
            },
        };
    }

    /// <summary>A later row may leave out what the first one says of the parameter itself.</summary>
    private static bool Repeats(SpecificationLimit later, SpecificationLimit first) =>
        (later.Requirement is null || later.Requirement == first.Requirement)
        && (later.FiguresUnit is null || later.FiguresUnit == first.FiguresUnit)
        && (
            later.Formula is null
            || (later.Formula, later.BelowRange, later.Combine) == (first.Formula, first.BelowRange, first.Combine)
        )
        && (later.Aliases is null || later.Aliases.SequenceEqual(first.Aliases ?? []))
        && (later.Groups is null || later.Groups.SequenceEqual(first.Groups ?? []));

    private static MethodFigures? FiguresOf(LimitRow[] rows)
    {
        SpecificationLimit first = rows[0].Limit;
        var figures = new MethodFigures
        {
            Method = rows[0].Method ?? "",
            Range = first.Range,
            Uncertainty = first.Uncertainty,
            K = first.K,
            Accredited = first.Accredited,
        };
        if (rows.Length == 1)
            return figures;

        SpecificationLimit[] steps = [.. rows.Select(row => row.Limit).OrderBy(step => End(step.Range?.Lower))];
        bool areSteps =
            steps.All(step =>
                step is { Range: not null, Uncertainty: { } u }
                && !u.Contains(':', StringComparison.Ordinal)
                && (step.K, step.Accredited) == (first.K, first.Accredited)
            )
            && steps
                .Zip(steps.Skip(1))
                .All(pair => End(pair.First.Range!.Upper) is { } end && end == End(pair.Second.Range!.Lower));
        if (!areSteps)
            return null;

        return figures with
        {
            Range = steps[0].Range! with
            {
                Upper = steps[^1].Range!.Upper,
                UpperUncertainty = steps[^1].Range!.UpperUncertainty,
            },
            Uncertainty = LevelCell.Spell(
                steps.Select(step => new LevelCell.Step(
                    new()
                    {
                        Specification = "",
                        Lower = step.Range!.Lower,
                        Upper = step.Range.Upper,
                    },
                    step.Uncertainty!
                ))
            ),
        };
    }

    private static decimal? End(string? digits) => DecimalText.Parse(digits)?.Value;
}
