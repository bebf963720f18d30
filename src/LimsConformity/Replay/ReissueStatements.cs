using Wolverine.Attributes;

namespace LimsConformity;

/// <summary>
/// Applies a preview: each statement that it affects is superseded (ISO/IEC 17025, 7.8.8 and 7.10). The answer comes at
/// once, and the work goes on in the background, through any crash, until <see cref="RecalculationView.IsFinished"/>.
/// </summary>
[MessageIdentity("lims-conformity.reissue-statements")]
public sealed record ReissueStatements : ConformityCommand<RecalculationView>
{
    /// <summary>The preview, whose id is also the recalculation's.</summary>
    public required Guid PreviewId { get; init; }

    /// <summary>Why. Every new statement carries it.</summary>
    public required string Reason { get; init; }

    private protected override void Check(InputCheck check) => check.RequiredText("reason", Reason, UserText.MaxProse);
}
