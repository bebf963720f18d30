using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using System.Text.Unicode;

namespace LimsConformity.Decisions.Json;

/// <summary>
/// The JSON Canonicalization Scheme, RFC 8785: one byte sequence for each JSON value, to be hashed. An instance can be
/// cleared and used again.
/// </summary>
internal sealed class CanonicalJson
{
    private const int ExactDigits = 15;

    // The members of every object that is open, innermost last.
    private readonly List<CanonicalMember> members = [];
    private byte[] text = new byte[4096];
    private int length;
    private bool isValidUtf8;

    public ReadOnlySpan<byte> Written => text.AsSpan(0, length);

    /// <exception cref="FormatException">A number lies outside the range of a double.</exception>
    public static byte[] Encode(JsonElement value)
    {
        var canonical = new CanonicalJson();
        canonical.AppendValue(JsonMarshal.GetRawUtf8Value(value));
        return canonical.Written.ToArray();
    }

    public void Clear()
    {
        length = 0;
        members.Clear();
    }

    /// <summary>Adds text that is in its canonical form already.</summary>
    public void AppendRaw(ReadOnlySpan<byte> utf8) => utf8.CopyTo(Take(utf8.Length));

    public void AppendRaw(ReadOnlySpan<char> chars) =>
        Encoding.UTF8.GetBytes(chars, Take(Encoding.UTF8.GetByteCount(chars)));

    public void AppendValue(ReadOnlySpan<byte> json)
    {
        var reader = new Utf8JsonReader(json);
        isValidUtf8 = Utf8.IsValid(json);
        reader.Read();
        Append(ref reader);
    }

    /// <summary>Section 3.2.2.2: only quotes, backslashes and controls are escaped.</summary>
    public void AppendString(ReadOnlySpan<char> value)
    {
        Append('"');
        int copied = 0;
        for (int at = 0; at < value.Length; at++)
        {
            if (value[at] is >= ' ' and not ('"' or '\\'))
                continue;

            AppendRaw(value[copied..at]);
            AppendRaw(
                value[at] switch
                {
                    '"' => "\\\"",
                    '\\' => "\\\\",
                    '\b' => "\\b",
                    '\t' => "\\t",
                    '\n' => "\\n",
                    '\f' => "\\f",
                    '\r' => "\\r",
                    var control => "\\u" + ((int)control).ToString("x4", CultureInfo.InvariantCulture),
                }
            );
            copied = at + 1;
        }

        AppendRaw(value[copied..]);
        Append('"');
    }

    /// <summary>Most values are already in their one form, and are copied as they stand.</summary>
    private void Append(ref Utf8JsonReader reader)
    {
        ReadOnlySpan<byte> raw = reader.ValueSpan;
        switch (reader.TokenType)
        {
            case JsonTokenType.StartObject:
                AppendObject(ref reader);
                break;
            case JsonTokenType.StartArray:
                Append('[');
                for (bool isFirst = true; reader.Read() && reader.TokenType != JsonTokenType.EndArray; isFirst = false)
                {
                    AppendRaw(isFirst ? [] : ","u8);
                    Append(ref reader);
                }

                Append(']');
                break;
            case JsonTokenType.String or JsonTokenType.PropertyName when reader.ValueIsEscaped || !isValidUtf8:
                AppendString(reader.GetString());
                break;
            case JsonTokenType.String or JsonTokenType.PropertyName:
                Span<byte> quoted = Take(raw.Length + 2);
                quoted[0] = quoted[^1] = (byte)'"';
                raw.CopyTo(quoted[1..]);
                break;
            case JsonTokenType.Number
                when raw.Length > ExactDigits || raw.ContainsAnyExceptInRange((byte)'0', (byte)'9'):
                AppendRaw(CanonicalNumber.Of(reader.GetDouble()));
                break;
            default:
                AppendRaw(raw);
                break;
        }
    }

    /// <summary>Writes the members as they come, copies them in order behind the text, and moves that copy back.</summary>
    private void AppendObject(ref Utf8JsonReader reader)
    {
        var (start, first) = (length, members.Count);
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            var member = new CanonicalMember(ref reader, length);
            Append(ref reader);
            Append(':');
            reader.Read();
            Append(ref reader);
            Append(',');
            members.Add(member with { End = length });
        }

        Span<CanonicalMember> own = CollectionsMarshal.AsSpan(members)[first..];
        own.Sort();
        int sorted = length;
        Append('{');
        foreach (ref CanonicalMember member in own)
            AppendRaw(text.AsSpan(member.Start..member.End));
        length -= own.IsEmpty ? 0 : ",".Length;
        Append('}');

        text.AsSpan(sorted..length).CopyTo(text.AsSpan(start));
        length -= sorted - start;
        CollectionsMarshal.SetCount(members, first);
    }

    private void Append(char punctuation) => Take(1)[0] = (byte)punctuation;

    /// <summary>Room for so many more bytes.</summary>
    private Span<byte> Take(int count)
    {
        if (count > text.Length - length)
            Array.Resize(ref text, checked(length + Math.Max(count, length)));
        length += count;
        return text.AsSpan(length - count, count);
    }
}
