using Wolverine.Attributes;

namespace LimsConformity.Replay;

internal sealed record RecalculationStep(int Handled, bool IsFinished);

/// <summary>
/// Reissues the next statements of one order. They are marked as dealt with in the transaction that supersedes them,
/// under the order's lock, so neither a crash nor a second runner issues one twice.
/// </summary>
[MessageIdentity("lims-conformity.continue-recalculation")]
internal sealed record ContinueRecalculation : ConformityCommand<RecalculationStep>
{
    public const int StatementsPerStep = 500;

    public required Guid Id { get; init; }
}
