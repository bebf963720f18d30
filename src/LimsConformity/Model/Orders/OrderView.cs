using LimsConformity.Model;

namespace LimsConformity;

/// <summary>An order and the agreement that governs its next result.</summary>
public sealed class OrderView
{
    private readonly Order order;

    private OrderView(Order order) => this.order = order;

    /// <summary>Its id.</summary>
    public Guid Id => order.Id;

    /// <summary>The laboratory's number for it.</summary>
    public string Number => order.Opened.Number;

    /// <summary>The client, under its name as corrected.</summary>
    public string Client => order.Client;

    /// <summary>Who opened it.</summary>
    public string OpenedBy => order.Opened.By;

    /// <summary>When it was opened.</summary>
    public DateTimeOffset OpenedAt => order.Opened.At;

    /// <summary>Null until a rule is agreed.</summary>
    public AgreementView? Agreement => order.Agreed is null ? null : AgreementView.Of(order.Agreed.Event);

    /// <summary>What a report says of the order and its client.</summary>
    public OrderDetails Details => order.Details;

    internal static OrderView Of(Order order) => new(order);
}
