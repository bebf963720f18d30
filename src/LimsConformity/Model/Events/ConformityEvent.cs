namespace LimsConformity;

/// <summary>Something that happened, with who did it and when. Events are never changed.</summary>
public abstract record ConformityEvent
{
    private protected ConformityEvent() { }

    /// <summary>The authenticated caller.</summary>
    public string By { get; init; } = "";

    /// <summary>The instant in UTC, to the microsecond, by the database's clock.</summary>
    public DateTimeOffset At { get; init; }
}
