using LimsConformity.Model;
using LimsConformity.Storage;

namespace LimsConformity.ReadModels;

/// <summary>
/// The dates of the result behind a row <c>s</c> of <c>statements</c>, as SQL that gives ISO 8601 text. No row holds
/// them, so each costs a look at the result's event.
/// </summary>
internal static class ResultDates
{
    /// <summary>Null for a result that gives none.</summary>
    public const string GivenAsMeasured = $"(SELECT data -> 'entry' ->> 'measuredAt' {OfResult})";

    /// <summary>A result that gives none counts as measured when it was first recorded.</summary>
    public const string Measured =
        $"(SELECT coalesce(data -> 'entry' ->> 'measuredAt', data -> 'first' ->> 'at', data ->> 'at') {OfResult})";

    /// <summary>The result's own, or else the one that its sample has on record now.</summary>
    public const string Sampled = $"""
        coalesce((SELECT data -> 'entry' ->> 'sampledAt' {OfResult}),
                 (SELECT data -> 'details' ->> 'sampledAt'
                  FROM (SELECT version, type, data FROM conformity.mt_events
                        WHERE {EventAddresses.Address} = (s.order_id || ' key ' || s.sample) COLLATE "C" OFFSET 0) keyed
                  WHERE starts_with(type, 'sample_registered_') ORDER BY version DESC LIMIT 1))
        """;

    private const string OfResult =
        "FROM conformity.mt_events WHERE stream_id = s.order_id AND version = s.result_version";

    /// <summary>
    /// As <see cref="Moment"/> reads it: a time with an offset is an instant, and any other text begins with the
    /// laboratory's day.
    /// </summary>
    public static Conditions AndWithin(
        this Conditions where,
        string date,
        DateOnly? from,
        DateOnly? to,
        TimeZoneInfo zone
    )
    {
        if (from is null && to is null)
            return where;

        var (first, last) = (from ?? DateOnly.MinValue, to ?? DateOnly.MaxValue);
        string start = from is null ? "-infinity" : $"{Moment.StartOf(first, zone):O}";
        string end = to is null ? "infinity" : $"{Moment.StartOf(last, zone, daysLater: 1):O}";
        return where.And(
            $"""
            (SELECT CASE WHEN substr(written, 11) ~ '[Z+-]' THEN written::timestamptz >= '{start}' AND written::timestamptz < '{end}'
                         ELSE left(written, 10) COLLATE "C" BETWEEN '{first:O}' AND '{last:O}' END
             FROM (SELECT {date} AS written OFFSET 0) dated)
            """
        );
    }
}
