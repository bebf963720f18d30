namespace LimsConformity.Messages;

/// <summary>What stands in the way of a report.</summary>
internal static class ReportMessages
{
    public static Message NothingToReport =>
        new("the order has no results to report", "zlecenie nie ma wyników do sprawozdania");

    public static Message LaboratoryUnnamed =>
        new(
            "a report must name the laboratory; record its details on the laboratory's page or with `laboratory set`, or set Laboratory.Name in the settings",
            "sprawozdanie musi podawać nazwę laboratorium; zapisz ją na stronie laboratorium lub poleceniem `laboratory set`, albo ustaw Laboratory.Name w ustawieniach"
        );

    public static Message OwnWork =>
        new(
            "you recorded results of this order, or reissued one to a better verdict, so another manager must release its report",
            "osoba, która zapisała wyniki zlecenia albo poprawiła ocenę przy ponownym wydaniu, nie może zwolnić sprawozdania"
        );

    public static Message DraftOutdated =>
        new(
            "the order has changed since you read the draft; read it again",
            "zlecenie zmieniło się od odczytu wersji roboczej; przeczytaj ją ponownie"
        );

    public static Message FindingsUnacknowledged(string open) =>
        new($"these findings must be acknowledged: {open}", $"te spostrzeżenia wymagają potwierdzenia: {open}");

    public static Message ReportNotFound(long? number) =>
        new($"the order has no report {number}", $"zlecenie nie ma sprawozdania {number}");
}
