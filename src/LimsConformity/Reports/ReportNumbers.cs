using System.Globalization;
using LimsConformity.Model;
using LimsConformity.Storage;

namespace LimsConformity.Reports;

/// <summary>
/// The numbers that reports print. They are read from the events, through the indexes of migration 0009, and letter
/// case makes no difference to them.
/// </summary>
internal static class ReportNumbers
{
    /// <summary>The store's next number, and what a report of this kind and order would print if it got it.</summary>
    /// <remarks>
    /// A number that any report has printed, under whatever pattern, is passed over. The answer holds only under
    /// <see cref="Locks.ReportNumbers"/>.
    /// </remarks>
    public static async Task<NextNumber> NextAsync(Db db, NumberPattern pattern, DateOnly day, string order)
    {
        long number = await db.ScalarAsync<long>(EventAddresses.LastReportNumber) + 1;
        string series = pattern.SeriesOf(day, order);
        long counter = await LastCounterAsync(db, series) + 1;

        // A bare counter goes on from the reports that had no pattern.
        if (series == NumberPattern.Plain.Text)
            counter = Math.Max(counter, number);

        Designation next = pattern.Designate(day, order, counter);
        while (await FindAsync(db, next.Text) is not null)
            next = pattern.Designate(day, order, next.Counter + 1);
        return new(number, next.Text == $"{number}" ? null : next);
    }

    public static Task<NextNumber> NextAsync(Db db, ReportContent draft) =>
        NextAsync(
            db,
            draft.Laboratory.PatternOf(draft.Kind),
            Moment.Of(draft.MadeAt, draft.Zone).Day,
            draft.Order.Number
        );

    /// <summary>The order and the store's number of the report that prints this number.</summary>
    public static async Task<(Guid Order, long Number)?> FindAsync(Db db, string printed)
    {
        (Guid, long)? designated = await db.FirstAsync<(Guid, long)?>(
            """
            SELECT stream_id, (data ->> 'number')::bigint FROM conformity.mt_events
            WHERE data ? 'designation' AND lower(data #>> '{designation,text}') COLLATE "C" = lower($1)
            """,
            row => (row.GetGuid(0), row.GetInt64(1)),
            printed
        );
        bool isPlain = long.TryParse(printed, NumberStyles.None, CultureInfo.InvariantCulture, out long number);
        if (designated is not null || !isPlain)
            return designated;

        return await db.FirstAsync<(Guid, long)?>(
            """
            SELECT stream_id FROM conformity.mt_events released
            WHERE starts_with(type, 'report_released_v') AND (data ->> 'number')::bigint = $1 AND NOT EXISTS (
                SELECT FROM conformity.mt_events
                WHERE stream_id = released.stream_id AND version = released.version - 1 AND data ? 'designation')
            """,
            row => (row.GetGuid(0), number),
            number
        );
    }

    private static Task<long> LastCounterAsync(Db db, string series) =>
        db.ScalarAsync<long>(
            """
            SELECT coalesce(max((data #>> '{designation,counter}')::bigint), 0) FROM conformity.mt_events
            WHERE data ? 'designation' AND lower(data #>> '{designation,series}') COLLATE "C" = lower($1)
            """,
            series
        );
}

/// <summary><paramref name="Designation"/> is null where a report prints just the store's number.</summary>
internal sealed record NextNumber(long Number, Designation? Designation)
{
    public string Printed => Designation?.Text ?? $"{Number}";
}
