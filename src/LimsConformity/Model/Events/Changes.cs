namespace LimsConformity.Model;

/// <summary>What one command adds to one stream. It knows no store: all of it is committed, or none.</summary>
internal sealed class Changes(Guid stream, long storedVersion, Person by, DateTimeOffset at)
{
    private readonly List<ConformityEvent> events = [];

    public Guid Stream => stream;

    public long StoredVersion => storedVersion;

    public long Version => storedVersion + events.Count;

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
        return new(Version, (T)events[^1]);
    }

    /// <summary>The events with the versions that they will have.</summary>
    public IEnumerable<Cited<ConformityEvent>> Cited =>
        events.Select((happened, index) => new Cited<ConformityEvent>(storedVersion + index + 1, happened));

    /// <summary>Changes from the same point that are never committed, for a preview.</summary>
    public Changes Scratch() => new(stream, storedVersion, by, at);

    public Guid NextStatementId() => StatementIds.New(at, events.Count);
}
