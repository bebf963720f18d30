namespace LimsConformity.Messages;

/// <summary>What can be wrong with a request for the feed.</summary>
internal static class FeedMessages
{
    public static Message MalformedPosition =>
        new(
            "must be the 'next' of an earlier answer, an event's position, or 0 for the beginning",
            "podaj pole 'next' poprzedniej odpowiedzi, pozycję zdarzenia albo 0, aby zacząć od początku"
        );

    public static Message WaitOutOfRange(int seconds) =>
        new($"must lie between 0 and {seconds} seconds", $"czas w sekundach musi leżeć między 0 a {seconds}");

    public static Message PositionBeyondLedger(long size) =>
        new(
            $"lies beyond the ledger, which ends at position {size}: it comes from another store, or this one was restored from a backup",
            $"leży poza rejestrem, który kończy się na pozycji {size}: pochodzi z innej bazy albo tę odtworzono z kopii zapasowej"
        );

    public static Message PositionOfAnotherHistory =>
        new(
            "another event stands at this position now: it comes from another store, or this one was restored from a backup",
            "na tej pozycji jest teraz inne zdarzenie: pochodzi z innej bazy albo tę odtworzono z kopii zapasowej"
        );
}
