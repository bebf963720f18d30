namespace LimsConformity.Model;

/// <summary>A result as a report shows it.</summary>
internal sealed record ShownResult(StoredStatement Stored, ResultEntry Entry)
{
    /// <summary>Null for a result that no report shows: one that is pending or void.</summary>
    public static ShownResult? Of(ResultLife life) =>
        life.State switch
        {
            ResultState.Current => new(life.Latest!, (life.EntryOf(life.Latest!) ?? life.Result).Event.Entry),
            ResultState.Withdrawn => new(life.Latest!, life.Entry),
            _ => null,
        };
}

/// <summary>
/// A result that is new (no <paramref name="Before"/>), changed, or removed (no <paramref name="After"/>).
/// </summary>
internal sealed record ResultAmended(ShownResult? Before, ShownResult? After, IReadOnlyList<string> Reasons);

/// <summary>A detail of the order or the laboratory, or else of <paramref name="Sample"/>.</summary>
internal sealed record DetailAmended(string? Sample, DetailChange Change, IReadOnlyList<string> Reasons);

/// <summary>A conclusion that is new, changed or gone.</summary>
internal sealed record ConclusionAmended(
    string Sample,
    SampleConclusion? Before,
    SampleConclusion? After,
    IReadOnlyList<string> Reasons
)
{
    /// <summary>Whether the report said "conforming" where <see cref="Before"/> does not.</summary>
    public bool WasWronglyConforming { get; init; }
}

/// <summary>
/// Everything in which an order differs from a report that was released for it, with the reasons given since (ISO/IEC
/// 17025, 7.8.8).
/// </summary>
internal sealed record Amendment(
    IReadOnlyList<ResultAmended> Results,
    IReadOnlyList<DetailAmended> Details,
    IReadOnlyList<ConclusionAmended> Conclusions
)
{
    /// <summary>Whether the report still shows the order as it is.</summary>
    public bool IsEmpty => Results is [] && Details is [] && Conclusions is [];

    public static Amendment Of(Release release, OrderHistory now)
    {
        OrderHistory then = now.Until(release.Version);
        ConformityEvent[] since =
        [
            .. now.Events.Where(cited => cited.Version > release.Version).Select(cited => cited.Event),
        ];
        ILookup<string, string> sampleReasons = since
            .OfType<SampleRegistered>()
            .Where(sample => sample.Reason is not null)
            .ToLookup(sample => sample.Key, sample => sample.Reason!);
        string[] orderReasons =
        [
            .. since.OfType<OrderDetailsRecorded>().Select(described => described.Reason).OfType<string>().Distinct(),
        ];

        List<DetailAmended> details =
        [
            .. DetailFields
                .Compare(then.Order.Details, now.Order.Details)
                .Select(change => new DetailAmended(null, change, orderReasons)),
        ];
        List<ConclusionAmended> conclusions = [];
        HashSet<string> wronglyConforming = [.. release.WronglyConforming(then).Select(sample => sample.Key)];
        Dictionary<string, Sample> before = then.Samples.ToDictionary(sample => sample.Key),
            after = now.Samples.ToDictionary(sample => sample.Key);
        foreach (Sample named in now.Samples.UnionBy(then.Samples, sample => sample.Key))
        {
            var (old, current) = (before.GetValueOrDefault(named.Key), after.GetValueOrDefault(named.Key));
            string[] reasons = [.. sampleReasons[named.Key].Distinct()];
            if (old is not null && current is not null)
                details.AddRange(
                    DetailFields
                        .Compare(old.Registered?.Details, current.Registered?.Details)
                        .Select(change => new DetailAmended(named.Name, change, reasons))
                );
            if (old?.Conclusion != current?.Conclusion || wronglyConforming.Contains(named.Key))
                conclusions.Add(
                    new(
                        named.Name,
                        old?.Conclusion,
                        current?.Conclusion,
                        OrderedFor(old).SequenceEqual(OrderedFor(current)) ? [] : reasons
                    )
                    {
                        WasWronglyConforming = wronglyConforming.Contains(named.Key),
                    }
                );
        }

        return new(
            [
                .. now
                    .Lives.All.Select(life => Compare(then.Lives[life.Key], life, release.Version))
                    .OfType<ResultAmended>(),
            ],
            details,
            conclusions
        );
    }

    private static IEnumerable<string> OrderedFor(Sample? sample) =>
        sample?.Registered?.Parameters.Select(ordered => ordered.Name) ?? [];

    private static ResultAmended? Compare(ResultLife then, ResultLife now, long released)
    {
        var (before, after) = (ShownResult.Of(then), ShownResult.Of(now));
        if (
            (before?.Stored.Id, before?.Stored.Status, before?.Entry)
            == (after?.Stored.Id, after?.Stored.Status, after?.Entry)
        )
            return null;
        return new(
            before,
            after,
            [.. now.Reasons.Where(reason => reason.Version > released).Select(reason => reason.Event).Distinct()]
        );
    }
}
