using System.Globalization;

namespace LimsConformity.Storage;

/// <summary>
/// Events take their time from the database's clock, and this machine's is the second witness. Make one before the
/// database is asked for the time, so that no wait for its answer counts as a difference.
/// </summary>
internal sealed class ClockCheck
{
    private static readonly TimeSpan Tolerance = TimeSpan.FromMinutes(5);

    private readonly DateTimeOffset asked = DateTimeOffset.UtcNow;

    public static bool IsAhead(DateTimeOffset database) => database > DateTimeOffset.UtcNow + Tolerance;

    /// <summary>
    /// Times in a stream only go forward, so one from the future could never be taken back, and is refused. A stream
    /// that is there already is only reported: its wrong statements must still be open to withdrawal.
    /// </summary>
    public void Judge(Troubles troubles, Guid stream, DateTimeOffset database, DateTimeOffset stamp)
    {
        if (IsAhead(database))
            throw new StoreUnavailableException($"Nothing was stored. {Disagreement(database)}");

        if (stamp > database + Tolerance)
            troubles.NoteDoubtfulTime(
                $"The order or stream {stream} holds an event of {Show(stamp)}, but the database's clock shows {Show(database)}. "
                    + "Its new events get that later time too, and it chooses the limits in force for a result without a date."
            );
        else if (database < asked - Tolerance)
            troubles.NoteDoubtfulTime($"Events may be recorded with too early a time. {Disagreement(database)}");
    }

    private static string Disagreement(DateTimeOffset database) =>
        $"The database's clock shows {Show(database)}, and this machine's {Show(DateTimeOffset.UtcNow)}. Set the one that is wrong.";

    private static string Show(DateTimeOffset instant) =>
        instant.UtcDateTime.ToString("yyyy-MM-dd HH:mm 'UTC'", CultureInfo.InvariantCulture);
}
