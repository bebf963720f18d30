using System.Text.Json.Serialization;
using LimsConformity.Model;
using Wolverine.Attributes;

namespace LimsConformity;

/// <summary>A verdict was given. A host's handlers get it once it is sealed, at least once.</summary>
[MessageIdentity("lims-conformity.statement-issued")]
public sealed record ConformityStatementIssued : ConformityEvent, IStatementEvent
{
    /// <summary>The statement.</summary>
    public required Statement Statement { get; init; }
}

/// <summary>A result was recorded on which no statement can honestly be made.</summary>
[MessageIdentity("lims-conformity.statement-withheld")]
public sealed record ConformityStatementWithheld : ConformityEvent, IStatementEvent
{
    /// <summary>The inputs, and the reason in place of a verdict.</summary>
    public required Statement Statement { get; init; }
}

/// <summary>Another statement took this one's place.</summary>
[MessageIdentity("lims-conformity.statement-superseded")]
public sealed record ConformityStatementSuperseded : ConformityEvent, IStatementEnding
{
    /// <summary>The statement that no longer stands.</summary>
    public required Guid StatementId { get; init; }

    /// <summary>Its order.</summary>
    public required Guid OrderId { get; init; }

    /// <summary>The key of its result.</summary>
    public required string Key { get; init; }

    /// <summary>The statement that stands in its place.</summary>
    public required Guid SupersededBy { get; init; }

    /// <summary>The reason that was given. A result that only waited for its rule may have none.</summary>
    public string? Reason { get; init; }
}

/// <summary>A statement was taken back, and none takes its place.</summary>
[MessageIdentity("lims-conformity.statement-withdrawn")]
public sealed record ConformityStatementWithdrawn : ConformityEvent, IStatementEnding
{
    /// <summary>The statement that no longer stands.</summary>
    public required Guid StatementId { get; init; }

    /// <summary>Its order.</summary>
    public required Guid OrderId { get; init; }

    /// <summary>The key of its result.</summary>
    public required string Key { get; init; }

    /// <summary>The reason that was given.</summary>
    public required string Reason { get; init; }

    /// <summary>True for a sum or a sampling plan that ended because its results no longer give a statement.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool FollowsComponents { get; init; }
}
