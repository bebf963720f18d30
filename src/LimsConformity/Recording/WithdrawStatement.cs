using Wolverine.Attributes;

namespace LimsConformity;

/// <summary>Takes a statement back without putting another in its place. It stays readable.</summary>
[MessageIdentity("lims-conformity.withdraw-statement")]
public sealed record WithdrawStatement : ConformityCommand<StatementView>
{
    /// <summary>The statement.</summary>
    public required Guid StatementId { get; init; }

    /// <summary>Why it is withdrawn.</summary>
    public required string Reason { get; init; }

    /// <summary>
    /// Makes the result void: it should never have been recorded, so drafts and conclusions leave it out. Otherwise its
    /// sample stays open.
    /// </summary>
    public bool EnteredInError { get; init; }

    private protected override void Check(InputCheck check) => check.RequiredText("reason", Reason, UserText.MaxProse);
}
