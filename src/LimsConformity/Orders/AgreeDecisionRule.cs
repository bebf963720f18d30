using Wolverine.Attributes;

namespace LimsConformity;

/// <summary>
/// Records the rule agreed with the client. It governs later results and those waiting for a rule, and changes no
/// issued statement.
/// </summary>
[MessageIdentity("lims-conformity.agree-decision-rule")]
public sealed record AgreeDecisionRule : ConformityCommand<AgreementView>
{
    /// <summary>The order.</summary>
    public required Guid OrderId { get; init; }

    /// <summary>What was agreed.</summary>
    public required OrderAgreement Agreement { get; init; }

    private protected override void Check(InputCheck check)
    {
        if (Agreement is null)
            check.Missing("agreement");
        else
            Agreement.Check(check);
    }
}
