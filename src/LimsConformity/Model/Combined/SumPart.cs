namespace LimsConformity.Model;

/// <summary>One measured parameter of a sum, after the sums inside it were written out.</summary>
/// <param name="Name">Its row in the specification.</param>
/// <param name="Factor">What it is multiplied by; null if the unit of a sum around it does not convert.</param>
/// <param name="Unit">The unit in which it is taken.</param>
/// <param name="BelowRange">The convention of the nearest sum around it that has one.</param>
/// <param name="Results">Its current results. Only exactly one can be counted.</param>
internal sealed record SumPart(
    string Name,
    Fraction? Factor,
    string? Unit,
    BelowRange? BelowRange,
    IReadOnlyList<PartResult> Results
)
{
    /// <summary>The least that it adds, whichever of its results is the right one.</summary>
    public Fraction Least => Results.Select(LeastOf).Min() ?? Fraction.Zero;

    /// <summary>The most that its one result adds, unless that is a "&gt;".</summary>
    public Fraction Most =>
        Results[0].Reading is { IsBelow: true } bound && BelowRange is null ? Factor! * bound.Number : Least;

    /// <summary>Why its results cannot be counted, or null.</summary>
    public WithheldReason? Obstacle
    {
        get
        {
            if (Results.Count > 1)
                return WithheldReason.Inconclusive;
            if (Results is not [var result])
                return null;
            return Factor is null ? WithheldReason.UnitMismatch : result.Obstacle;
        }
    }

    /// <summary>Its one result, if that can be counted.</summary>
    public PartResult? Counted => Results is [var only] && Obstacle is null ? only : null;

    /// <summary>The parts of a sum. A sum inside it that has a result under its own name is one part.</summary>
    public static IEnumerable<SumPart> AllOf(SpecificationLimit sum, Basis basis)
    {
        Specification specification = basis.Specification!;
        ILookup<string?, StoredStatement> byRow = basis.Components.ToLookup(stored =>
            specification.Find(stored.Statement.Parameter)?.Parameter
        );
        return WrittenOut(sum, Fraction.One, sum.BelowRange);

        IEnumerable<SumPart> WrittenOut(SpecificationLimit outer, Fraction? factor, BelowRange? convention) =>
            Sums.Of(specification)
                .TermsOf(outer)
                .SelectMany(pair =>
                {
                    var (term, row) = pair;
                    string? unit = outer.FiguresUnit ?? row.FiguresUnit;
                    Fraction? scaled = factor is null ? null : factor * term.Factor;
                    if (row.Formula is null || byRow.Contains(row.Parameter))
                    {
                        PartResult[] results =
                        [
                            .. byRow[row.Parameter]
                                .OrderBy(stored => stored.Statement.Key, StringComparer.Ordinal)
                                .Select(stored => PartResult.Of(stored, row, unit, basis)),
                        ];
                        return [new(row.Parameter, scaled, unit, convention, results)];
                    }

                    int? power = row.FiguresUnit is null ? 0 : Units.PowerBetween(row.FiguresUnit, unit!, basis.Engine);
                    return WrittenOut(
                        row,
                        scaled is null || power is null ? null : scaled * Fraction.PowerOfTen(power.Value),
                        row.BelowRange ?? convention
                    );
                });
    }

    public IEnumerable<Component> ToComponents() =>
        Results.Select(result =>
            Component.Citing(
                result.Stored,
                result.Reading?.ToString() ?? result.Stored.Statement.Result.Value,
                result.Reading is null ? result.Stored.Statement.Result.Unit : Unit
            ) with
            {
                Uncertainty = result.Uncertainty?.ToString(),
                Factor = Factor?.Rounded().ToString(),
                Contribution = Counted is null ? null : Contribution(),
            }
        );

    private string Contribution()
    {
        Reading reading = Counted!.Reading!.Value;
        bool staysBound = reading.IsAbove || BelowRange is null;
        return $"{(staysBound ? Reading.SignOf(reading.Comparator) : "")}{Most.Rounded()}";
    }

    private Fraction LeastOf(PartResult result)
    {
        if (Factor is null || result.Reading is not { } reading)
            return Fraction.Zero;
        if (!reading.IsBelow)
            return Factor * reading.Number;

        return BelowRange switch
        {
            LimsConformity.BelowRange.Bound => Factor * reading.Number,
            LimsConformity.BelowRange.Half => Factor * reading.Number / (ExactDecimal)2,
            _ => Fraction.Zero,
        };
    }
}

/// <summary>
/// A result in the unit in which a sum takes it. Its reading is null where an obstacle stands in the way.
/// </summary>
internal sealed record PartResult(StoredStatement Stored, Reading? Reading, WithheldReason? Obstacle = null)
{
    public ExactDecimal? Uncertainty { get; init; }

    public ExactDecimal K { get; init; } = 2;

    public bool IsUnitAssumed { get; init; }

    /// <summary>
    /// A result without a unit takes that of its own limit or row. One with a unit is never added to a bare number.
    /// </summary>
    public static PartResult Of(StoredStatement stored, SpecificationLimit row, string? unit, Basis basis)
    {
        MeasurementResult result = stored.Statement.Result;
        if (ResultReader.Read(new(), result, basis.Agreed!.Rule.Terms)?.Measurement is not { } measurement)
            return new(stored, null, WithheldReason.NotComparable);

        string? own = Values.UnitOf(stored.Statement) ?? row.FiguresUnit;
        if (
            (
                own is null ? 0
                : unit is null ? null
                : Units.PowerBetween(own, unit, basis.Engine)
            )
            is not { } power
        )
            return new(stored, null, WithheldReason.UnitMismatch);

        // Below 0 there is no floor for a sum to start from.
        if (measurement.Reported is { IsBelow: true, Number.Sign: <= 0 })
            return new(stored, null, WithheldReason.NotComparable);

        measurement = measurement.Shift(power);
        return new(stored, measurement.Reported)
        {
            Uncertainty = measurement.Uncertainty?.At(measurement.Reported.Number),
            K = measurement.K,
            IsUnitAssumed = unit is not null && UserText.Tidy(result.Unit) is null,
        };
    }
}
