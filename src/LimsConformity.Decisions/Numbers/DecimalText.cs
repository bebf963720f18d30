using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;

namespace LimsConformity.Decisions.Numbers;

/// <summary>
/// The one spelling of numbers in requests and events: a decimal point, no grouping, an optional exponent.
/// </summary>
internal static partial class DecimalText
{
    public const int MaxLength = 100;

    public static bool IsNumber(ReadOnlySpan<char> text) => text.Length <= MaxLength && Grammar().IsMatch(text);

    /// <summary>Null if the text is not a number, or is one that cannot be held exactly.</summary>
    public static ExactDecimal? Parse(ReadOnlySpan<char> text)
    {
        if (!IsNumber(text))
            return null;

        int exponent = text.IndexOfAny('e', 'E');
        if (exponent < 0 && text.Length <= 28)
            return new(
                decimal.Parse(
                    text,
                    NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint,
                    CultureInfo.InvariantCulture
                )
            );

        string digits = (exponent < 0 ? text : text[..exponent]).ToString().Replace(".", "", StringComparison.Ordinal);
        return ExactDecimal.TryCreate(BigInteger.Parse(digits, CultureInfo.InvariantCulture), -LastPlace(text));
    }

    /// <summary>Reads a number that has been checked before.</summary>
    public static ExactDecimal Known(string text) =>
        Parse(text) ?? throw new FormatException($"'{text}' is not an exact decimal.");

    /// <summary>Null unless both texts are numbers whose difference can be held exactly.</summary>
    public static string? Difference(string? minuend, string? subtrahend)
    {
        if (Parse(minuend.AsSpan().Trim(' ')) is not { } left || Parse(subtrahend.AsSpan().Trim(' ')) is not { } right)
            return null;
        try
        {
            return (left - right).ToString();
        }
        catch (InexactException)
        {
            return null;
        }
    }

    /// <summary>The power of ten of the last typed digit: −2 for 0.50, 0 for 500, 2 for 5e2.</summary>
    public static int LastPlace(ReadOnlySpan<char> number)
    {
        int exponent = number.IndexOfAny('e', 'E');
        int point = number.IndexOf('.');
        int decimals = point < 0 ? 0 : (exponent < 0 ? number.Length : exponent) - point - 1;
        return (exponent < 0 ? 0 : int.Parse(number[(exponent + 1)..], CultureInfo.InvariantCulture)) - decimals;
    }

    [GeneratedRegex(@"\A[+-]?([0-9]+(\.[0-9]+)?|\.[0-9]+)([eE][+-]?[0-9]{1,3})?\z", RegexOptions.ExplicitCapture)]
    private static partial Regex Grammar();
}
