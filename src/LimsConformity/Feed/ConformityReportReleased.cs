using Wolverine.Attributes;

namespace LimsConformity;

/// <summary>A report was released. A host's handlers get it once it is sealed, at least once.</summary>
[MessageIdentity("lims-conformity.report-released")]
public sealed record ConformityReportReleased : ConformityEvent
{
    /// <summary>Its order.</summary>
    public required Guid OrderId { get; init; }

    /// <summary>Its number: without gaps over the whole store, from 1.</summary>
    public required long Number { get; init; }

    /// <summary>Its language.</summary>
    public required Language Language { get; init; }

    /// <summary>The statements that it shows as standing.</summary>
    public required IReadOnlyList<Guid> Statements
    {
        get;
        init => field = Lists.Copy(value);
    }
}
