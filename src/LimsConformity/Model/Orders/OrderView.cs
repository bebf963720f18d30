using LimsConformity.Model;

namespace LimsConformity;

/// <summary>An order and the agreement that governs its next result.</summary>
public sealed record OrderView
{
    /// <summary>Its id.</summary>
    public Guid Id { get; init; }

    /// <summary>The laboratory's number for it.</summary>
    public string Number { get; init; } = "";

    /// <summary>The client, under its name as corrected.</summary>
    public string Client { get; init; } = "";

    /// <summary>Who opened it.</summary>
    public string OpenedBy { get; init; } = "";

    /// <summary>When it was opened.</summary>
    public DateTimeOffset OpenedAt { get; init; }

    /// <summary>Null until a rule is agreed.</summary>
    public AgreementView? Agreement { get; init; }

    /// <summary>What a report says of the order and its client.</summary>
    public OrderDetails Details { get; init; } = new();

    internal static OrderView Of(Order order) =>
        new()
        {
            Id = order.Id,
            Number = order.Opened.Number,
            Client = order.Client,
            OpenedBy = order.Opened.By,
            OpenedAt = order.Opened.At,
            Agreement = order.Agreed is null ? null : AgreementView.Of(order.Agreed.Event),
            Details = order.Details,
        };
}
