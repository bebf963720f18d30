using LimsConformity.Model;
using Wolverine.Attributes;

namespace LimsConformity;

/// <summary>Details of an order, with the reason for changing any that are on record.</summary>
public sealed record OrderDescription : OrderDetails
{
    /// <summary>Why a detail changes. Adding one that was missing needs none.</summary>
    public string? Reason { get; init; }
}

/// <summary>
/// Records or corrects an order's details, such as the client's name. What is left out stays, and an empty text clears
/// a detail.
/// </summary>
[MessageIdentity("lims-conformity.describe-order")]
public sealed record DescribeOrder : ConformityCommand<OrderView>
{
    /// <summary>The order.</summary>
    public required Guid OrderId { get; init; }

    /// <summary>The details.</summary>
    public required OrderDescription Description { get; init; }

    private protected override void Check(InputCheck check)
    {
        if (Description is null)
        {
            check.Missing("description");
            return;
        }

        DetailFields.Check<OrderDetails>(check, Description);
        check.Text("reason", Description.Reason, UserText.MaxProse);
    }
}
