using LimsConformity.Messages;
using Wolverine.Attributes;

namespace LimsConformity;

/// <summary>
/// Records results and decides each. The list is stored whole or not at all, and the answers come in its order.
/// </summary>
[MessageIdentity("lims-conformity.record-results")]
public sealed record RecordResults : ConformityCommand<IReadOnlyList<StatementView>>
{
    internal const int MaxResults = 10_000;

    /// <summary>The order.</summary>
    public required Guid OrderId { get; init; }

    /// <summary>
    /// Up to 10,000 results. A key that is known with the same content gets its earlier answer; with other content it
    /// is a conflict.
    /// </summary>
    public required IReadOnlyList<ResultEntry> Results
    {
        get;
        init => field = Lists.Copy(value);
    }

    private protected override void Check(InputCheck check)
    {
        if (Results is null || Results.Count is 0 or > MaxResults)
            check.Add("results", RecordingMessages.ResultListSize(MaxResults));
    }
}
