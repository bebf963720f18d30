using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using LimsConformity.Decisions.Numbers;

namespace LimsConformity.Decisions;

/// <summary>
/// Spells numbers and dates as requests take them, whatever the culture. Null stays null. Requests hold texts, because
/// a value may also be a bound or a word, and its trailing zeros count.
/// </summary>
public static class ConformityText
{
    /// <summary>The number with the digits of its scale: <c>47.50m</c> is "47.50".</summary>
    [return: NotNullIfNotNull(nameof(number))]
    public static string? Number(decimal? number) => number?.ToString(CultureInfo.InvariantCulture);

    /// <summary>A relative uncertainty: <c>12m</c> is "12%".</summary>
    [return: NotNullIfNotNull(nameof(percent))]
    public static string? Percent(decimal? percent) => percent is null ? null : $"{Number(percent)}%";

    /// <summary>A result that is known only to lie below a bound: <c>0.010m</c> is "&lt;0.010".</summary>
    public static string Below(decimal bound) => $"<{Number(bound)}";

    /// <summary>A result that is known only to lie above a bound.</summary>
    public static string Above(decimal bound) => $">{Number(bound)}";

    /// <summary>A day in the laboratory's time zone.</summary>
    [return: NotNullIfNotNull(nameof(day))]
    public static string? Date(DateOnly? day) => day?.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    /// <summary>An instant, with its offset.</summary>
    [return: NotNullIfNotNull(nameof(instant))]
    public static string? Time(DateTimeOffset? instant) =>
        instant?.ToString("yyyy-MM-dd'T'HH:mm:ss.FFFFFFFzzz", CultureInfo.InvariantCulture);

    /// <summary>A time. One of unspecified kind is the laboratory's, wherever this machine stands.</summary>
    [return: NotNullIfNotNull(nameof(time))]
    public static string? Time(DateTime? time) =>
        time?.ToString("yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK", CultureInfo.InvariantCulture);

    /// <summary>
    /// The number in an answer's text. Null for a bound, a percentage, a word, and a number that a decimal cannot hold
    /// exactly.
    /// </summary>
    public static decimal? ToDecimal(string? text) => DecimalText.Parse(text)?.Value;
}
