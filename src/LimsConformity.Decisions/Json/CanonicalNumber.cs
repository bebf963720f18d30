using System.Globalization;
using LimsConformity.Decisions.Numbers;

namespace LimsConformity.Decisions.Json;

/// <summary>RFC 8785, section 3.2.2.3: the shortest digits that identify a double, laid out as ECMAScript does.</summary>
internal static class CanonicalNumber
{
    /// <exception cref="FormatException">The number lies outside the range of a double.</exception>
    public static string Of(double value)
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
}
