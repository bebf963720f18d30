namespace LimsConformity.Model;

/// <summary>What one command adds to one stream. It knows no store: all of it is committed, or none.</summary>
internal sealed class Changes(Guid stream, long storedVersion, Person by, DateTimeOffset at)
{
    private readonly List<ConformityEvent> events = [];
    private readonly Dictionary<string, int> outcomes = [];

    public Guid Stream => stream;

    /// <summary>The version of the last event before <see cref="Events"/>.</summary>
    public long StoredVersion => Version - events.Count;

    public long Version => storedVersion + Count;

    /// <summary>The number of events that were added, those that were let go included.</summary>
    public int Count { get; private set; }

    /// <summary>The number of statements among them, by their verdicts' codes.</summary>
    public IReadOnlyDictionary<string, int> Outcomes => outcomes;

    public string By => by.Name;

    public DateTimeOffset At => at;

    public IReadOnlyList<ConformityEvent> Events => events;

    /// <summary>Work that follows from these events, and must survive a crash as they do.</summary>
    public List<object> FollowUps { get; } = [];

    /// <summary>What many of the events hold alike.</summary>
    public Sharing Repeated { get; } = new();

    public Cited<T> Append<T>(T happened)
        where T : ConformityEvent
    {
        events.Add((ConformityEvent)happened with { By = by.Name, ById = by.Id, At = at });
        Count++;
        if (happened is IStatementEvent made)
        {
            string outcome = VerdictCodes.Of(made.Statement.Decision);
            outcomes[outcome] = outcomes.GetValueOrDefault(outcome) + 1;
        }

        return new(Version, (T)events[^1]);
    }

    /// <summary>The events with the versions that they will have.</summary>
    public IEnumerable<Cited<ConformityEvent>> Cited =>
        events.Select((happened, index) => new Cited<ConformityEvent>(StoredVersion + index + 1, happened));

    /// <summary>Gives up the events so far, for the transaction to hold. Later ones are numbered on from there.</summary>
    public ConformityEvent[] LetGo()
    {
        ConformityEvent[] held = [.. events];
        events.Clear();
        return held;
    }

    /// <summary>Changes from the same point that are never committed, for a preview.</summary>
    public Changes Scratch() => new(stream, storedVersion, by, at);

    public Guid NextStatementId() => StatementIds.New(at, Count);
}
