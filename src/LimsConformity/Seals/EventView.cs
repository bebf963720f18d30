using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using LimsConformity.Seals;
using LimsConformity.Storage;
using Npgsql;

namespace LimsConformity;

/// <summary>A stored event with its place in the ledger.</summary>
public sealed record EventView
{
    private readonly JsonContent data = JsonContent.Empty;

    /// <summary>Creates one whose members are set by an initializer.</summary>
    public EventView() { }

    private EventView(NpgsqlDataReader row)
    {
        const int Next = Seals.Leaf.ColumnCount;
        Leaf stored = Seals.Leaf.Read(row);
        Id = stored.Id;
        Stream = stored.Stream;
        Version = stored.Version;
        Type = stored.Type;
        By = stored.Actor;
        At = stored.Time;
        Data = JsonElement.Parse(stored.Data);
        (Leaf, Checkpoint) = (row.OrDefault<long?>(Next), row.OrDefault<string>(Next + 2));
        Sealing = row.OrDefault<byte[]>(Next + 1) is { } hashes
            ? Checkpoint is not null && stored.Matches(hashes)
                ? Sealing.Sealed
                : Sealing.Broken
            : row.GetBoolean(Next + 3)
                ? Sealing.NotSealedYet
                : Sealing.Broken;
    }

    /// <summary>The event's id.</summary>
    public Guid Id { get; init; }

    /// <summary>Its stream: for an order's events, the order's id.</summary>
    public Guid Stream { get; init; }

    /// <summary>Its place in the stream, from 1.</summary>
    public long Version { get; init; }

    /// <summary>Its stored type, such as <c>order_opened_v1</c>.</summary>
    public string Type { get; init; } = "";

    /// <summary>Who caused it.</summary>
    public string By { get; init; } = "";

    /// <summary>When.</summary>
    public DateTimeOffset At { get; init; }

    /// <summary>
    /// Whether it matches its leaf. This is no verification: that also checks the tree and the signatures.
    /// </summary>
    public Sealing Sealing { get; init; }

    /// <summary>The index of its leaf, once it is sealed.</summary>
    public long? Leaf { get; init; }

    /// <summary>The first checkpoint that covers it, once it is sealed.</summary>
    public string? Checkpoint { get; init; }

    /// <summary>The event as it is stored.</summary>
    public JsonElement Data
    {
        get => data.Element;
        init => data = new(value);
    }

    internal ConformityEvent? Read() => EventTypes.TryRead(Type, JsonMarshal.GetRawUtf8Value(Data));

    internal static Task<List<EventView>> LoadAsync(Db db, Guid stream, IEnumerable<long> versions) =>
        SelectAsync(db, EventScan.AtVersions, "e.version", [stream, versions.Distinct().ToArray()]);

    internal static Task<List<EventView>> LoadAsync(Db db, Conditions where, string order, int count) =>
        SelectAsync(db, $"{where.First(count, "conformity.mt_events e", order)} e", order, where.Values);

    private static Task<List<EventView>> SelectAsync(Db db, string source, string order, object?[] values) =>
        db.ListAsync(
            $"""
            SELECT {Seals.Leaf.Columns}, l.leaf_index, l.hashes,
                (SELECT note FROM conformity.ledger_checkpoints WHERE size > l.leaf_index ORDER BY size, number LIMIT 1),
                (SELECT count(*) > 0 FROM conformity.ledger_pending WHERE seq_id = e.seq_id)
            FROM {source}
            LEFT JOIN LATERAL (SELECT leaf_index, hashes FROM conformity.ledger_leaves WHERE stream_id = e.stream_id AND version = e.version LIMIT 1) l ON true
            ORDER BY {order}
            """,
            row => new EventView(row),
            values
        );
}

/// <summary>How an event stands to the ledger.</summary>
[JsonConverter(typeof(CodeConverter<Sealing>))]
public enum Sealing
{
    /// <summary>It matches its leaf, and a checkpoint covers that.</summary>
    Sealed,

    /// <summary>It waits for the sealer.</summary>
    NotSealedYet,

    /// <summary>It differs from its leaf, or has none and does not wait for one.</summary>
    Broken,
}
