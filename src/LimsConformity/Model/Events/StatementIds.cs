using System.Buffers.Binary;
using System.Security.Cryptography;

namespace LimsConformity.Model;

/// <summary>
/// RFC 9562 version 7 ids that sort as statements were issued: the millisecond, the microsecond within it,
/// 24 bits for the place in the commit, and 38 random bits.
/// </summary>
internal static class StatementIds
{
    public static Guid New(DateTimeOffset at, int place) =>
        Compose(
            at,
            (1UL << 63) | ((ulong)place << 38) | (BitConverter.ToUInt64(RandomNumberGenerator.GetBytes(8)) >> 26)
        );

    /// <summary>Sorts below every id from this instant on, and above every earlier one.</summary>
    public static Guid Floor(DateTimeOffset at) =>
        Compose(at < DateTimeOffset.UnixEpoch ? DateTimeOffset.UnixEpoch : at, 0);

    /// <summary>Sorts above every id up to this instant, and below every later one.</summary>
    public static Guid Ceiling(DateTimeOffset at) =>
        at < DateTimeOffset.UnixEpoch ? Guid.Empty : Compose(at, ulong.MaxValue);

    /// <summary>
    /// The random end of an id: what reports print beside each line, and what a person types to find it.
    /// </summary>
    public static string Short(Guid id) => id.ToString("N")[^8..];

    private static Guid Compose(DateTimeOffset at, ulong low)
    {
        Span<byte> bytes = stackalloc byte[16];
        BinaryPrimitives.WriteUInt64BigEndian(
            bytes,
            ((ulong)at.ToUnixTimeMilliseconds() << 16) | 0x7000 | (uint)at.Microsecond
        );
        BinaryPrimitives.WriteUInt64BigEndian(bytes[8..], low);
        return new Guid(bytes, bigEndian: true);
    }
}
