using LimsConformity.Messages;

namespace LimsConformity.Model;

/// <summary>
/// A whole order as its events leave it: every result's life, and from those its samples and their conclusions. It is
/// one pure function of the events, so the tool, the pages, reports and the check of an evidence file all show the
/// same.
/// </summary>
internal sealed class OrderHistory
{
    private readonly Dictionary<long, DecisionRuleAgreed> agreements = [];
    private readonly List<Release> releases = [];
    private ReportConcluded? lastConcluded;

    private OrderHistory(Order order, IReadOnlyList<Cited<ConformityEvent>> events) =>
        (Order, Events) = (order, events);

    public Order Order { get; private set; }

    public IReadOnlyList<Cited<ConformityEvent>> Events { get; }

    public long Version => Events[^1].Version;

    public Lives Lives { get; } = new();

    /// <summary>Each sample's records, oldest first, by its key.</summary>
    public Dictionary<string, List<Cited<SampleRegistered>>> Registrations { get; } = [];

    public List<Cited<ItemExcluded>> Exclusions { get; } = [];

    /// <summary>The names that were declared to have no requirement, as a specification compares names.</summary>
    public Dictionary<string, ParameterSettled> WithoutRequirement { get; } = [];

    /// <summary>
    /// The specification that the order named last, unless it was dropped on purpose. Release 1.0.0 could lose one by
    /// omission.
    /// </summary>
    public string? SpecificationName { get; private set; }

    /// <summary>Oldest first.</summary>
    public IReadOnlyList<Release> Releases => releases;

    public IReadOnlyList<Sample> Samples => field ??= new Scopes(this).Sort();

    public IReadOnlyList<SampleConclusion> Conclusions => [.. Samples.Select(sample => sample.Conclusion)];

    public static Refusal SampleNotFound(string name) =>
        Refusal.NotFound("sample", SampleMessages.SampleNotFound(name));

    /// <summary>
    /// Null unless the events begin by opening an order. Statements in <paramref name="supposed"/> stand in for those
    /// with their ids.
    /// </summary>
    public static OrderHistory? Of(
        Guid id,
        IReadOnlyList<Cited<ConformityEvent>> events,
        IEnumerable<Statement>? supposed = null
    )
    {
        if (events is not [{ Event: OrderOpened opened }, ..])
            return null;

        var history = new OrderHistory(new(id, opened, Agreed: null), events);
        foreach (Cited<ConformityEvent> cited in events)
            history.Evolve(cited);
        foreach (Statement statement in supposed ?? [])
            history.Lives.Keep(history.Lives[statement.Key].Supposing(statement));
        return history;
    }

    /// <summary>The order as it was after one of its events.</summary>
    public OrderHistory Until(long version) =>
        version >= Version ? this : Of(Order.Id, [.. Events.TakeWhile(cited => cited.Version <= version)])!;

    /// <summary>The order as it will be once these changes are committed.</summary>
    public OrderHistory With(Changes changes) =>
        changes.Events is [] ? this : Of(Order.Id, [.. Events, .. changes.Cited])!;

    public IReadOnlyList<Cited<DecisionRuleAgreed>> Agreements =>
        [.. agreements.Select(pair => new Cited<DecisionRuleAgreed>(pair.Key, pair.Value))];

    public DecisionRuleAgreed? AgreementAt(long? version) =>
        version is { } cited ? agreements.GetValueOrDefault(cited) : null;

    public Sample? FindSample(string name) => Samples.FirstOrDefault(sample => sample.Key == SampleNames.KeyOf(name));

    private void Evolve(Cited<ConformityEvent> cited)
    {
        Lives.Evolve(cited);
        switch (cited.Event)
        {
            case DecisionRuleAgreed agreed:
                Order = Order with { Agreed = new(cited.Version, agreed) };
                agreements[cited.Version] = agreed;
                if (agreed.Specification is { } name && name != SpecificationName)
                {
                    // What had no requirement under one specification may have one under the next.
                    WithoutRequirement.Clear();
                    SpecificationName = name;
                }

                break;
            case SpecificationDropped:
                SpecificationName = null;
                break;
            case OrderDetailsRecorded described:
                Order = Order with { Described = described };
                break;
            case SampleRegistered sample:
                Registrations.TryAdd(sample.Key, []);
                Registrations[sample.Key].Add(new(cited.Version, sample));
                break;
            case ItemExcluded excluded:
                Exclusions.Add(new(cited.Version, excluded));
                break;
            case ParameterSettled { Means: null } settled:
                WithoutRequirement[SpecificationLimit.KeyOf(settled.Name)] = settled;
                break;
            case ReportConcluded concluded:
                lastConcluded = concluded;
                break;
            case ReportReleased released:
                releases.Add(
                    new(cited.Version, released, lastConcluded?.Number == released.Number ? lastConcluded : null)
                );
                break;
        }
    }
}
