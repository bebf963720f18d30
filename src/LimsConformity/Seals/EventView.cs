using System.Text.Json;
using System.Text.Json.Serialization;
using LimsConformity.Seals;
using LimsConformity.Storage;
using Npgsql;

namespace LimsConformity;

/// <summary>A stored event with its place in the ledger.</summary>
public sealed class EventView
{
    private readonly Leaf stored;

    private EventView(NpgsqlDataReader row)
    {
        const int Next = Seals.Leaf.ColumnCount;
        stored = Seals.Leaf.Read(row);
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
    public Guid Id => stored.Id;

    /// <summary>Its stream: for an order's events, the order's id.</summary>
    public Guid Stream => stored.Stream;

    /// <summary>Its place in the stream, from 1.</summary>
    public long Version => stored.Version;

    /// <summary>Its stored type, such as <c>order_opened_v1</c>.</summary>
    public string Type => stored.Type;

    /// <summary>Who caused it.</summary>
    public string By => stored.Actor;

    /// <summary>When.</summary>
    public DateTimeOffset At => stored.Time;

    /// <summary>
    /// Whether it matches its leaf. This is no verification: that also checks the tree and the signatures.
    /// </summary>
    public Sealing Sealing { get; }

    /// <summary>The index of its leaf, once it is sealed.</summary>
    public long? Leaf { get; }

    /// <summary>The first checkpoint that covers it, once it is sealed.</summary>
    public string? Checkpoint { get; }

    /// <summary>The event as it is stored.</summary>
    public JsonElement Data => JsonElement.Parse(stored.Data);

    internal ConformityEvent? Read() => EventTypes.TryRead(Type, stored.Data);

    internal static Task<List<EventView>> LoadAsync(Db db, Guid stream, IEnumerable<long> versions) =>
        LoadAsync(
            db,
            new Conditions().And("e.stream_id = ?", stream).And("e.version = ANY (?)", versions.ToArray()),
            "ORDER BY e.version"
        );

    internal static Task<List<EventView>> LoadAsync(Db db, Conditions where, string tail) =>
        db.ListAsync(
            $"""
            SELECT {Seals.Leaf.Columns}, l.leaf_index, l.hashes,
                (SELECT note FROM conformity.ledger_checkpoints WHERE size > l.leaf_index ORDER BY size, number LIMIT 1),
                (SELECT count(*) > 0 FROM conformity.ledger_pending WHERE seq_id = e.seq_id)
            FROM conformity.mt_events e
            LEFT JOIN LATERAL (SELECT leaf_index, hashes FROM conformity.ledger_leaves WHERE stream_id = e.stream_id AND version = e.version LIMIT 1) l ON true
            WHERE {where} {tail}
            """,
            row => new EventView(row),
            where.Values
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
