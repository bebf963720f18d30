using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.Json;
using Npgsql;

namespace LimsConformity;

/// <summary>An event as the ledger holds it. docs/ledger.md defines these bytes for other verifiers, and they never change.</summary>
internal sealed record Leaf(Guid Id, Guid Stream, long Version, string Type, DateTimeOffset Time, string Actor, byte[] Data)
{
    public const string Columns = "e.id, e.stream_id, e.version, e.type, e.timestamp, e.user_name, e.data";
    public const int ColumnCount = 7;

    public static Leaf Read(NpgsqlDataReader row) =>
        new(row.GetGuid(0), row.GetGuid(1), row.GetInt64(2), row.GetString(3), row.Instant(4), row.OrDefault<string>(5) ?? "", row.Utf8(6));

    /// <summary>RFC 8785, with the members already in its order.</summary>
    public byte[] Encode()
    {
        using var data = JsonDocument.Parse(Data);
        var text = new ArrayBufferWriter<byte>(Data.Length + 256);
        text.Write("{\"actor\":"u8);
        CanonicalJson.AppendString(text, Actor);
        text.Write(",\"data\":"u8);
        CanonicalJson.Append(text, data.RootElement);
        Encoding.UTF8.GetBytes(string.Create(CultureInfo.InvariantCulture, $",\"id\":\"{Id}\",\"stream\":\"{Stream}\",\"time\":\"{Time.UtcDateTime:yyyy-MM-dd'T'HH:mm:ss.ffffff}Z\",\"type\":"), text);
        CanonicalJson.AppendString(text, Type);
        Encoding.UTF8.GetBytes(string.Create(CultureInfo.InvariantCulture, $",\"version\":{Version}}}"), text);
        return text.WrittenSpan.ToArray();
    }

    /// <summary>Null for data that has no canonical form, which the product never writes.</summary>
    public byte[]? TryHash()
    {
        try
        {
            return MerkleTree.LeafHash(Encode());
        }
        catch (Exception fault) when (fault is FormatException or JsonException)
        {
            return null;
        }
    }

    public bool Matches(byte[] storedHashes) => TryHash() is { } hash && storedHashes.AsSpan().StartsWith(hash);
}
