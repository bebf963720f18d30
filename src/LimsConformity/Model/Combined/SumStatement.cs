namespace LimsConformity.Model;

/// <summary>
/// Decides a sum or an index. Its value is worked out in exact fractions and rounded once, and then goes through the
/// agreed rule as any result does.
/// </summary>
internal sealed class SumStatement
{
    private readonly Basis basis;
    private readonly SpecificationLimit row;
    private readonly Requirement? requirement;
    private readonly SpecificationUse use;
    private readonly SumPart[] parts;

    private SumStatement(Basis basis)
    {
        this.basis = basis;
        row = basis.Specification!.Find(Entry.Parameter)!;
        var (limits, _, used) = SpecificationUse.Apply(
            basis.Agreed!.Specification!,
            basis.Specification,
            Entry,
            basis.DayOfSample(),
            basis.Engine
        );
        requirement = limits;
        use = used! with { GaveUncertainty = HasOwnUncertainty && Entry.Result.Uncertainty is null };
        if (use.GaveUncertainty && LevelUncertainty.IsMeant(row.Uncertainty))
            use = use with { UncertaintyByLevel = row.Uncertainty };
        parts = [.. SumPart.AllOf(row, basis)];
    }

    private ResultEntry Entry => basis.Life.Entry;

    private Language Language => basis.Order.Language;

    private bool HasOwnUncertainty => (Entry.Result.Uncertainty ?? row.Uncertainty) is not null;

    private UncertaintyAddition Addition => row.Combine ?? UncertaintyAddition.Quadrature;

    private string[] Missing => [.. parts.Where(part => part.Results is []).Select(part => part.Name).Distinct()];

    private IEnumerable<SumPart> PartsBelow => parts.Where(part => part.Counted?.Reading is { IsBelow: true });

    private ExactDecimal Least => Fraction.Sum(parts.Select(part => part.Least)).Rounded();

    public static Statement Of(Basis basis)
    {
        try
        {
            return new SumStatement(basis).Decide();
        }
        catch (InexactException)
        {
            return Unworkable(basis);
        }
    }

    /// <summary>
    /// A figure that does not fit in 28 digits is never rounded away, and the results must still be recorded.
    /// </summary>
    private static Statement Unworkable(Basis basis)
    {
        ResultEntry entry = basis.Life.Entry;
        var (requirement, result, use) = SpecificationUse.Apply(
            basis.Agreed!.Specification!,
            basis.Specification,
            entry,
            basis.DayOfSample(),
            basis.Engine
        );
        var decision = new Decision
        {
            Withheld = WithheldReason.NotComparable,
            Message = InputMessages.InexactArithmetic.In(basis.Order.Language),
            Reported = result.Value,
        };
        IEnumerable<Component> components = basis
            .Components.OrderBy(stored => stored.Statement.Key, StringComparer.Ordinal)
            .Select(stored => Component.Citing(stored, stored.Statement.Result.Value, stored.Statement.Result.Unit));
        return basis.Compose(requirement, result, use, decision) with
        {
            Combination = new() { Kind = CombinationKind.Sum, Components = [.. components] },
        };
    }

    private Statement Decide()
    {
        var (result, decision) = Missing is [] ? DecideWhole() : DecidePartial();
        if (decision.Verdict is not null)
            decision = decision with
            {
                Text = Remarks().Aggregate(decision.Text!, Sentence.Join),
                Findings =
                [
                    .. decision.Findings.Union(
                        parts.Any(part => part.Counted?.IsUnitAssumed == true) ? [Finding.UnitAssumed] : []
                    ),
                ],
            };

        var combination = new Combination
        {
            Kind = CombinationKind.Sum,
            Components = [.. parts.SelectMany(part => part.ToComponents())],
            Formula = row.Formula,
            BelowRange = row.BelowRange,
            Combine = HasOwnUncertainty || result.Uncertainty is null ? null : Addition,
            Missing = Missing is [] ? null : Missing,
            Least = result.Floor?.ToString(),
        };
        return CombinedWords.Explained(
            basis.Compose(requirement, result with { Floor = null }, use, decision) with
            {
                Combination = combination,
            },
            Language
        );
    }

    private Judged DecideWhole()
    {
        if (parts.Min(part => part.Obstacle) is { } obstacle)
            return Withhold(obstacle);

        Reading[] readings = [.. parts.Select(part => part.Counted!.Reading!.Value)];
        if (readings.Any(reading => reading.IsAbove))
            return Judge(
                new(
                    readings.Any(reading => reading.Comparator == Comparator.Above)
                        ? Comparator.Above
                        : Comparator.AtLeast,
                    Least
                )
            );

        if (PartsBelow.Count(part => part.BelowRange == BelowRange.Zero) == parts.Length)
        {
            SumPart largest = parts.MaxBy(BoundOf)!;
            return Judge(largest.Counted!.Reading!.Value with { Number = BoundOf(largest).Rounded() }, [largest]);
        }

        SumPart[] open = [.. PartsBelow.Where(part => part.BelowRange is null)];
        return open is [] ? Judge(new(Comparator.Equal, Least)) : DecideSpan(open);

        static Fraction BoundOf(SumPart part) => part.Factor! * part.Counted!.Reading!.Value.Number;
    }

    /// <summary>The sum lies between its least and its most. It is reported by the end that decides.</summary>
    private Judged DecideSpan(SumPart[] open)
    {
        if (Least > 0 && Judge(new(Comparator.AtLeast, Least)) is { Decision.Verdict: not null } fromBelow)
            return fromBelow;

        bool isExcluded = open.Any(part => part.Counted!.Reading!.Value.Comparator == Comparator.Below);
        ExactDecimal most = Fraction.Sum(parts.Select(part => part.Most)).Rounded();
        return Judge(new(isExcluded && most > Least ? Comparator.Below : Comparator.AtMost, most) { Floor = Least });
    }

    /// <summary>
    /// A missing term may be 0, so a partial sum on its limit does not fail yet. One that is past the limit, and that
    /// only its uncertainty keeps from a verdict, is withheld with that finding. Any other is withheld without it.
    /// </summary>
    private Judged DecidePartial()
    {
        Judged atLeast = Judge(new(Comparator.AtLeast, Least));
        if (atLeast.Decision.Verdict?.IsPassing() == false)
            return Judge(new(Comparator.Above, Least));
        if (atLeast.Decision.Withheld is WithheldReason.UncertaintyMissing or WithheldReason.UncertaintyTooLarge)
            return atLeast;
        return atLeast with
        {
            Decision = Withheld(atLeast.Decision, WithheldReason.Inconclusive) with { Findings = [] },
        };
    }

    private Judged Withhold(WithheldReason reason)
    {
        Judged atLeast = Judge(new(Comparator.AtLeast, Least), sources: []);
        return requirement is null ? atLeast : atLeast with { Decision = Withheld(atLeast.Decision, reason) };
    }

    /// <summary>The decision's figures with no verdict. An exceedance stays in sight.</summary>
    private Decision Withheld(Decision decision, WithheldReason reason) =>
        new()
        {
            Withheld = reason,
            Message = Explanations.Of(reason).In(Language),
            Reported = decision.Reported,
            Unit = decision.Unit,
            Findings =
                decision.Verdict?.IsPassing() == false || decision.Findings.Contains(Finding.OutsideTolerance)
                    ? [Finding.OutsideTolerance]
                    : [],
        };

    /// <summary><paramref name="sources"/> are the parts that give the uncertainty; by default all of them.</summary>
    private Judged Judge(Reading value, IEnumerable<SumPart>? sources = null)
    {
        AgreedRule rule = basis.Agreed!.Rule;
        var result = new MeasurementResult
        {
            Value = value.ToString(),
            Floor = value.Floor,
            Unit = row.FiguresUnit,
        };
        if (HasOwnUncertainty)
        {
            Requirement? atLimits = rule.UncertaintyAt == UncertaintyBasis.Limit ? requirement : null;
            string? own = Entry.Result.Uncertainty
                ?? MethodDefaults.UncertaintyAt(row.FiguresOf(method: null), result.Value, atLimits, result.Unit);
            result = result with { Uncertainty = own, K = row.K };
        }
        else if (SumUncertainty.Of(sources ?? parts, Addition) is var (amount, k))
        {
            result = result with { Uncertainty = amount.ToString(), K = k.ToString() };
        }

        Outcome<Decision> outcome = Decider.Decide(
            rule,
            basis.Named(requirement, Entry.Requirement is null ? use : null),
            result,
            basis.Engine
        );
        return new(result, outcome.IsRefused ? basis.Withhold(outcome.Refusal, requirement, result) : outcome.Value);
    }

    private IEnumerable<string> Remarks()
    {
        foreach (BelowRange convention in PartsBelow.Select(part => part.BelowRange).OfType<BelowRange>().Distinct())
            yield return CombinedWords.Counting(convention).In(Language);
        if (Missing is not [])
            yield return CombinedWords.Partial(Missing).In(Language);
    }

    private sealed record Judged(MeasurementResult Result, Decision Decision);
}
