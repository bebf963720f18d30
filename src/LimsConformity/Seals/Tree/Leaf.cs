using System.Globalization;
using System.Text.Json;
using System.Text.Unicode;
using LimsConformity.Storage;
using Npgsql;

namespace LimsConformity.Seals;

/// <summary>
/// An event as the ledger holds it. docs/ledger.md defines these bytes for other verifiers, and they never change.
/// </summary>
internal sealed record Leaf(
    Guid Id,
    Guid Stream,
    long Version,
    string Type,
    DateTimeOffset Time,
    string Actor,
    byte[] Data
)
{
    public const string Columns = "e.id, e.stream_id, e.version, e.type, e.timestamp, e.user_name, e.data";
    public const int ColumnCount = 7;

    [ThreadStatic]
    private static CanonicalJson? buffer;

    public static Leaf Read(NpgsqlDataReader row) =>
        new(
            row.GetGuid(0),
            row.GetGuid(1),
            row.GetInt64(2),
            row.GetString(3),
            row.Instant(4),
            row.OrDefault<string>(5) ?? "",
            row.Utf8(6)
        );

    public byte[] Encode() => Write().ToArray();

    /// <summary>Null for data that has no canonical form, which the product never writes.</summary>
    public byte[]? TryHash()
    {
        try
        {
            return MerkleTree.LeafHash(Write());
        }
        catch (Exception fault) when (fault is FormatException or JsonException)
        {
            return null;
        }
    }

    public bool Matches(byte[] storedHashes) => TryHash() is { } hash && storedHashes.AsSpan().StartsWith(hash);

    /// <summary>
    /// RFC 8785, with the members already in its order. The bytes last until this thread writes the next leaf.
    /// </summary>
    private ReadOnlySpan<byte> Write()
    {
        CanonicalJson text = buffer ??= new();
        text.Clear();
        text.AppendRaw("{\"actor\":"u8);
        text.AppendString(Actor);
        text.AppendRaw(",\"data\":"u8);
        text.AppendValue(Data);

        // The round-trip form is the quickest to print. Its seventh decimal lies below PostgreSQL's microsecond.
        Span<byte> part = stackalloc byte[160];
        Utf8.TryWrite(
            part,
            CultureInfo.InvariantCulture,
            $",\"id\":\"{Id}\",\"stream\":\"{Stream}\",\"time\":\"{Time.UtcDateTime:O}",
            out int length
        );
        text.AppendRaw(part[..(length - "0Z".Length)]);
        text.AppendRaw("Z\",\"type\":"u8);
        text.AppendString(Type);
        Utf8.TryWrite(part, CultureInfo.InvariantCulture, $",\"version\":{Version}}}", out length);
        text.AppendRaw(part[..length]);
        return text.Written;
    }
}
