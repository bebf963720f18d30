using LimsConformity.Model;

namespace LimsConformity.Verifying;

/// <summary>
/// Works a report's statements and conclusions out again from the <see cref="Excerpt"/> that it carries.
/// </summary>
/// <param name="excerpt">The order as those events alone leave it.</param>
/// <param name="faults">Hears what does not follow.</param>
internal sealed class ExcerptCheck(OrderHistory excerpt, FaultList faults)
{
    private readonly HashSet<string> reasonsForExclusion =
    [
        .. excerpt.Exclusions.Select(cited => cited.Event.Reason),
        .. excerpt.WithoutRequirement.Values.Select(settled => settled.Reason),
    ];

    public EngineCounts Engines { get; private set; } = new();

    /// <summary>Every statement in the excerpt, whatever became of it.</summary>
    public IEnumerable<StoredStatement> Statements => excerpt.Lives.All.SelectMany(life => life.Statements);

    public void CheckStatements(IEnumerable<Guid> current, IEnumerable<Guid> withdrawn, Catalogue catalogue)
    {
        HashSet<Guid> standing = IdsOf(StatementStatus.Current);
        if (!standing.SetEquals(current) || !IdsOf(StatementStatus.Withdrawn).SetEquals(withdrawn))
            faults.Add(FaultKind.Deleted, "the statements that the report lists are not those of its events");

        Dictionary<long, ConformityEvent> events = excerpt.Events.ToDictionary(
            cited => cited.Version,
            cited => cited.Event
        );
        foreach (StoredStatement stored in Statements)
        {
            // A report claims nothing by a withdrawn statement, and one that does not reproduce is withdrawn for that
            // very reason.
            if (stored.Status == StatementStatus.Withdrawn && excerpt.Lives[stored.Statement.Key].Entries is not [])
                continue;

            Citations cited = Citations.Of(stored.Statement, events.GetValueOrDefault) with { IsPastLeftOut = true };
            Reproduced reproduced = Reproducing.Check(excerpt.Order.Id, stored, cited, catalogue);
            Engines = Engines.With(reproduced);
            if (reproduced.Difference is { } difference)
                faults.Add(FaultKind.Statement, difference.Describe(), excerpt.Order.Id, stored.Version);
            if (
                stored.Statement.Combination?.Components.All(component => standing.Contains(component.StatementId))
                == false
            )
                faults.Add(
                    FaultKind.Invariant,
                    "it rests on a statement that the report does not show as standing",
                    excerpt.Order.Id,
                    stored.Version
                );
        }

        HashSet<Guid> IdsOf(StatementStatus status) =>
            [.. Statements.Where(stored => stored.Status == status).Select(stored => stored.Id)];
    }

    /// <summary>
    /// Call it after <see cref="CheckStatements"/>. Nothing is concluded from statements that were not reproduced.
    /// </summary>
    public void CheckConclusions(IReadOnlyList<SampleConclusion> printed, string engine)
    {
        if (faults.Count > 0 || Engines.NotRecomputed > 0)
            return;

        if (Engine.IsYetToCome(engine))
        {
            Engines = Engines.With(new(IsOfNewerEngine: true));
            return;
        }

        Dictionary<string, Sample> unconcluded = excerpt.Samples.ToDictionary(sample => sample.Key);
        HashSet<string> concluded = [];
        foreach (SampleConclusion conclusion in printed)
        {
            string key = SampleNames.KeyOf(conclusion.Sample);
            unconcluded.Remove(key, out Sample? sample);
            if (!concluded.Add(key) || !Follows(conclusion, sample?.Items ?? []))
                faults.Add(
                    FaultKind.Conclusion,
                    $"the conclusion on the sample {UserText.Quote(conclusion.Sample)} does not follow from the report's statements"
                );
        }

        foreach (Sample sample in unconcluded.Values)
            faults.Add(FaultKind.Conclusion, $"the sample {UserText.Quote(sample.Name)} has no conclusion");
    }

    /// <summary>
    /// An exclusion of a pending parameter may be older than the sample's last record, and the excerpt then cannot tell
    /// that it still holds.
    /// </summary>
    private static bool IsListed(ScopeItem item, SampleConclusion printed) =>
        printed.Open.Contains(new(item.Parameter, item.Open!.Value))
        || printed.Excluded.Any(excluded =>
            (excluded.Parameter, excluded.Cause) == (item.Parameter, item.Open)
            && (item.Open == OpenCause.Pending || excluded.Reason == item.ExcludedBecause)
        );

    /// <summary>
    /// The list of open items names no stages, so "incomplete" is taken at its word unless a point failed.
    /// </summary>
    private static bool FollowsAsFound(SampleConclusion printed, IReadOnlyList<ScopeItem> items)
    {
        HashSet<string> excluded =
        [
            .. printed.Excluded.Where(item => item.Cause == OpenCause.Pending).Select(item => item.Parameter),
        ];
        IEnumerable<ScopeItem> counted = items.Select(item =>
            item.Open == OpenCause.Pending && excluded.Contains(item.Parameter) ? item with { Open = null } : item
        );
        Conclusion? due = Concluding.From(printed.Sample, [.. counted]).AsFound;
        return printed.AsFound == due
            || (printed.AsFound == Conclusion.Incomplete && due is not (Conclusion.Fail or Conclusion.ConditionalFail));
    }

    /// <summary>
    /// What the report calls open is taken at its word: that may rest on history which stays out, and can only stand in
    /// the way of a pass. Whatever the excerpt shows to be open must be listed, and no exclusion may lack its event.
    /// </summary>
    private bool Follows(SampleConclusion printed, IReadOnlyList<ScopeItem> items)
    {
        IEnumerable<ScopeItem> open = printed.Open.Select(item => new ScopeItem
        {
            Parameter = item.Parameter,
            Version = 0,
            Open = item.Cause,
        });
        SampleConclusion due = Concluding.From(printed.Sample, [.. items.Where(item => item.Open is null), .. open]);
        return (due.Conclusion, due.Compared) == (printed.Conclusion, printed.Compared)
            && FollowsAsFound(printed, items)
            && items.Where(item => item is { Open: not null, ReplacedBy: null }).All(item => IsListed(item, printed))
            && printed.Excluded.All(excluded => reasonsForExclusion.Contains(excluded.Reason));
    }
}
