using System.Buffers;
using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using System.Text.Unicode;
using LimsConformity.Decisions.Numbers;

namespace LimsConformity.Decisions.Json;

/// <summary>
/// The JSON Canonicalization Scheme, RFC 8785: one byte sequence for each JSON value, to be hashed. An instance can be
/// cleared and used again.
/// </summary>
internal sealed class CanonicalJson
{
    private const int ExactDigits = 15;

    private readonly List<byte> text = [];

    // The members of every object that is open, innermost last.
    private readonly List<Member> members = [];
    private readonly Comparison<Member> byName;

    public CanonicalJson() => byName = CompareNames;

    public ReadOnlySpan<byte> Written => CollectionsMarshal.AsSpan(text);

    /// <exception cref="FormatException">A number lies outside the range of a double.</exception>
    public static byte[] Encode(JsonElement value)
    {
        var canonical = new CanonicalJson();
        canonical.AppendValue(JsonMarshal.GetRawUtf8Value(value));
        return canonical.Written.ToArray();
    }

    public void Clear()
    {
        text.Clear();
        members.Clear();
    }

    /// <summary>Adds text that is in its canonical form already.</summary>
    public void AppendRaw(ReadOnlySpan<byte> utf8) => text.AddRange(utf8);

    public void AppendRaw(ReadOnlySpan<char> chars)
    {
        int start = text.Count;
        CollectionsMarshal.SetCount(text, start + Encoding.UTF8.GetByteCount(chars));
        Encoding.UTF8.GetBytes(chars, CollectionsMarshal.AsSpan(text)[start..]);
    }

    public void AppendValue(ReadOnlySpan<byte> json)
    {
        var reader = new Utf8JsonReader(json);
        reader.Read();
        Append(ref reader);
    }

    /// <summary>Section 3.2.2.2: only quotes, backslashes and controls are escaped.</summary>
    public void AppendString(ReadOnlySpan<char> value)
    {
        text.Add((byte)'"');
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
        text.Add((byte)'"');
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
                text.Add((byte)'[');
                for (bool isFirst = true; reader.Read() && reader.TokenType != JsonTokenType.EndArray; isFirst = false)
                {
                    AppendRaw(isFirst ? [] : ","u8);
                    Append(ref reader);
                }

                text.Add((byte)']');
                break;
            case JsonTokenType.String or JsonTokenType.PropertyName when reader.ValueIsEscaped || !Utf8.IsValid(raw):
                AppendString(reader.GetString());
                break;
            case JsonTokenType.String or JsonTokenType.PropertyName:
                text.Add((byte)'"');
                AppendRaw(raw);
                text.Add((byte)'"');
                break;
            case JsonTokenType.Number
                when raw.Length > ExactDigits || raw.ContainsAnyExceptInRange((byte)'0', (byte)'9'):
                AppendRaw(Number(reader.GetDouble()));
                break;
            default:
                AppendRaw(raw);
                break;
        }
    }

    /// <summary>Writes the members as they come, and then moves them into order.</summary>
    private void AppendObject(ref Utf8JsonReader reader)
    {
        var (start, first) = (text.Count, members.Count);
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            var (at, nameLength, name) = (
                text.Count,
                reader.ValueSpan.Length,
                reader.ValueIsEscaped || !Ascii.IsValid(reader.ValueSpan) ? reader.GetString() : null
            );
            Append(ref reader);
            text.Add((byte)':');
            reader.Read();
            Append(ref reader);
            members.Add(new(at, text.Count - at, nameLength, name));
        }

        Span<Member> own = CollectionsMarshal.AsSpan(members)[first..];
        own.Sort(byName);
        byte[] unsorted = ArrayPool<byte>.Shared.Rent(text.Count - start);
        Written[start..].CopyTo(unsorted);
        CollectionsMarshal.SetCount(text, start);
        text.Add((byte)'{');
        for (int index = 0; index < own.Length; index++)
        {
            if (index > 0)
                text.Add((byte)',');
            AppendRaw(unsorted.AsSpan(own[index].Start - start, own[index].Length));
        }

        text.Add((byte)'}');
        ArrayPool<byte>.Shared.Return(unsorted);
        CollectionsMarshal.SetCount(members, first);
    }

    /// <summary>
    /// Section 3.2.3: members are sorted by their UTF-16 code units, which for ASCII is the order of their bytes.
    /// </summary>
    private int CompareNames(Member left, Member right) =>
        left.Name is null && right.Name is null
            ? PlainName(left).SequenceCompareTo(PlainName(right))
            : string.CompareOrdinal(
                left.Name ?? Encoding.ASCII.GetString(PlainName(left)),
                right.Name ?? Encoding.ASCII.GetString(PlainName(right))
            );

    private ReadOnlySpan<byte> PlainName(Member member) => Written.Slice(member.Start + 1, member.NameLength);

    /// <summary>Section 3.2.2.3: the shortest digits that identify the double, laid out as ECMAScript does.</summary>
    private static string Number(double value)
    {
        if (!double.IsFinite(value))
            throw new FormatException("A JSON number lies outside the range of a double.");
        if (value == 0)
            return "0";

        string shortest = Math.Abs(value).ToString("R", CultureInfo.InvariantCulture);
        string padded = shortest.Split('E')[0].Replace(".", "", StringComparison.Ordinal).TrimStart('0');
        string digits = padded.TrimEnd('0');
        int point = padded.Length + DecimalText.LastPlace(shortest);

        return (value < 0 ? "-" : "")
            + point switch
            {
                > 0 and <= 21 when digits.Length <= point => digits.PadRight(point, '0'),
                > 0 and <= 21 => digits.Insert(point, "."),
                > -6 and <= 0 => "0." + new string('0', -point) + digits,
                _ => (digits.Length > 1 ? digits.Insert(1, ".") : digits)
                    + (point - 1).ToString("'e+'0;'e-'0", CultureInfo.InvariantCulture),
            };
    }

    /// <summary>
    /// Where a member stands in the text. It has a <paramref name="Name"/> only if that is not plain ASCII.
    /// </summary>
    private readonly record struct Member(int Start, int Length, int NameLength, string? Name);
}
