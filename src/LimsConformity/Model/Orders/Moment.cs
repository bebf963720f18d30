using System.Globalization;
using LimsConformity.Messages;

namespace LimsConformity.Model;

/// <summary>A day in the laboratory's time zone, with the instant if a time was given too.</summary>
internal readonly record struct Moment(DateOnly Day, DateTimeOffset? Instant)
{
    /// <summary>No date that can be read lies before it.</summary>
    public const string Earliest = "1900-01-01";

    private const int DayLength = 10;

    private static readonly string[] LocalForms = ["yyyy-MM-dd'T'HH:mm", "yyyy-MM-dd'T'HH:mm:ss.FFFFFFF"];
    private static readonly string[] ZonedForms =
    [
        .. LocalForms.SelectMany(form => (string[])[form + "zzz", form + " zzz", form + "'Z'"]),
    ];

    public static Moment Of(DateTimeOffset instant, TimeZoneInfo zone) =>
        new(DateOnly.FromDateTime(TimeZoneInfo.ConvertTime(instant, zone).DateTime), instant);

    /// <summary>
    /// Reads ISO 8601, also with the spaces that the tool prints. A time without an offset is the laboratory's. Null
    /// for anything else, and for years that must be slips.
    /// </summary>
    public static Moment? Parse(string? text, TimeZoneInfo zone)
    {
        text = WithoutExcessDigits(text?.Trim() ?? "");
        if (text.Length > DayLength && text[DayLength] == ' ')
            text = $"{text[..DayLength]}T{text[(DayLength + 1)..]}";
        if (text.Length < DayLength || text[..2] is not ("19" or "20" or "21"))
            return null;
        if (
            DateOnly.TryParseExact(
                text,
                "yyyy-MM-dd",
                CultureInfo.InvariantCulture,
                DateTimeStyles.None,
                out DateOnly day
            )
        )
            return new(day, null);
        if (
            DateTime.TryParseExact(
                text,
                LocalForms,
                CultureInfo.InvariantCulture,
                DateTimeStyles.None,
                out DateTime local
            )
        )
            return new(DateOnly.FromDateTime(local), new DateTimeOffset(local, zone.GetUtcOffset(local)));
        return DateTimeOffset.TryParseExact(
            text,
            ZonedForms,
            CultureInfo.InvariantCulture,
            DateTimeStyles.AssumeUniversal,
            out DateTimeOffset instant
        )
            ? Of(instant, zone)
            : null;
    }

    public static void Check(InputCheck check, string field, string? text)
    {
        if (!string.IsNullOrWhiteSpace(text) && Parse(text, TimeZoneInfo.Utc) is null)
            check.Add(Unreadable(field, text));
    }

    public static Problem Unreadable(string field, string text) => new(field, OrderMessages.MalformedDate(text));

    /// <summary>
    /// The first instant of a day. Days beyond any record are clamped, so that no offset takes them out of range.
    /// </summary>
    public static DateTimeOffset StartOf(DateOnly day, TimeZoneInfo zone, int daysLater = 0)
    {
        var midnight = new DateTime(
            Math.Clamp(
                day.ToDateTime(TimeOnly.MinValue).Ticks,
                DateTime.UnixEpoch.AddDays(1).Ticks,
                new DateTime(9000, 1, 1).Ticks
            )
        ).AddDays(daysLater);
        return new(midnight, zone.GetUtcOffset(midnight));
    }

    /// <summary>The instant, or the last microsecond of the day.</summary>
    public DateTimeOffset End(TimeZoneInfo zone) => Instant ?? StartOf(Day, zone, daysLater: 1).AddMicroseconds(-1);

    /// <summary>Null if both lie on one day and a missing time leaves their order open.</summary>
    public bool? IsAfter(Moment other) =>
        Instant is not null && other.Instant is not null ? Instant > other.Instant
        : Day == other.Day ? null
        : Day > other.Day;

    /// <summary>Other platforms write nanoseconds; .NET reads seven digits.</summary>
    private static string WithoutExcessDigits(string text)
    {
        int point = text.IndexOf('.', StringComparison.Ordinal);
        int digits = point < 0 ? 0 : text.Skip(point + 1).TakeWhile(char.IsAsciiDigit).Count();
        return digits is > 7 and <= 12 ? text.Remove(point + 8, digits - 7) : text;
    }
}
