using System.Text.Json.Serialization;
using LimsConformity.Model;

namespace LimsConformity;

/// <summary>Something that happened, with who did it and when. Events are never changed.</summary>
public abstract record ConformityEvent
{
    private protected ConformityEvent() { }

    /// <summary>The authenticated caller's name.</summary>
    public string By { get; init; } = "";

    /// <summary>The caller's stable identifier, or null if they went on record by name alone.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? ById { get; init; }

    /// <summary>The instant in UTC, to the microsecond, by the database's clock.</summary>
    public DateTimeOffset At { get; init; }

    internal Person Person => new(By, ById);
}
