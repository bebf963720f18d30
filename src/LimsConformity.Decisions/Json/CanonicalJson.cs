using System.Buffers;
using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using System.Text.Unicode;

namespace LimsConformity.Decisions;

/// <summary>The JSON Canonicalization Scheme, RFC 8785: one byte sequence for each JSON value, to be hashed.</summary>
internal static class CanonicalJson
{
    private const int ExactDigits = 15;

    /// <exception cref="FormatException">A number lies outside the range of a double.</exception>
    public static byte[] Encode(JsonElement value)
    {
        var text = new ArrayBufferWriter<byte>(1024);
        Append(text, value);
        return text.WrittenSpan.ToArray();
    }

    /// <summary>Most values are already in their one form, and are copied as they stand.</summary>
    public static void Append(ArrayBufferWriter<byte> text, JsonElement value)
    {
        ReadOnlySpan<byte> raw = JsonMarshal.GetRawUtf8Value(value);
        switch (value.ValueKind)
        {
            case JsonValueKind.Object:
                AppendObject(text, value);
                break;
            case JsonValueKind.Array:
                text.Write("["u8);
                foreach (var (index, item) in value.EnumerateArray().Index())
                {
                    text.Write(index == 0 ? [] : ","u8);
                    Append(text, item);
                }

                text.Write("]"u8);
                break;
            case JsonValueKind.String when raw.Contains((byte)'\\') || !Utf8.IsValid(raw):
                AppendString(text, value.GetString()!);
                break;
            case JsonValueKind.Number when raw.Length > ExactDigits || raw.ContainsAnyExceptInRange((byte)'0', (byte)'9'):
                Encoding.UTF8.GetBytes(Number(value.GetDouble()), text);
                break;
            default:
                text.Write(raw);
                break;
        }
    }

    /// <summary>Section 3.2.2.2: only quotes, backslashes and controls are escaped.</summary>
    public static void AppendString(ArrayBufferWriter<byte> text, ReadOnlySpan<char> value)
    {
        text.Write("\""u8);
        int copied = 0;
        for (int at = 0; at < value.Length; at++)
        {
            if (value[at] is >= ' ' and not ('"' or '\\'))
                continue;

            Encoding.UTF8.GetBytes(value[copied..at], text);
            Encoding.UTF8.GetBytes(value[at] switch
            {
                '"' => "\\\"",
                '\\' => "\\\\",
                '\b' => "\\b",
                '\t' => "\\t",
                '\n' => "\\n",
                '\f' => "\\f",
                '\r' => "\\r",
                var control => "\\u" + ((int)control).ToString("x4", CultureInfo.InvariantCulture),
            }, text);
            copied = at + 1;
        }

        Encoding.UTF8.GetBytes(value[copied..], text);
        text.Write("\""u8);
    }

    /// <summary>Section 3.2.3: members are sorted by their UTF-16 code units, which for ASCII is the order of their bytes.</summary>
    private static void AppendObject(ArrayBufferWriter<byte> text, JsonElement value)
    {
        var members = new JsonProperty[value.GetPropertyCount()];
        var (count, arePlain) = (0, true);
        foreach (JsonProperty member in value.EnumerateObject())
        {
            members[count++] = member;
            arePlain &= Ascii.IsValid(RawName(member)) && !RawName(member).Contains((byte)'\\');
        }

        Array.Sort(members, arePlain ? (left, right) => RawName(left).SequenceCompareTo(RawName(right)) : (left, right) => string.CompareOrdinal(left.Name, right.Name));
        text.Write("{"u8);
        for (int index = 0; index < count; index++)
        {
            text.Write(index == 0 ? [] : ","u8);
            if (arePlain)
            {
                text.Write("\""u8);
                text.Write(RawName(members[index]));
                text.Write("\""u8);
            }
            else
            {
                AppendString(text, members[index].Name);
            }

            text.Write(":"u8);
            Append(text, members[index].Value);
        }

        text.Write("}"u8);
    }

    private static ReadOnlySpan<byte> RawName(JsonProperty member) => JsonMarshal.GetRawUtf8PropertyName(member);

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

        return (value < 0 ? "-" : "") + point switch
        {
            > 0 and <= 21 when digits.Length <= point => digits.PadRight(point, '0'),
            > 0 and <= 21 => digits.Insert(point, "."),
            > -6 and <= 0 => "0." + new string('0', -point) + digits,
            _ => (digits.Length > 1 ? digits.Insert(1, ".") : digits) + (point - 1).ToString("'e+'0;'e-'0", CultureInfo.InvariantCulture),
        };
    }
}
