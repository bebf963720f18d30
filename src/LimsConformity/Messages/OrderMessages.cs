namespace LimsConformity.Messages;

/// <summary>What is said of an order and its agreements.</summary>
internal static class OrderMessages
{
    public static Message AgreementWasReplaced =>
        new(
            "this very agreement was recorded before, and a later one replaced it; to return to it, give another reason or date",
            "takie samo uzgodnienie już zapisano i zastąpiło je późniejsze; aby do niego wrócić, podaj inny powód albo datę"
        );

    public static Message AgreementNeedsReason(string standing, string agreedWith, string differing) =>
        new(
            $"is required, because the order already has another agreement ({standing}, with {UserText.Quote(agreedWith)}); this one differs in: {differing}",
            $"podaj powód zmiany, bo zlecenie ma już inne uzgodnienie ({standing}, z: {UserText.Quote(agreedWith)}); różnią się pola: {differing}"
        );

    public static Message MalformedDate(string text) =>
        new(
            $"{UserText.Quote(text)} is not a date such as 2026-03-14 or a time such as 2026-03-14T09:30:00+01:00",
            $"{UserText.Quote(text)} nie jest datą w postaci 2026-03-14 ani czasem w postaci 2026-03-14T09:30:00+01:00"
        );

    public static Message OrderOfAnotherClient(string number, string holder) =>
        new($"the order {number} belongs to the client {holder}", $"zlecenie {number} należy do klienta {holder}");

    public static Message OrderNotFound => new("there is no such order", "nie ma takiego zlecenia");

    public static Message DetailNeedsReason(string field, string standing) =>
        new(
            $"is required, because {field} is already recorded as {UserText.Quote(standing)}",
            $"podaj powód zmiany, bo pole {field} ma już wartość {UserText.Quote(standing)}"
        );

    public static Message SpecificationNamedAndDropped =>
        new(
            "name a specification or drop it, not both",
            "wskaż specyfikację albo z niej zrezygnuj, nie jedno i drugie"
        );

    public static Message AmendmentWasReplaced =>
        new(
            "this very amendment was recorded before, and a later one replaced it; to return to it, give another reason",
            "taką samą zmianę już zapisano i zastąpiła ją późniejsza; aby do niej wrócić, podaj inny powód"
        );
}
