using System.Globalization;
using System.Text;
using System.Text.Json;

namespace LimsConformity.Decisions;

/// <summary>The JSON Canonicalization Scheme, RFC 8785: one byte sequence for each JSON value, to be hashed.</summary>
internal static class CanonicalJson
{
    /// <exception cref="FormatException">A number lies outside the range of a double.</exception>
    public static byte[] Encode(JsonElement value)
    {
        var text = new StringBuilder(1024);
        Append(text, value);
        return Encoding.UTF8.GetBytes(text.ToString());
    }

    public static void Append(StringBuilder text, JsonElement value)
    {
        switch (value.ValueKind)
        {
            case JsonValueKind.Object:
                AppendObject(text, value);
                break;
            case JsonValueKind.Array:
                text.Append('[');
                foreach (JsonElement item in value.EnumerateArray())
                {
                    Append(text, item);
                    text.Append(',');
                }

                Close(text, ']');
                break;
            case JsonValueKind.String:
                AppendString(text, value.GetString()!);
                break;
            case JsonValueKind.Number:
                text.Append(Number(value.GetDouble()));
                break;
            default:
                text.Append(value.GetRawText());
                break;
        }
    }

    /// <summary>Section 3.2.2.2: only quotes, backslashes and controls are escaped.</summary>
    public static void AppendString(StringBuilder text, ReadOnlySpan<char> value)
    {
        text.Append('"');
        int copied = 0;
        for (int at = 0; at < value.Length; at++)
        {
            if (value[at] is >= ' ' and not ('"' or '\\'))
                continue;

            text.Append(value[copied..at]).Append(value[at] switch
            {
                '"' => "\\\"",
                '\\' => "\\\\",
                '\b' => "\\b",
                '\t' => "\\t",
                '\n' => "\\n",
                '\f' => "\\f",
                '\r' => "\\r",
                var control => "\\u" + ((int)control).ToString("x4", CultureInfo.InvariantCulture),
            });
            copied = at + 1;
        }

        text.Append(value[copied..]).Append('"');
    }

    /// <summary>Section 3.2.3: members are sorted by their UTF-16 code units.</summary>
    private static void AppendObject(StringBuilder text, JsonElement value)
    {
        var members = new (string Name, JsonElement Value)[value.GetPropertyCount()];
        int count = 0;
        foreach (JsonProperty member in value.EnumerateObject())
            members[count++] = (member.Name, member.Value);
        Array.Sort(members, (left, right) => string.CompareOrdinal(left.Name, right.Name));

        text.Append('{');
        foreach (var member in members)
        {
            AppendString(text, member.Name);
            Append(text.Append(':'), member.Value);
            text.Append(',');
        }

        Close(text, '}');
    }

    private static void Close(StringBuilder text, char bracket)
    {
        if (text[^1] == ',')
            text.Length--;
        text.Append(bracket);
    }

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
