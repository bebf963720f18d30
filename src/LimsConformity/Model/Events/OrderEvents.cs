namespace LimsConformity.Model;

internal sealed record OrderOpened : ConformityEvent
{
    public required string Number { get; init; }

    public required string Client { get; init; }
}

/// <summary>Holds all of the order's details as they stand from now on.</summary>
internal sealed record OrderDetailsRecorded : ConformityEvent
{
    public required OrderDetails Details { get; init; }

    /// <summary>What the tables imported so far said, with which the next one is compared.</summary>
    public OrderDetails? Imported { get; init; }

    public string? Reason { get; init; }
}

/// <summary>Comes just before an agreement that gives up the order's specification on purpose.</summary>
internal sealed record SpecificationDropped : ConformityEvent
{
    public required string Name { get; init; }
}
