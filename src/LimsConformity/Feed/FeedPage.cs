using System.Runtime.InteropServices;
using System.Text.Json;
using LimsConformity.Feed;

namespace LimsConformity;

/// <summary>A part of the feed.</summary>
public sealed record FeedPage
{
    /// <summary>The events, by position and with no gaps. Empty when the reader has caught up.</summary>
    public required IReadOnlyList<FeedEvent> Items
    {
        get;
        init => field = Lists.Copy(value);
    }

    /// <summary>Where to go on from, now or much later. It is never null.</summary>
    public required string Next { get; init; }
}

/// <summary>A sealed event.</summary>
public sealed record FeedEvent
{
    private readonly JsonContent data = JsonContent.Empty;

    /// <summary>Its place in the ledger, from 1. It never changes.</summary>
    public required long Position { get; init; }

    /// <summary>Its stored type, such as <c>conformity_statement_issued_v1</c>.</summary>
    public required string Type { get; init; }

    /// <summary>The event's id.</summary>
    public required Guid Id { get; init; }

    /// <summary>Its stream: for an order's events, the order's id.</summary>
    public required Guid Stream { get; init; }

    /// <summary>Its place in the stream, from 1.</summary>
    public required long Version { get; init; }

    /// <summary>Who caused it.</summary>
    public required string By { get; init; }

    /// <summary>When. A slow command's events can stand after some that are younger.</summary>
    public required DateTimeOffset At { get; init; }

    /// <summary>The event as it is stored.</summary>
    public required JsonElement Data
    {
        get => data.Element;
        init => data = new(value);
    }

    /// <summary>
    /// The event as a host's handlers get it: a statement that was issued, withheld, superseded or withdrawn, or a
    /// report that was released. Null for any other.
    /// </summary>
    /// <exception cref="StoreFaultException">
    /// This release does not know the type, or the data does not fit it.
    /// </exception>
    public ConformityEvent? ToNotification() => PublicEvents.Read(Stream, Type, JsonMarshal.GetRawUtf8Value(Data));

    internal static FeedEvent Of(SealedEvent stored) =>
        new()
        {
            Position = stored.Position,
            Type = stored.Leaf.Type,
            Id = stored.Leaf.Id,
            Stream = stored.Leaf.Stream,
            Version = stored.Leaf.Version,
            By = stored.Leaf.Actor,
            At = stored.Leaf.Time,
            Data = JsonElement.Parse(stored.Leaf.Data),
        };
}
