using LimsConformity.Model;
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

    private protected override void Check(InputCheck check) => Order.CheckNames(check, Number, Client);
}
