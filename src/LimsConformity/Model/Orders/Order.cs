using LimsConformity.Messages;

namespace LimsConformity.Model;

/// <summary>
/// All that a command needs to know of an order. It holds no results, so its size does not grow with them.
/// </summary>
internal sealed record Order(Guid Id, OrderOpened Opened, Cited<DecisionRuleAgreed>? Agreed)
{
    public static Refusal NotFound => Refusal.NotFound("orderId", OrderMessages.OrderNotFound);

    /// <summary>The latest record of its details, if there is one.</summary>
    public OrderDetailsRecorded? Described { get; init; }

    /// <summary>The client's name, as corrected.</summary>
    public string Client => Described?.Details.Client ?? Opened.Client;

    public OrderDetails Details => (Described?.Details ?? new()) with { Client = Client };

    public Language Language => Agreed?.Event.Rule.Language ?? Language.Pl;

    public static void CheckNames(InputCheck check, string number, string client)
    {
        check.RequiredText("number", number, UserText.MaxName);
        check.RequiredText("client", client, UserText.MaxName);
    }

    /// <summary>
    /// Opens an order, unless it is open. The name that it was opened under still counts after a correction.
    /// </summary>
    public static Outcome<Order> Open(Order? stored, string number, string client, Changes changes)
    {
        client = UserText.Tidy(client)!;
        if (stored is null)
        {
            var opened = new OrderOpened { Number = UserText.Tidy(number)!, Client = client };
            return new Order(changes.Stream, changes.Append(opened).Event, Agreed: null);
        }

        if (client == stored.Client || client == stored.Opened.Client)
            return stored;
        return Refusal.Conflict(
            "client",
            OrderMessages.OrderOfAnotherClient(UserText.Quote(stored.Opened.Number), UserText.Quote(stored.Client))
        );
    }

    /// <summary>Records the details that are given. Adding one needs no reason; changing one does.</summary>
    public Outcome<Order> Describe(
        OrderDetails given,
        string? reason,
        IEnumerable<OrderDetailsRecorded> earlier,
        Changes changes
    )
    {
        OrderDetails next = DetailFields.Overlay(Details, given);
        DetailChange[] differences = [.. DetailFields.Compare(Details, next)];
        if (differences is [])
            return this;
        if (next.Client is null)
            return Refusal.Invalid("client", InputMessages.Required);
        if (reason is null && differences.FirstOrDefault(change => change.Before is not null) is { } changed)
            return Refusal.Invalid("reason", OrderMessages.DetailNeedsReason(changed.Field, changed.Before!));

        if (
            reason is not null
            && earlier.Any(then => then.Reason == reason && DetailFields.Overlay(then.Details, given) == then.Details)
        )
            return Refusal.Conflict("reason", OrderMessages.AmendmentWasReplaced);

        var recorded = new OrderDetailsRecorded
        {
            Details = next,
            Imported = Described?.Imported,
            Reason = reason,
        };
        return this with { Described = changes.Append(recorded).Event };
    }
}
