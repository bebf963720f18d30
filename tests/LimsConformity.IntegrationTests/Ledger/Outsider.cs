using System.Globalization;
using System.Numerics;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Org.BouncyCastle.Math.EC.Rfc8032;

namespace LimsConformity.IntegrationTests;

/// <summary>The ledger as docs/ledger.md defines it, with none of the product's code.</summary>
internal static class Outsider
{
    public static async Task<byte[][]> LeafHashesAsync(Lab lab) =>
        [
            .. (
                await lab.QueryAsync<string>(
                    """
                    SELECT json_build_object('id', e.id, 'stream', stream_id, 'version', version, 'type', e.type, 'actor', e.user_name, 'data', e.data,
                        'time', to_char(e.timestamp AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.US"Z"'))::text
                    FROM conformity.mt_events e JOIN conformity.ledger_leaves USING (stream_id, version) ORDER BY leaf_index
                    """
                )
            ).Select(leaf => SHA256.HashData([0, .. Encoding.UTF8.GetBytes(Canonical(JsonElement.Parse(leaf)))])),
        ];

    public static byte[] Root(ReadOnlySpan<byte[]> leaves) =>
        leaves is [var only]
            ? only
            : SHA256.HashData([1, .. Root(leaves[..Split(leaves.Length)]), .. Root(leaves[Split(leaves.Length)..])]);

    /// <summary>PATH of RFC 6962, section 2.1.1.</summary>
    public static byte[][] Path(int index, ReadOnlySpan<byte[]> leaves)
    {
        if (leaves.Length == 1)
            return [];
        int split = Split(leaves.Length);
        return index < split
            ? [.. Path(index, leaves[..split]), Root(leaves[split..])]
            : [.. Path(index - split, leaves[split..]), Root(leaves[..split])];
    }

    public static bool IsSigned(string note, string verifierKey)
    {
        string[] parts = note.Split("\n\n"),
            key = verifierKey.Split('+', 3);
        byte[] body = Encoding.UTF8.GetBytes(parts[0] + "\n");
        return parts[1]
            .TrimEnd('\n')
            .Split('\n')
            .Select(line => line.Split(' '))
            .Any(line =>
                line[0] == "—"
                && line[1] == key[0]
                && Convert.FromBase64String(line[2]) is var blob
                && Convert.ToHexStringLower(blob[..4]) == key[1]
                && Ed25519.Verify(blob, 4, Convert.FromBase64String(key[2]), 1, body, 0, body.Length)
            );
    }

    private static int Split(int count) => (int)BitOperations.RoundUpToPowerOf2((uint)count) / 2;

    /// <summary>RFC 8785 for texts without control characters and numbers that need no exponent.</summary>
    private static string Canonical(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Object =>
                $"{{{string.Join(',', value.EnumerateObject().OrderBy(member => member.Name, StringComparer.Ordinal).Select(member => $"\"{member.Name}\":{Canonical(member.Value)}"))}}}",
            JsonValueKind.Array => $"[{string.Join(',', value.EnumerateArray().Select(Canonical))}]",
            JsonValueKind.String =>
                $"\"{value.GetString()!.Replace("\\", "\\\\", StringComparison.Ordinal).Replace("\"", "\\\"", StringComparison.Ordinal)}\"",
            JsonValueKind.Number => value.GetDouble().ToString(CultureInfo.InvariantCulture),
            _ => value.GetRawText(),
        };
}
