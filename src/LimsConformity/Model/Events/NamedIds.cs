using System.Security.Cryptography;
using System.Text;

namespace LimsConformity.Model;

/// <summary>
/// Ids that follow from a name, so that every node arrives at the same one: RFC 9562 version 8, from SHA-256. They are
/// stored, so this never changes.
/// </summary>
internal static class NamedIds
{
    public static Guid Catalogue { get; } = Of("catalogue");

    public static Guid Laboratory { get; } = Of("laboratory");

    public static Guid Access { get; } = Of("access");

    public static Guid Order(string number) => Of($"order\n{number}");

    private static Guid Of(string name)
    {
        Span<byte> bytes = SHA256.HashData(Encoding.UTF8.GetBytes($"lims-conformity\n{name}")).AsSpan(0, 16);
        bytes[6] = (byte)(0x80 | (bytes[6] & 0x0F));
        bytes[8] = (byte)(0x80 | (bytes[8] & 0x3F));
        return new Guid(bytes, bigEndian: true);
    }
}
