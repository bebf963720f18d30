using Wolverine.Attributes;

namespace LimsConformity;

/// <summary>Opens an order. The same number again gives the same order.</summary>
[MessageIdentity("lims-conformity.open-order")]
public sealed record OpenOrder : ConformityCommand<OrderView>
{
    /// <summary>The laboratory's number for it, such as <c>LB/123/2026</c>.</summary>
    public required string Number { get; init; }

    /// <summary>The client, as reports name them.</summary>
    public required string Client { get; init; }

    /// <summary>
    /// The id that the order with this number has or will have, so that messages can name it before it is opened.
    /// </summary>
    public static Guid IdOf(string number) => NamedIds.Order(UserText.Tidy(number) ?? "");

    internal void CheckNames(InputCheck check)
    {
        check.RequiredText("number", Number, UserText.MaxName);
        check.RequiredText("client", Client, UserText.MaxName);
    }

    internal Outcome<Order> Decide(Order? order, Changes changes)
    {
        string client = UserText.Tidy(Client)!;
        if (order is null)
            return new Order(
                changes.Stream,
                changes.Append(new OrderOpened { Number = UserText.Tidy(Number)!, Client = client }).Event,
                Agreed: null
            );

        var (number, holder) = (UserText.Quote(order.Opened.Number), UserText.Quote(order.Opened.Client));
        return order.Opened.Client == client
            ? order
            : Refusal.Conflict("client", OrderMessages.OrderOfAnotherClient(number, holder));
    }

    private protected override void Check(InputCheck check) => CheckNames(check);

    private protected override Task<Outcome<OrderView>> HandleAsync(Store store, CancellationToken cancellation) =>
        store.WriteAsync(
            IdOf(Number),
            By,
            async (db, changes) =>
                Decide(await Order.LoadAsync(store, db, changes.Stream), changes).Select(OrderView.Of),
            cancellation
        );
}

internal sealed record OrderOpened : ConformityEvent
{
    public required string Number { get; init; }

    public required string Client { get; init; }
}
