using System.Buffers.Binary;
using System.Text;
using System.Text.Json;

namespace LimsConformity.Decisions.Json;

/// <summary>
/// Where a member of an object stands in a text. Members sort by the UTF-16 code units of their names (RFC 8785, section
/// 3.2.3).
/// </summary>
internal struct CanonicalMember : IComparable<CanonicalMember>
{
    private const int PackedLength = 16;

    // Nearly every name is short and plain ASCII, and sorts as the number that its bytes spell.
    private readonly UInt128 packed;
    private readonly string? otherName;

    /// <summary>The reader stands at the member's name.</summary>
    public CanonicalMember(ref Utf8JsonReader reader, int start)
    {
        Start = start;
        ReadOnlySpan<byte> name = reader.ValueSpan;
        if (reader.ValueIsEscaped || name.Length > PackedLength || !Ascii.IsValid(name))
        {
            otherName = reader.GetString();
            return;
        }

        Span<byte> padded = stackalloc byte[PackedLength];
        padded.Clear();
        name.CopyTo(padded);
        packed = BinaryPrimitives.ReadUInt128BigEndian(padded);
    }

    public int Start { get; }

    public int End { get; set; }

    private readonly string Name
    {
        get
        {
            if (otherName is not null)
                return otherName;
            Span<byte> padded = stackalloc byte[PackedLength];
            BinaryPrimitives.WriteUInt128BigEndian(padded, packed);
            return Encoding.ASCII.GetString(padded.TrimEnd((byte)0));
        }
    }

    public readonly int CompareTo(CanonicalMember other) =>
        otherName is null && other.otherName is null
            ? packed.CompareTo(other.packed)
            : string.CompareOrdinal(Name, other.Name);
}
