using LimsConformity.Messages;

namespace LimsConformity.Model;

/// <summary>
/// A date of sampling or measuring that lies after the recording is accepted, but is most likely a slip.
/// </summary>
internal static class FutureDates
{
    // An instrument's clock may run a little ahead of the database's.
    private static readonly TimeSpan Slack = TimeSpan.FromMinutes(5);

    public static IReadOnlyList<Problem> In(ResultEntry entry, DateTimeOffset recordedAt, TimeZoneInfo zone) =>
        entry is { SampledAt: null, MeasuredAt: null }
            ? []
            :
            [
                .. In("sampledAt", entry.SampledAt, recordedAt, zone),
                .. In("measuredAt", entry.MeasuredAt, recordedAt, zone),
            ];

    public static IReadOnlyList<Problem> In(SampleDetails sample, DateTimeOffset recordedAt, TimeZoneInfo zone) =>
        [
            .. In("sampledAt", sample.SampledAt, recordedAt, zone),
            .. In("receivedAt", sample.ReceivedAt, recordedAt, zone),
        ];

    public static IEnumerable<Problem> In(string field, string? date, DateTimeOffset recordedAt, TimeZoneInfo zone)
    {
        if (Moment.Parse(date, zone)?.IsAfter(Moment.Of(recordedAt + Slack, zone)) == true)
            yield return new(field, RecordingMessages.DateInFuture(date!));
    }

    /// <summary>The answer to an entry, with a warning for each such date.</summary>
    public static StatementView Answer(StoredStatement stored, ResultEntry entry, TimeZoneInfo zone) =>
        In(entry, stored.Made.At, zone) is [_, ..] warnings
            ? stored.ToView() with
            {
                Warnings = warnings,
            }
            : stored.ToView();
}
