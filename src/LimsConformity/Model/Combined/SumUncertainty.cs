namespace LimsConformity.Model;

/// <summary>The expanded uncertainty that a sum takes from its components.</summary>
internal sealed record SumUncertainty(ExactDecimal Amount, ExactDecimal K)
{
    /// <summary>
    /// From the measured parts; null if one of them has no U. A sum of bounds alone takes the bounds' own, as a single
    /// bound does.
    /// </summary>
    public static SumUncertainty? Of(IEnumerable<SumPart> parts, UncertaintyAddition addition)
    {
        SumPart[] counted = [.. parts.Where(part => part.Counted is not null)];
        SumPart[] measured = [.. counted.Where(part => part.Counted!.Reading is { IsBelow: false })];
        SumPart[] sources = measured is [] ? counted : measured;
        if (sources is [] || sources.Any(part => part.Counted!.Uncertainty is null))
            return null;

        // A result that two inner sums share varies in both at once, so its shares add up before anything is squared.
        (Fraction U, ExactDecimal K)[] shares =
        [
            .. sources
                .GroupBy(part => part.Counted!.Stored.Id)
                .Select(same => (Fraction.Sum(same.Select(ShareOf)), same.First().Counted!.K)),
        ];
        if (addition == UncertaintyAddition.Linear && shares.All(share => share.K == shares[0].K))
            return new(Fraction.Sum(shares.Select(share => share.U)).Rounded(), shares[0].K);

        ExactDecimal k = 2;
        Fraction[] expanded = [.. shares.Select(share => share.U * k / share.K)];
        return addition == UncertaintyAddition.Linear
            ? new(Fraction.Sum(expanded).Rounded(), k)
            : new(
                ExactDecimal.FromComputed(Math.Sqrt(Fraction.Sum(expanded.Select(share => share * share)).ToDouble())),
                k
            );

        static Fraction ShareOf(SumPart part) => part.Factor! * part.Counted!.Uncertainty!.Value;
    }
}
