using Wolverine.Attributes;

namespace LimsConformity;

/// <summary>
/// Corrects a result. Its statement is superseded by one under the order's current agreement, and stays readable.
/// </summary>
[MessageIdentity("lims-conformity.correct-result")]
public sealed record CorrectResult : ConformityCommand<StatementView>
{
    /// <summary>The order.</summary>
    public required Guid OrderId { get; init; }

    /// <summary>What changes, and why.</summary>
    public required Correction Correction { get; init; }

    private protected override void Check(InputCheck check)
    {
        check.RequiredText("key", Correction?.Key, ResultEntry.MaxKey);
        check.RequiredText("reason", Correction?.Reason, UserText.MaxProse);
    }
}
